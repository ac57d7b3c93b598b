// Locks, named reserves, holds and freezes are each a short list of amounts by id.
import { Balance, Bytes, u128 } from "@subsembly/core-support";

interface Entry {
  readonly id: Bytes;
  readonly amount: Balance;
}

/** The position of the entry with this id, or -1. */
export function indexOf<T extends Entry>(entries: T[], id: Bytes): i32 {
  for (let i = 0; i < entries.length; i++) {
    if (Bytes.equal(entries[i].id, id)) return i;
  }
  return -1;
}

/** The amount under this id, or zero. */
export function amountOf<T extends Entry>(entries: T[], id: Bytes): Balance {
  const index = indexOf(entries, id);
  return index < 0 ? u128.zero() : entries[index].amount;
}

export function highestAmount<T extends Entry>(entries: T[]): Balance {
  let highest = u128.zero();
  for (let i = 0; i < entries.length; i++) highest = highest.max(entries[i].amount);
  return highest;
}

/** Replaces the entry with the same id, or adds it at the end. An amount of zero removes it. */
export function setEntry<T extends Entry>(entries: T[], entry: T): void {
  const index = indexOf(entries, entry.id);
  if (index < 0) {
    if (!entry.amount.isZero) entries.push(entry);
  } else if (entry.amount.isZero) {
    entries.splice(index, 1);
  } else {
    entries[index] = entry;
  }
}
