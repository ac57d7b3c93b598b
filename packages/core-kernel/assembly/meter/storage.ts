// The cache's operations, each with its charge. No other module may reach the cache's own.
import { Bytes } from "@subsembly/core-codec";
import * as cache from "../cache/cache";
import { isInLayer } from "../cache/layers";
import { Entry, entryFor, isPinned, VALUE_KEY_LENGTH } from "../cache/table";
import { LONGEST } from "./bounds";
import { hasOwnRead, spendProof, Totals } from "./budgets";
import { spend, spendEach } from "./clock";
import { Price } from "./prices";
import { noteRemovals, removalsUnder } from "./removals";
import { mark } from "./warm";

/** What has been paid for, of a key. */
const enum Paid {
  Read = 1,
  Write = 2,
  /** Its value is in the proof, or need not be since it has been replaced. */
  Value = 4,
}

let readPrice: u64 = 0;
let writePrice: u64 = 0;

/** The runtime's `DbWeight`. */
export function setDatabasePrices(read: u64, write: u64): void {
  readPrice = min(read, LONGEST / 64);
  writePrice = min(write, LONGEST / 64);
}

export function priceOfReadAndWrite(): u64 {
  return readPrice + writePrice;
}

/** The value, which the next use of storage may overwrite. Null if there is none. */
export function peekEntry(entry: Entry): Bytes | null {
  const stored = cache.peek(entry);
  charge(entry, Paid.Read | Paid.Value, stored ? stored.length : 0);
  return stored;
}

/** The value, for the caller to keep. */
export function readEntry(entry: Entry): Bytes | null {
  const stored = cache.read(entry);
  charge(entry, Paid.Read | Paid.Value, stored ? stored.length : 0);
  return stored;
}

export function isPresent(entry: Entry): bool {
  charge(entry, Paid.Read, 0);
  return cache.isPresent(entry);
}

export function writeEntry(entry: Entry, value: Bytes): void {
  charge(entry, Paid.Write, value.length);
  cache.write(entry, value);
}

/** The address at which to put a short value, before calling `writeFromRoom`. */
export function roomForValue(entry: Entry, length: u32): usize {
  charge(entry, Paid.Write, length);
  return cache.roomForValue(entry, length);
}

export function appendToEntry(entry: Entry, encodedItem: Bytes): void {
  // Each item is a call of the host in the end.
  if (isPinned(entry, encodedItem.length)) spend(Price.ACCESS);
  charge(entry, Paid.Write, encodedItem.length);
  cache.append(entry, encodedItem);
}

export function removeEntry(entry: Entry): void {
  charge(entry, Paid.Write, 0);
  if (entry.keyLength > VALUE_KEY_LENGTH) noteRemovals(entry.keyPointer, VALUE_KEY_LENGTH, 1);
  cache.remove(entry);
}

/** Pays ahead for a read and a write. */
export function warmEntry(entry: Entry): void {
  charge(entry, Paid.Write, 0);
}

/** `found` is null if the next key lies outside the prefix that was asked for. */
export function spendOnNextKey(found: Bytes | null): void {
  spend(Price.NEXT_KEY);
  if (found) return charge(entryFor(found), Paid.Read, 0);
  spendOnDatabase(1, 0);
}

/** Nodes do not agree on how many keys they visit, so the limit is what counts. */
export function spendOnClear(prefix: Bytes, limit: u32): void {
  spend(Price.CLEAR);
  spendOnDatabase(0, limit);
  spendOnRemoved(prefix);
  noteRemovals(prefix.pointer, prefix.length, limit);
  if (prefix.length > VALUE_KEY_LENGTH) noteRemovals(prefix.pointer, VALUE_KEY_LENGTH, limit);
}

/** For the way to a cursor's start, and for the removed keys that it will pass over. */
export function spendOnCursor(prefix: Bytes): void {
  spendProof(Price.PATH_TO_ENTRY);
  spendOnRemoved(prefix);
}

/** For an entry of a double map, which also lies under the prefix of its first key. */
export function noteRemovalUnder(prefix: Bytes): void {
  noteRemovals(prefix.pointer, prefix.length, 1);
}

function spendOnRemoved(prefix: Bytes): void {
  spendEach(removalsUnder(prefix.pointer, prefix.length), Price.REMOVED_KEY);
}

function spendOnDatabase(reads: u32, writes: u32): void {
  Totals.reads += reads;
  Totals.writes += writes;
  spendEach(reads, readPrice);
  spendEach(writes, writePrice);
  spendProof(Price.PATH_TO_ENTRY * max(reads + writes, 1));
}

@inline
function charge(entry: Entry, wanted: u32, length: u32): void {
  const forBytes = (wanted & Paid.Write ? Price.WRITTEN_BYTE : Price.READ_BYTE) * length;
  spend(
    forBytes + (isPinned(entry, length) ? Price.SYSTEM_ACCESS : priceOfKey(entry, wanted, length)),
  );
}

function priceOfKey(entry: Entry, wanted: u32, length: u32): u64 {
  const keyLength = entry.keyLength;
  const price = Price.ACCESS + Price.KEY_BYTE * keyLength;
  // Every block uses System's plain values. Every transaction uses those that the extensions do,
  // which run outside any storage layer.
  const isAlwaysWarm = entry.isOfSystem || (keyLength <= VALUE_KEY_LENGTH && !isInLayer());
  return isAlwaysWarm ? price : price + priceOfWarming(entry, wanted, length);
}

function priceOfWarming(entry: Entry, wanted: u32, length: u32): u64 {
  const before = mark(entry, wanted & Paid.Write ? Paid.Read | Paid.Write | Paid.Value : wanted);
  const owed = wanted & ~before;
  if (owed == 0) return 0;
  spendProof((before == 0 ? pathTo(entry) : 0) + (owed & Paid.Value ? length : 0));
  // A runtime has few plain values, and a block loads each of them once.
  const isEntry = entry.keyLength > VALUE_KEY_LENGTH;
  if (isEntry && owed & Paid.Read) {
    Totals.reads++;
    return readPrice;
  }
  if (!(owed & Paid.Write)) return 0;
  Totals.writes++;
  const price = writePrice + Price.WRITTEN_KEY_BYTE * entry.keyLength;
  // A write loads the same nodes of the trie as a read does, so its price includes the read's.
  if (!isEntry || before == 0 || writePrice < readPrice || !hasOwnRead()) return price;
  Totals.reads--;
  return price - readPrice;
}

function pathTo(entry: Entry): u64 {
  const length = entry.keyLength;
  return (length > VALUE_KEY_LENGTH ? Price.PATH_TO_ENTRY : Price.PATH_TO_VALUE) + length;
}
