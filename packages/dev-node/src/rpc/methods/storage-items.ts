// The storage queries that `chainHead_v1` and `archive_v1` share.
import { toHex, type Hex } from "@subsembly/chain/internal";
import type { State } from "@subsembly/host";
import { bytes, oneOf, type Parsed } from "../params.js";

export const STORAGE_QUERY = {
  key: bytes,
  type: oneOf(
    "value",
    "hash",
    "closestDescendantMerkleValue",
    "descendantsValues",
    "descendantsHashes",
  ),
};

export interface StorageQuery extends Parsed<typeof STORAGE_QUERY> {
  /** Descendants start after this key. */
  readonly paginationStartKey?: Uint8Array;
}

export type StorageField = "value" | "hash" | "closestDescendantMerkleValue";
export type StorageItem = { readonly key: Hex } & { readonly [Field in StorageField]?: Hex };

export function asksForDescendants({ type }: StorageQuery): boolean {
  return type === "descendantsValues" || type === "descendantsHashes";
}

export function itemOf(
  state: State,
  key: Uint8Array,
  field: StorageField,
): StorageItem | undefined {
  const read = {
    value: state.get,
    hash: state.hashOf,
    closestDescendantMerkleValue: state.merkleValue,
  };
  const found = read[field].call(state, key);
  return found && { key: toHex(key), [field]: toHex(found) };
}

export function* storageItems(
  state: State,
  queries: readonly StorageQuery[],
): Generator<StorageItem> {
  for (const query of queries) {
    const { key, type, paginationStartKey } = query;
    const field =
      type === "descendantsValues" ? "value" : type === "descendantsHashes" ? "hash" : type;
    for (const each of asksForDescendants(query) ? state.keys(key, paginationStartKey) : [key]) {
      const item = itemOf(state, each, field);
      if (item) yield item;
    }
  }
}

/** The child trie of this key, or with none the state itself. */
export function trieOf(state: State, childKey: Uint8Array | undefined): State {
  return childKey ? state.child(childKey) : state;
}
