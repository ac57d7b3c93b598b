// One compiled runtime, and all that its metadata says.
import {
  decAnyMetadata,
  unifyMetadata,
  type UnifiedMetadata,
} from "@polkadot-api/substrate-bindings";
import { Runtime, RuntimeTrapError, State, type CallOptions, type Overlay } from "@subsembly/host";
import { codeShiftOf } from "@subsembly/host/internal";
import { cached, digest } from "./cache.js";
import { named } from "./names.js";
import type { RuntimeOptions } from "./options.js";
import { openProject } from "./project.js";
import { Traps, withWholeStack } from "./traps.js";
import { Decoder } from "./values/decode.js";
import { encode, encodeFields } from "./values/encode.js";
import { camelCase, fromHex, join, type Value } from "./values/plain.js";
import { Types } from "./values/types.js";

type ApiMethod = UnifiedMetadata<15>["apis"][number]["methods"][number] & { entry: string };

export interface Invocation extends CallOptions {
  /** What to call it in an error. By default, the method's name. */
  readonly subject?: string;
}

/** By the hash of their Wasm, so that a chain can follow a change of `:code`. */
const builds = new Map<string, Build>();

export async function buildRuntime(options: RuntimeOptions): Promise<Build> {
  const project = await openProject(options);
  const { wasm, sourceMap } = await cached(project, "runtime", () =>
    project.prepared.compileWithSourceMap(),
  );
  const build = new Build(wasm, new Traps(project.prepared.sources, sourceMap, codeShiftOf(wasm)));
  builds.set(digest(wasm), build);
  return build;
}

export function buildOf(code: Uint8Array): Build {
  const build = builds.get(digest(code));
  if (build) return build;
  throw new Error(
    "The chain's code was set to Wasm that testChain did not build, so it cannot go on.",
  );
}

export class Build {
  readonly runtime: Runtime;
  readonly metadata: UnifiedMetadata<15>;
  readonly types: Types;
  private readonly methods: ApiMethod[];

  constructor(
    readonly code: Uint8Array,
    private readonly traps: Traps,
  ) {
    this.runtime = new Runtime(code);
    const encoded = this.run(
      "Metadata_metadata_at_version",
      Uint8Array.of(15, 0, 0, 0),
      State.empty,
      {
        subject: "Reading the constants and storage defaults",
      },
    );
    this.metadata = unifyMetadata(decAnyMetadata(encoded)) as UnifiedMetadata<15>;
    this.types = new Types(this.metadata);
    this.methods = this.metadata.apis.flatMap((api) =>
      api.methods.map((method) => ({
        ...method,
        name: `${api.name}.${camelCase(method.name)}`,
        entry: `${api.name}_${method.name}`,
      })),
    );
  }

  hasApi(name: string): boolean {
    return this.methods.some((method) => method.name === name);
  }

  /** Calls a runtime API with plain values, or with its whole input already encoded. */
  api(
    name: string,
    args: readonly unknown[] | Uint8Array,
    storage: State | Overlay,
    options: Invocation = {},
  ): Value {
    const method = this.method(name);
    const input =
      args instanceof Uint8Array ? args : encodeFields(this.types, method.inputs, args, name);
    const output = this.run(method.entry, input, storage, { subject: name, ...options });
    return this.decode(method.output, output, `The result of ${name}`);
  }

  /** The type of a runtime API's parameter. */
  inputOf(name: string, position: number): number {
    return this.method(name).inputs[position]?.type ?? -1;
  }

  constant(name: string): Value {
    const constants = this.metadata.pallets.flatMap((pallet) =>
      pallet.constants.map((constant) => ({
        ...constant,
        name: `${pallet.name}.${constant.name}`,
      })),
    );
    const { type, value } = named("The runtime has no constant", name, constants);
    return this.decode(type, fromHex(value), name);
  }

  encodeCall(name: string, args: readonly unknown[]): Uint8Array {
    const calls = this.types.casesOf(this.metadata.outerEnums.call);
    const { tag, fields } = named("The runtime has no call", name, calls);
    return join([Uint8Array.from(tag), encodeFields(this.types, fields, args, name)]);
  }

  encode(id: number, value: unknown, where: string): Uint8Array {
    return encode(this.types, id, value, where);
  }

  decode(id: number, bytes: Uint8Array, subject: string): Value {
    return new Decoder(this.types, bytes, subject).whole(id);
  }

  private method(name: string): ApiMethod {
    return named("The runtime has no API method", name, this.methods);
  }

  private run(
    entry: string,
    input: Uint8Array,
    storage: State | Overlay,
    options: Invocation,
  ): Uint8Array {
    const result = withWholeStack(() => {
      try {
        return this.runtime.call(entry, input, storage, options).output;
      } catch (error) {
        if (!(error instanceof RuntimeTrapError)) throw error;
        return { reason: error.reason, stack: (error.cause as Error | undefined)?.stack ?? "" };
      }
    });
    if (result instanceof Uint8Array) return result;
    throw this.traps.explain(`${options.subject ?? entry} trapped`, result.reason, result.stack);
  }
}
