// Compares two states. Equal subtrees are passed over, so the cost is that of what differs.
import { equal, fromHex, toHex, type Hex } from "../bytes.js";
import { HASH_LENGTH, hashOfValue, referenceTo } from "../trie/merkle.js";
import type { TrieNode, TrieValue, TrieVersion } from "../trie/node.js";
import type { State } from "./state.js";

export interface Difference {
  readonly key: Uint8Array;
  /** A value that is `migrated` has the same bytes, in the other version of the trie. */
  readonly type: "added" | "modified" | "deleted" | "migrated";
  /** The version that the new value is stored in. */
  readonly version: TrieVersion | undefined;
}

/** A node, and the nibbles above its own. */
type Placed = readonly [above: Hex, node: TrieNode] | undefined;

/** The keys under `prefix` that differ, in order. A child trie shows as the key of its root. */
export function differences(
  before: State,
  after: State,
  prefix: Uint8Array = new Uint8Array(),
): Generator<Difference> {
  const top = ({ trie }: State): Placed => trie && ["", trie];
  return compare(top(before), top(after), toHex(prefix));
}

function* compare(before: Placed, after: Placed, prefix: Hex): Generator<Difference> {
  if (isSame(before, after)) return;
  const [from, to] = [pathOf(before ?? after), pathOf(after ?? before)];
  let length = 0;
  while (length < from.length && from[length] === to[length]) length++;
  const at = from.slice(0, length);
  if (!at.startsWith(prefix) && !prefix.startsWith(at)) return;

  const [old, value] = [valueAt(before, at), valueAt(after, at)];
  const type = at.startsWith(prefix) && typeOf(old, value);
  if (type) yield { key: fromHex(at), type, version: value?.version };
  const [left, right] = [slotsAt(before, at), slotsAt(after, at)];
  for (let slot = 0; slot < 16; slot++) {
    if (left[slot] || right[slot]) yield* compare(left[slot], right[slot], prefix);
  }
}

function isSame(before: Placed, after: Placed): boolean {
  if (!before || !after) return before === after;
  return before[0] === after[0] && equal(referenceTo(before[1]), referenceTo(after[1]));
}

function pathOf(placed: Placed): Hex {
  return placed ? placed[0] + placed[1].partial : "";
}

function valueAt(placed: Placed, at: Hex): TrieValue | undefined {
  return pathOf(placed) === at ? placed?.[1].value : undefined;
}

/** What lies under each nibble that may follow `at`, which is the node's path or the start of it. */
function slotsAt(placed: Placed, at: Hex): readonly Placed[] {
  if (!placed) return [];
  const path = pathOf(placed);
  if (path === at) {
    return placed[1].children?.map((node, slot) => node && [at + slot.toString(16), node]) ?? [];
  }
  const slots: Placed[] = [];
  slots[Number.parseInt(path.charAt(at.length), 16)] = placed;
  return slots;
}

function typeOf(old?: TrieValue, value?: TrieValue): Difference["type"] | undefined {
  if (!old || !value) return old ? "deleted" : value && "added";
  if (!equal(hashOfValue(old), hashOfValue(value))) return "modified";
  return old.version !== value.version && value.bytes.length > HASH_LENGTH ? "migrated" : undefined;
}
