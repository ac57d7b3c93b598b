// Signature checks, each accepting exactly what the Polkadot SDK's host function accepts.
import { createPublicKey, verify } from "node:crypto";
import { ed25519 } from "@noble/curves/ed25519.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { sr25519Verify, waitReady } from "@polkadot/wasm-crypto";
import { equal, toHex } from "../bytes.js";
import { blake2_256 } from "./hashes.js";

if (!(await waitReady())) throw new Error("The sr25519 library could not start its Wasm module.");

export type Verifier = (signature: Uint8Array, message: Uint8Array, key: Uint8Array) => boolean;

/** Version 2: a signature without schnorrkel's marker bit is refused. */
export const verifySr25519: Verifier = sr25519Verify;

/**
 * By the rules of ZIP-215. Whatever OpenSSL accepts, they accept too, and OpenSSL is over ten times
 * as fast, so the exact check only runs on what it refuses.
 */
export const verifyEd25519: Verifier = (signature, message, key) => {
  const jwk = { kty: "OKP", crv: "Ed25519", x: Buffer.from(key).toString("base64url") };
  return (
    verify(null, message, createPublicKey({ key: jwk, format: "jwk" }), signature) ||
    ed25519.verify(signature, message, key, { zip215: true })
  );
};

/** Version 2. Unlike recovery, it does not take the recovery ids 27 to 30. */
export const verifyEcdsa: Verifier = (signature, message, key) =>
  verifyEcdsaHash(signature, blake2_256(message), key);

export const verifyEcdsaHash: Verifier = (signature, hash, key) => {
  if ((signature[64] ?? 0) > 3) return false;
  const recovered = recoverEcdsa(signature, hash, true);
  return typeof recovered !== "number" && equal(recovered, key);
};

/** The indices of the SDK's `EcdsaVerifyError`. */
const BAD_RS = 0;
const BAD_V = 1;
const BAD_SIGNATURE = 2;

/** Version 2: the public key, of 33 bytes or of 64, or else the index of the error. */
export function recoverEcdsa(
  signature: Uint8Array,
  hash: Uint8Array,
  compressed: boolean,
): Uint8Array | number {
  const v = signature[64] ?? 0;
  const recovery = v > 26 ? v - 27 : v;
  if (recovery > 3) return BAD_V;
  const r = BigInt(`0x${toHex(signature.subarray(0, 32))}`);
  const s = BigInt(`0x${toHex(signature.subarray(32, 64))}`);
  const order = secp256k1.Point.Fn.ORDER;
  if (r >= order || s >= order) return BAD_RS;
  try {
    const key = new secp256k1.Signature(r, s, recovery).recoverPublicKey(hash);
    return compressed ? key.toBytes(true) : key.toBytes(false).subarray(1);
  } catch {
    return BAD_SIGNATURE;
  }
}
