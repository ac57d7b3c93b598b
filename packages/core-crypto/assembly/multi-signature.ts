import { AccountId, Bytes, MultiSignature } from "@subsembly/core-support";
import { Ecdsa } from "./ecdsa";
import { Ed25519 } from "./ed25519";
import { blake2_256 } from "./hashes";
import { Sr25519 } from "./sr25519";

/**
 * Whether the account signed the message. An sr25519 or ed25519 account is its public key, and an
 * ECDSA account is the `blake2_256` of its compressed key.
 */
export function verifySignature(
  signature: MultiSignature,
  message: Bytes,
  signer: AccountId,
): bool {
  if (signature instanceof MultiSignature.Sr25519) {
    return Sr25519.verify((signature as MultiSignature.Sr25519).bytes, message, signer);
  }
  if (signature instanceof MultiSignature.Ed25519) {
    return Ed25519.verify((signature as MultiSignature.Ed25519).bytes, message, signer);
  }
  const key = Ecdsa.recover((signature as MultiSignature.Ecdsa).bytes, blake2_256(message));
  return key.isSome && Bytes.equal(blake2_256(key.value), signer);
}
