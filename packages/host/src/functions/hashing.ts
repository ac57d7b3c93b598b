import * as hashes from "../crypto/hashes.js";
import { orderedRoot } from "../trie/merkle.js";
import { trieVersionOf, type HostFunction, type HostFunctions, type Span } from "./call-context.js";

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
  ext_hashing_sha2_256_version_1: hashing(hashes.sha2_256),
  ext_hashing_twox_64_version_1: hashing(hashes.twox_64),
  ext_hashing_twox_128_version_1: hashing(hashes.twox_128),
  ext_hashing_twox_256_version_1: hashing(hashes.twox_256),
  ext_trie_blake2_256_ordered_root_version_2: {
    signature: "(i64, i32) -> i32",
    run(context, list: Span, version: number) {
      const reader = context.reader(list);
      const items: Uint8Array[] = [];
      for (let left = reader.compact(); left > 0; left--) items.push(reader.bytes());
      return context.returnArray(orderedRoot(items, trieVersionOf(version)));
    },
  },
};
