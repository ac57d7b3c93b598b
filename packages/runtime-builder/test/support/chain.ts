// A built runtime as a client meets it: polkadot.js knows nothing but its metadata.
import { Metadata, TypeRegistry } from "@polkadot/types";
import type { MetadataV15, SiLookupTypeId } from "@polkadot/types/interfaces";
import type { Codec } from "@polkadot/types/types";
import { blake2AsU8a, xxhashAsU8a } from "@polkadot/util-crypto";
import { Overlay, Runtime, State } from "@subsembly/host";

export class Chain {
  readonly registry = new TypeRegistry();
  readonly runtime: Runtime;
  readonly metadata: MetadataV15;
  private readonly storage = new Overlay(State.empty);

  constructor(wasm: Uint8Array) {
    this.runtime = new Runtime(wasm);
    const version = this.registry.createType("u32", 15).toU8a();
    const metadata = new Metadata(
      this.registry,
      this.optionalBytes("Metadata_metadata_at_version", version),
    );
    this.registry.setMetadata(metadata, undefined, undefined, true);
    this.metadata = metadata.asV15;
  }

  call(method: string, input: Uint8Array = new Uint8Array()): Uint8Array {
    return this.runtime.call(method, input, this.storage).output;
  }

  create(type: SiLookupTypeId, value: unknown): Codec {
    return this.registry.createTypeUnsafe(this.registry.createLookupType(type), [value]);
  }

  pallet(name: string): MetadataV15["pallets"][number] {
    const pallet = this.metadata.pallets.find((candidate) => candidate.name.eq(name));
    if (!pallet) throw new Error(`The metadata has no pallet ${name}.`);
    return pallet;
  }

  /** The bytes of a storage value, or of a map's entry under the default hasher. */
  stored(pallet: string, item: string, key?: Uint8Array): Uint8Array | undefined {
    const hashed = key ? [blake2AsU8a(key, 128), key] : [];
    return this.storage.get(Buffer.concat([prefixOf(pallet, item), ...hashed]));
  }

  setStored(pallet: string, item: string, value: Uint8Array): void {
    this.storage.set(prefixOf(pallet, item), value);
  }

  /** A preset's JSON, or with no name the default config's. */
  preset(name?: string): string {
    const id = this.registry.createType("Option<Text>", name).toU8a();
    return Buffer.from(this.optionalBytes("GenesisBuilder_get_preset", id)).toString();
  }

  /** Builds genesis from one pallet's JSON and the others' defaults. Throws if it is refused. */
  buildGenesis(key: string, json: string): void {
    const others = JSON.stringify({ ...(JSON.parse(this.preset()) as object), [key]: undefined });
    const config = this.registry.createType("Text", `${others.slice(0, -1)},"${key}":${json}}`);
    const output = this.call("GenesisBuilder_build_state", config.toU8a());
    const outcome = this.registry.createType("Result<(), Text>", output);
    if (outcome.isErr) throw new Error(outcome.asErr.toString());
  }

  private optionalBytes(method: string, input: Uint8Array): Uint8Array {
    return this.registry.createType("Option<Bytes>", this.call(method, input)).unwrap().toU8a(true);
  }
}

function prefixOf(pallet: string, item: string): Uint8Array {
  return Buffer.concat([pallet, item].map((name) => xxhashAsU8a(Buffer.from(name), 128)));
}

export function hex(bytes: Uint8Array | undefined): string | undefined {
  return bytes && Buffer.from(bytes).toString("hex");
}
