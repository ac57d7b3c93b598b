// How the declared storage and constants differ. Whether a migration covers it is judged elsewhere.
import type { Metadata, StorageItem } from "@subsembly/chain/internal";
import { valueText } from "../inspect/text.js";
import { valueOf } from "../runtime/values.js";
import { finding, type Finding } from "./finding.js";
import { TypeComparison } from "./type-change.js";

/** Each block clears this before anything reads it. Its type changes with any event. */
const EVENTS = "System.Events";
const LONGEST_VALUE = 80;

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

/** Changes that need no migration, but do change how the chain behaves. */
export function settingFindings(
  before: Metadata,
  after: Metadata,
  changes: readonly LayoutChange[],
): Finding[] {
  const shown = (metadata: Metadata, type: number, hex: string | undefined): string =>
    hex === undefined ? "None" : valueText(valueOf(metadata, type, hex));
  const fromTo = (old: string, now: string): string =>
    Math.max(old.length, now.length) > LONGEST_VALUE ? "" : ` from ${old} to ${now}`;

  const defaults = before.storage.flatMap((old) => {
    const now = after.itemAt(old.prefix);
    if (
      !now ||
      now.fallback === old.fallback ||
      changes.some(({ item }) => item.label === old.label)
    )
      return [];
    const how = fromTo(
      shown(before, old.value, old.fallback),
      shown(after, now.value, now.fallback),
    );
    return [
      finding("note", "storage-default", old.label, `What an absent entry reads as changed${how}.`),
    ];
  });

  const constantsOf = ({ content }: Metadata): Map<string, { type: number; value: string }> =>
    new Map(
      content.pallets.flatMap(({ name, constants }) =>
        constants.map((each) => [`${name}.${each.name}`, each]),
      ),
    );
  const newConstants = constantsOf(after);
  const constants = [...constantsOf(before)].flatMap(([label, old]) => {
    const now = newConstants.get(label);
    if (!now || now.value === old.value || label === "System.Version") return [];
    const how = fromTo(shown(before, old.type, old.value), shown(after, now.type, now.value));
    return [finding("note", "constant", label, `The constant changed${how}.`)];
  });
  return [...defaults, ...constants];
}
