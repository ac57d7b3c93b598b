// Builds the blocks of an upgrade until its migrations end, and notes what fails in them.
import { decodeHeader, toHex } from "@subsembly/chain/internal";
import {
  failedHooks,
  failureText,
  isMigrating,
  unfinishedMigrations,
  type UnfinishedMigration,
} from "@subsembly/host/internal";
import { isInputFault } from "../errors.js";
import { counted } from "../io/terminal.js";
import { finding, type Finding } from "./finding.js";
import type { Rehearsal } from "./rehearsal.js";
import type { BuiltBlock } from "./trial-chain.js";

const MIGRATION = /^Runtime\.|\.(toV\d+|onRuntimeUpgrade)$/;

export interface TrialBlocks {
  /** How many were built and imported. */
  readonly count: number;
  readonly last: BuiltBlock | undefined;
  /** Why the one after the last could not be built or imported. */
  readonly fault: Error | undefined;
  /** In hex, the keys that the blocks after the first wrote only because a migration went on. */
  readonly laterWrites: ReadonlySet<string>;
  /** The hooks and migrations that failed, and the migrations that did not end. */
  readonly findings: readonly Finding[];
}

/** @param maxBlocks How many blocks the migrations may take. */
export function buildTrialBlocks(rehearsal: Rehearsal, maxBlocks: number): TrialBlocks {
  const failures = new Map<string, Finding>();
  const laterWrites = new Set<string>();
  let [count, last]: [number, BuiltBlock | undefined] = [0, undefined];
  const build = (): BuiltBlock => {
    const block = rehearsal.buildBlock(last ?? rehearsal.upgraded);
    [count, last] = [count + 1, block];
    for (const found of failuresOf(block, count))
      if (!failures.has(found.subject)) failures.set(found.subject, found);
    return block;
  };
  const result = (fault: Error | undefined, more: Finding[]): TrialBlocks => {
    return { count, last, fault, laterWrites, findings: [...failures.values(), ...more] };
  };

  try {
    let block = build();
    while (isMigrating(block.state) && count < maxBlocks) {
      block = build();
      for (const [key] of block.changes) laterWrites.add(toHex(key));
    }
    const unfinished = unfinishedMigrations(block.state);
    // A pallet's hooks wait for its migration, so one more block tries them. What that block
    // writes is routine, and no migration's work.
    if (count > 1 && unfinished.length === 0)
      for (const [key] of build().changes) laterWrites.delete(toHex(key));
    const untold = unfinished.filter((migration) => !failures.has(nameOf(migration)));
    return result(
      undefined,
      untold.map((migration) => unfinishedFinding(migration, count)),
    );
  } catch (error) {
    if (isInputFault(error)) return result(error, []);
    throw error;
  }
}

function failuresOf({ runtimeHeader, failures }: BuiltBlock, position: number): Finding[] {
  const others = decodeHeader(runtimeHeader).digest.flatMap((item) =>
    item.tag === "other" ? [item.value] : [],
  );
  const hooks = failedHooks(others, failures);
  const when = `It fails in ${position === 1 ? "the first block" : `block ${position}`} of the upgrade`;
  // The block has no transactions, so what is left is an inherent, or a call that a hook made.
  const rest = failures.filter(
    ({ unit }) => unit !== "transactional" && !hooks.some((hook) => hook.unit === unit),
  );
  return [
    ...hooks.map((hook) => {
      const message = `${when}, and its writes are undone. ${failureText(hook)}`;
      return finding("break", MIGRATION.test(hook.unit) ? "migration" : "hook", hook.unit, message);
    }),
    ...rest.map((failure) => {
      const message = `${when}, which goes on without it. ${failureText(failure)}`;
      return finding("warning", "hook", failure.unit, message);
    }),
  ];
}

function nameOf({ pallet, toVersion }: UnfinishedMigration): string {
  return `${pallet}.toV${toVersion}`;
}

function unfinishedFinding(migration: UnfinishedMigration, blocks: number): Finding {
  const message = migration.hasFailed
    ? "It failed before, and the upgrade does not mend it, so its pallet still takes no calls."
    : `It has not ended after ${counted(blocks, "block")}, and its pallet takes no calls until it does. If it needs more, raise --max-blocks.`;
  return finding("break", "migration", nameOf(migration), message);
}
