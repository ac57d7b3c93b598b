// Base 58 with Bitcoin's alphabet: one big-endian number, with a "1" for each leading zero byte.
// The work grows with the square of the length, so callers must bound it.
import { Bytes } from "@subsembly/core-support";

const ALPHABET = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";

/** The value of a character code, or -1. */
function digitOf(code: i32): i32 {
  for (let digit = 0; digit < ALPHABET.length; digit++) {
    if (ALPHABET.charCodeAt(digit) == code) return digit;
  }
  return -1;
}

/**
 * Appends a digit of base `from` to the number whose `length` digits of base `to` end at `end`, and
 * returns its new length.
 */
function append(end: usize, length: u32, digit: u32, from: u32, to: u32): u32 {
  let carry = digit;
  let done: u32 = 0;
  for (; done < length || carry != 0; done++) {
    const at = end - 1 - done;
    if (done < length) carry += from * load<u8>(at);
    store<u8>(at, carry % to);
    carry /= to;
  }
  return done;
}

/** The bytes that `text` spells, or null if it holds a character outside the alphabet. */
export function decodeBase58(text: string): Bytes | null {
  const end = heap.alloc(text.length) + text.length;
  let zeros: u32 = 0;
  let length: u32 = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = digitOf(text.charCodeAt(i));
    if (digit < 0) return null;
    length = append(end, length, digit, 58, 256);
    if (length == 0) zeros++;
  }
  for (; zeros > 0; zeros--) store<u8>(end - ++length, 0);
  return new Bytes(end - length, length);
}

export function encodeBase58(bytes: Bytes): string {
  const end = heap.alloc(2 * bytes.length) + 2 * bytes.length;
  let zeros: u32 = 0;
  let length: u32 = 0;
  for (let i: u32 = 0; i < bytes.length; i++) {
    length = append(end, length, bytes.at(i), 256, 58);
    if (length == 0) zeros++;
  }
  for (; zeros > 0; zeros--) store<u8>(end - ++length, 0);
  for (let at = end - length; at < end; at++) store<u8>(at, ALPHABET.charCodeAt(load<u8>(at)));
  return String.UTF8.decodeUnsafe(end - length, length);
}
