// Locks, named reserves, holds and freezes are each a short list of amounts by id.
import { Balance, Bytes } from "@subsembly/core-support";

interface Entry {
  readonly id: Bytes;
  readonly amount: Balance;
}

/** The position of the entry with this id, or -1. */
export function indexOf<T extends Entry>(entries: T[], id: Bytes): i32 {
  return entries.findIndex((entry) => Bytes.equal(entry.id, id));
}

/** The amount under this id, or zero. */
export function amountOf<T extends Entry>(entries: T[], id: Bytes): Balance {
  return entries.find((entry) => Bytes.equal(entry.id, id))?.amount ?? 0n;
}

export function highestAmount<T extends Entry>(entries: T[]): Balance {
  return entries.reduce((highest, { amount }) => highest.max(amount), 0n);
}

/** Replaces the entry with the same id, or adds it at the end. An amount of zero removes it. */
export function setEntry<T extends Entry>(entries: T[], entry: T): void {
  const index = indexOf(entries, entry.id);
  if (index < 0) {
    if (entry.amount > 0n) entries.push(entry);
  } else if (entry.amount === 0n) {
    entries.splice(index, 1);
  } else {
    entries[index] = entry;
  }
}
