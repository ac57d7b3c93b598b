// The checks that need the chain's state.
import {
  LITERAL,
  storagePrefix,
  type LayoutChange,
  type Metadata,
  type Value,
} from "@subsembly/chain/internal";
import type { Overlay } from "@subsembly/host";
import { hasStorageChecks, isMigrating } from "@subsembly/host/internal";
import { attempt } from "../errors.js";
import { constantOf, decoding } from "../runtime/values.js";
import { unreadFindings, untriedBounds } from "./bounds.js";
import { decodeAll } from "./decoding.js";
import { finding, type Finding, type Untried } from "./finding.js";
import { judgeOnState } from "./migrations.js";
import { slotFindings } from "./node-facing.js";
import type { Rehearsal } from "./rehearsal.js";
import { storageCheckFindings } from "./storage-checks.js";
import { trySurvival } from "./survival.js";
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
  /** The consensus APIs that were asked for their authorities, before and after. */
  readonly authorities?: readonly string[];
  /** The call by which the new runtime took a further upgrade, if it did. */
  readonly upgradedAgain?: string;
}

const STOPPED: Untried = {
  kind: "root",
  message: "Whether the chain can be upgraded again, as the trial could not get that far.",
};
const NO_CONSENSUS: Untried = {
  kind: "authorities",
  message:
    "Whether the authorities are kept, as the old runtime names none here for Aura, BABE or GRANDPA.",
};

export function checkOnState(
  rehearsal: Rehearsal,
  changes: readonly LayoutChange[],
  maxBlocks: number,
): { trial: Trial; findings: Finding[]; notTried: Untried[] } {
  const { old, now, authorities } = rehearsal;
  const { state } = rehearsal.start;
  const failed = (found: Finding[], built: Partial<Trial>): ReturnType<typeof checkOnState> => ({
    trial: { migrated: false, builtBlock: false, ...built, decoded: 0 },
    findings: [
      ...authorities.findings,
      ...found,
      ...changes.map(({ kind, item, change }) =>
        finding("warning", kind, item.label, `${change}.`),
      ),
    ],
    notTried: [STOPPED],
  });
  const migrated = attempt(() => rehearsal.migrate());
  if (migrated instanceof Error) {
    const message = `They fail, which would stop the chain: ${migrated.message}`;
    return failed([finding("break", "migration", "The migrations", message)], {});
  }

  const blocks = buildTrialBlocks(rehearsal, maxBlocks);
  const { count, fault, last, laterWrites } = blocks;
  const built = { builtBlock: count > 0, ...(count > 1 && { blocks: count }) };
  const ofBlocks = [...blocks.findings, ...(fault ? [blockFinding(fault, count, rehearsal)] : [])];
  const after = last?.state ?? migrated.toState();
  // Storage that is half migrated would only repeat the finding, once for each item.
  if (
    blocks.findings.some(({ kind }) => kind === "migration") ||
    (fault && attempt(() => isMigrating(after)))
  )
    return failed(ofBlocks, built);

  if (!last) authorities.see({ state: after });
  const survival = last && !fault ? trySurvival(rehearsal, last) : undefined;
  const { decoded, findings } = decodeAll([old, state], [now, after]);
  const firstWrites = changes.length > 0 ? rehearsal.migrationWrites(migrated).keys() : [];
  const writes = new Set([...firstWrites, ...laterWrites]);
  const isChecked = count > 0 && hasStorageChecks(now.runtime);
  const isNamed = (label: string): boolean => findings.some(({ subject }) => subject === label);
  const isSlotKept = slotFindings([old, state], [now, state]).length === 0;
  return {
    trial: {
      migrated: true,
      ...built,
      decoded,
      ...(isChecked && { checkedStorage: true }),
      authorities: authorities.apis,
      ...(survival?.again && { upgradedAgain: survival.again.call }),
    },
    findings: [
      ...authorities.findings,
      ...(isSlotKept ? slotFindings([old, state], [now, after]) : []),
      ...(survival?.findings ?? []),
      ...judgeOnState(changes, state, count > 1 ? after : migrated, writes),
      ...weightFindings(now.metadata, migrated),
      ...findings,
      ...unreadFindings(rehearsal, after).filter(({ subject }) => !isNamed(subject)),
      ...ofBlocks,
      ...(isChecked ? storageCheckFindings([old, state], [now, after]) : []),
    ],
    notTried: [
      ...(authorities.apis.length > 0 ? [] : [NO_CONSENSUS]),
      ...(survival ? survival.notTried : [STOPPED]),
      ...untriedBounds(now, after),
    ],
  };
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
