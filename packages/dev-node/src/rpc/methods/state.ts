import { Bytes } from "@polkadot-api/substrate-bindings";
import { NO_BYTES, toHex, type Hex } from "@subsembly/chain/internal";
import type { State } from "@subsembly/host";
import type { Chain } from "../../chain/chain.js";
import { LIMITS } from "../../limits.js";
import { responseTooLarge } from "../dispatch.js";
import { CODE, RpcError } from "../errors.js";
import { blockAt, method, stateAt, unsubscribe, type Methods } from "../method.js";
import { bytes, hash, list, optional, text, whole } from "../params.js";

const at = optional(hash);

type Change = [key: Hex, value: Hex | null];

export function hexOrNull(value: Uint8Array | undefined): Hex | null {
  return value ? toHex(value) : null;
}

/** Stops as soon as the items could not be sent, before they fill the memory. */
export function collect<T>(
  items: Iterable<Uint8Array>,
  show: (key: Uint8Array) => T,
  most = Infinity,
): T[] {
  const shown: T[] = [];
  let size = 0;
  for (const item of items) {
    if (shown.length >= most) break;
    shown.push(show(item));
    size += JSON.stringify(shown.at(-1)).length;
    if (size > LIMITS.responseBytes) throw responseTooLarge();
  }
  return shown;
}

function changeOf(state: State, key: Uint8Array): Change {
  return [toHex(key), hexOrNull(state.get(key))];
}

/** Gives, for each state in turn, the keys whose values differ from those in the one before. */
function tracking(keys: readonly Uint8Array[]): (state: State) => Change[] {
  const last = new Map<Uint8Array, Hex | null>();
  const hasChanged = (state: State, key: Uint8Array): boolean => {
    const [before, now] = [last.get(key), hexOrNull(state.hashOf(key))];
    last.set(key, now);
    return before !== now;
  };
  return (state) =>
    collect(
      keys.filter((key) => hasChanged(state, key)),
      (key) => changeOf(state, key),
    );
}

export function stateMethods(chain: Chain): Methods {
  const { database, executor } = chain;
  const version = (state: State): object => {
    const found = executor.version(state);
    return { ...found, stateVersion: found.systemVersion };
  };

  return {
    state_call: method({ name: text, bytes, hash: at }, ({ name, bytes, hash }) =>
      toHex(executor.call(stateAt(chain, hash), name, bytes)),
    ),
    state_getMetadata: method({ hash: at }, ({ hash }) =>
      toHex(Bytes().dec(executor.call(stateAt(chain, hash), "Metadata_metadata"))),
    ),
    state_getRuntimeVersion: method({ hash: at }, ({ hash }) => version(stateAt(chain, hash))),
    state_getStorage: method({ key: bytes, hash: at }, ({ key, hash }) =>
      hexOrNull(stateAt(chain, hash).get(key)),
    ),
    state_getStorageHash: method({ key: bytes, hash: at }, ({ key, hash }) =>
      hexOrNull(stateAt(chain, hash).hashOf(key)),
    ),
    state_getStorageSize: method({ key: bytes, hash: at }, ({ key, hash }) => {
      const state = stateAt(chain, hash);
      let size = state.get(key)?.length;
      if (size !== undefined) return size;
      // A key with no value of its own is taken for the prefix of a map.
      for (const [, value] of state.entries(key)) size = (size ?? 0) + value.length;
      return size;
    }),
    state_getKeys: method({ prefix: bytes, hash: at }, ({ prefix, hash }) =>
      collect(stateAt(chain, hash).keys(prefix), toHex),
    ),
    state_getKeysPaged: method(
      { prefix: optional(bytes), count: whole, startKey: optional(bytes), hash: at },
      ({ prefix = NO_BYTES, count, startKey, hash }) => {
        if (count > LIMITS.keysInPage) {
          const message = `count exceeds maximum value. value: ${count}, max: ${LIMITS.keysInPage}`;
          throw new RpcError(CODE.invalidCount, message);
        }
        return collect(stateAt(chain, hash).keys(prefix, startKey), toHex, count);
      },
    ),
    state_getPairs: method({ prefix: bytes, hash: at }, ({ prefix, hash }) => {
      const state = stateAt(chain, hash);
      return collect(state.keys(prefix), (key) => changeOf(state, key));
    }),
    state_getReadProof: method({ keys: list(bytes), hash: at }, ({ keys, hash }) => {
      const block = blockAt(chain, hash);
      return { at: block.hash, proof: collect(database.state(block).proof(keys), toHex) };
    }),
    state_queryStorageAt: method({ keys: list(bytes), at }, ({ keys, at }) => {
      const block = blockAt(chain, at);
      const state = database.state(block);
      return [{ block: block.hash, changes: collect(keys, (key) => changeOf(state, key)) }];
    }),
    state_queryStorage: method({ keys: list(bytes), block: hash, hash: at }, (params) => {
      const changesIn = tracking(params.keys);
      return rangeOf(chain, params.block, params.hash).flatMap((hash) => {
        const changes = changesIn(stateAt(chain, hash));
        return changes.length > 0 ? [{ block: hash, changes }] : [];
      });
    }),

    state_subscribeStorage: method({ keys: optional(list(bytes)) }, ({ keys }, call) => {
      const valuesOf = (some: Iterable<Uint8Array>): Change[] =>
        collect(some, (key) => changeOf(database.state(), key));
      const first = valuesOf(keys ?? []);
      const subscription = call.session.subscribe("state_storage", call);
      const send = (changes: Change[]): void => {
        if (changes.length > 0) subscription.send({ block: database.head.hash, changes });
      };
      send(first);
      // As on a Substrate node, a write counts even if it leaves the value as it was.
      const unlisten = chain.onHead(({ touched }) => send(valuesOf(touched.among(keys))));
      subscription.onEnd(unlisten);
      return subscription.id;
    }),
    state_unsubscribeStorage: unsubscribe("state_storage"),
    state_subscribeRuntimeVersion: method({}, (_, call) => {
      const first = version(database.state());
      const subscription = call.session.subscribe("state_runtimeVersion", call);
      subscription.send(first);
      const unlisten = chain.onHead(({ hasNewCode }) => {
        if (hasNewCode) subscription.send(version(database.state()));
      });
      subscription.onEnd(unlisten);
      return subscription.id;
    }),
    state_unsubscribeRuntimeVersion: unsubscribe("state_runtimeVersion"),
  };
}

function rangeOf(chain: Chain, from: Hex, to: Hex | undefined): Hex[] {
  const refuse = (cause: string): RpcError =>
    new RpcError(CODE.invalidBlockRange, `Cannot resolve a block range: ${cause}`);
  const { database } = chain;
  const [first, last] = [database.block(from), to ? database.block(to) : database.head];
  if (!first || !last) throw refuse(`there is no block ${first ? to : from}`);
  if (last.number - first.number >= LIMITS.blocksInQuery) {
    throw refuse(`it has more than ${LIMITS.blocksInQuery} blocks`);
  }
  const hashes = [last.hash];
  for (let block = last; block.number > first.number; hashes.push(block.hash)) {
    block = blockAt(chain, block.parentHash);
  }
  if (hashes.at(-1) !== from) throw refuse(`${from} is not an ancestor of ${last.hash}`);
  return hashes.reverse();
}
