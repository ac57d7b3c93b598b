// Whether a migration covers each change of layout. The metadata lists no migrations, so one is
// known only by what it does when it runs.
import { toHex, versionKey, type LayoutChange } from "@subsembly/chain/internal";
import type { Overlay, State } from "@subsembly/host";
import { failureText, unfinishedMigrations, type LoggedFailure } from "@subsembly/host/internal";
import { attempt } from "../errors.js";
import { counted } from "../io/terminal.js";
import { finding, type Finding, type Level } from "./finding.js";
import type { Rehearsal } from "./rehearsal.js";

type Storage = Pick<State, "get">;

/** With the chain's own state: by the entries that the migrations wrote. */
export function judgeOnState(
  changes: readonly LayoutChange[],
  state: State,
  migrated: Storage,
  writes: ReadonlySet<string>,
): Finding[] {
  return changes.map(({ kind, item, change }) => {
    const verdict = (level: Level, text: string): Finding =>
      finding(level, kind, item.label, `${change}. ${text}`);
    let [total, left] = [0, 0];
    for (const [key] of state.entries(item.prefix)) {
      total++;
      if (kind === "storage-removed" ? migrated.get(key) : !writes.has(toHex(key))) left++;
    }
    const entries = counted(total, "entry", "entries");
    if (kind === "storage-removed") {
      if (left > 0)
        return verdict(
          "warning",
          `The upgrade leaves ${counted(left, "entry", "entries")} behind, unread.`,
        );
      return verdict(
        "note",
        total > 0 ? `A migration cleared its ${entries}.` : "It is empty in this state.",
      );
    }
    if (total > 0 && left === 0)
      return verdict("note", `A migration rewrote or removed its ${entries}.`);
    if (left < total)
      return verdict(
        "warning",
        `A migration left ${left} of its ${entries} unchanged. Check that it is meant to.`,
      );
    const rise = versionRise(item.pallet, state, migrated);
    if (total === 0) {
      return rise
        ? verdict("warning", `${rise}, but this state has no entry to try that on.`)
        : verdict(
            "break",
            "No migration raises the pallet's storage version, and this state has no entry to show any other.",
          );
    }
    return verdict(
      "break",
      `${rise ? `${rise}, but none` : "No migration"} touches its ${entries}.`,
    );
  });
}

/** With none: by whether the upgrade raises the pallet's storage version on a new chain. */
export function judgeWithoutState(
  changes: readonly LayoutChange[],
  newChain: Rehearsal | Error,
): Finding[] {
  const needsTrial = changes.some(({ kind }) => kind !== "storage-removed");
  const trial = needsTrial ? migrateOn(newChain) : undefined;
  return changes.map(({ kind, item, change }) => {
    const verdict = (level: Level, text: string): Finding =>
      finding(level, kind, item.label, `${change}. ${text}`);
    if (kind === "storage-removed")
      return verdict("warning", "Its entries stay behind unless a migration clears them.");
    if (typeof trial === "string")
      return verdict(
        "break",
        `No migration could be seen, as the upgrade of a new chain failed: ${trial}`,
      );
    const rise = trial && versionRise(item.pallet, trial.base, trial);
    return rise
      ? verdict("warning", `${rise}. Only the chain's state can show that it covers this item.`)
      : verdict(
          "break",
          "No migration raises the pallet's storage version. Add one, or give the chain's state to show another kind at work.",
        );
  });
}

/** The state once the migrations have run, or why they could not. */
function migrateOn(newChain: Rehearsal | Error): Overlay | string {
  if (newChain instanceof Error) return newChain.message;
  const outcome = attempt(() => {
    const failures: LoggedFailure[] = [];
    const migrated = newChain.migrate(failures);
    const hasFailed = unfinishedMigrations(migrated).some(({ hasFailed }) => hasFailed);
    return hasFailed ? failures.map(failureText).join(" ") : migrated;
  });
  return outcome instanceof Error ? outcome.message : outcome;
}

function versionRise(pallet: string, state: State, migrated: Storage): string | undefined {
  const key = versionKey(pallet);
  const versionIn = (stored: Uint8Array | undefined): number =>
    (stored?.[0] ?? 0) + 256 * (stored?.[1] ?? 0);
  // A migration that takes many blocks raises the version only in its last.
  const underWay = unfinishedMigrations(migrated).findLast((each) => each.pallet === pallet);
  const [from, to] = [
    versionIn(state.get(key)),
    underWay?.toVersion ?? versionIn(migrated.get(key)),
  ];
  // A pallet with no storage at all is given its version without a migration.
  const [anyEntry] = state.entries(key.subarray(0, 16));
  return anyEntry && to > from
    ? `A migration takes ${pallet} from storage version ${from} to ${to}`
    : undefined;
}
