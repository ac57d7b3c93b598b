// Runs each pallet's migrations after an upgrade. While one has failed or has steps left, it stands
// in a list in storage, and its pallet waits.
import {
  Bytes,
  Codec,
  codecOf,
  dbWeight,
  Option,
  StorageVersion,
  Weight,
  WeightMeter,
} from "@subsembly/core-support";
import { now, RawStorage, Totals } from "@subsembly/core-support/internal";
import { CurrentBlock } from "@subsembly/core-system";
import { timeForNextHook } from "./budgets";
import { HookInput, Owner, runHook, tryHook } from "./hooks";

const LIST_KEY = ":subsembly:migrations";
const LIST_FORMAT: u8 = 1;

export class Unfinished {
  constructor(
    readonly pallet: string,
    readonly toVersion: u16,
    readonly hasFailed: bool,
    /** The `Option` that the last step returned, encoded. Empty before the first step. */
    readonly cursor: Bytes,
  ) {}
}

export class UnfinishedList {
  constructor(
    readonly format: u8,
    readonly entries: Unfinished[],
  ) {}
}

export class Migration {
  constructor(
    readonly toVersion: u16,
    readonly name: string,
    readonly isStepped: bool,
    /** Runs the pallet's method, and ends with `finishMigration` or `takeStep`. */
    readonly run: (state: Unfinished) => Weight,
    readonly isMetered: bool = true,
  ) {}
}

export class MigratingPallet {
  constructor(
    readonly owner: Owner,
    readonly migrations: Migration[],
    readonly onRuntimeUpgrade: ((input: HookInput) => Weight) | null,
  ) {}
}

export function isMigrating(pallet: string): bool {
  return stateOf(pallet) != null;
}

export function hasUnfinished(): bool {
  return RawStorage.exists(Bytes.fromText(LIST_KEY));
}

export function finishMigration(state: Unfinished, used: Weight): Weight {
  StorageVersion.set(state.pallet, state.toVersion);
  setState(state.pallet, null);
  return used;
}

/** It counts what the step has really used, where that is more, so a low guess only shortens it. */
class StepMeter extends WeightMeter {
  private readonly start: i64 = now();
  private readonly startProof: u64 = Totals.proof;

  get consumed(): Weight {
    const used = new Weight(<u64>(now() - this.start), Totals.proof - this.startProof);
    return super.consumed.max(used);
  }
}

/** A step may use half a block. The rest is left for other pallets, and for an upgrade. */
export function takeStep<C>(
  state: Unfinished,
  codec: Codec<Option<C>>,
  step: (after: Option<C>, meter: WeightMeter) => Option<C>,
): Weight {
  const after = codec.decode(state.cursor.length == 0 ? Bytes.repeat(0, 1) : state.cursor);
  assert(after.isSome, "The cursor that this migration left is not of the type that it now takes.");
  const block = CurrentBlock.weightLimits().maxBlock;
  const meter = new StepMeter(new Weight(block.refTime / 2, block.proofSize / 2));
  const next = step(after.value, meter);
  if (next.isNone) return finishMigration(state, meter.consumed);
  setState(state.pallet, new Unfinished(state.pallet, state.toVersion, false, codec.encode(next)));
  return meter.consumed;
}

/** One block's work on all migrations. */
export class Migrator {
  used: Weight = Weight.zero();
  private hasStepped: bool = false;

  constructor(private readonly isUpgrade: bool) {}

  /** Runs what is due. The pallet's `onRuntimeUpgrade` follows once nothing is left. */
  migrate(pallet: MigratingPallet): void {
    const name = pallet.owner.name;
    const state = stateOf(name);
    if (!this.isUpgrade && (!state || state.hasFailed)) return;
    for (let i = 0; i < pallet.migrations.length; i++) {
      const migration = pallet.migrations[i];
      this.add(dbWeight(1, 0));
      if (StorageVersion.get(name) != migration.toVersion - 1) continue;
      // A mended migration goes on from the last step that succeeded.
      const cursor = state && state.toVersion == migration.toVersion ? state.cursor : Bytes.empty();
      if (!this.run(pallet.owner, migration, cursor)) return;
    }
    setState(name, null);
    const hook = pallet.onRuntimeUpgrade;
    if (hook) this.add(runHook(pallet.owner, "onRuntimeUpgrade", hook));
  }

  /** Runs a hook that is due once after an upgrade. */
  onUpgrade(owner: Owner, name: string, hook: (input: HookInput) => Weight): void {
    if (this.isUpgrade) this.add(runHook(owner, name, hook));
  }

  /** After an upgrade, a pallet that has no migration any more has none to wait for. */
  forgetAllBut(pallets: string[]): void {
    if (!this.isUpgrade) return;
    const entries = readList();
    for (let i = 0; i < entries.length; i++) {
      if (!pallets.includes(entries[i].pallet)) setState(entries[i].pallet, null);
    }
  }

  /** As `forgetAllBut`, for a runtime that has no migrations, and so needs no code for their list. */
  forgetAll(): void {
    if (this.isUpgrade) forgetAllMigrations();
  }

  private add(weight: Weight): void {
    this.used = this.used.plus(weight);
  }

  /** Whether the migration has ended. */
  private run(owner: Owner, migration: Migration, cursor: Bytes): bool {
    const version = migration.toVersion;
    const state = new Unfinished(owner.name, version, false, cursor);
    this.add(dbWeight(0, 1));
    // One step in a block, so that each can count on its whole budget.
    if (migration.isStepped && this.hasStepped) {
      setState(owner.name, state);
      return false;
    }
    if (migration.isStepped) this.hasStepped = true;
    const own = new Owner(owner.name, owner.isStrict, migration.isMetered);
    const outcome = tryHook<Unfinished>(
      own,
      migration.name,
      migration.run,
      state,
      timeForNextHook(),
    );
    this.add(outcome.weight);
    if (outcome.failed) setState(owner.name, new Unfinished(owner.name, version, true, cursor));
    return !outcome.failed && !isMigrating(owner.name);
  }
}

function forgetAllMigrations(): void {
  RawStorage.remove(Bytes.fromText(LIST_KEY));
}

function stateOf(pallet: string): Unfinished | null {
  const entries = readList();
  for (let i = 0; i < entries.length; i++) if (entries[i].pallet == pallet) return entries[i];
  return null;
}

function setState(pallet: string, state: Unfinished | null): void {
  const before = readList();
  const entries: Unfinished[] = [];
  for (let i = 0; i < before.length; i++) if (before[i].pallet != pallet) entries.push(before[i]);
  if (state) entries.push(state);
  if (entries.length == 0) forgetAllMigrations();
  else {
    const list = codecOf<UnfinishedList>().encode(new UnfinishedList(LIST_FORMAT, entries));
    RawStorage.set(Bytes.fromText(LIST_KEY), list);
  }
}

function readList(): Unfinished[] {
  const stored = RawStorage.get(Bytes.fromText(LIST_KEY));
  if (stored.isNone) return [];
  const list = codecOf<UnfinishedList>().decode(stored.value);
  return list.isSome && list.value.format == LIST_FORMAT ? list.value.entries : [];
}
