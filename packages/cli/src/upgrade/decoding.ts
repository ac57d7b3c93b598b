// Reads all of the state after the upgrade.
import { compareEntries, toHex, versionKey } from "@subsembly/chain/internal";
import type { Misfit, Snapshot } from "@subsembly/chain/internal";
import type { State } from "@subsembly/host";
import { abridged, counted } from "../io/terminal.js";
import { TIME_LIMIT_MS, type Code } from "../runtime/code.js";
import { finding, type Finding } from "./finding.js";

const COLON = 0x3a;
const LONGEST_KEY = 100;

type Side = readonly [code: Code, state: State];

/** An entry that was unreadable before the upgrade too is a warning, and any other a break. */
export function decodeAll(old: Side, now: Side): { decoded: number; findings: Finding[] } {
  const [before, after] = [snapshotOf(old), snapshotOf(now)];
  const found = compareEntries(before, after, after.state.entries(), TIME_LIMIT_MS);
  const pallets = [before, after].flatMap(({ metadata }) => metadata.content.pallets);
  const versionKeys = new Set(pallets.map(({ name }) => toHex(versionKey(name))));
  // Keys such as `:code` belong to the node.
  const strays = found.strays.filter((key) => key[0] !== COLON && !versionKeys.has(toHex(key)));
  return {
    decoded: found.decoded,
    findings: [...found.misfits.map(misfitFinding), ...strayFindings(strays)],
  };
}

function snapshotOf([{ runtime, metadata }, state]: Side): Snapshot {
  return { runtime, metadata, state };
}

function misfitFinding({ label, isNew, count, firstKey, fault }: Misfit): Finding {
  const when = isNew ? "after the upgrade" : "before the upgrade or after it";
  const first = `${fault}, at the key ${abridged(toHex(firstKey), LONGEST_KEY)}`;
  const message = `${counted(count, "entry does", "entries do")} not decode ${when}. In the first, ${first}.`;
  return finding(isNew ? "break" : "warning", "decoding", label, message);
}

function strayFindings(keys: readonly Uint8Array[]): Finding[] {
  const [first] = keys;
  if (first === undefined) return [];
  const message = `${counted(keys.length, "key belongs", "keys belong")} to no item of either runtime, and cannot be checked. The first is ${abridged(toHex(first), LONGEST_KEY)}.`;
  return [finding("warning", "decoding", "Storage", message)];
}
