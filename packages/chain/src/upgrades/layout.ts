// How the storage that two runtimes declare differs.
import type { Metadata } from "../metadata/metadata.js";
import type { StorageItem } from "../metadata/storage.js";
import { TypeComparison } from "./type-change.js";

/** Each block clears this before anything reads it. Its type changes with any event. */
const EVENTS = "System.Events";

export interface LayoutChange {
  readonly kind: "storage-type" | "storage-hasher" | "storage-removed";
  /** As it was. */
  readonly item: StorageItem;
  readonly change: string;
}

export function layoutChanges(before: Metadata, after: Metadata): LayoutChange[] {
  const types = new TypeComparison(before.types, after.types);
  const hashers = ({ keys }: StorageItem): string =>
    keys.map(({ hasher }) => hasher).join(" and ") || "none";
  return before.storage.flatMap((item): LayoutChange[] => {
    const now = after.itemAt(item.prefix);
    if (!now) return [{ kind: "storage-removed", item, change: "It was removed or renamed" }];
    if (item.label === EVENTS) return [];
    if (hashers(item) !== hashers(now)) {
      const change = `Its hasher changed from ${hashers(item)} to ${hashers(now)}`;
      return [{ kind: "storage-hasher", item, change }];
    }
    const key = item.keys
      .map((old, at) => types.change([old], now.keys.slice(at, at + 1)))
      .find(Boolean);
    if (key) return [{ kind: "storage-type", item, change: `Its key changed: ${key}` }];
    const value = types.change([{ type: item.value }], [{ type: now.value }]);
    return value ? [{ kind: "storage-type", item, change: `Its type changed: ${value}` }] : [];
  });
}
