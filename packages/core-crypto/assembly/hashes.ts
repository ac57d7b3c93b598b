import { Bytes, H256 } from "@subsembly/core-support";
import {
  ext_hashing_blake2_128,
  ext_hashing_blake2_256,
  ext_hashing_keccak_256,
  ext_hashing_sha2_256,
  ext_hashing_twox_128,
  ext_hashing_twox_256,
  ext_hashing_twox_64,
  Span,
  spanOf,
  spendOnHash,
  takeFixed,
} from "@subsembly/core-support/internal";

/** BLAKE2b with a 16-byte digest. */
export function blake2_128(data: Bytes): Bytes {
  return takeFixed(ext_hashing_blake2_128(paid(data)), 16);
}

/** BLAKE2b with a 32-byte digest: the hash of blocks and transactions. */
export function blake2_256(data: Bytes): H256 {
  return H256.from(takeFixed(ext_hashing_blake2_256(paid(data)), 32));
}

/** xxHash in 8 bytes. Fast, but anyone can find a collision. */
export function twox64(data: Bytes): Bytes {
  return takeFixed(ext_hashing_twox_64(paid(data)), 8);
}

/** xxHash in 16 bytes. Fast, but anyone can find a collision. */
export function twox128(data: Bytes): Bytes {
  return takeFixed(ext_hashing_twox_128(paid(data)), 16);
}

/** xxHash in 32 bytes. Fast, but anyone can find a collision. */
export function twox256(data: Bytes): Bytes {
  return takeFixed(ext_hashing_twox_256(paid(data)), 32);
}

/** Keccak-256 as Ethereum uses it, which is not SHA3-256. */
export function keccak256(data: Bytes): Bytes {
  return takeFixed(ext_hashing_keccak_256(paid(data)), 32);
}

/** SHA-256. */
export function sha2_256(data: Bytes): Bytes {
  return takeFixed(ext_hashing_sha2_256(paid(data)), 32);
}

function paid(data: Bytes): Span {
  spendOnHash(data.length);
  return spanOf(data);
}
