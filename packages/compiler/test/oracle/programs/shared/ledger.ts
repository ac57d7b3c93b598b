// What the programs in `imports.ts` import.

export type Phase = "Open" | "Closed";

export interface Entry {
  who: string;
  amount: bigint;
  memo?: string;
}

export type Change = { kind: "Credit"; entry: Entry } | { kind: "Freeze"; until: u32 };

export type Page<T> = { items: T[]; next?: u32 };

export type Visitor = (entry: Entry, index: i32) => void;

export const UNIT = 10n ** 9n;

export const PHASES: readonly Phase[] = ["Open", "Closed"];

interface Secret {
  code: u32;
}

const PREFIX = "ledger";

export function entry(who: string, amount = UNIT): Entry {
  return { who, amount };
}

export function describe({ who, amount, memo = PREFIX }: Entry) {
  return `${who}:${amount}:${memo}`;
}

export function isCredit(change: Change): change is { kind: "Credit"; entry: Entry } {
  return change.kind === "Credit";
}

export function page<T>(items: readonly T[], from: u32, size: u32): Page<T> {
  const to = from + size;
  return { items: items.slice(from, to), next: to < items.length ? to : undefined };
}

export function secret() {
  const made: Secret = { code: 7 };
  return made;
}

export const scaleBy = (by: bigint) => (item: Entry) => ({ ...item, amount: item.amount * by });

export class Book {
  entries: Entry[] = [];
  visit(visitor: Visitor) {
    this.entries.forEach(visitor);
  }
  get total() {
    return this.entries.reduce((sum, { amount }) => sum + amount, 0n);
  }
}
