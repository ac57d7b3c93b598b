// Runs a case at one point. The meter counts and reads no clock, so once is enough.
import type { Outcome } from "../chain.js";
import { CallError, show } from "../errors.js";
import { outermost, type UnitRecord, type Weight, type WeightRecord } from "../weights.js";
import { BenchmarkError, messageOf } from "./errors.js";
import { costBy, type Cost, type DbWeight, type Point } from "./formula.js";
import type { Plan } from "./plan.js";

export interface Sample {
  readonly point: Point;
  /** Without the calls inside what was measured. */
  readonly used: Cost;
  /** What the measured call declared, less what the calls inside it did. */
  readonly declared: Weight | undefined;
  readonly dbWeight: DbWeight;
}

/** @param values One for each of the case's ranges. */
export async function takeSample(plan: Plan, values: readonly number[]): Promise<Sample> {
  const point = new Map(plan.variables.map(({ of }, index) => [of, values[index] ?? 0]));
  try {
    const records = await record(plan, values);
    const dbWeight: DbWeight = plan.chain.constant("System.DbWeight");
    return { point, dbWeight, ...share(plan, records, dbWeight) };
  } catch (cause) {
    throw new BenchmarkError(`${titleAt(plan, point)}: ${messageOf(cause)}`, { cause });
  }
}

export function titleAt({ title, variables }: Plan, point: Point): string {
  const values = variables.map(({ name, of }) => `${name} = ${point.get(of)}`);
  return values.length > 0 ? `${title}, with ${values.join(", ")}` : title;
}

async function record(plan: Plan, values: readonly number[]): Promise<WeightRecord[]> {
  const { chain, definition, variables } = plan;
  const named = Object.fromEntries(variables.map(({ name }, index) => [name, values[index] ?? 0]));
  chain.reset();
  const prepared = await definition.setup?.(named);

  const records: WeightRecord[] = [];
  const outcomes: Outcome[] = [];
  chain.watcher = {
    onWeight: (each) => records.push(each),
    onOutcome: (each) => outcomes.push(each),
  };
  try {
    await definition.measure(named, prepared);
  } catch (error) {
    if (!(error instanceof CallError && error.error === outcomes.at(-1)?.error)) throw error;
  } finally {
    chain.watcher = undefined;
  }
  checkEnding(definition.fails, outcomes.at(-1));
  return records;
}

/** A call that fails early costs little, and a weight that was fitted to it would be too low. */
function checkEnding(expected: unknown, outcome: Outcome | undefined): void {
  const error = outcome?.error ? show(outcome.error) : undefined;
  if (error === (expected === undefined ? undefined : show(expected))) return;
  const cause = outcome?.failure ? ` (${outcome.failure.message})` : "";
  const ending = error === undefined ? "succeeded" : `failed with ${error}${cause}`;
  throw new Error(
    expected === undefined
      ? `The measured call ${ending}. Mend the setup, or add fails: "${error}" if that is the path to measure.`
      : `The measured call ${ending}, and the case expects ${show(expected)}.`,
  );
}

/** The part of all that `measure` ran which belongs to the case's weight. */
function share(
  { pallet, call, definition: { hook, extension } }: Plan,
  records: readonly WeightRecord[],
  { read, write }: DbWeight,
): Pick<Sample, "used" | "declared"> {
  const costOf = ({ used: { refTime, proofSize, reads, writes } }: WeightRecord): Cost => {
    const time = Number(refTime - BigInt(reads) * read - BigInt(writes) * write);
    return { time, reads, writes, proofSize: Number(proofSize) };
  };
  const name = hook ?? call?.label;
  const unit = theOne(records, hook ? "hook" : "call", name && `${pallet.instance}.${name}`);

  if (extension !== undefined) {
    const stages = records.filter((each) => each.kind === "stage");
    const spans = stages.flatMap((stage, index) => {
      const next = stages[index + 1];
      const isOwn = next && stage.position === pallet.extensions[extension];
      return isOwn ? [{ from: costOf(stage), to: costOf(next) }] : [];
    });
    if (spans.length === 0)
      throw new Error(
        `${extension} did not run. Measure chain.send, as dispatch runs no extension.`,
      );
    // A later span may take a read back, when it writes the same key.
    const sum = (end: "from" | "to"): Cost =>
      costBy((each) => spans.reduce((total, span) => total + span[end][each], 0));
    return { used: less(sum("to"), sum("from")), declared: undefined };
  }

  const inner = callsInside(records, unit);
  const own = (part: keyof Weight): bigint =>
    inner.reduce((rest, { declared }) => rest - declared[part], unit.declared[part]);
  return {
    used: inner.map(costOf).reduce(less, costOf(unit)),
    declared: call && { refTime: own("refTime"), proofSize: own("proofSize") },
  };
}

function less(total: Cost, part: Cost): Cost {
  return costBy((measure) => Math.max(0, total[measure] - part[measure]));
}

function theOne(
  records: readonly WeightRecord[],
  kind: UnitRecord["kind"],
  unit: string | undefined,
): UnitRecord {
  const found = outermost(records, kind).filter((each) => unit === undefined || each.unit === unit);
  if (found[0] && found.length === 1) return found[0];
  const subject = unit ?? "a call";
  if (found.length > 1)
    throw new Error(`measure ran ${subject} ${found.length} times. Move all but one to setup.`);
  const way = kind === "hook" ? "chain.nextBlock" : "chain.dispatch or chain.send";
  throw new Error(
    `measure did not run ${subject}. Run it with ${way}, on the chain of benchmarkChain.`,
  );
}

/** Those that it ran itself. `transactional` adds to the depth too, so theirs need not be 2. */
function callsInside(records: readonly WeightRecord[], unit: UnitRecord): UnitRecord[] {
  const inside: UnitRecord[] = [];
  for (const record of records.slice(0, records.indexOf(unit)).reverse()) {
    if (record.kind === "stage") continue;
    if (record.depth === 1) break;
    if (record.depth <= (inside.at(-1)?.depth ?? Infinity)) inside.push(record);
  }
  return inside;
}
