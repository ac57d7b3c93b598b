import { hashOf, layoutChanges } from "@subsembly/chain/internal";
import type { RuntimeVersion } from "@subsembly/host";
import type { Code } from "../runtime/code.js";
import type { Head } from "../runtime/sandbox.js";
import type { Finding, Level, Untried } from "./finding.js";
import { checkOnNewChain } from "./new-chain.js";
import { apiFindings, importFindings, slotFindings, versionFindings } from "./node-facing.js";
import { checkOnState, type Trial } from "./on-state.js";
import { Rehearsal } from "./rehearsal.js";
import { settingFindings } from "./settings.js";
import { transactionFindings } from "./transactions.js";

const LEVELS: readonly Level[] = ["break", "warning", "note"];

export type Side = Pick<RuntimeVersion, "specName" | "specVersion" | "transactionVersion"> & {
  readonly hash: string;
};

/** What `check-upgrade` reports, in the form that `--json` prints. */
export interface UpgradeReport {
  /** Whether there is no break. */
  readonly ok: boolean;
  readonly old: Side;
  readonly new: Side;
  /** Null if there was no state to try the upgrade on. */
  readonly trial: Trial | null;
  /** The worst first. */
  readonly findings: readonly Finding[];
  readonly notTried: readonly Untried[];
}

/** @param maxBlocks How many blocks the migrations may take in the trial. */
export function checkUpgrade(
  old: Code,
  now: Code,
  head: Head | undefined,
  maxBlocks: number,
): UpgradeReport {
  const changes = layoutChanges(old.metadata, now.metadata);
  const {
    trial,
    findings: ofStorage,
    notTried,
  } = head
    ? checkOnState(new Rehearsal(head, old, now), changes, maxBlocks)
    : { trial: null, ...checkOnNewChain(old, now, changes, maxBlocks) };
  const findings = [
    ...versionFindings(old, now),
    ...slotFindings([old, head?.state], [now, head?.state]),
    ...apiFindings(old, now),
    ...importFindings(old, now),
    ...transactionFindings(old, now),
    ...ofStorage,
    ...settingFindings(old.metadata, now.metadata, changes),
  ].sort((left, right) => LEVELS.indexOf(left.level) - LEVELS.indexOf(right.level));
  const ok = findings.every(({ level }) => level !== "break");
  return { ok, old: sideOf(old), new: sideOf(now), trial, findings, notTried };
}

function sideOf({ version: { specName, specVersion, transactionVersion }, bytes }: Code): Side {
  return { specName, specVersion, transactionVersion, hash: hashOf(bytes) };
}
