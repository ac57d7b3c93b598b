// Names what is stored and no longer fits, once new code is on the chain.
import {
  CODE,
  compareEntries,
  equal,
  layoutChanges,
  NO_BYTES,
  type Entry,
  type Executor,
  type LayoutChange,
  type Snapshot,
  type StorageItem,
} from "@subsembly/chain/internal";
import type { State } from "@subsembly/host";
import { unfinishedMigrations } from "@subsembly/host/internal";

/** Of each item. The node answers nobody meanwhile, and a fork must fetch each. */
const MOST_ENTRIES = { local: 1000, remote: 20 };

/**
 * @param after The state after the new code's first block, in which any migrations ran.
 * @param isRemote Whether the state is a fork's. Then only items whose declaration changed are read.
 */
export function misfitLines(
  executor: Executor,
  before: State,
  after: State,
  isRemote: boolean,
): string[] {
  const [old, now] = [snapshotOf(executor, before), snapshotOf(executor, after)];
  const most = isRemote ? MOST_ENTRIES.remote : MOST_ENTRIES.local;
  const counted = (count: number, isAll: boolean): string =>
    `${isAll ? "" : "at least "}${count} ${count === 1 ? "entry" : "entries"}`;
  const waiting = unfinishedMigrations(after).map(({ pallet }) => pallet);
  const isSettled = ({ pallet }: StorageItem): boolean => !waiting.includes(pallet);
  const mayHaveMigrated = old.runtime.version.specVersion !== now.runtime.version.specVersion;

  const lines = new Map<string, string>();
  const changes = layoutChanges(old.metadata, now.metadata).filter(({ item }) => isSettled(item));
  for (const { kind, item, change } of changes) {
    const entries = firstEntries(before, item, most);
    // With no migration, an entry that the block wrote again was a hook's work, and is lost too.
    const left = entries.filter(([key, value]) => !mayHaveMigrated || equal(after.get(key), value));
    if (left.length === 0) continue;
    const count = counted(left.length, entries.length < most);
    lines.set(item.label, `${change}, and ${fateOf(kind, count)}.`);
  }

  const changed = changes.flatMap(({ item }) => now.metadata.itemAt(item.prefix) ?? []);
  for (const item of isRemote ? changed : now.metadata.storage.filter(isSettled)) {
    if (lines.has(item.label)) continue;
    const entries = firstEntries(after, item, most);
    const { misfits } = compareEntries(old, now, entries, executor.timeLimit);
    const misfit = misfits.find(({ isNew }) => isNew);
    if (!misfit) continue;
    const count = counted(misfit.count, entries.length < most);
    lines.set(item.label, `The new code cannot decode ${count}. In the first, ${misfit.fault}.`);
  }
  return Array.from(lines, ([label, text]) => `${label} no longer fits. ${text}`);
}

function fateOf(kind: LayoutChange["kind"], count: string): string {
  return kind === "storage-removed"
    ? `nothing reads its ${count}`
    : `no migration rewrote ${count}`;
}

function snapshotOf(executor: Executor, state: State): Snapshot {
  const runtime = executor.load(state.get(CODE) ?? NO_BYTES);
  return { runtime, metadata: executor.metadata(state), state };
}

function firstEntries(state: State, { prefix }: StorageItem, most: number): Entry[] {
  const entries: Entry[] = [];
  for (const entry of state.entries(prefix)) if (entries.push(entry) === most) break;
  return entries;
}
