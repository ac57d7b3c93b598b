// The checks that need the chain's state.
import {
  LITERAL,
  storagePrefix,
  type LayoutChange,
  type Metadata,
  type Value,
} from "@subsembly/chain/internal";
import type { Overlay, State } from "@subsembly/host";
import { hasStorageChecks, isMigrating } from "@subsembly/host/internal";
import { isInputFault } from "../errors.js";
import type { Code } from "../runtime/code.js";
import { constantOf, decoding } from "../runtime/values.js";
import { decodeAll } from "./decoding.js";
import { finding, type Finding } from "./finding.js";
import { judgeOnState } from "./migrations.js";
import { Rehearsal } from "./rehearsal.js";
import { storageCheckFindings } from "./storage-checks.js";
import { buildTrialBlocks } from "./trial-blocks.js";

const BLOCK_WEIGHT = storagePrefix("System", "BlockWeight");

/** How far the upgrade got on a copy of the state. */
export interface Trial {
  readonly migrated: boolean;
  readonly builtBlock: boolean;
  /** How many entries the new metadata decodes. */
  readonly decoded: number;
  /** How many blocks were built, if a migration took more than one. */
  readonly blocks?: number;
  /** Present if the new runtime has storage checks, and they ran. */
  readonly checkedStorage?: true;
}

export function checkOnState(
  old: Code,
  now: Code,
  state: State,
  changes: readonly LayoutChange[],
  maxBlocks: number,
): { trial: Trial; findings: Finding[] } {
  const rehearsal = new Rehearsal(state, now);
  const unjudged = changes.map(({ kind, item, change }) =>
    finding("warning", kind, item.label, `${change}.`),
  );
  const migrated = attempt(() => rehearsal.migrate());
  if (migrated instanceof Error) {
    const failure = finding(
      "break",
      "migration",
      "The migrations",
      `They fail, which would stop the chain: ${migrated.message}`,
    );
    return {
      trial: { migrated: false, builtBlock: false, decoded: 0 },
      findings: [failure, ...unjudged],
    };
  }

  const blocks = buildTrialBlocks(rehearsal, maxBlocks);
  const { count, fault, laterWrites } = blocks;
  const built = { builtBlock: count > 0, ...(count > 1 && { blocks: count }) };
  const ofBlocks = [...blocks.findings, ...(fault ? [blockFinding(fault, count, rehearsal)] : [])];
  const after = blocks.state ?? migrated.toState();
  // Storage that is half migrated would only repeat the finding, once for each item.
  if (
    blocks.findings.some(({ kind }) => kind === "migration") ||
    (fault && attempt(() => isMigrating(after)))
  ) {
    return {
      trial: { migrated: false, ...built, decoded: 0 },
      findings: [...ofBlocks, ...unjudged],
    };
  }

  const { decoded, findings } = decodeAll([old, state], [now, after]);
  const firstWrites = changes.length > 0 ? rehearsal.migrationWrites(migrated).keys() : [];
  const writes = new Set([...firstWrites, ...laterWrites]);
  const isChecked = count > 0 && hasStorageChecks(now.runtime);
  return {
    trial: { migrated: true, ...built, decoded, ...(isChecked && { checkedStorage: true }) },
    findings: [
      ...judgeOnState(changes, state, count > 1 ? after : migrated, writes),
      ...weightFindings(now.metadata, migrated),
      ...findings,
      ...ofBlocks,
      ...(isChecked ? storageCheckFindings([old, state], [now, after]) : []),
    ],
  };
}

function attempt<T>(run: () => T): T | Error {
  try {
    return run();
  } catch (error) {
    if (isInputFault(error)) return error;
    throw error;
  }
}

function blockFinding(fault: Error, built: number, rehearsal: Rehearsal): Finding {
  const message = fault.message.replaceAll("\n", " ");
  const subject = built === 0 ? "The next block" : `Block ${built + 1} of the upgrade`;
  return built > 0 || rehearsal.canBuildAtAll()
    ? finding("break", "block", subject, `It cannot be built and imported: ${message}`)
    : finding(
        "warning",
        "block",
        subject,
        `It could not be tried, as the old runtime builds none here either: ${message}`,
      );
}

function weightFindings(metadata: Metadata, migrated: Overlay): Finding[] {
  const decoded = decoding(() => metadata.itemAt(BLOCK_WEIGHT)?.get(migrated, [], LITERAL));
  const used = refTime("value" in decoded ? decoded.value : null, "mandatory");
  const most = refTime(constantOf(metadata, "System", "BlockWeights"), "max_block");
  if (!(used > most)) return [];
  const message = `They declare ${(used / most).toFixed(1)} times the weight of a whole block, so their block may miss its slot.`;
  return [finding("warning", "migration", "The migrations", message)];
}

/** Not a number if the runtime keeps its weights in another form. */
function refTime(weights: Value, name: string): number {
  return Number(
    (weights as Record<string, { ref_time?: Value } | undefined> | null)?.[name]?.ref_time,
  );
}
