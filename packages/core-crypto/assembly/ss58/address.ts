// An address is base 58 of: the network's prefix, the key, and a checksum of both. A prefix below
// 64 takes one byte. A larger one takes two, as `01` and bits 7..2, then bits 1..0 and 13..8.
import { Bytes, Result, Writer } from "@subsembly/core-support";
import { decodeBase58, encodeBase58 } from "./base58";
import { checksum } from "./checksum";

const KEY_LENGTH: u32 = 32;
const CHECKSUM_LENGTH: u32 = 2;
/** What 36 bytes can take in base 58. */
const MAX_CHARACTERS = 50;
const MAX_PREFIX: u32 = 16383;

function isReserved(prefix: u32): bool {
  return prefix == 46 || prefix == 47;
}

function refuse(cause: string): Result<Bytes, string> {
  return Result.fail<Bytes, string>(cause);
}

/** The text form of a 32-byte key. */
export namespace Ss58 {
  /** The key in an address of any network, or a phrase that says what is wrong with the text. */
  export function decode(text: string): Result<Bytes, string> {
    if (text.length > MAX_CHARACTERS) return refuse("the text is too long for an SS58 address");
    const bytes = decodeBase58(text);
    if (!bytes) return refuse("the SS58 address holds a character that is not base 58");

    const first: u32 = bytes.length == 0 ? 0 : bytes.at(0);
    if (first >= 128) return refuse("the SS58 address does not start with a network prefix");
    const keyStart: u32 = first < 64 ? 1 : 2;
    const keyEnd = keyStart + KEY_LENGTH;
    if (bytes.length != keyEnd + CHECKSUM_LENGTH) {
      return refuse("the SS58 address does not hold a key of 32 bytes");
    }
    const second: u32 = bytes.at(1);
    const prefix = first < 64 ? first : ((first & 63) << 2) | (second >> 6) | ((second & 63) << 8);
    if (isReserved(prefix)) return refuse("the SS58 address has a reserved network prefix");
    if (checksum(bytes, keyEnd) != load<u16>(bytes.pointer + keyEnd)) {
      return refuse("the SS58 address has a wrong checksum");
    }
    return Result.ok<Bytes, string>(bytes.slice(keyStart, keyEnd));
  }

  /** Traps unless the key has 32 bytes, and the prefix is at most 16,383 and neither 46 nor 47. */
  export function encode(key: Bytes, prefix: u16): string {
    assert(key.length == KEY_LENGTH, "An SS58 address takes a key of exactly 32 bytes.");
    assert(
      prefix <= MAX_PREFIX && !isReserved(prefix),
      "An SS58 prefix is at most 16383, and neither 46 nor 47.",
    );
    const writer = new Writer();
    if (prefix < 64) {
      writer.int<u8>(<u8>prefix);
    } else {
      writer.int<u8>(<u8>(64 | ((prefix >> 2) & 63)));
      writer.int<u8>(<u8>(((prefix & 3) << 6) | (prefix >> 8)));
    }
    writer.raw(key);
    const payload = writer.finish();
    writer.int<u16>(checksum(payload, payload.length));
    return encodeBase58(writer.finish());
  }
}
