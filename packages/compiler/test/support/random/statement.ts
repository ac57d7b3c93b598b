// What a random statement is: its text, and a model of what TypeScript would make of it.
import type { Random } from "@subsembly/test-support/random";
import { Failure, type IntegerType, type Variables } from "./integers.js";

export interface Parcel {
  readonly id: bigint;
  readonly state: number;
  readonly pricing:
    { kind: "Free" } | { kind: "Flat"; amount: bigint } | { kind: "Range"; ends: [bigint, bigint] };
  readonly note: bigint | undefined;
  readonly tags: readonly bigint[];
}

/** A pallet's storage, but for its last output and arguments. */
export interface Stored {
  count: bigint;
  entries: Map<bigint, bigint>;
  parcel?: Parcel;
}

/** One run of a pallet's statements. Each pushes what it found to `out`. */
export interface Run extends Variables {
  /** Two balances. */
  x: bigint;
  y: bigint;
  readonly n: bigint;
  readonly out: bigint[];
  stored: Stored;
  /** The pallet's own error, in hex. */
  readonly refused: string;
}

export interface Statement {
  readonly text: string;
  readonly run: (run: Run) => void;
}

/** Where a statement stands. */
export interface Place {
  /** Whether the unit goes on after a failure here. */
  readonly isCaught: boolean;
  /** Makes statements to stand inside this one. */
  readonly inner: (isCaught?: boolean) => Statement;
}

export type Hazard = (random: Random, type: IntegerType, place: Place) => Statement;

export function copyOf(stored: Stored): Stored {
  return { ...stored, entries: new Map(stored.entries) };
}

export function failIf(condition: boolean, error: string): void {
  if (condition) throw new Failure(error);
}

export function push(value: string): string {
  return `out.push(truncate<u64>(${value}));`;
}

/** What `pushAmount` pushes. */
export function halvesOf(amount: bigint): bigint[] {
  return [amount >> 64n, BigInt.asUintN(64, amount)];
}

/** A condition that holds for one `n` in seven. */
export function rarely(random: Random): { text: string; holds: (run: Run) => boolean } {
  const remainder = BigInt(random.below(7));
  return { text: `n % 7 == ${remainder}`, holds: ({ n }) => n % 7n === remainder };
}

export function inTurn(statements: readonly Statement[]): Statement {
  return {
    text: statements.map(({ text }) => text).join("\n  "),
    run: (run) => statements.forEach((statement) => statement.run(run)),
  };
}
