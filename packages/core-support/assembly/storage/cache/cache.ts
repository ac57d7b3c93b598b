// A write-back cache over the host's storage, for the length of one runtime call. What it gives is
// always what the host would give, so a block runs alike on one instance and on many.
import { Bytes, Option } from "@subsembly/core-codec";
import { copyMemory } from "@subsembly/core-codec/internal";
import { ext_storage_clear, ext_storage_get, ext_storage_set } from "../../host/functions";
import { spanOf, takeOptionalBytes } from "../../host/span";
import { isInLayer, markDirty, openHostLayers, save, takeListed } from "./layers";
import { Entry, entryFor, forgetAll, memoryInUse, newestEntry, Presence, reserve } from "./table";

/** Past this, the cache is written back and emptied as soon as no layer is open. */
const MAX_MEMORY: usize = 4 * 1024 * 1024;
/** A longer key or value goes straight to the host. */
const MAX_LENGTH: u32 = 2048;
/** The host ignores writes to keys that start with ":child_storage:", and a cache would not. */
const COLON_C: u16 = 0x633a;

let isOn = false;

/** Until this is called, every access goes to the host. Whoever calls it must `flushAll` at the end. */
export function startCaching(): void {
  isOn = true;
}

/** The key's entry, unless the key is one that is never cached. */
export function lookUp(key: Bytes): Entry | null {
  if (!isOn || key.length > MAX_LENGTH) return null;
  if (key.length >= 2 && load<u16>(key.pointer) == COLON_C) return null;
  if (memoryInUse() > MAX_MEMORY && !isInLayer()) {
    flushAll();
    forgetAll();
  }
  return entryFor(key);
}

export function read(key: Bytes): Option<Bytes> {
  const entry = lookUp(key);
  if (entry && entry.presence == Presence.Absent) return Option.none<Bytes>();
  // The entry's own bytes may be overwritten while the caller still holds the value.
  if (entry && entry.presence == Presence.Present)
    return Option.some(new Bytes(entry.value, entry.length).copy());
  const stored = takeOptionalBytes(ext_storage_get(spanOf(key)));
  if (entry && (stored.isNone || stored.value.length <= MAX_LENGTH))
    fill(entry, stored.isSome ? stored.value : null);
  return stored;
}

/** Null removes the key. */
export function write(key: Bytes, value: Bytes | null): void {
  const entry = lookUp(key);
  if (entry && (!value || value.length <= MAX_LENGTH)) {
    fill(entry, value);
    markDirty(entry);
    return;
  }
  if (entry) forget(entry);
  writeThrough(key, value);
}

/** Leaves the key to the host, which is about to change it. */
export function release(entry: Entry): void {
  flush(entry);
  forget(entry);
}

export function releasePrefix(prefix: Bytes): void {
  let entry = newestEntry();
  while (entry) {
    if (entry.keyStartsWith(prefix)) release(entry);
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

function fill(entry: Entry, value: Bytes | null): void {
  save(entry);
  entry.presence = value ? Presence.Present : Presence.Absent;
  if (!value) return;
  if (value.length > entry.capacity) {
    entry.value = reserve(value.length);
    entry.capacity = value.length;
  }
  copyMemory(entry.value, value.pointer, value.length);
  entry.length = value.length;
}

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
  writeThrough(
    entry.key,
    entry.presence == Presence.Present ? new Bytes(entry.value, entry.length) : null,
  );
}

function writeThrough(key: Bytes, value: Bytes | null): void {
  openHostLayers();
  if (value) ext_storage_set(spanOf(key), spanOf(value));
  else ext_storage_clear(spanOf(key));
}
