// Makes the compact proofs that `verify_proof` takes. The SDK's verdicts show that they are right.
import { toHex } from "../../src/bytes.js";
import { encodeNode, referenceTo, rootOf } from "../../src/trie/merkle.js";
import { insert, nodesTowards } from "../../src/trie/node.js";

const LEFT_OUT = { partial: "", reference: new Uint8Array() };

export function compactProof(entries, key, version, hash) {
  const trie = entries.reduce(
    (top, [at, bytes]) => insert(top, toHex(at), { bytes, version }),
    undefined,
  );
  const root = rootOf(trie, hash);
  const proof = [];
  let below;
  for (const [path, node] of [...nodesTowards(trie, toHex(key))].reverse()) {
    const empty = { bytes: new Uint8Array(), version: 0 };
    const changed = below
      ? { children: node.children.with(parseInt(toHex(key)[path.length], 16), below) }
      : { value: node.children ? undefined : empty };
    const encoded = encodeNode({ ...node, ...changed }, hash);
    const isApart = node === trie || referenceTo(node, hash).length === 32;
    if (isApart) proof.unshift(encoded);
    below = isApart ? LEFT_OUT : { partial: "", reference: encoded };
  }
  return { root, proof };
}
