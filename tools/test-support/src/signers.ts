import { Keystore, type SignatureScheme } from "@subsembly/host";
import { blake2_256 } from "./hashes.js";
import { join, type Bytes } from "./scale.js";

export interface Signer {
  readonly scheme: SignatureScheme;
  readonly id: Bytes;
  /** Returns a `MultiSignature`. */
  sign(message: Bytes): Bytes;
}

const VARIANT = { ed25519: 0, sr25519: 1, ecdsa: 2 };

export function signer(scheme: SignatureScheme, secretUri: string): Signer {
  const keystore = new Keystore();
  const key = keystore.generate(scheme, "test", secretUri);
  return {
    scheme,
    id: scheme === "ecdsa" ? blake2_256(key) : key,
    sign(message) {
      const signature = keystore.sign(scheme, "test", key, message);
      if (!signature) throw new Error(`The keystore lost the key of ${secretUri}.`);
      return join(VARIANT[scheme], signature);
    },
  };
}

export const alice: Signer = signer("sr25519", "//Alice");
export const bob: Signer = signer("sr25519", "//Bob");
