// The values that have no parts: numbers, text and bytes. One that does not fit is refused.
import { inspect } from "node:util";
import { bool, getSs58AddressInfo, str } from "@polkadot-api/substrate-bindings";
import { fromHex, utf8 } from "../bytes.js";
import { ValueError } from "../errors.js";
import { integerTypes } from "./scale.js";

/** Base 58 takes time that grows with the square of the length. */
const LONGEST_ADDRESS = 64;

/** Bytes, `0x` and hex digits, or text. An address stands for its key where 32 bytes are due. */
export function toBytes(value: unknown, length: number | undefined, where: string): Uint8Array {
  let bytes: Uint8Array | undefined =
    value instanceof Uint8Array ? new Uint8Array(value) : undefined;
  if (typeof value === "string" && value.startsWith("0x")) {
    if (!/^0x[\da-f]*$/i.test(value) || value.length % 2 !== 0)
      throw mismatch(where, "pairs of hex digits after 0x", value);
    bytes = fromHex(value);
  } else if (typeof value === "string") {
    const mayBeAddress = length === 32 && value.length <= LONGEST_ADDRESS;
    const address = mayBeAddress ? getSs58AddressInfo(value) : undefined;
    bytes = address?.isValid ? address.publicKey : utf8(value);
  }
  if (bytes && bytes.length === (length ?? bytes.length)) return bytes;
  const forms = "as hex, text or a Uint8Array";
  const expected = length === 32 ? "an address or 32 bytes" : `${length ?? "some"} bytes, ${forms}`;
  throw mismatch(where, expected, value);
}

/** @param primitive Such as `u64` or `bool`. */
export function encodePrimitive(primitive: string, value: unknown, where: string): Uint8Array {
  const integer = integerTypes.get(primitive);
  if (primitive === "bool") {
    if (typeof value !== "boolean") throw mismatch(where, "true or false", value);
    return bool.enc(value);
  }
  if (!integer) {
    if (typeof value !== "string") throw mismatch(where, "a string", value);
    return str.enc(value);
  }
  if (typeof value !== "bigint" && !Number.isSafeInteger(value))
    throw mismatch(where, "a whole number, as a bigint from 2^53 up", value);
  const { bits, isSigned, codec } = integer;
  const number = BigInt(value as bigint | number);
  if ((isSigned ? BigInt.asIntN : BigInt.asUintN)(bits, number) !== number)
    throw mismatch(where, `a number that fits ${primitive}`, value);
  return codec.enc(bits > 32 ? number : Number(number));
}

export function mismatch(where: string, expected: string, value: unknown): ValueError {
  const shown = inspect(value, { breakLength: Infinity, maxStringLength: 80, maxArrayLength: 8 });
  return new ValueError(`${where} takes ${expected}, and got ${shown}.`);
}
