// Storage by name, as Chopsticks takes it: `{ System: { Account: [[[address], { providers: 1 }]] } }`.
import type { State, StorageChange } from "@subsembly/host";
import { looselyNamed } from "../names.js";
import { mismatch } from "../values/leaves.js";
import { isHex } from "../values/loose.js";
import { isRecord } from "../values/notation.js";
import type { Metadata } from "./metadata.js";
import type { StorageItem } from "./storage.js";

const REMOVE_PREFIX = "$removePrefix";

/**
 * The writes that put these values in `state`.
 * @throws ValueError
 */
export function encodeOverrides(
  metadata: Metadata,
  state: State,
  values: Readonly<Record<string, unknown>>,
): StorageChange[] {
  const pallets = metadata.content.pallets.filter(({ storage }) => storage);
  return Object.entries(values).flatMap(([palletName, items]) => {
    const { name, storage } = looselyNamed("The storage has no pallet", palletName, pallets);
    const own = metadata.storage.filter(({ pallet }) => pallet === storage?.prefix);
    const find = (item: string): StorageItem =>
      looselyNamed(`${name} has no storage item`, item, own);
    if (!isRecord(items)) throw mismatch(name, "an object of storage items", items);
    const { [REMOVE_PREFIX]: cleared = [], ...written } = items;
    if (!Array.isArray(cleared) || cleared.some((item) => typeof item !== "string"))
      throw mismatch(`${name}.${REMOVE_PREFIX}`, "an array of names", cleared);
    const removals = (cleared as string[]).flatMap((item) =>
      Array.from(state.keys(find(item).prefix), (key): StorageChange => [key, undefined]),
    );
    const writes = Object.entries(written).flatMap(([item, value]) =>
      changesOf(metadata, find(item), value),
    );
    return [...removals, ...writes];
  });
}

function changesOf({ looseEncoder }: Metadata, item: StorageItem, given: unknown): StorageChange[] {
  const change = (keys: unknown[], value: unknown, where: string): StorageChange => {
    const key = item.key(keys, looseEncoder, where);
    if (value === null) return [key, undefined];
    // As in Chopsticks, hex is the value as it is stored.
    if (isHex(value)) return [key, looseEncoder.encoded(item.value, value, where)];
    return [key, looseEncoder.value(item.value, value, where)];
  };
  if (item.keys.length === 0) return [change([], given, item.label)];
  if (!Array.isArray(given)) throw mismatch(item.label, "an array of entries", given);
  return given.map((pair: unknown, at) => {
    const [keys, value] = Array.isArray(pair) && pair.length === 2 ? (pair as unknown[]) : [];
    const where = `${item.label}[${at}]`;
    if (Array.isArray(keys) && keys.length === item.keys.length) return change(keys, value, where);
    const count = item.keys.length === 1 ? "1 key" : `${item.keys.length} keys`;
    throw mismatch(where, `an array of ${count}, and then a value`, pair);
  });
}
