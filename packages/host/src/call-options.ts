import type { Keystore } from "./crypto/keystore.js";
import type { SignatureCache } from "./crypto/signature-cache.js";

export type LogLevel = "error" | "warn" | "info" | "debug" | "trace";

export interface LogRecord {
  readonly level: LogLevel;
  readonly target: string;
  readonly message: string;
}

/** The world as an offchain worker sees it. The host itself reads no clock. */
export interface Offchain {
  readonly isValidator: boolean;
  /** The bytes of the node's peer id. Without them, a worker that asks for the network's state gets an error. */
  readonly peerId?: Uint8Array;
  /** Milliseconds since the Unix epoch. */
  timestamp(): bigint;
  /** 32 bytes. */
  randomSeed(): Uint8Array;
  /** Returns whether the pool took the extrinsic. */
  submitTransaction(extrinsic: Uint8Array): boolean;
  /** Reads persistent local storage. */
  get(key: Uint8Array): Uint8Array | undefined;
  /** Writes persistent local storage. `undefined` removes the key. */
  set(key: Uint8Array, value: Uint8Array | undefined): void;
}

export interface CallOptions {
  /**
   * The 64 KiB pages allowed beyond the module's own. By default, `:heappages` in the state that
   * the block started from, or else 2,048.
   */
  readonly heapPages?: number;
  /** Without one, a runtime that generates a key or signs traps. */
  readonly keystore?: Keystore;
  /** Without one, a runtime that calls an offchain function traps. */
  readonly offchain?: Offchain;
  readonly signatureCache?: SignatureCache;
  readonly onLog?: (record: LogRecord) => void;
  /** The most detailed level that `onLog` gets. `info` by default. */
  readonly logLevel?: LogLevel;
}
