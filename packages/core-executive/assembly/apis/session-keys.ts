import { Bytes, Bytes4, Option, Pair, Reader } from "@subsembly/core-support";
import { sessionKeys } from "@subsembly/core-support/internal";

/** @path sp_core::crypto::KeyTypeId */
export type KeyTypeId = Bytes4;

/**
 * Version 1, which old and new nodes both accept.
 * @runtime_api 1
 */
export class SessionKeys {
  /** Makes a key of each of a validator's types in the node's keystore, and joins the public keys. */
  static generateSessionKeys(seed: Option<Bytes>): Bytes {
    const keys = sessionKeys();
    let joined = Bytes.empty();
    for (let i = 0; i < keys.length; i++)
      joined = joined.concat(keys[i].generate(keys[i].keyType, seed));
    return joined;
  }

  /** Splits joined public keys, and names each one's type. */
  static decodeSessionKeys(encoded: Bytes): Option<Pair<Bytes, KeyTypeId>[]> {
    const keys = sessionKeys();
    const reader = new Reader(encoded);
    const split: Pair<Bytes, KeyTypeId>[] = [];
    for (let i = 0; i < keys.length; i++) {
      split.push(new Pair<Bytes, KeyTypeId>(reader.raw(keys[i].length), keys[i].keyType));
    }
    return reader.failed ? Option.none<Pair<Bytes, KeyTypeId>[]>() : Option.some(split);
  }
}
