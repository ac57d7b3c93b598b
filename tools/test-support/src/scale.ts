// Short ways to write bytes. They take any value, valid or not, so that tests can build bad input.
import { ScaleReader } from "@subsembly/chain/internal";
import { compact as compactCodec } from "@polkadot-api/substrate-bindings";

export {
  equal,
  listOf as vector,
  NO_BYTES,
  utf8,
  withLength as prefixed,
} from "@subsembly/chain/internal";

export type Bytes = Uint8Array;

export const U32_MAX = 2n ** 32n - 1n;
export const U64_MAX = 2n ** 64n - 1n;
export const U128_MAX = 2n ** 128n - 1n;

/** With no `0x`, as the recorded vectors have it. */
export function toHex(bytes: Bytes): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("hex");
}

export function fromHex(hex: string): Bytes {
  return new Uint8Array(Buffer.from(hex.replace(/^0x/, ""), "hex"));
}

/** Joins byte strings and single bytes. */
export function join(...parts: (Bytes | number)[]): Bytes {
  const joined = Buffer.concat(
    parts.map((part) => (typeof part === "number" ? Uint8Array.of(part) : part)),
  );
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

export const compact = (value: bigint | number): Bytes => compactCodec.enc(value);

export function option(value: Bytes | undefined): Bytes {
  return value ? join(1, value) : join(0);
}

export function readUnsigned(bytes: Bytes, offset = 0, length = bytes.length - offset): bigint {
  const field = bytes.subarray(offset, offset + length);
  return field.reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n);
}

/** What follows a length prefix. */
export function unprefixed(bytes: Bytes): Bytes {
  const reader = new ScaleReader(bytes, "A length prefix");
  reader.length();
  return bytes.subarray(reader.offset);
}

export function clamp(value: bigint, max: bigint): bigint {
  return value < 0n ? 0n : value > max ? max : value;
}
