// Runs a list of storage operations through the cache, or straight on the host, and reports what each saw.
import { Bytes, Hasher, Option, Reader, Writer } from "@subsembly/core-support";
import { entryInMap, keyInMap } from "@subsembly/core-support/assembly/storage/entries";
import * as host from "@subsembly/core-kernel/assembly/host/functions";
import {
  closeLayer,
  flushAll,
  hasRoomForLayer,
  isPresent,
  openLayer,
  RawStorage,
  readEntry,
  removeEntry,
  spanOf,
  startCaching,
  startSettingAside,
  takeOptionalBytes,
  takeSpan,
  trimCache,
  writeEntry,
  writeKey,
  writeNumbered,
} from "@subsembly/core-support/internal";

export { __heap_base };

enum Step {
  Get,
  Exists,
  Set,
  Remove,
  Append,
  NextKey,
  RemovePrefix,
  Root,
  Open,
  Commit,
  Rollback,
  StartAside,
  SetAside,
  NextKeyUnder,
}

/** "a" and "b" as two `Bytes` in static memory, where the builder puts prefixes. */
const LETTERS: usize = memory.data<u8>([0x61, 0x62]);
const PREFIXES: usize = memory.data<usize>([LETTERS, 1, LETTERS + 1, 1]);
/** The prefix of the list that is set aside: 32 times "a". */
const RUN: u64 = 0x6161616161616161;
const LIST: usize = memory.data<usize>([memory.data<u64>([RUN, RUN, RUN, RUN]), 32]);
const HASHERS: Hasher[] = [Hasher.Identity, Hasher.Twox64Concat, Hasher.Blake2_128Concat];

/** Route 0 is the raw key. 1 and 2 are values under the prefixes, and 3 to 8 are maps there. */
class Place {
  constructor(
    readonly route: u8,
    readonly given: Bytes,
  ) {}

  get isInMap(): bool {
    return this.route > 2;
  }

  get prefix(): Bytes {
    return changetype<Bytes>(PREFIXES + 8 * ((this.route - 1) & 1));
  }

  get hasher(): Hasher {
    return HASHERS[(this.route - 3) >> 1];
  }

  get key(): Bytes {
    if (this.isInMap) return keyInMap(this.prefix, this.hasher, this.given);
    return this.route == 0 ? this.given : this.prefix;
  }
}

export function cached(pointer: usize, length: u32): u64 {
  startCaching();
  const seen = run(new Bytes(pointer, length), cachedStep);
  flushAll();
  return seen;
}

export function direct(pointer: usize, length: u32): u64 {
  return run(new Bytes(pointer, length), directStep);
}

/** Each key of the input, as it stands in a map under both hashers. */
export function hashed(pointer: usize, length: u32): u64 {
  const reader = new Reader(new Bytes(pointer, length));
  const writer = new Writer();
  while (reader.remaining > 0) {
    const key = reader.bytes();
    writeKey(writer, Hasher.Twox64Concat, key);
    writeKey(writer, Hasher.Blake2_128Concat, key);
  }
  return spanOf(writer.finish());
}

function run(
  input: Bytes,
  step: (kind: Step, place: Place, value: Bytes, seen: Writer) => void,
): u64 {
  const reader = new Reader(input);
  const seen = new Writer();
  while (reader.remaining > 0)
    step(reader.int<u8>(), new Place(reader.int<u8>(), reader.bytes()), reader.bytes(), seen);
  return spanOf(seen.finish());
}

function cachedStep(kind: Step, place: Place, value: Bytes, seen: Writer): void {
  if (place.isInMap && kind <= Step.Remove) mapStep(kind, place, value, seen);
  else rawStep(kind, place.key, value, seen);
  trimCache();
}

function mapStep(kind: Step, place: Place, value: Bytes, seen: Writer): void {
  const entry = entryInMap(place.prefix, place.hasher, place.given);
  if (kind == Step.Get) {
    const stored = readEntry(entry);
    report(seen, stored ? Option.some<Bytes>(stored) : Option.none<Bytes>());
  }
  if (kind == Step.Exists) seen.bool(isPresent(entry));
  if (kind == Step.Set) writeEntry(entry, value);
  if (kind == Step.Remove) removeEntry(entry);
}

function rawStep(kind: Step, key: Bytes, value: Bytes, seen: Writer): void {
  if (kind == Step.Get) report(seen, RawStorage.get(key));
  if (kind == Step.Exists) seen.bool(RawStorage.exists(key));
  if (kind == Step.Set) RawStorage.set(key, value);
  if (kind == Step.Remove) RawStorage.remove(key);
  if (kind == Step.Append) RawStorage.append(key, value);
  if (kind == Step.NextKey) report(seen, RawStorage.nextKey(Bytes.empty(), key));
  if (kind == Step.RemovePrefix) seen.bool(RawStorage.removePrefix(key, value.length % 4));
  if (kind == Step.Root) seen.raw(RawStorage.root(1));
  if (kind == Step.StartAside) startSettingAside(changetype<Bytes>(LIST), 4096, 0);
  if (kind == Step.SetAside)
    writeNumbered(changetype<Bytes>(LIST), load<u32>(key.pointer + key.length - 4), value);
  if (kind == Step.NextKeyUnder) report(seen, RawStorage.nextKey(key, key));
  if (kind == Step.Open && hasRoomForLayer()) openLayer();
  if (kind == Step.Commit || kind == Step.Rollback) closeLayer(kind == Step.Commit);
}

function directStep(kind: Step, place: Place, value: Bytes, seen: Writer): void {
  const span = spanOf(place.key);
  if (kind == Step.Get) report(seen, takeOptionalBytes(host.ext_storage_get(span)));
  if (kind == Step.Exists) seen.bool(host.ext_storage_exists(span) != 0);
  if (kind == Step.Set || kind == Step.SetAside) host.ext_storage_set(span, spanOf(value));
  if (kind == Step.Remove) host.ext_storage_clear(span);
  if (kind == Step.Append) host.ext_storage_append(span, spanOf(value));
  if (kind == Step.NextKey) report(seen, takeOptionalBytes(host.ext_storage_next_key(span)));
  if (kind == Step.NextKeyUnder) {
    const next = takeOptionalBytes(host.ext_storage_next_key(span));
    report(seen, next.isSome && next.value.startsWith(place.key) ? next : Option.none<Bytes>());
  }
  if (kind == Step.RemovePrefix) {
    const limit = Bytes.fromArray([1, <u8>(value.length % 4), 0, 0, 0]);
    seen.bool(takeSpan(host.ext_storage_clear_prefix(span, spanOf(limit))).at(0) == 0);
  }
  if (kind == Step.Root) seen.raw(takeSpan(host.ext_storage_root(1)));
  if (kind == Step.Open) host.ext_storage_start_transaction();
  if (kind == Step.Commit) host.ext_storage_commit_transaction();
  if (kind == Step.Rollback) host.ext_storage_rollback_transaction();
}

function report(seen: Writer, value: Option<Bytes>): void {
  seen.bool(value.isSome);
  if (value.isSome) seen.bytes(value.value);
}
