import { Bytes, Option } from "@subsembly/core-support";
import {
  ext_crypto_ecdsa_generate,
  ext_crypto_ecdsa_sign,
  ext_crypto_secp256k1_ecdsa_recover_compressed,
  spanOf,
  spendOnSignature,
  takeFixed,
  takeSpan,
} from "@subsembly/core-support/internal";
import { blake2_256 } from "./hashes";
import { keyTypeOf, seedOf, takeSignature } from "./keystore";

const KEY_LENGTH: u32 = 33;
const SIGNATURE_LENGTH: u32 = 65;
const HASH_LENGTH: u32 = 32;

/** Recoverable secp256k1 signatures of a message's `blake2_256`. Keys are compressed. */
export namespace Ecdsa {
  /** False, too, if the signature or the key has the wrong length. */
  export function verify(signature: Bytes, message: Bytes, publicKey: Bytes): bool {
    // By recovery, because smoldot traps on the host's own ECDSA check.
    const signer = recover(signature, blake2_256(message));
    return signer.isSome && signer.value == publicKey;
  }

  /** The key that signed a 32-byte hash. None if the signature is malformed or a length is wrong. */
  export function recover(signature: Bytes, hash: Bytes): Option<Bytes> {
    if (signature.length != SIGNATURE_LENGTH || hash.length != HASH_LENGTH) {
      return Option.none<Bytes>();
    }
    spendOnSignature(HASH_LENGTH);
    const result = takeSpan(
      ext_crypto_secp256k1_ecdsa_recover_compressed(signature.pointer, hash.pointer),
    );
    const isOk = result.at(0) == 0;
    return isOk ? Option.some(result.slice(1, result.length)) : Option.none<Bytes>();
  }

  /**
   * Adds a key to the node's keystore under a 4-byte type, and returns its public half. `seed` is a
   * secret URI such as `//Alice`; without one the key is random.
   */
  export function generate(keyType: Bytes, seed: Option<Bytes>): Bytes {
    return takeFixed(ext_crypto_ecdsa_generate(keyTypeOf(keyType), seedOf(seed)), KEY_LENGTH);
  }

  /** Signs with a key in the node's keystore. None if the key is not there. */
  export function sign(keyType: Bytes, publicKey: Bytes, message: Bytes): Option<Bytes> {
    if (publicKey.length != KEY_LENGTH) return Option.none<Bytes>();
    return takeSignature(
      ext_crypto_ecdsa_sign(keyTypeOf(keyType), publicKey.pointer, spanOf(message)),
    );
  }
}
