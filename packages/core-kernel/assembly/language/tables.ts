// Goes through a `Set` or a `Map` as JavaScript does: a loop sees the entries that are added on the
// way, and not those that are deleted. It reads the standard library's own layout of the entries.
// @ts-expect-error: the editor does not see the standard library's own modules.
import { HASH } from "util/hash";

@unmanaged
class SetEntry<K> {
  key: K;
  taggedNext: usize;
}

@unmanaged
class MapEntry<K, V> {
  key: K;
  value: V;
  taggedNext: usize;
}

/** The bit of `taggedNext` that marks an entry as deleted. */
const DELETED: usize = 1;
/** The bit of a forwarding address that says that the table was cleared. */
const CLEARED: usize = 1;
/** A buffer that its table has left holds the address of the next in place of its class id. */
const FORWARD_OFFSET: usize = 8;

export class Walk {
  /** The index of the next entry, in `entries`. */
  index: usize = 0;
  entry: usize = 0;

  constructor(public entries: usize) {}
}

@global
export function __entriesOf<Table>(table: Table): usize {
  return load<usize>(changetype<usize>(table), offsetof<Table>("entries"));
}

/** Follows each time that a table moves its entries, which drops the deleted ones, or is cleared. */
@global
export function __forward(from: usize, to: usize, isCleared: bool): void {
  store<usize>(from - FORWARD_OFFSET, isCleared ? to | CLEARED : to);
}

@global
export function __startWalk<Table>(table: Table): Walk {
  return new Walk(__entriesOf(table));
}

@global
export function __stepWalk<Table, K, V>(walk: Walk, table: Table, isMap: bool): bool {
  const tagOffset = isMap
    ? offsetof<MapEntry<K, V>>("taggedNext")
    : offsetof<SetEntry<K>>("taggedNext");
  const alignment = max(sizeof<usize>(), max(sizeof<K>(), sizeof<V>())) - 1;
  const size = (tagOffset + sizeof<usize>() + alignment) & ~alignment;
  while (walk.entries != __entriesOf(table)) followMove(walk, size, tagOffset);

  const count = <usize>load<i32>(changetype<usize>(table), offsetof<Table>("entriesOffset"));
  while (walk.index < count) {
    walk.entry = walk.entries + walk.index++ * size;
    if ((load<usize>(walk.entry + tagOffset) & DELETED) == 0) return true;
  }
  return false;
}

@global
export function __keyAt<K, V>(walk: Walk): K {
  return changetype<MapEntry<K, V>>(walk.entry).key;
}

@global
export function __valueAt<K, V>(walk: Walk): V {
  return __valueOfEntry<K, V>(walk.entry);
}

/** 0 if the map lacks the key. */
@global
export function __findEntry<K, V>(map: Map<K, V>, key: K): usize {
  // @ts-expect-error: it is private.
  return changetype<usize>(map.find(key, HASH<K>(key)));
}

@global
export function __valueOfEntry<K, V>(entry: usize): V {
  return changetype<MapEntry<K, V>>(entry).value;
}

/** Those that it has passed, and that were not deleted, are the first in the next buffer. */
function followMove(walk: Walk, size: usize, tagOffset: usize): void {
  const next = load<usize>(walk.entries - FORWARD_OFFSET);
  let kept: usize = 0;
  for (let i: usize = 0; i < walk.index && (next & CLEARED) == 0; i++)
    if ((load<usize>(walk.entries + i * size + tagOffset) & DELETED) == 0) kept++;
  walk.index = kept;
  walk.entries = next & ~CLEARED;
}
