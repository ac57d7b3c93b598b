// Runs the blocks after an upgrade, in memory.
import { compactNumber, str, Tuple, u32 } from "@polkadot-api/substrate-bindings";
import {
  authorBlock,
  checkImport,
  CODE,
  DraftBlock,
  Executor,
  NUMBER,
  openingHeader,
  openingOn,
  slotDigest,
  storagePrefix,
  toHex,
  type AuthoredBlock,
  type Candidate,
  type Opening,
} from "@subsembly/chain/internal";
import { Overlay, type State } from "@subsembly/host";
import type { LoggedFailure } from "@subsembly/host/internal";
import { TIME_LIMIT_MS, type Code } from "../runtime/code.js";

const LAST_UPGRADE = storagePrefix("System", "LastRuntimeUpgrade");
/** A state does not hold the hash of its own block, and a runtime takes the header's word for it. */
const PARENT_HASH = `0x${"11".repeat(32)}` as const;

export type BuiltBlock = AuthoredBlock<Candidate>;

/** Each key that was written, in hex, with its value in hex. Null removes it. */
export type Writes = ReadonlyMap<string, string | null>;

/** Its methods throw a `RuntimeTrapError` or a `BlockError` when the runtime fails. */
export class Rehearsal {
  private readonly executor = new Executor(TIME_LIMIT_MS, {});
  /** The state just after `set_code`. */
  private readonly upgraded: State;

  constructor(
    private readonly state: State,
    private readonly now: Code,
  ) {
    const upgraded = state.with([[CODE, now.bytes]]);
    // A version that did not rise is a break of its own, and should not hide the migrations too.
    const rose = now.version.specVersion > this.executor.version(state).specVersion;
    this.upgraded = rose ? upgraded : upgraded.with([[LAST_UPGRADE, undefined]]);
  }

  /**
   * Opens the first block, which is when migrations start.
   * @param failures Gets the failures that the runtime contains.
   */
  migrate(failures: LoggedFailure[] = []): Overlay {
    return this.open(this.upgraded, failures);
  }

  /**
   * What opening the block writes only because of the upgrade. A hook that runs in every block may
   * overwrite an old value too, so the block is also opened as if the upgrade were long past.
   */
  migrationWrites(migrated: Overlay): Writes {
    const { specVersion, specName } = this.now.version;
    const done = Tuple(compactNumber, str).enc([specVersion, specName]);
    const routine = this.routineWrites(this.upgraded.with([[LAST_UPGRADE, done]]));
    return new Map([...writesOf(migrated)].filter(([key, value]) => routine.get(key) !== value));
  }

  /** Authors a block, by default the first, and imports it as another node would. */
  buildBlock(state: State = this.upgraded): BuiltBlock {
    const block = authorBlock(this.executor, { ...this.opening(state), candidates: [].values() });
    checkImport(this.executor, block);
    return block;
  }

  /** Whether the old code can build a block here. If not, the chain needs more than Aura and a clock. */
  canBuildAtAll(): boolean {
    try {
      this.buildBlock(this.state);
      return true;
    } catch {
      return false;
    }
  }

  private routineWrites(state: State): Writes {
    try {
      return writesOf(this.open(state));
    } catch {
      // The new hooks may well trap on data that has not been migrated.
      return new Map();
    }
  }

  private open(state: State, failures: LoggedFailure[] = []): Overlay {
    const overlay = new Overlay(state);
    const { parent, slot } = this.opening(state);
    const call = this.executor.caller(overlay, this.executor.collecting(failures));
    new DraftBlock(overlay, call).open(openingHeader(parent, [slotDigest(slot)]));
    return overlay;
  }

  /** The next slot that the runtime would take. A changed slot duration is reported by itself. */
  private opening(state: State): Opening {
    const stored = state.get(NUMBER);
    const number = stored && stored.length >= 4 ? u32.dec(stored) : 0;
    return openingOn(this.executor, { hash: PARENT_HASH, number, timestamp: 0 }, state);
  }
}

function writesOf(overlay: Overlay): Writes {
  return new Map(
    overlay.changes().map(([key, value]) => [toHex(key), value ? toHex(value) : null]),
  );
}
