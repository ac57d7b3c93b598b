// JSON in which an integer above 2^53 is a bigint. The exact library is slow, and seldom needed.
import { isInteger, parse, stringify } from "lossless-json";

const LONG_NUMBER = /[:,[]\s*-?\d{16}/;

export function fromJson(text: string): unknown {
  const value: unknown = JSON.parse(text);
  return LONG_NUMBER.test(text) ? parse(text, null, exactNumber) : value;
}

function exactNumber(digits: string): number | bigint {
  const number = Number(digits);
  // No type in a runtime has more than 256 bits.
  const isExact = Number.isSafeInteger(number) || !isInteger(digits) || digits.length > 80;
  return isExact ? number : BigInt(digits);
}

export function toJson(value: object): string {
  try {
    return JSON.stringify(value);
  } catch {
    return stringify(value) ?? "null";
  }
}
