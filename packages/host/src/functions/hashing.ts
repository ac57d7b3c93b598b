import * as hashes from "../crypto/hashes.js";
import type { HostFunction, HostFunctions, Span } from "./call-context.js";

function hashing(hash: hashes.Hasher): HostFunction {
  return {
    signature: "(i64) -> i32",
    run: (context, data: Span) => context.returnArray(hash(context.view(data))),
  };
}

export const hashingFunctions: HostFunctions = {
  ext_hashing_blake2_128_version_1: hashing(hashes.blake2_128),
  ext_hashing_blake2_256_version_1: hashing(hashes.blake2_256),
  ext_hashing_keccak_256_version_1: hashing(hashes.keccak_256),
  ext_hashing_keccak_512_version_1: hashing(hashes.keccak_512),
  ext_hashing_sha2_256_version_1: hashing(hashes.sha2_256),
  ext_hashing_twox_64_version_1: hashing(hashes.twox_64),
  ext_hashing_twox_128_version_1: hashing(hashes.twox_128),
  ext_hashing_twox_256_version_1: hashing(hashes.twox_256),
};
