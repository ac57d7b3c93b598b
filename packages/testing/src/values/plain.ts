// What the encoder and the decoder agree on about the JavaScript form of a value.
import type { V14Lookup } from "@polkadot-api/substrate-bindings";

/** A value of the runtime in plain JavaScript. Its shape is known only from the metadata. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a test reads fields with no cast
export type Value = any;

export type Type = V14Lookup[number];
export type Variant = Extract<Type["def"], { tag: "variant" }>["value"][number];
export type Field = Variant["fields"][number];

/** Bytes, or the UTF-8 of a text, in the form in which the kit gives bytes back. */
export function hex(data: string | Uint8Array): string {
  return `0x${Buffer.from(data).toString("hex")}`;
}

export function fromHex(text: string): Uint8Array {
  return new Uint8Array(Buffer.from(text.slice(2), "hex"));
}

export function join(parts: readonly Uint8Array[]): Uint8Array {
  return new Uint8Array(Buffer.concat(parts));
}

/** A name on the chain, as the pallet's source spells it. */
export function camelCase(name: string): string {
  return name.replace(/(?<=[^_])_+(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}
