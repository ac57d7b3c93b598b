import { createPrivateKey, sign } from "node:crypto";
import { ed25519 } from "@noble/curves/ed25519.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import {
  sr25519DeriveKeypairHard,
  sr25519DeriveKeypairSoft,
  sr25519KeypairFromSeed,
  sr25519Sign,
} from "@polkadot/wasm-crypto";
import { concat, copy, toUtf8 } from "../bytes.js";
import { encodeBytes } from "../scale.js";
import { blake2_256 } from "./hashes.js";
import type { Secret } from "./secret-uri.js";
// Waits for the sr25519 library to start.
import "./signatures.js";

export type SignatureScheme = "sr25519" | "ed25519" | "ecdsa";

export interface KeyPair {
  readonly publicKey: Uint8Array;
  sign(message: Uint8Array): Uint8Array;
  /** Only ECDSA signs a hash that the caller made. */
  signHash?(hash: Uint8Array): Uint8Array;
}

export function deriveKeyPair(scheme: SignatureScheme, secret: Secret): KeyPair {
  switch (scheme) {
    case "sr25519":
      return sr25519Pair(secret);
    case "ed25519":
      return ed25519Pair(deriveHard("Ed25519HDKD", secret));
    case "ecdsa":
      return ecdsaPair(deriveHard("Secp256k1HDKD", secret));
  }
}

function deriveHard(domain: string, { seed, path }: Secret): Uint8Array {
  return path.reduce((parent, { hard, chainCode }) => {
    if (!hard) throw new Error("only sr25519 keys can be derived with a soft step");
    return blake2_256(concat([encodeBytes(toUtf8(domain)), parent, chainCode]));
  }, seed);
}

function sr25519Pair({ seed, path }: Secret): KeyPair {
  const pair = path.reduce(
    (parent, { hard, chainCode }) =>
      (hard ? sr25519DeriveKeypairHard : sr25519DeriveKeypairSoft)(parent, chainCode),
    sr25519KeypairFromSeed(seed),
  );
  const [secretKey, publicKey] = [pair.slice(0, 64), pair.slice(64)];
  return { publicKey, sign: (message) => sr25519Sign(publicKey, secretKey, message) };
}

function ed25519Pair(seed: Uint8Array): KeyPair {
  const publicKey = ed25519.getPublicKey(seed);
  const [d, x] = [seed, publicKey].map((bytes) => Buffer.from(bytes).toString("base64url"));
  const key = createPrivateKey({ key: { kty: "OKP", crv: "Ed25519", d, x }, format: "jwk" });
  return { publicKey, sign: (message) => copy(sign(null, message, key)) };
}

function ecdsaPair(seed: Uint8Array): KeyPair {
  const signHash = (hash: Uint8Array): Uint8Array => {
    const signature = secp256k1.sign(hash, seed, { prehash: false, format: "recovered" });
    // The library puts the recovery id first, and Substrate puts it last.
    return concat([signature.subarray(1), signature.subarray(0, 1)]);
  };
  const publicKey = secp256k1.getPublicKey(seed, true);
  return { publicKey, signHash, sign: (message) => signHash(blake2_256(message)) };
}
