// A write-back cache over the host's storage, for the length of one runtime call. What it gives is
// always what the host would give, so a block runs alike on one instance and on many. For the same
// reason, what it takes from the arena never depends on what it holds.
import { Bytes } from "@subsembly/core-codec";
import { copyMemory, copyOf, equalMemory } from "@subsembly/core-codec/internal";
import {
  ext_storage_append,
  ext_storage_clear,
  ext_storage_exists,
  ext_storage_get,
  ext_storage_set,
} from "../host/functions";
import { releaseSpan, spanOf, takePart, viewOptionalBytes } from "../host/span";
import { enqueue, sendQueue } from "./appends";
import { bringBack, concernsAside, numberedKey, setAside } from "./aside";
import { forgetListed, isInLayer, markDirty, openHostLayers, save, takeListed } from "./layers";
import { forgetRecent } from "./recent";
import {
  canHold,
  Entry,
  findOrMake,
  forgetAll,
  MAX_LENGTH,
  memoryInUse,
  newestEntry,
  Presence,
  reserve,
} from "./table";

/** Small, so that a long block uses the same pages again: a first touch costs more than a host call. */
const MAX_MEMORY: usize = 128 * 1024;
/** For a short value that the cache cannot hold. It starts with a `Bytes`. */
const VALUE_ROOM: usize = memory.data(8 + 2048, 8);

/** The value, which the next use of storage may overwrite. Null if there is none. */
@inline
export function peek(entry: Entry): Bytes | null {
  if (entry.presence == Presence.Present) return entry.stored;
  return entry.presence == Presence.Absent ? null : fetch(entry);
}

/** The value, for the caller to keep. */
export function read(entry: Entry): Bytes | null {
  const stored = peek(entry);
  return stored && stored.length <= MAX_LENGTH ? copyOf(stored.pointer, stored.length) : stored;
}

export function isPresent(entry: Entry): bool {
  if (entry.presence == Presence.Present || entry.presence == Presence.Appending) return true;
  return entry.presence != Presence.Absent && ext_storage_exists(spanOf(entry.key)) != 0;
}

export function write(entry: Entry, value: Bytes): void {
  if (canHold(entry, value.length) && value.length <= MAX_LENGTH) {
    copyMemory(overwrite(entry, value.length), value.pointer, value.length);
    return;
  }
  forget(entry);
  openHostLayers();
  ext_storage_set(spanOf(entry.key), spanOf(value));
}

/** For an entry of a list that may be set aside. The meter charges nothing for it. */
export function writeNumbered(prefix: Bytes, index: u32, value: Bytes): void {
  if (setAside(prefix, index, value)) return;
  if (concernsAside(prefix)) bringBack();
  write(findOrMake(numberedKey(prefix, index), true), value);
}

/** The address at which to put a short value, before calling `writeFromRoom`. */
@inline
export function roomForValue(entry: Entry, length: u32): usize {
  return canHold(entry, length) ? overwrite(entry, length) : spareValue(length).pointer;
}

@inline
export function writeFromRoom(entry: Entry, room: usize): void {
  if (room == VALUE_ROOM + 8) write(entry, changetype<Bytes>(VALUE_ROOM));
}

function spareValue(length: u32): Bytes {
  store<usize>(VALUE_ROOM, VALUE_ROOM + 8);
  store<u32>(VALUE_ROOM, length, 4);
  return changetype<Bytes>(VALUE_ROOM);
}

function overwrite(entry: Entry, length: u32): usize {
  const at = makePresent(entry, length);
  markDirty(entry);
  return at;
}

export function append(entry: Entry, encodedItem: Bytes): void {
  // A queue grows with each item, so it counts as a long value.
  const canWait = canHold(entry, MAX_LENGTH) && encodedItem.length <= MAX_LENGTH;
  const isQueueing = entry.presence == Presence.Appending;
  if (!canWait || !isQueueing) release(entry);
  if (!canWait) {
    openHostLayers();
    ext_storage_append(spanOf(entry.key), spanOf(encodedItem));
    return;
  }
  save(entry);
  entry.value = enqueue(isQueueing ? entry.value : 0, encodedItem);
  entry.capacity = 0;
  entry.presence = Presence.Appending;
  markDirty(entry);
}

export function remove(entry: Entry): void {
  if (!canHold(entry, 0)) {
    forget(entry);
    openHostLayers();
    ext_storage_clear(spanOf(entry.key));
    return;
  }
  save(entry);
  entry.presence = Presence.Absent;
  markDirty(entry);
}

/** Leaves the key to the host, which is about to change it. */
function release(entry: Entry): void {
  flush(entry);
  forget(entry);
}

export function releasePrefix(prefix: Bytes): void {
  if (concernsAside(prefix)) bringBack();
  const length = prefix.length;
  let entry = newestEntry();
  while (entry) {
    if (entry.keyLength >= length && equalMemory(entry.keyPointer, prefix.pointer, length))
      release(entry);
    entry = entry.older;
  }
}

export function flushAll(): void {
  bringBack();
  flushListed();
}

/** After this, the host knows which keys there are under `prefix`. */
export function flushUnder(prefix: Bytes): void {
  if (concernsAside(prefix)) bringBack();
  flushListed();
}

function flushListed(): void {
  let entry = takeListed();
  while (entry) {
    flush(entry);
    entry = takeListed();
  }
}

/** For the end of a call whose writes the node throws away. Storage must not be used after this. */
export function skipWriteBack(): void {
  forgetListed();
}

/** Writes back and empties a cache that has grown, if no layer is open. No entry survives this. */
export function trimCache(): void {
  if (memoryInUse() <= MAX_MEMORY || isInLayer()) return;
  flushListed();
  forgetAll();
  forgetRecent();
}

function fetch(entry: Entry): Bytes | null {
  flush(entry);
  const span = ext_storage_get(spanOf(entry.key));
  let stored = viewOptionalBytes(span);
  if (!stored) {
    if (canHold(entry, 0)) {
      save(entry);
      entry.presence = Presence.Absent;
    }
  } else {
    const pointer = stored.pointer;
    const length = stored.length;
    if (length > MAX_LENGTH) return takePart(<usize>span, pointer, length);
    const isKept = canHold(entry, length);
    if (isKept) makePresent(entry, length);
    const copy = isKept ? entry.stored : spareValue(length);
    copyMemory(copy.pointer, pointer, length);
    stored = copy;
  }
  releaseSpan(span);
  return stored;
}

@inline
function makePresent(entry: Entry, length: u32): usize {
  save(entry);
  if (length > entry.capacity) {
    entry.value = reserve(length);
    entry.capacity = (length + 7) & ~7;
  }
  entry.presence = Presence.Present;
  entry.length = length;
  return entry.value;
}

@inline
function forget(entry: Entry): void {
  if (entry.presence == Presence.Unknown) return;
  save(entry);
  entry.presence = Presence.Unknown;
  entry.isDirty = false;
}

function flush(entry: Entry): void {
  if (!entry.isDirty) return;
  save(entry);
  entry.isDirty = false;
  openHostLayers();
  if (entry.presence == Presence.Present) ext_storage_set(spanOf(entry.key), spanOf(entry.stored));
  else if (entry.presence == Presence.Absent) ext_storage_clear(spanOf(entry.key));
  else {
    sendQueue(entry.key, entry.value);
    entry.presence = Presence.Unknown;
  }
}
