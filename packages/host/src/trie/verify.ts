// Checks the compact proofs that the SDK's `generate_trie_proof` makes. Such a proof lists the nodes
// from the root down, and leaves out the value and each hash that the checker can work out.
import { equal, type Hex } from "../bytes.js";
import type { Hasher } from "../crypto/hashes.js";
import { decodeNode, knownBy } from "./decode.js";
import { encodeNode, HASH_LENGTH } from "./merkle.js";
import type { Children, TrieNode, TrieVersion } from "./node.js";

export interface Claim {
  readonly root: Uint8Array;
  readonly key: Hex;
  readonly value: Uint8Array;
  readonly version: TrieVersion;
}

export function proves(proof: readonly Uint8Array[], claim: Claim, hash: Hasher): boolean {
  const above: { node: TrieNode; slot: number; isInline: boolean }[] = [];
  let [rest, used] = [claim.key, 1];
  let node = decodeNode(proof[0]);
  while (node && rest !== node.partial) {
    if (!rest.startsWith(node.partial)) return false;
    const slot = parseInt(rest.charAt(node.partial.length), 16);
    const reference = node.children?.[slot]?.reference;
    if (!reference || reference.length === HASH_LENGTH) return false;
    const isInline = reference.length > 0;
    above.push({ node, slot, isInline });
    rest = rest.slice(node.partial.length + 1);
    node = decodeNode(isInline ? reference : proof[used++]);
  }
  if (!node || used !== proof.length || !lacksValue(node)) return false;

  const value = { bytes: claim.value, version: claim.version, hash: undefined };
  let encoded = encodeNode({ ...node, value }, hash);
  if (hasLongChild(node.children)) return false;
  for (const { node: parent, slot, isInline } of above.reverse()) {
    const children = parent.children?.with(slot, knownBy(isInline ? encoded : hash(encoded)));
    if (hasLongChild(children)) return false;
    encoded = encodeNode({ ...parent, children }, hash);
  }
  return equal(hash(encoded), claim.root);
}

function hasLongChild(children: Children = []): boolean {
  return children.some((child) => (child?.reference?.length ?? 0) > HASH_LENGTH);
}

/** A leaf must have a value, so there an empty one stands for the one that was left out. */
function lacksValue({ value, children }: TrieNode): boolean {
  return children ? !value : !value?.isLong && value?.bytes.length === 0;
}
