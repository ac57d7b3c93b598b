import { createHash } from "node:crypto";
import type * as hashWasm from "hash-wasm";
import createXxhash from "xxhash-wasm";
import { copy } from "../bytes.js";
import { requirePackage } from "../require.js";

export type Hasher = (data: Uint8Array) => Uint8Array;

const { createBLAKE2b, createKeccak } = requirePackage("hash-wasm") as typeof hashWasm;
const [blake128, blake256, keccak256, keccak512, xxhash] = await Promise.all([
  createBLAKE2b(128),
  createBLAKE2b(256),
  createKeccak(256),
  createKeccak(512),
  createXxhash(),
]);

function oneShot(hasher: hashWasm.IHasher): Hasher {
  return (data) => hasher.init().update(data).digest("binary");
}

function twox(rounds: number): Hasher {
  return (data) => {
    const digest = Buffer.allocUnsafe(rounds * 8);
    for (let seed = 0; seed < rounds; seed++) {
      digest.writeBigUInt64LE(xxhash.h64Raw(data, BigInt(seed)), seed * 8);
    }
    return copy(digest);
  };
}

export const blake2_128: Hasher = oneShot(blake128);
export const blake2_256: Hasher = oneShot(blake256);
export const keccak_256: Hasher = oneShot(keccak256);
export const keccak_512: Hasher = oneShot(keccak512);
export const sha2_256: Hasher = (data) => copy(createHash("sha256").update(data).digest());
export const twox_64: Hasher = twox(1);
export const twox_128: Hasher = twox(2);
export const twox_256: Hasher = twox(4);
