// Reads all of a state as the metadata describes it.
import { LITERAL, toHex, versionKey, type Metadata } from "@subsembly/chain/internal";
import type { State } from "@subsembly/host";
import { abridged, counted } from "../io/terminal.js";
import { decoding } from "../runtime/values.js";
import { finding, type Finding } from "./finding.js";

const COLON = 0x3a;
const LONGEST_KEY = 100;

export interface Snapshot {
  readonly metadata: Metadata;
  readonly state: State;
}

interface Faults {
  readonly label: string;
  readonly isNew: boolean;
  readonly first: string;
  count: number;
}

/** An entry that was unreadable before the upgrade too is a warning, and any other a break. */
export function decodeAll(
  before: Snapshot,
  after: Snapshot,
): { decoded: number; findings: Finding[] } {
  const [readOld, readNew] = [readerOf(before.metadata), readerOf(after.metadata)];
  const pallets = [before, after].flatMap(({ metadata }) => metadata.content.pallets);
  const versionKeys = new Set(pallets.map(({ name }) => toHex(versionKey(name))));
  const faults = new Map<string, Faults>();
  const strays: string[] = [];
  let decoded = 0;
  for (const [key, value] of after.state.entries()) {
    const read = readNew(key, value);
    if (!read) {
      // Those of a removed item are reported with it, and keys such as `:code` belong to the node.
      if (key[0] !== COLON && !versionKeys.has(toHex(key)) && !readOld(key, value))
        strays.push(toHex(key));
    } else if (read.fault === undefined) {
      decoded++;
    } else {
      const old = before.state.get(key);
      const isNew =
        !old || Buffer.compare(old, value) !== 0 || readOld(key, old)?.fault === undefined;
      const first = `${read.fault}, at the key ${abridged(toHex(key), LONGEST_KEY)}`;
      const group = faults.get(`${isNew} ${read.label}`) ?? {
        label: read.label,
        isNew,
        first,
        count: 0,
      };
      group.count++;
      faults.set(`${isNew} ${read.label}`, group);
    }
  }
  return {
    decoded,
    findings: [...Array.from(faults.values(), faultFinding), ...strayFindings(strays)],
  };
}

/** Gives nothing for a key that belongs to no item. */
function readerOf(
  metadata: Metadata,
): (key: Uint8Array, value: Uint8Array) => { label: string; fault?: string } | undefined {
  return (key, value) => {
    const item = metadata.itemAt(key);
    if (!item) return undefined;
    const { label } = item;
    const keys = decoding(() => item.readKeys(key, LITERAL));
    if ("fault" in keys) return { label, fault: `the key is wrong: ${keys.fault}` };
    const decoded = decoding(() => metadata.decode(item.value, value, label, LITERAL));
    if ("value" in decoded) return { label };
    return { label, fault: `the value is no ${metadata.types.name(item.value)}: ${decoded.fault}` };
  };
}

function faultFinding({ label, isNew, first, count }: Faults): Finding {
  const when = isNew ? "after the upgrade" : "before the upgrade or after it";
  const message = `${counted(count, "entry does", "entries do")} not decode ${when}. In the first, ${first}.`;
  return finding(isNew ? "break" : "warning", "decoding", label, message);
}

function strayFindings(keys: readonly string[]): Finding[] {
  const [first] = keys;
  if (first === undefined) return [];
  const message = `${counted(keys.length, "key belongs", "keys belong")} to no item of either runtime, and cannot be checked. The first is ${abridged(first, LONGEST_KEY)}.`;
  return [finding("warning", "decoding", "Storage", message)];
}
