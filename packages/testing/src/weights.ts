// Reads what the harness logs of the weight that each call, hook and extension has used.
import type { LogRecord } from "@subsembly/host";
import type { Invocation } from "./build.js";

export interface Weight {
  /** In picoseconds, with the time of reads and writes. */
  readonly refTime: bigint;
  /** In bytes. */
  readonly proofSize: bigint;
}

export interface UsedWeight extends Weight {
  readonly reads: number;
  readonly writes: number;
}

/** Both include the calls inside the call. They are zero for one that was refused or filtered. */
export interface CallWeight {
  readonly used: UsedWeight;
  readonly declared: Weight;
}

/** A call or a hook that has ended. Those inside it come before it. */
export interface UnitRecord extends CallWeight {
  readonly kind: "call" | "hook";
  /** 1 for an outermost one. */
  readonly depth: number;
  /** Such as `Balances.transfer_all` or `Aura.onInitialize`. */
  readonly unit: string;
}

/** A transaction's running totals, as it enters the extension at `position`, or leaves them at -1. */
export interface StageRecord {
  readonly kind: "stage";
  readonly position: number;
  readonly used: UsedWeight;
}

export type WeightRecord = UnitRecord | StageRecord;

const TARGET = "runtime::weight";
/** A call's name on the chain has no capital. */
const HOOK = /\.on[A-Z]\w*$/;
const NOT_RUN: CallWeight = Object.freeze({
  used: Object.freeze({ refTime: 0n, proofSize: 0n, reads: 0, writes: 0 }),
  declared: Object.freeze({ refTime: 0n, proofSize: 0n }),
});

export function weightInLog({ target, message }: LogRecord): WeightRecord | undefined {
  if (target !== TARGET || !/^(stage -?\d+( \d+){4}|\d+ \S+( \d+){6})$/.test(message))
    return undefined;
  const [first = "", second = "", ...rest] = message.split(" ");
  const figure = (index: number): bigint => BigInt(rest[index] ?? 0);
  const used = {
    refTime: figure(0),
    proofSize: figure(1),
    reads: Number(figure(2)),
    writes: Number(figure(3)),
  };
  if (first === "stage") return { kind: "stage", position: Number(second), used };
  const declared = { refTime: figure(4), proofSize: figure(5) };
  const kind = HOOK.test(second) ? "hook" : "call";
  return { kind, depth: Number(first), unit: second, used, declared };
}

/** The same invocation, and the list to which it adds each record of weight. */
export function weighing(invocation: Invocation): [Invocation, WeightRecord[]] {
  const records: WeightRecord[] = [];
  const onLog: Invocation["onLog"] = (record) => {
    const weight = weightInLog(record);
    if (weight) records.push(weight);
    invocation.onLog?.(record);
  };
  return [{ ...invocation, onLog }, records];
}

export function outermost(
  records: readonly WeightRecord[],
  kind: UnitRecord["kind"],
): UnitRecord[] {
  return records.filter(
    (record): record is UnitRecord => record.kind === kind && record.depth === 1,
  );
}

export function weightOfCall(records: readonly WeightRecord[]): CallWeight {
  const { used, declared } = outermost(records, "call").at(-1) ?? NOT_RUN;
  return { used, declared };
}

export function weightsOfHooks(records: readonly WeightRecord[]): Record<string, UsedWeight> {
  return Object.fromEntries(outermost(records, "hook").map(({ unit, used }) => [unit, used]));
}

/** Adds a property that `toEqual` and snapshots pass over, as weights move with each edit of a pallet. */
export function withHidden<T extends object, Key extends string, V>(
  object: T,
  key: Key,
  value: V,
): T & Record<Key, V> {
  return Object.defineProperty(object, key, { value }) as T & Record<Key, V>;
}
