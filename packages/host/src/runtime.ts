import { toHex, toUtf8 } from "./bytes.js";
import type { CallOptions } from "./call-options.js";
import {
  InvalidRuntimeError,
  messageOf,
  RuntimeTrapError,
  StateUnavailableError,
} from "./errors.js";
import { CallContext } from "./functions/call-context.js";
import { Linker, type Provider } from "./linker.js";
import { Reader } from "./scale.js";
import { Overlay } from "./storage/overlay.js";
import { State } from "./storage/state.js";
import { activeCalls } from "./time-limit.js";
import { decodeVersion, embeddedVersion, type RuntimeVersion } from "./version.js";
import { Allocator } from "./wasm/allocator.js";
import { decompress } from "./wasm/decompress.js";
import { checkIsMvp } from "./wasm/features.js";
import { Instantiator } from "./wasm/instantiator.js";
import { readLayout, type Layout } from "./wasm/layout.js";
import { Memory, PAGE_SIZE } from "./wasm/memory.js";

const HEAP_PAGES_KEY = toHex(toUtf8(":heappages"));
const DEFAULT_HEAP_PAGES = 2048;
const MAX_WASM_PAGES = 65_536;
const ENTRY_SIGNATURE = "(i32, i32) -> i64";

export interface RuntimeOptions {
  /** Loads a runtime that imports functions which this host lacks. Calling one of them traps. */
  readonly stubUnknownImports?: boolean;
  /** @internal */
  readonly provide?: Provider;
}

export interface CallResult {
  readonly output: Uint8Array;
  /** The 64 KiB pages that the call needed: the module's own, and the heap at its highest. */
  readonly peakPages: number;
  /** How often each host function was called, by its import name. */
  readonly hostCalls: ReadonlyMap<string, number>;
}

/** A compiled runtime. Each call starts from a pristine instance, so only storage carries over. */
export class Runtime {
  private readonly layout: Layout;
  private readonly linker: Linker;
  private readonly instantiator: Instantiator;
  private knownVersion: RuntimeVersion | undefined;

  /**
   * @param code Wasm, plain or compressed, as it is stored under `:code`.
   * @throws InvalidRuntimeError
   */
  constructor(code: Uint8Array, options: RuntimeOptions = {}) {
    const wasm = decompress(code);
    checkIsMvp(wasm);
    this.layout = readLayout(wasm);
    this.linker = new Linker(
      this.layout.imports,
      options.stubUnknownImports ?? false,
      options.provide,
    );
    this.instantiator = new Instantiator(this.layout, this.linker.functions);
    this.knownVersion = readingVersion(() => embeddedVersion(wasm));
  }

  /**
   * From the custom sections, or else from `Core_version`.
   * @throws InvalidRuntimeError
   */
  get version(): RuntimeVersion {
    return (this.knownVersion ??= readingVersion(() =>
      decodeVersion(this.call("Core_version", new Uint8Array(), State.empty).output),
    ));
  }

  /** @internal */
  hasExport(name: string): boolean {
    return this.layout.exportedFunctions.has(name);
  }

  /**
   * Calls an export such as `Core_execute_block` with its SCALE-encoded arguments. An overlay keeps
   * the call's writes unless it traps. On a state, they are dropped.
   * @throws RuntimeTrapError, StateUnavailableError
   */
  call(
    method: string,
    input: Uint8Array,
    storage: State | Overlay,
    options: CallOptions = {},
  ): CallResult {
    if (this.linker.busy) throw new Error(`Cannot call ${method} from inside another call.`);
    const signature = this.layout.exportedFunctions.get(method);
    if (signature !== ENTRY_SIGNATURE) {
      const reason = signature
        ? `it is exported as ${signature}, not ${ENTRY_SIGNATURE}`
        : "the runtime has no such export";
      throw new RuntimeTrapError(method, reason, 0);
    }
    const overlay = storage instanceof Overlay ? storage : new Overlay(storage);
    const maxPages = this.layout.initialPages + (options.heapPages ?? heapPagesOf(overlay.base));
    if (!(maxPages >= this.layout.initialPages && maxPages <= MAX_WASM_PAGES)) {
      throw new RuntimeTrapError(method, `this runtime's memory cannot have ${maxPages} pages`, 0);
    }
    const instance = this.instantiator.instantiate(maxPages);
    const memory = new Memory(instance.memory, maxPages);
    const allocator = new Allocator(memory, instance.heapBase);
    const context = new CallContext(memory, allocator, overlay, options, readRuntimeVersion);
    const entry = instance.exports[method] as (pointer: number, length: number) => bigint;
    const peakPages = (): number =>
      Math.max(this.layout.initialPages, Math.ceil(allocator.top / PAGE_SIZE));

    const depth = overlay.depth;
    const fail = (reason: string, cause?: unknown): RuntimeTrapError => {
      this.linker.leave();
      while (overlay.depth > depth) overlay.rollbackTransaction();
      return new RuntimeTrapError(method, reason, peakPages(), { cause });
    };
    activeCalls.push(fail);
    overlay.startTransaction();
    this.linker.enter(context);
    try {
      const output = context.view(entry(context.returnArray(input), input.length)).slice();
      memory.checkNotGrown();
      if (context.openTransactions > 0) throw new Error("it left a storage transaction open");
      overlay.commitTransaction();
      return { output, peakPages: peakPages(), hostCalls: this.linker.hostCalls() };
    } catch (cause) {
      const trap = fail(this.reasonFor(cause, context), cause);
      throw cause instanceof StateUnavailableError ? cause : trap;
    } finally {
      activeCalls.pop();
      this.linker.leave();
    }
  }

  private reasonFor(cause: unknown, { panicMessage, lastErrorLog }: CallContext): string {
    const message = messageOf(cause);
    if (panicMessage !== undefined) return panicMessage;
    if (this.linker.failedFunction) return `${this.linker.failedFunction}: ${message}`;
    return message === "unreachable" ? (lastErrorLog ?? message) : message;
  }
}

/**
 * The version of any runtime, as a node reads it before an upgrade. If the custom sections are
 * there, nothing is compiled.
 * @throws InvalidRuntimeError
 */
export function readRuntimeVersion(code: Uint8Array): RuntimeVersion {
  const wasm = decompress(code);
  checkIsMvp(wasm);
  return (
    readingVersion(() => embeddedVersion(wasm)) ??
    new Runtime(wasm, { stubUnknownImports: true }).version
  );
}

function readingVersion<T>(read: () => T): T {
  try {
    return read();
  } catch (cause) {
    const message = `The runtime's version cannot be read: ${messageOf(cause)}`;
    throw new InvalidRuntimeError(message, { cause });
  }
}

/** A node ignores a value that is not a `u64`, and keeps the low 32 bits of one that is. */
function heapPagesOf(state: State): number {
  const stored = state.read(HEAP_PAGES_KEY);
  return stored && stored.length >= 8 ? new Reader(stored).u32() : DEFAULT_HEAP_PAGES;
}
