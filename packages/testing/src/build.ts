// One compiled runtime, and all that its metadata says.
import {
  callApi,
  equal,
  methodOf,
  readMetadata,
  type Caller,
  type Metadata,
} from "@subsembly/chain/internal";
import {
  RuntimeTrapError,
  State,
  type CallOptions,
  type Overlay,
  type Runtime,
} from "@subsembly/host";
import { codeShiftOf, failedStorageChecks, type LoggedFailure } from "@subsembly/host/internal";
import type { PalletOutline } from "./benchmark/outline.js";
import { digest } from "./cache.js";
import { isRecording } from "./coverage/recording.js";
import { runtimeOf } from "./coverage/runtime.js";
import type { Failure } from "./errors.js";
import { obtain } from "./obtain.js";
import type { ChainOptions, RuntimeOptions } from "./options.js";
import { openProject } from "./project.js";
import { Traps, withWholeStack } from "./traps.js";
import type { Value } from "./values.js";
import { showWarnings } from "./warnings.js";

export interface Invocation
  extends CallOptions, Pick<ChainOptions, "allowFailures" | "checkStorage"> {
  /** What to call it in an error. By default, the method's name. */
  readonly subject?: string;
}

/** By the hash of their Wasm, so that a chain can follow a change of `:code`. */
const builds = new Map<string, Build>();

export async function buildRuntime(options: RuntimeOptions, isMeasuring = false): Promise<Build> {
  const project = { ...(await openProject(options)), ...(isMeasuring && { isMeasuring }) };
  const entry = await obtain(project);
  const { wasm } = entry;
  showWarnings(entry.warnings);
  // The chain's code has no probes even then, so that its state root and block hashes stay the same.
  const running = isRecording() ? await obtain({ ...project, isProbed: true }) : entry;
  const traps = new Traps(running.files, running.sourceMap, codeShiftOf(running.wasm));
  const own = Object.entries(project.config.pallets).filter(([, { from }]) => from.startsWith("."));
  const build = new Build(
    wasm,
    runtimeOf(running),
    traps,
    own.map(([name]) => name),
    entry.pallets,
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
  readonly metadata: Metadata;

  constructor(
    readonly code: Uint8Array,
    readonly runtime: Runtime,
    private readonly traps: Traps,
    /** The instances whose source is the project's, and not an installed package's. */
    readonly ownPallets: readonly string[],
    /** Only a build for benchmarks has these. */
    readonly pallets: readonly PalletOutline[] = [],
  ) {
    const call = this.caller(State.empty, {
      subject: "Reading the constants and storage defaults",
    });
    this.metadata = readMetadata(call, this.runtime.version);
  }

  hasApi(name: string): boolean {
    return this.metadata.methods.some((method) => method.name === name);
  }

  /** Calls a runtime API with plain values, or with its whole input already encoded. */
  api(
    name: string,
    args: readonly unknown[] | Uint8Array,
    storage: State | Overlay,
    options: Invocation = {},
  ): Value {
    return callApi(this.metadata, this.caller(storage, { subject: name, ...options }), name, args);
  }

  /** Calls the runtime's exports. A trap comes out as a `TrapError`, with the author's lines. */
  caller(storage: State | Overlay, options: Invocation): Caller {
    return (entry, input) =>
      this.traced(
        options.subject ?? entry,
        () => this.runtime.call(entry, input, storage, options).output,
      );
  }

  /** Encodes the first argument of a runtime API. */
  firstArgument(name: string, value: unknown, where: string): Uint8Array {
    const [input] = methodOf(this.metadata, name).inputs;
    return this.metadata.encoder.value(input?.type ?? -1, value, where);
  }

  /** The names of the items that differ between two states. */
  changedItems(before: State, after: State): string[] {
    const keys = [...before.keys(), ...after.keys()];
    return this.metadata.labelsOf(keys.filter((key) => !equal(before.get(key), after.get(key))));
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
