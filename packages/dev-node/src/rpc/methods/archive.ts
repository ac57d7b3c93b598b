// The group `archive_v1`.
import { isRuntimeFault, toHex } from "@subsembly/chain/internal";
import type { Chain } from "../../chain/chain.js";
import { messageOf } from "../../errors.js";
import { method, stateAt, subscriptionId, type Method, type Methods } from "../method.js";
import { pagesOf, type Page } from "../pages.js";
import { bytes, expected, fields, hash, list, optional, text, whole } from "../params.js";
import type { Param } from "../params.js";
import type { Call } from "../session.js";
import { diffItems, diffQuery } from "./storage-diff.js";
import { asksForDescendants, STORAGE_QUERY, storageItems, trieOf } from "./storage-items.js";
import type { StorageQuery } from "./storage-items.js";

/** The name of an operation's items, from which those of its other events are made. */
type Kind = "storage" | "storageDiff";

const notificationOf = (kind: Kind): string => `archive_v1_${kind}Event`;

const storageQuery: Param<StorageQuery> = (value, path) => {
  const query = fields({ ...STORAGE_QUERY, paginationStartKey: optional(bytes) })(value, path);
  if (!query.paginationStartKey || asksForDescendants(query)) return query;
  throw expected("a type for descendants, with a paginationStartKey", query.type, `${path}.type`);
};

/** Sends each item as an event, no faster than the client reads. Returns the operation's id. */
function stream(kind: Kind, call: Call, items: () => Iterable<object>): string {
  const subscription = call.session.subscribe(notificationOf(kind), call);
  let pages: Iterator<Page<object>> | undefined;
  const sendPage = (): void => {
    try {
      const page = (pages ??= pagesOf(items())).next().value as Page<object>;
      for (const item of page.items) subscription.send({ event: kind, ...item });
      if (!page.isLast) return subscription.whenDrained(sendPage);
      subscription.send({ event: `${kind}Done` });
    } catch (error) {
      subscription.send({ event: `${kind}Error`, error: messageOf(error) });
    }
    subscription.end();
  };
  call.afterReply(sendPage);
  return subscription.id;
}

function stop(kind: Kind): Method {
  return method({ subscription: subscriptionId }, ({ subscription }, { session }) => {
    session.unsubscribe(notificationOf(kind), subscription);
  });
}

export function archiveMethods(chain: Chain): Methods {
  const { database, executor } = chain;

  return {
    archive_v1_genesisHash: method({}, () => database.genesisHash),
    archive_v1_finalizedHeight: method({}, () => database.head.number),
    archive_v1_hashByHeight: method({ height: whole }, ({ height }) => {
      const found = database.hashAt(height);
      return found ? [found] : [];
    }),
    archive_v1_header: method({ hash }, ({ hash }) => {
      const block = database.block(hash);
      return block && toHex(block.encodedHeader);
    }),
    archive_v1_body: method({ hash }, ({ hash }) => {
      const block = database.block(hash);
      return block && database.body(block).map(toHex);
    }),
    archive_v1_call: method({ hash, function: text, callParameters: bytes }, (params) => {
      const block = database.block(params.hash);
      if (!block) return null;
      try {
        const output = executor.call(database.state(block), params.function, params.callParameters);
        return { success: true, value: toHex(output) };
      } catch (error) {
        if (!isRuntimeFault(error)) throw error;
        return { success: false, error: error.message };
      }
    }),

    archive_v1_storage: method(
      { hash, items: list(storageQuery), childTrie: optional(bytes) },
      ({ hash, items, childTrie }, call) =>
        stream("storage", call, function* () {
          const childTrieKey = childTrie && toHex(childTrie);
          const trie = trieOf(stateAt(chain, hash), childTrie);
          for (const item of storageItems(trie, items)) yield { ...item, childTrieKey };
        }),
    ),
    archive_v1_stopStorage: stop("storage"),
    archive_v1_storageDiff: method(
      { hash, items: optional(list(diffQuery)), previousHash: optional(hash) },
      ({ hash, items = [], previousHash }, call) =>
        stream("storageDiff", call, () => diffItems(chain, hash, previousHash, items)),
    ),
    archive_v1_stopStorageDiff: stop("storageDiff"),
  };
}
