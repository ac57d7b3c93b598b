import { Bytes, Option } from "@subsembly/core-support";
import {
  ext_crypto_ed25519_generate,
  ext_crypto_ed25519_sign,
  ext_crypto_ed25519_verify,
  spanOf,
  spendOnSignature,
  takeFixed,
} from "@subsembly/core-support/internal";
import { keyTypeOf, seedOf, takeSignature } from "./keystore";

const KEY_LENGTH: u32 = 32;
const SIGNATURE_LENGTH: u32 = 64;

/** EdDSA signatures over Curve25519, the scheme of GRANDPA. */
export namespace Ed25519 {
  /** False, too, if the signature or the key has the wrong length. */
  export function verify(signature: Bytes, message: Bytes, publicKey: Bytes): bool {
    if (signature.length != SIGNATURE_LENGTH || publicKey.length != KEY_LENGTH) return false;
    spendOnSignature(message.length);
    return ext_crypto_ed25519_verify(signature.pointer, spanOf(message), publicKey.pointer) != 0;
  }

  /**
   * Adds a key to the node's keystore under a 4-byte type, and returns its public half. `seed` is a
   * secret URI such as `//Alice`; without one the key is random.
   */
  export function generate(keyType: Bytes, seed: Option<Bytes>): Bytes {
    return takeFixed(ext_crypto_ed25519_generate(keyTypeOf(keyType), seedOf(seed)), KEY_LENGTH);
  }

  /** Signs with a key in the node's keystore. None if the key is not there. */
  export function sign(keyType: Bytes, publicKey: Bytes, message: Bytes): Option<Bytes> {
    if (publicKey.length != KEY_LENGTH) return Option.none<Bytes>();
    return takeSignature(
      ext_crypto_ed25519_sign(keyTypeOf(keyType), publicKey.pointer, spanOf(message)),
    );
  }
}
