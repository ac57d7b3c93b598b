// Roots and proofs of tries that the runtime brings itself. Version 1 of each knows trie version 0 alone.
import { blake2_256, keccak_256, type Hasher } from "../crypto/hashes.js";
import { HASH_LENGTH, orderedRoot, rootOfEntries } from "../trie/merkle.js";
import { proves } from "../trie/verify.js";
import { trieVersionOf, type CallContext, type HostFunctions, type Span } from "./call-context.js";

function itemsAt(context: CallContext, span: Span): Uint8Array[] {
  return context.reader(span).vec((reader) => reader.bytes());
}

function functionsOf(name: string, hash: Hasher): HostFunctions {
  // The linker passes `undefined` for an argument that a version lacks.
  const root = (context: CallContext, list: Span, version = 0): number => {
    const entries = context.reader(list).vec((reader) => [reader.bytes(), reader.bytes()] as const);
    return context.returnArray(rootOfEntries(entries, trieVersionOf(version), hash));
  };
  const ordered = (context: CallContext, list: Span, version = 0): number =>
    context.returnArray(orderedRoot(itemsAt(context, list), trieVersionOf(version), hash));
  const verify = (
    context: CallContext,
    top: number,
    proof: Span,
    key: Span,
    value: Span,
    version = 0,
  ): number => {
    const claim = {
      root: context.array(top, HASH_LENGTH),
      key: context.hex(key),
      value: context.view(value),
      version: trieVersionOf(version),
    };
    return proves(itemsAt(context, proof), claim, hash) ? 1 : 0;
  };
  return {
    [`ext_trie_${name}_root_version_1`]: { signature: "(i64) -> i32", run: root },
    [`ext_trie_${name}_root_version_2`]: { signature: "(i64, i32) -> i32", run: root },
    [`ext_trie_${name}_ordered_root_version_1`]: { signature: "(i64) -> i32", run: ordered },
    [`ext_trie_${name}_ordered_root_version_2`]: { signature: "(i64, i32) -> i32", run: ordered },
    [`ext_trie_${name}_verify_proof_version_1`]: {
      signature: "(i32, i64, i64, i64) -> i32",
      run: verify,
    },
    [`ext_trie_${name}_verify_proof_version_2`]: {
      signature: "(i32, i64, i64, i64, i32) -> i32",
      run: verify,
    },
  };
}

export const trieFunctions: HostFunctions = {
  ...functionsOf("blake2_256", blake2_256),
  ...functionsOf("keccak_256", keccak_256),
};
