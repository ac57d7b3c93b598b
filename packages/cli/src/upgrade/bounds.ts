// What can be known of bounds when the new runtime does not lend its decoder, as a Rust one does not.
import { equal, fromHex, type Types } from "@subsembly/chain/internal";
import type { State } from "@subsembly/host";
import { hasEntryReader } from "@subsembly/host/internal";
import { abridged } from "../io/terminal.js";
import type { Code } from "../runtime/code.js";
import { finding, type Finding, type Untried } from "./finding.js";
import type { Rehearsal } from "./rehearsal.js";

const LONGEST_KEY = 100;
const ITEMS_NAMED = 8;

/** The values that the new runtime logged as unreadable in the trial, and that are still stored. */
export function unreadFindings(
  { oldChain, newChain, start, now }: Rehearsal,
  after: State,
): Finding[] {
  const byItem = new Map<string, Finding>();
  for (const hex of newChain.unread) {
    const key = fromHex(hex);
    const label = now.metadata.itemAt(key)?.label;
    if (!label || oldChain.unread.has(hex) || !equal(after.get(key), start.state.get(key)))
      continue;
    const message = `In the trial the new runtime could not decode it, and took it to be absent. It may be over a new bound. Its key is ${abridged(hex, LONGEST_KEY)}.`;
    byItem.set(label, finding("break", "decoding", label, message));
  }
  return [...byItem.values()];
}

export function untriedBounds({ runtime, metadata }: Code, state: State): Untried[] {
  if (hasEntryReader(runtime)) return [];
  const labels = metadata.storage
    .filter(({ label, prefix }) => label !== "System.Events" && !state.keys(prefix).next().done)
    .filter(({ keys, value }) => hasBound(metadata.types, [value, ...keys.map(({ type }) => type)]))
    .map(({ label }) => label);
  if (labels.length === 0) return [];
  const more = labels.length > ITEMS_NAMED ? ` and ${labels.length - ITEMS_NAMED} more` : "";
  const message = `Whether the values in ${labels.slice(0, ITEMS_NAMED).join(", ")}${more} are within their bounds, unless the trial read them. The metadata has no bounds, and the new runtime does not lend its decoder.`;
  return [{ kind: "decoding", message }];
}

function hasBound(types: Types, roots: readonly number[]): boolean {
  const found = new Set(roots);
  for (const type of found) {
    if (types.shortName(type)?.startsWith("Bounded") && types.fields(type)) return true;
    const { tag, value } = types.definition(type);
    const fields = types.fields(type) ?? types.variants(type).flatMap((variant) => variant.fields);
    for (const field of fields) found.add(field.type);
    if (tag === "sequence") found.add(value);
    if (tag === "array") found.add(value.type);
  }
  return false;
}
