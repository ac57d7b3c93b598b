// Calls the runtime that a state holds, within a time limit.
import {
  InvalidRuntimeError,
  Overlay,
  Runtime,
  RuntimeTrapError,
  SignatureCache,
  withTimeLimit,
  type CallOptions,
  type RuntimeVersion,
  type State,
} from "@subsembly/host";
import { failureInLog, type LoggedFailure } from "@subsembly/host/internal";
import { hashOf, NO_BYTES, toHex, type Hex } from "./bytes.js";
import { apiVersionIn, type Caller } from "./caller.js";
import { CODE } from "./keys.js";
import { readMetadata, type Metadata } from "./metadata/metadata.js";
import { Recent } from "./recent.js";

/** How long a run of calls shares one watchdog, which costs as much to arm as a call does. */
const SLICE_MS = 100;

export function codeHashOf(state: State): Hex {
  return toHex(state.hashOf(CODE) ?? NO_BYTES);
}

export class Executor {
  readonly signatures: SignatureCache;
  private readonly runtimes = new Recent<Hex, Runtime | InvalidRuntimeError>(3);
  private readonly metadatas = new WeakMap<Runtime, Metadata>();
  protected options: CallOptions;

  /** @param timeLimit Milliseconds for one call. */
  constructor(
    readonly timeLimit: number,
    options: Pick<CallOptions, "onLog" | "logLevel" | "signatureCache"> = {},
  ) {
    this.signatures = options.signatureCache ?? new SignatureCache();
    this.options = { ...options, signatureCache: this.signatures };
  }

  /** @throws InvalidRuntimeError */
  load(code: Uint8Array): Runtime {
    return this.cached(hashOf(code), () => code);
  }

  /** Takes a runtime that is loaded already, so that its code is not compiled and asked again. */
  adopt(code: Uint8Array, runtime: Runtime, metadata: Metadata): void {
    this.runtimes.get(hashOf(code), () => runtime);
    this.metadatas.set(runtime, metadata);
  }

  /** @throws InvalidRuntimeError */
  version(state: State): RuntimeVersion {
    return this.runtimeOf(state).version;
  }

  apiVersion(state: State, name: string): number | undefined {
    return apiVersionIn(this.version(state), name);
  }

  call(
    storage: State | Overlay,
    method: string,
    input: Uint8Array = NO_BYTES,
    options?: CallOptions,
  ): Uint8Array {
    return this.caller(storage, options)(method, input);
  }

  caller(storage: State | Overlay, extra?: CallOptions): Caller {
    const runtime = this.runtimeOf(storage instanceof Overlay ? storage.base : storage);
    const options = { ...this.options, ...extra };
    return (method, input) =>
      this.limited(() => runtime.call(method, input, storage, options).output);
  }

  /** Gives all the calls that `run` makes one limit, of so many times the usual. */
  limited<T>(run: () => T, times = 1): T {
    return withTimeLimit(this.timeLimit * times, run);
  }

  /** @throws InvalidRuntimeError, RuntimeTrapError, DecodeError */
  metadata(state: State): Metadata {
    const runtime = this.runtimeOf(state);
    const metadata =
      this.metadatas.get(runtime) ?? readMetadata(this.caller(state), runtime.version);
    this.metadatas.set(runtime, metadata);
    return metadata;
  }

  /** Options under which the failures that a runtime contains go to `failures`, not to the log. */
  collecting(failures: LoggedFailure[]): CallOptions {
    const { onLog, logLevel } = this.options;
    return {
      logLevel: onLog ? logLevel : "error",
      onLog: (record) => {
        const failure = failureInLog(record);
        if (failure) failures.push(failure);
        else onLog?.(record);
      },
    };
  }

  /**
   * Runs `step` on each item. A step that traps or times out goes to `onTrap`, and the rest go on.
   * One that times out is cut off where it stands, and its `finally` blocks do not run.
   */
  each<Item>(
    items: Iterator<Item>,
    step: (item: Item) => void,
    onTrap: (item: Item, error: RuntimeTrapError) => void,
  ): void {
    let next = items.next();
    while (!next.done) {
      const until = performance.now() + Math.min(SLICE_MS, this.timeLimit / 10);
      try {
        this.limited(() => {
          do step(next.value as Item);
          while (!(next = items.next()).done && performance.now() < until);
        });
      } catch (error) {
        if (!(error instanceof RuntimeTrapError)) throw error;
        onTrap(next.value as Item, error);
        next = items.next();
      }
    }
  }

  protected runtimeOf(state: State): Runtime {
    return this.cached(codeHashOf(state), () => state.get(CODE) ?? NO_BYTES);
  }

  private cached(codeHash: Hex, readCode: () => Uint8Array): Runtime {
    const loaded = this.runtimes.get(codeHash, () => {
      try {
        const runtime = new Runtime(readCode(), { stubUnknownImports: true });
        // With no version section this runs the code, and so it may loop.
        this.limited(() => runtime.version);
        return runtime;
      } catch (error) {
        if (error instanceof InvalidRuntimeError) return error;
        if (error instanceof RuntimeTrapError) return new InvalidRuntimeError(error.message);
        throw error;
      }
    });
    if (loaded instanceof InvalidRuntimeError) throw loaded;
    return loaded;
  }
}
