// The checks that need the chain's state.
import { storagePrefix } from "@subsembly/dev-node/internal";
import type { Overlay, State } from "@subsembly/host";
import { isInputFault } from "../errors.js";
import { decodeWhole, type Value } from "../metadata/decode.js";
import { constantOf, type Metadata } from "../metadata/read.js";
import { allItems, prefixOf } from "../metadata/storage.js";
import type { Code } from "../runtime/code.js";
import { decodeAll } from "./decoding.js";
import { finding, type Finding } from "./finding.js";
import type { LayoutChange } from "./layout.js";
import { judgeOnState } from "./migrations.js";
import { Rehearsal } from "./rehearsal.js";

const BLOCK_WEIGHT = storagePrefix("System", "BlockWeight");

/** How far the upgrade got on a copy of the state. */
export interface Trial {
  readonly migrated: boolean;
  readonly builtBlock: boolean;
  /** How many entries the new metadata decodes. */
  readonly decoded: number;
}

export function checkOnState(
  old: Code,
  now: Code,
  state: State,
  changes: readonly LayoutChange[],
): { trial: Trial; findings: Finding[] } {
  const rehearsal = new Rehearsal(state, now);
  const migrated = attempt(() => rehearsal.migrate());
  if (migrated instanceof Error) {
    const unjudged = changes.map(({ kind, item, change }) =>
      finding("warning", kind, item.label, `${change}.`),
    );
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
  const built = attempt(() => rehearsal.buildBlock());
  const after = built instanceof Error ? migrated.toState() : built;
  const { decoded, findings } = decodeAll(
    { metadata: old.metadata, state },
    { metadata: now.metadata, state: after },
  );
  return {
    trial: { migrated: true, builtBlock: !(built instanceof Error), decoded },
    findings: [
      ...judgeOnState(
        changes,
        state,
        migrated,
        changes.length > 0 ? rehearsal.migrationWrites(migrated) : new Map(),
      ),
      ...weightFindings(now.metadata, migrated),
      ...findings,
      ...(built instanceof Error ? [blockFinding(built, rehearsal.canBuildAtAll())] : []),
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

function blockFinding({ message }: Error, oldCodeBuilds: boolean): Finding {
  return oldCodeBuilds
    ? finding("break", "block", "The next block", `It cannot be built and imported: ${message}`)
    : finding(
        "warning",
        "block",
        "The next block",
        `It could not be tried, as the old runtime builds none here either: ${message}`,
      );
}

function weightFindings(metadata: Metadata, migrated: Overlay): Finding[] {
  const [item, stored] = [
    allItems(metadata).get(prefixOf(BLOCK_WEIGHT)),
    migrated.get(BLOCK_WEIGHT),
  ];
  const decoded = item && stored && decodeWhole(metadata.types, item.value, stored);
  const used = refTime(decoded && "value" in decoded ? decoded.value : null, "mandatory");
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
