import { blake2_256 } from "@subsembly/host/internal";

/** `0x` and lower-case digits, as JSON-RPC carries bytes. */
export type Hex = `0x${string}`;

export const NO_BYTES: Uint8Array = new Uint8Array();

export function toHex(bytes: Uint8Array): Hex {
  return `0x${Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("hex")}`;
}

/** The array owns its memory, since the SCALE library reads a view's whole buffer. */
export function fromHex(hex: string): Uint8Array {
  return new Uint8Array(Buffer.from(hex.slice(2), "hex"));
}

export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function equal(left: Uint8Array | undefined, right: Uint8Array | undefined): boolean {
  return left && right ? Buffer.compare(left, right) === 0 : left === right;
}

export function concat(...parts: readonly Uint8Array[]): Uint8Array {
  return new Uint8Array(Buffer.concat(parts));
}

export function hashOf(bytes: Uint8Array): Hex {
  return toHex(blake2_256(bytes));
}

export function shortened(hash: Hex): string {
  return `${hash.slice(0, 6)}…${hash.slice(-4)}`;
}
