// Compares what decoded before an upgrade with what decodes after it.
import { RuntimeTrapError, withTimeLimit, type Runtime, type State } from "@subsembly/host";
import { hasEntryReader, readEntry } from "@subsembly/host/internal";
import { equal } from "../bytes.js";
import { DecodeError } from "../errors.js";
import type { Metadata } from "../metadata/metadata.js";
import type { StorageItem } from "../metadata/storage.js";
import { LITERAL } from "../values/notation.js";

export type Entry = readonly [key: Uint8Array, value: Uint8Array];

/** A runtime, and the state that it runs on. */
export interface Snapshot {
  readonly runtime: Runtime;
  readonly metadata: Metadata;
  readonly state: State;
}

/** Entries of one item that the new runtime cannot read. */
export interface Misfit {
  readonly label: string;
  /** False if the old runtime could not read them either. */
  readonly isNew: boolean;
  readonly count: number;
  readonly firstKey: Uint8Array;
  /** Why the first does not decode, such as "the key is wrong: …". */
  readonly fault: string;
}

export interface EntryComparison {
  readonly decoded: number;
  readonly misfits: readonly Misfit[];
  /** The keys that belong to no item of either runtime. */
  readonly strays: readonly Uint8Array[];
}

/**
 * Reads entries by the metadata, and by the runtime's own decoder if it offers that.
 * @param entries Some or all of those in `after`.
 * @param timeLimit Milliseconds for a runtime to read one entry.
 */
export function compareEntries(
  before: Snapshot,
  after: Snapshot,
  entries: Iterable<Entry>,
  timeLimit: number,
): EntryComparison {
  const [old, now] = [new EntryReader(before, timeLimit), new EntryReader(after, timeLimit)];
  const misfits = new Map<string, Misfit>();
  const strays: Uint8Array[] = [];
  let decoded = 0;
  for (const entry of entries) {
    const [key, value] = entry;
    const item = after.metadata.itemAt(key);
    if (!item) {
      if (!before.metadata.itemAt(key)) strays.push(key);
      continue;
    }
    const fault = now.fault(item, entry);
    if (fault === undefined) {
      decoded++;
      continue;
    }
    const oldItem = equal(before.state.get(key), value) ? before.metadata.itemAt(key) : undefined;
    const isNew = !oldItem || old.fault(oldItem, entry) === undefined;
    const group = `${isNew} ${item.label}`;
    const known = misfits.get(group) ?? {
      label: item.label,
      isNew,
      count: 0,
      firstKey: key,
      fault,
    };
    misfits.set(group, { ...known, count: known.count + 1 });
  }
  return { decoded, misfits: [...misfits.values()], strays };
}

class EntryReader {
  /** The items that the runtime need not be asked about again. */
  private readonly unlimited = new Set<StorageItem>();

  constructor(
    private readonly snapshot: Snapshot,
    private readonly timeLimit: number,
  ) {}

  fault(item: StorageItem, entry: Entry): string | undefined {
    const { metadata } = this.snapshot;
    const [key, value] = entry;
    const ofKey = faultOf(() => item.readKeys(key, LITERAL));
    if (ofKey !== undefined) return `the key is wrong: ${ofKey}`;
    const ofValue = faultOf(() => metadata.decode(item.value, value, item.label, LITERAL));
    if (ofValue === undefined) return this.refusal(item, entry);
    return `the value is no ${metadata.types.name(item.value)}: ${ofValue}`;
  }

  private refusal(item: StorageItem, entry: Entry): string | undefined {
    const { runtime, state } = this.snapshot;
    if (this.unlimited.has(item) || !hasEntryReader(runtime)) return undefined;
    try {
      const { type, cause } = withTimeLimit(this.timeLimit, () => readEntry(runtime, state, entry));
      if (type === "noLimits") this.unlimited.add(item);
      if (type === "noLimits" || type === "read") return undefined;
      return `the runtime refuses the ${type === "keyRefused" ? "key" : "value"}: ${cause}`;
    } catch (error) {
      if (error instanceof RuntimeTrapError) return `the runtime's decoder traps: ${error.reason}`;
      throw error;
    }
  }
}

function faultOf(decode: () => unknown): string | undefined {
  try {
    return void decode();
  } catch (error) {
    if (error instanceof DecodeError) return error.fault;
    throw error;
  }
}
