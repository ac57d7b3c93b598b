// The group `childstate`, and the one `state` method for child tries.
import { concat, equal, NO_BYTES, toHex, utf8, type Hex } from "@subsembly/chain/internal";
import type { State } from "@subsembly/host";
import type { Chain } from "../../chain/chain.js";
import { CODE, RpcError } from "../errors.js";
import { blockAt, method, stateAt, type Methods } from "../method.js";
import { bytes, hash, list, optional, whole, type Param } from "../params.js";
import { collect, hexOrNull } from "./state.js";

const PREFIX = utf8(":child_storage:default:");
const at = optional(hash);

/** These methods name a child trie by its whole key in the top trie. This gives the part after the prefix. */
const childStorageKey: Param<Uint8Array> = (value, path) => {
  const key = bytes(value, path);
  if (equal(key.subarray(0, PREFIX.length), PREFIX)) return key.subarray(PREFIX.length);
  const cause = `${path}: expected a key that starts with ":child_storage:default:", ${toHex(PREFIX)}.`;
  throw new RpcError(CODE.state, "Client error: Invalid child storage key", cause);
};

export function childStateMethods(chain: Chain): Methods {
  const childAt = (params: { childStorageKey: Uint8Array; hash: Hex | undefined }): State =>
    stateAt(chain, params.hash).child(params.childStorageKey);
  const oneKey = { childStorageKey, key: bytes, hash: at };
  const manyKeys = { childStorageKey, keys: list(bytes), hash: at };

  return {
    childstate_getStorage: method(oneKey, (params) => hexOrNull(childAt(params).get(params.key))),
    childstate_getStorageHash: method(oneKey, (params) =>
      hexOrNull(childAt(params).hashOf(params.key)),
    ),
    childstate_getStorageSize: method(oneKey, (params) => childAt(params).get(params.key)?.length),
    childstate_getStorageEntries: method(manyKeys, (params) => {
      const child = childAt(params);
      return collect(params.keys, (key) => hexOrNull(child.get(key)));
    }),
    childstate_getKeys: method({ childStorageKey, prefix: bytes, hash: at }, (params) =>
      collect(childAt(params).keys(params.prefix), toHex),
    ),
    childstate_getKeysPaged: method(
      {
        childStorageKey,
        prefix: optional(bytes),
        count: whole,
        startKey: optional(bytes),
        hash: at,
      },
      (params) =>
        collect(
          childAt(params).keys(params.prefix ?? NO_BYTES, params.startKey),
          toHex,
          params.count,
        ),
    ),
    state_getChildReadProof: method(manyKeys, ({ childStorageKey: name, keys, hash }) => {
      const block = blockAt(chain, hash);
      const state = chain.database.state(block);
      const rootKey = concat(PREFIX, name);
      // The top trie's nodes prove the child's root, or that there is no such child.
      const inChild = state.get(rootKey) ? state.child(name).proof(keys) : [];
      const nodes = keys.length > 0 ? [...state.proof([rootKey]), ...inChild] : [];
      return { at: block.hash, proof: [...new Set(collect(nodes, toHex))] };
    }),
  };
}
