// Version 1 of the signature checks, which take more than version 2. Old runtimes import them.
import { ristretto255 } from "@noble/curves/ed25519.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { bytesToNumberBE, bytesToNumberLE } from "@noble/curves/utils.js";
import { concat, equal, toUtf8 } from "../bytes.js";
import { Transcript } from "./merlin.js";
import { recoverEcdsa, verifyEcdsa, verifySr25519, type Verifier } from "./signatures.js";

/** A signature without schnorrkel's marker bit is checked by the rules from before its audit. */
export const verifyOldSr25519: Verifier = (signature, message, key) => {
  if ((signature[63] ?? 0) & 0x80) return verifySr25519(signature, message, key);
  const { Point } = ristretto255;
  const [commitment, s] = [signature.subarray(0, 32), bytesToNumberLE(signature.subarray(32))];
  if (!Point.Fn.isValid(s)) return false;
  let signer: InstanceType<typeof Point>;
  try {
    signer = Point.fromBytes(key);
  } catch {
    return false;
  }
  const challenge = new Transcript("substrate")
    .append("sign-bytes", message)
    .append("proto-name", toUtf8("Schnorr-sig"))
    .append("pk", key)
    .append("no", commitment)
    .challenge("");
  const k = Point.Fn.create(bytesToNumberLE(challenge));
  return equal(
    Point.BASE.multiplyUnsafe(s).subtract(signer.multiplyUnsafe(k)).toBytes(),
    commitment,
  );
};

export const verifyOldEcdsa: Verifier = (signature, message, key) =>
  verifyEcdsa(reduced(signature), message, key);

export const recoverOldEcdsa: typeof recoverEcdsa = (signature, hash, compressed) =>
  recoverEcdsa(reduced(signature), hash, compressed);

/** An `r` or `s` beyond the curve's order wraps around, where version 2 refuses it. */
function reduced(signature: Uint8Array): Uint8Array {
  const { Fn } = secp256k1.Point;
  const scalars = [0, 32].map((at) => Fn.create(bytesToNumberBE(signature.subarray(at, at + 32))));
  return concat([...scalars.map((scalar) => Fn.toBytes(scalar)), signature.subarray(64)]);
}
