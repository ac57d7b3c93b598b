// The entries in which two states differ, by name.
import { equal, toHex, type Metadata, type Notation, type Value } from "@subsembly/chain/internal";
import type { Overlay, State } from "@subsembly/host";
import { decoding } from "../runtime/values.js";

const CHILD_ROOTS = ":child_storage:";
const NODE_KEY = /^:[\x20-\x7e]+$/;

/** What System notes of any extrinsic, whatever its call does. */
const BOOKKEEPING = new Set([
  ":extrinsic_index",
  ":intrablock_entropy",
  ":transaction_level:",
  "System.AllExtrinsicsLen",
  "System.BlockSize",
  "System.BlockWeight",
  "System.EventCount",
  "System.EventTopics",
  "System.Events",
  "System.ExecutionPhase",
  "System.ExtrinsicCount",
  "System.ExtrinsicData",
  "System.ExtrinsicWeightReclaimed",
  "System.InherentsApplied",
]);

export interface Place {
  readonly key: Uint8Array;
  /** The key of the child trie that it is in. */
  readonly child?: Uint8Array;
}

export interface RawChange extends Place {
  readonly before: Uint8Array | undefined;
  readonly after: Uint8Array | undefined;
}

export interface Change {
  /** Such as `System.Account` or `:code`. Null for a key that nothing declares. */
  readonly item: string | null;
  readonly keys: readonly Value[];
  /** The raw key. */
  readonly key: string;
  readonly child?: string;
  /** Null if there is no entry, and hex if it does not decode. */
  readonly before: Value;
  readonly after: Value;
}

/** Every place that was written in any of these, once, in order. */
export function placesIn(...overlays: readonly Overlay[]): Place[] {
  const places = overlays.flatMap((overlay): Place[] => [
    ...overlay.changes().map(([key]) => ({ key })),
    ...overlay
      .childChanges()
      .flatMap(([child, changes]) => changes.map(([key]) => ({ key, child }))),
  ]);
  const byId = new Map(places.map((place) => [idOf(place), place]));
  return [...byId]
    .filter(([, { key, child }]) => child || !textOf(key).startsWith(CHILD_ROOTS))
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([, place]) => place);
}

export function idOf({ key, child }: Place): string {
  return child ? `in ${toHex(child)} ${toHex(key)}` : toHex(key);
}

export function differences(places: readonly Place[], before: State, after: State): RawChange[] {
  const read = (state: State, { key, child }: Place): Uint8Array | undefined =>
    (child ? state.child(child) : state).get(key);
  return places
    .map((place) => ({ ...place, before: read(before, place), after: read(after, place) }))
    .filter((change) => !equal(change.before, change.after));
}

export function isBookkeeping(metadata: Metadata, place: Place): boolean {
  return BOOKKEEPING.has(nameOf(metadata, place) ?? "");
}

export function namedChange(metadata: Metadata, notation: Notation, change: RawChange): Change {
  const { key, child, before, after } = change;
  const item = child ? undefined : metadata.itemAt(key);
  const valueOf = (stored: Uint8Array | undefined): Value => {
    if (!stored) return null;
    const decoded = item && decoding(() => metadata.decode(item.value, stored, "It", notation));
    return decoded && "value" in decoded ? decoded.value : toHex(stored);
  };
  const keys = item ? decoding(() => item.readKeys(key, notation)) : { value: [] };
  return {
    item: nameOf(metadata, change),
    keys: "value" in keys ? keys.value : [toHex(key)],
    key: toHex(key),
    ...(child && { child: toHex(child) }),
    before: valueOf(before),
    after: valueOf(after),
  };
}

function nameOf(metadata: Metadata, { key, child }: Place): string | null {
  if (child) return null;
  return metadata.itemAt(key)?.label ?? (NODE_KEY.test(textOf(key)) ? textOf(key) : null);
}

function textOf(key: Uint8Array): string {
  return Buffer.from(key).toString("latin1");
}
