import { toHex } from "@subsembly/chain/internal";

/** A value of the runtime in plain JavaScript. Its shape is known only from the metadata. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a test reads fields with no cast
export type Value = any;

/** Bytes, or the UTF-8 of a text, in the form in which the kit gives bytes back. */
export function hex(data: string | Uint8Array): string {
  return toHex(Buffer.from(data));
}
