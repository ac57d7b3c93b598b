// What `archive_v1_storageDiff` reports.
import { toHex, type Hex } from "@subsembly/chain/internal";
import { differences } from "@subsembly/host/internal";
import type { Chain } from "../../chain/chain.js";
import type { Block } from "../../database/database.js";
import { DevNodeError } from "../../errors.js";
import { blockAt } from "../method.js";
import { bytes, fields, oneOf, optional, type Param } from "../params.js";
import { itemOf, trieOf } from "./storage-items.js";

interface DiffQuery {
  /** A prefix. */
  readonly key?: Uint8Array;
  readonly returnType: "value" | "hash";
  readonly childTrieKey?: Uint8Array;
}

export const diffQuery: Param<DiffQuery> = fields({
  key: optional(bytes),
  returnType: oneOf("value", "hash"),
  childTrieKey: optional(bytes),
});

const EVERYTHING: readonly DiffQuery[] = [{ returnType: "value" }];

/** As on a Substrate node, a key that was deleted comes with its old value. */
export function* diffItems(
  chain: Chain,
  hash: Hex,
  previousHash: Hex | undefined,
  queries: readonly DiffQuery[],
): Generator<object> {
  const block = blockAt(chain, hash);
  const from = chain.database.state(ancestorOf(chain, block, previousHash ?? block.parentHash));
  const to = chain.database.state(block);
  for (const query of distinct(queries.length > 0 ? queries : EVERYTHING)) {
    const [before, after] = [trieOf(from, query.childTrieKey), trieOf(to, query.childTrieKey)];
    const childTrieKey = query.childTrieKey && toHex(query.childTrieKey);
    for (const { key, type } of differences(before, after, query.key)) {
      if (type === "migrated") continue;
      const item = itemOf(type === "deleted" ? before : after, key, query.returnType);
      yield { ...item, type, childTrieKey };
    }
  }
}

/** Leaves out each query whose answers another one gives. */
function distinct(queries: readonly DiffQuery[]): DiffQuery[] {
  const spelt = queries.map((query) => {
    const { key = new Uint8Array(), returnType, childTrieKey } = query;
    return [
      `${childTrieKey ? toHex(childTrieKey) : ""} ${returnType} ${toHex(key)}`,
      query,
    ] as const;
  });
  let last: string | undefined;
  return spelt
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .flatMap(([spelling, query]) => {
      if (last !== undefined && spelling.startsWith(last)) return [];
      last = spelling;
      return [query];
    });
}

function ancestorOf(chain: Chain, block: Block, hash: Hex): Block {
  const { database } = chain;
  const earlier = blockAt(chain, hash);
  for (const each of database.lineage(block)) {
    if (each.hash === hash) return earlier;
    if (each.number <= earlier.number) break;
    // From here down the blocks are found by their numbers, and need not be walked.
    if (database.hashAt(each.number) !== each.hash) continue;
    if (database.hashAt(earlier.number) === hash) return earlier;
    break;
  }
  throw new DevNodeError(`${hash} is not an ancestor of ${block.hash}.`);
}
