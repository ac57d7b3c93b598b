// The defaults and constants that differ.
import type { LayoutChange, Metadata } from "@subsembly/chain/internal";
import { valueText } from "../inspect/text.js";
import { valueOf } from "../runtime/values.js";
import { finding, type Finding } from "./finding.js";

const LONGEST_VALUE = 80;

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
