// One compiled runtime, and all that its metadata says.
import {
  decAnyMetadata,
  unifyMetadata,
  type UnifiedMetadata,
} from "@polkadot-api/substrate-bindings";
import { Runtime, RuntimeTrapError, State, type CallOptions, type Overlay } from "@subsembly/host";
import { codeShiftOf, failedStorageChecks, type LoggedFailure } from "@subsembly/host/internal";
import { cached, digest } from "./cache.js";
import type { Failure } from "./errors.js";
import { named } from "./names.js";
import type { ChainOptions, RuntimeOptions } from "./options.js";
import { openProject } from "./project.js";
import { Traps, withWholeStack } from "./traps.js";
import { Decoder } from "./values/decode.js";
import { encode, encodeFields } from "./values/encode.js";
import { camelCase, fromHex, join, type Value } from "./values/plain.js";
import { Types } from "./values/types.js";
import { showWarnings } from "./warnings.js";

type ApiMethod = UnifiedMetadata<15>["apis"][number]["methods"][number] & { entry: string };

export interface Invocation
  extends CallOptions, Pick<ChainOptions, "allowFailures" | "checkStorage"> {
  /** What to call it in an error. By default, the method's name. */
  readonly subject?: string;
}

/** By the hash of their Wasm, so that a chain can follow a change of `:code`. */
const builds = new Map<string, Build>();

export async function buildRuntime(options: RuntimeOptions): Promise<Build> {
  const project = await openProject(options);
  const { wasm, sourceMap, warnings } = await cached(project, "runtime", () =>
    project.prepared.compileWithSourceMap(),
  );
  showWarnings(warnings);
  const traps = new Traps(project.prepared.sources, sourceMap, codeShiftOf(wasm));
  const own = Object.entries(project.config.pallets).filter(([, { from }]) => from.startsWith("."));
  const build = new Build(
    wasm,
    traps,
    own.map(([name]) => name),
  );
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
    /** The instances whose source is the project's, and not an installed package's. */
    readonly ownPallets: readonly string[],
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

  failedStorageChecks(state: State, options: Invocation): Failure[] {
    return this.traced("A storage check", () =>
      failedStorageChecks(this.runtime, state, options),
    ).map((failure) => this.locate(failure, null));
  }

  locate({ unit, message, place }: LoggedFailure, error: Value): Failure {
    return {
      unit,
      message,
      place: place ? this.traps.placeOf(place.module, place.line) : null,
      error,
    };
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
    const call = (): Uint8Array => this.runtime.call(entry, input, storage, options).output;
    return this.traced(options.subject ?? entry, call);
  }

  private traced<T>(subject: string, call: () => T): T {
    const result = withWholeStack(() => {
      try {
        return { value: call() };
      } catch (error) {
        if (!(error instanceof RuntimeTrapError)) throw error;
        return { reason: error.reason, stack: (error.cause as Error | undefined)?.stack ?? "" };
      }
    });
    if (result.reason === undefined) return result.value;
    throw this.traps.explain(`${subject} trapped`, result.reason, result.stack);
  }
}
