// The forms that a runtime's values take in JavaScript.
import { fromBufferToBase58 } from "@polkadot-api/substrate-bindings";
import { camelCase } from "../names.js";

/** A value of the runtime in plain JavaScript. Its shape is known only from the metadata. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a caller reads fields with no cast
export type Value = any;

/** In each, bytes are hex, a wrapper is what it wraps, and a variant is `"Name"` or `{ Name: fields }`. */
export interface Notation {
  readonly field: (name: string) => string;
  /** For an integer of 64 bits or more. A smaller one is a number. */
  readonly large: (value: bigint) => Value;
  /** Whether nested enums share one name, as in `Balances.Transfer`, and an address is its account. */
  readonly joinsNames: boolean;
  /** Without this, an account is bytes like any others. */
  readonly account?: (key: Uint8Array) => Value;
  /** Without this, bytes are hex. They are a view of the input. */
  readonly bytes?: (bytes: Uint8Array) => Value;
  /** Sees each enum's value, and may put another in its place. */
  readonly variant?: (type: number, value: Value) => Value;
}

const toSs58 = fromBufferToBase58(42);

export function addressOf(publicKey: Uint8Array): string {
  // The library's cache reads from the start of the buffer, so a view must be copied.
  return toSs58(new Uint8Array(publicKey));
}

/** As a pallet's author would write a value. The encoder takes this form back. */
export const PLAIN: Notation = {
  field: camelCase,
  large: (value) => value,
  joinsNames: true,
  account: addressOf,
};

/** As the metadata spells each name, and with nothing that JSON lacks. */
export const LITERAL: Notation = { field: String, large: String, joinsNames: false };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}
