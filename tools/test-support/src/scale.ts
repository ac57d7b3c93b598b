// Encoders that take any value, valid or not, so that tests can build bad input too.

export type Bytes = Uint8Array;

export const U32_MAX = 2n ** 32n - 1n;
export const U64_MAX = 2n ** 64n - 1n;
export const U128_MAX = 2n ** 128n - 1n;
export const NO_BYTES: Bytes = new Uint8Array();

export function toHex(bytes: Bytes): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("hex");
}

export function fromHex(hex: string): Bytes {
  return new Uint8Array(Buffer.from(hex.replace(/^0x/, ""), "hex"));
}

export function utf8(text: string): Bytes {
  return new TextEncoder().encode(text);
}

export function equal(left: Bytes | undefined, right: Bytes | undefined): boolean {
  return left && right ? Buffer.compare(left, right) === 0 : left === right;
}

/** Joins byte strings and single bytes. */
export function join(...parts: (Bytes | number)[]): Bytes {
  return concat(parts.map((part) => (typeof part === "number" ? Uint8Array.of(part) : part)));
}

function concat(parts: readonly Bytes[]): Bytes {
  const joined = Buffer.concat(parts);
  return new Uint8Array(joined.buffer, joined.byteOffset, joined.length);
}

export function unsigned(value: bigint | number, length: number): Bytes {
  const bytes = new Uint8Array(length);
  for (let index = 0, rest = BigInt(value); rest > 0n && index < length; index++, rest >>= 8n) {
    bytes[index] = Number(rest & 0xffn);
  }
  return bytes;
}

export const u32 = (value: bigint | number): Bytes => unsigned(value, 4);
export const u64 = (value: bigint | number): Bytes => unsigned(value, 8);
export const u128 = (value: bigint | number): Bytes => unsigned(value, 16);

export function compact(number: bigint | number): Bytes {
  const value = BigInt(number);
  if (value < 1n << 6n) return unsigned(value << 2n, 1);
  if (value < 1n << 14n) return unsigned((value << 2n) | 1n, 2);
  if (value < 1n << 30n) return unsigned((value << 2n) | 2n, 4);
  const length = Math.ceil(value.toString(16).length / 2);
  return join(((length - 4) << 2) | 3, unsigned(value, length));
}

export function prefixed(bytes: Bytes): Bytes {
  return join(compact(bytes.length), bytes);
}

export function vector(items: readonly Bytes[]): Bytes {
  return concat([compact(items.length), ...items]);
}

export function option(value: Bytes | undefined): Bytes {
  return value ? join(1, value) : join(0);
}

export function readUnsigned(bytes: Bytes, offset = 0, length = bytes.length - offset): bigint {
  const field = bytes.subarray(offset, offset + length);
  return field.reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n);
}

/** A compact number, and the offset after it. */
export function readCompact(bytes: Bytes, offset = 0): [value: bigint, end: number] {
  const first = bytes[offset] ?? 0;
  if ((first & 3) === 3) {
    return [readUnsigned(bytes, offset + 1, (first >> 2) + 4), offset + (first >> 2) + 5];
  }
  const length = 1 << (first & 3);
  return [readUnsigned(bytes, offset, length) >> 2n, offset + length];
}

/** What follows a length prefix. */
export function unprefixed(bytes: Bytes): Bytes {
  return bytes.subarray(readCompact(bytes)[1]);
}

export function clamp(value: bigint, max: bigint): bigint {
  return value < 0n ? 0n : value > max ? max : value;
}
