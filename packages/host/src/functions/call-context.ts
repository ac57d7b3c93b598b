import type { Hex } from "../bytes.js";
import type { CallOptions } from "../call-options.js";
import { encodeCompact, Reader } from "../scale.js";
import type { Overlay } from "../storage/overlay.js";
import type { TrieVersion } from "../trie/node.js";
import type { RuntimeVersion } from "../version.js";
import type { Allocator } from "../wasm/allocator.js";
import type { Memory } from "../wasm/memory.js";

/** A pointer in the low half and a length in the high half. */
export type Span = bigint;

export interface HostFunction {
  readonly signature: string;
  readonly run: (context: CallContext, ...values: never[]) => unknown;
}

export type HostFunctions = Record<string, HostFunction>;

// Splitting and joining through shared memory spares the BigInt arithmetic on every host call.
const halves = new DataView(new ArrayBuffer(8));

/** What host functions work on during one call, and how values cross into and out of the runtime. */
export class CallContext {
  /** What the runtime said as it aborted. */
  panicMessage: string | undefined;
  /** Rust runtimes log their panic as an error, and then trap with no message. */
  lastErrorLog: string | undefined;
  /** The storage transactions that are open and that the runtime started. */
  openTransactions = 0;
  /** Whether every signature of the open batch was good, if one is open. */
  batch: boolean | undefined;
  /** The milliseconds that an offchain worker has slept. They are added to its clock, not waited. */
  slept = 0n;

  constructor(
    readonly memory: Memory,
    readonly allocator: Allocator,
    readonly overlay: Overlay,
    readonly options: CallOptions,
    readonly readVersion: (code: Uint8Array) => RuntimeVersion,
  ) {}

  /** A view, which the next allocation may invalidate. */
  view(span: Span): Uint8Array {
    halves.setBigInt64(0, span, true);
    return this.memory.view(halves.getUint32(0, true), halves.getUint32(4, true));
  }

  hex(span: Span): Hex {
    halves.setBigInt64(0, span, true);
    return this.memory.hex(halves.getUint32(0, true), halves.getUint32(4, true));
  }

  reader(span: Span): Reader {
    return new Reader(this.view(span));
  }

  /** A view of an array that is passed by its pointer alone. */
  array(pointer: number, length: number): Uint8Array {
    return this.memory.view(pointer >>> 0, length);
  }

  returnArray(bytes: Uint8Array): number {
    const pointer = this.allocator.allocate(bytes.length);
    this.memory.write(pointer, bytes);
    return pointer;
  }

  /** Returns the parts, one after the other, in one block. */
  returnSpan(...parts: Uint8Array[]): Span {
    let length = 0;
    for (const part of parts) length += part.length;
    const pointer = this.allocator.allocate(length);
    let offset = pointer;
    for (const part of parts) {
      this.memory.write(offset, part);
      offset += part.length;
    }
    halves.setUint32(0, pointer, true);
    halves.setUint32(4, length, true);
    return halves.getBigInt64(0, true);
  }

  /** Returns an `Option<Vec<u8>>`. */
  returnOptionalBytes(bytes: Uint8Array | undefined): Span {
    return bytes
      ? this.returnSpan(SOME, encodeCompact(bytes.length), bytes)
      : this.returnSpan(NONE);
  }
}

const NONE = Uint8Array.of(0);
const SOME = Uint8Array.of(1);

export function trieVersionOf(value: number): TrieVersion {
  if (value !== 0 && value !== 1) throw new Error(`expected trie version 0 or 1, found ${value}`);
  return value;
}
