// polkadot.js, told nothing about a runtime but its metadata.
import { join } from "node:path";
import { expandMetadata, Metadata, TypeRegistry } from "@polkadot/types";
import type { DecoratedMeta } from "@polkadot/types/metadata/decorate/types";
import type { Codec } from "@polkadot/types/types";
import { stringCamelCase, u8aConcat } from "@polkadot/util";
import { Runtime, State, type CallOptions, type Overlay } from "@subsembly/host";
import { readCode } from "../projects.js";
import { configs } from "./configs.js";

/** One of the fixture runtimes in configs.ts, or the path of any other's Wasm. */
export type RuntimeName = string;

const isFixture = (name: RuntimeName): boolean => Object.hasOwn(configs, name);
const fileOf = (name: RuntimeName): string =>
  isFixture(name) ? join(import.meta.dirname, `../../build/${name}.wasm`) : name;

/** polkadot.js learns an extension's fields from its user, not from the metadata. */
const EXTENSIONS = { CheckRank: { extrinsic: { rank: "u8" }, payload: { secret: "u32" } } };

export class Client {
  readonly registry = new TypeRegistry();
  readonly code: Uint8Array;
  readonly runtime: Runtime;
  readonly metadata: Metadata["asV15"];
  readonly decorated: DecoratedMeta;

  constructor(name: RuntimeName) {
    this.code = readCode(fileOf(name), "Run `pnpm build`.");
    this.runtime = new Runtime(this.code);
    const { output } = this.runtime.call(
      "Metadata_metadata_at_version",
      Uint8Array.of(15, 0, 0, 0),
      State.empty,
    );
    const encoded = this.registry.createType("Option<Bytes>", output).unwrap().toU8a(true);
    const metadata = new Metadata(this.registry, encoded);
    this.registry.setMetadata(metadata, undefined, isFixture(name) ? EXTENSIONS : undefined);
    this.metadata = metadata.asV15;
    this.decorated = expandMetadata(this.registry, metadata);
  }

  /** Decodes all of `encoded` as a type of the metadata. */
  decode(type: number, encoded: Uint8Array): Codec {
    const value = this.create(type, encoded);
    if (Buffer.compare(value.toU8a(), encoded) === 0) return value;
    throw new Error(`Type ${type} does not round-trip 0x${Buffer.from(encoded).toString("hex")}.`);
  }

  method(name: string): Client["metadata"]["apis"][number]["methods"][number] {
    const [apiName, methodName] = name.split(".");
    const method = this.metadata.apis
      .find((api) => api.name.eq(apiName))
      ?.methods.find((candidate) => stringCamelCase(candidate.name.toString()) === methodName);
    if (!method) throw new Error(`The metadata has no ${name}.`);
    return method;
  }

  /** Calls `Api.methodName`, with the types that the metadata gives. Bytes are sent as they are. */
  call(name: string, args: unknown[], storage: State | Overlay, options?: CallOptions): Codec {
    const method = this.method(name);
    const input = method.inputs.map(({ type }, at) => {
      const value = args[at];
      return value?.constructor === Uint8Array
        ? (value as Uint8Array)
        : this.create(type.toNumber(), value).toU8a();
    });
    const { output } = this.runtime.call(
      `${name.split(".")[0]}_${method.name}`,
      u8aConcat(...input),
      storage,
      options,
    );
    return this.decode(method.output.toNumber(), output);
  }

  pallet(name: string): Client["metadata"]["pallets"][number] {
    const pallet = this.metadata.pallets.find((candidate) => candidate.name.eq(name));
    if (!pallet) throw new Error(`The metadata has no pallet ${name}.`);
    return pallet;
  }

  /** The index of each variant of an enum, which is given by its id or the end of its path. */
  variants(type: number | string): Record<string, number> {
    const found = this.metadata.lookup.types.find(({ id, type: { path } }) =>
      typeof type === "number" ? id.eq(type) : path.join("::").endsWith(type),
    );
    if (!found) throw new Error(`The metadata has no type ${type}.`);
    return Object.fromEntries(
      found.type.def.asVariant.variants.map(({ name, index }) => [name, index.toNumber()]),
    );
  }

  private create(type: number, value: unknown): Codec {
    return this.registry.createTypeUnsafe(this.registry.createLookupType(type), [value]);
  }
}

const clients = new Map<RuntimeName, Client>();

export function clientOf(name: RuntimeName): Client {
  const client = clients.get(name) ?? new Client(name);
  clients.set(name, client);
  return client;
}
