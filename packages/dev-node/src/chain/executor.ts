// Calls the runtime that a state holds, within the time limit.
import { randomBytes } from "node:crypto";
import { blake2b } from "@noble/hashes/blake2.js";
import { Blake2256 } from "@polkadot-api/substrate-bindings";
import {
  InvalidRuntimeError,
  Keystore,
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
import { NO_BYTES, toHex, type Hex } from "../hex.js";
import { Recent } from "../recent.js";
import { CODE, utf8 } from "./keys.js";

/** How long a run of calls shares one watchdog, which costs as much to arm as a call does. */
const SLICE_MS = 25;

export type RuntimeFault = RuntimeTrapError | InvalidRuntimeError;

export function isRuntimeFault(error: unknown): error is RuntimeFault {
  return error instanceof RuntimeTrapError || error instanceof InvalidRuntimeError;
}

/** Calls one runtime on one storage. It has no time limit of its own. */
export type Caller = (method: string, input: Uint8Array) => Uint8Array;

export function codeHashOf(state: State): Hex {
  return toHex(state.hashOf(CODE) ?? NO_BYTES);
}

/** The version of a runtime API such as `Core`, if the runtime has it. */
export function apiVersionIn({ apis }: RuntimeVersion, name: string): number | undefined {
  const id = toHex(blake2b(utf8(name), { dkLen: 8 }));
  return apis.find(([other]) => other === id)?.[1];
}

export class Executor {
  readonly keystore = new Keystore(() => randomBytes(32));
  readonly signatures = new SignatureCache();
  private readonly runtimes = new Recent<Hex, Runtime | InvalidRuntimeError>(3);
  private readonly options: CallOptions;

  constructor(
    readonly timeLimit: number,
    logging: Pick<CallOptions, "onLog" | "logLevel">,
  ) {
    this.options = { ...logging, signatureCache: this.signatures };
  }

  /** @throws InvalidRuntimeError */
  load(code: Uint8Array): Runtime {
    return this.cached(toHex(Blake2256(code)), () => code);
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
    const call = this.caller(storage, options);
    return withTimeLimit(this.timeLimit, () => call(method, input));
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
    storage: State | Overlay,
    items: Iterator<Item>,
    step: (item: Item, call: Caller) => void,
    onTrap: (item: Item, error: RuntimeTrapError) => void,
    options?: CallOptions,
  ): void {
    const call = this.caller(storage, options);
    let next = items.next();
    while (!next.done) {
      const until = performance.now() + Math.min(SLICE_MS, this.timeLimit / 10);
      try {
        withTimeLimit(this.timeLimit, () => {
          do step(next.value as Item, call);
          while (!(next = items.next()).done && performance.now() < until);
        });
      } catch (error) {
        if (!(error instanceof RuntimeTrapError)) throw error;
        onTrap(next.value as Item, error);
        next = items.next();
      }
    }
  }

  private caller(storage: State | Overlay, extra?: CallOptions): Caller {
    const runtime = this.runtimeOf(storage instanceof Overlay ? storage.base : storage);
    const options = { ...this.options, ...extra };
    return (method, input) => runtime.call(method, input, storage, options).output;
  }

  private runtimeOf(state: State): Runtime {
    return this.cached(codeHashOf(state), () => state.get(CODE) ?? NO_BYTES);
  }

  private cached(codeHash: Hex, readCode: () => Uint8Array): Runtime {
    const loaded = this.runtimes.get(codeHash, () => {
      try {
        const runtime = new Runtime(readCode(), { stubUnknownImports: true });
        // With no version section this runs the code, and so it may loop.
        withTimeLimit(this.timeLimit, () => runtime.version);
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
