// A write-back cache over the host's storage, for the length of one runtime call. What it gives is
// always what the host would give, so a block runs alike on one instance and on many.
import { Bytes } from "@subsembly/core-codec";
import { copyMemory, copyOf } from "@subsembly/core-codec/internal";
import {
  ext_storage_append,
  ext_storage_clear,
  ext_storage_exists,
  ext_storage_get,
  ext_storage_set,
} from "../../host/functions";
import { releaseSpan, spanOf, viewOptionalBytes } from "../../host/span";
import { enqueue, sendQueue } from "./appends";
import { forgetListed, isInLayer, markDirty, openHostLayers, save, takeListed } from "./layers";
import { forgetRecent } from "./recent";
import { Entry, forgetAll, MAX_LENGTH, memoryInUse, newestEntry, Presence, reserve } from "./table";

/** Small, so that a long block uses the same pages again: a first touch costs more than a host call. */
const MAX_MEMORY: usize = 128 * 1024;
/** A cache that cannot be trimmed, inside a long call, queues no more items past this size. */
const MAX_QUEUEING_MEMORY: usize = 1024 * 1024;

/** The value, which the next write to the key may overwrite. Null if there is none. */
@inline
export function peek(entry: Entry): Bytes | null {
  if (entry.presence == Presence.Present) return entry.stored;
  return entry.presence == Presence.Absent ? null : fetch(entry);
}

/** The value, for the caller to keep. */
export function read(entry: Entry): Bytes | null {
  const stored = peek(entry);
  return entry.presence == Presence.Present ? copyOf(entry.value, entry.length) : stored;
}

export function isPresent(entry: Entry): bool {
  if (entry.presence == Presence.Present || entry.presence == Presence.Appending) return true;
  return entry.presence != Presence.Absent && ext_storage_exists(spanOf(entry.key)) != 0;
}

export function write(entry: Entry, value: Bytes): void {
  if (entry.isCached && value.length <= MAX_LENGTH) {
    copyMemory(overwrite(entry, value.length), value.pointer, value.length);
    return;
  }
  forget(entry);
  openHostLayers();
  ext_storage_set(spanOf(entry.key), spanOf(value));
}

/** For an entry that `isCached`. Returns the address where the caller must put the value. */
export function overwrite(entry: Entry, length: u32): usize {
  const at = makePresent(entry, length);
  markDirty(entry);
  return at;
}

export function append(entry: Entry, encodedItem: Bytes): void {
  const canWait =
    entry.isCached && encodedItem.length <= MAX_LENGTH && memoryInUse() <= MAX_QUEUEING_MEMORY;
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
  if (!entry.isCached) {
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
  let entry = newestEntry();
  while (entry) {
    if (entry.key.startsWith(prefix)) release(entry);
    entry = entry.older;
  }
}

export function flushAll(): void {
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
  flushAll();
  forgetAll();
  forgetRecent();
}

function fetch(entry: Entry): Bytes | null {
  flush(entry);
  const span = ext_storage_get(spanOf(entry.key));
  let stored = viewOptionalBytes(span);
  if (!stored) {
    if (entry.isCached) {
      save(entry);
      entry.presence = Presence.Absent;
    }
  } else if (entry.isCached && stored.length <= MAX_LENGTH) {
    copyMemory(makePresent(entry, stored.length), stored.pointer, stored.length);
    stored = entry.stored;
  } else stored = stored.copy();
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
