import { blake2b } from "@noble/hashes/blake2.js";
import { toHex } from "../io/hex.js";

/** The hash that a chain knows code by, and that `System.authorize_upgrade` takes. */
export function codeHash(bytes: Uint8Array): string {
  return toHex(blake2b(bytes, { dkLen: 32 }));
}
