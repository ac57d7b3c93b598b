// Runs the blocks after an upgrade, in memory.
import { compactNumber, str, Tuple } from "@polkadot-api/substrate-bindings";
import {
  CODE,
  DraftBlock,
  openingHeader,
  slotDigest,
  storagePrefix,
  toHex,
} from "@subsembly/chain/internal";
import { Overlay, type State } from "@subsembly/host";
import type { LoggedFailure } from "@subsembly/host/internal";
import { attempt } from "../errors.js";
import type { Code } from "../runtime/code.js";
import type { Head } from "../runtime/sandbox.js";
import { Authorities } from "./authorities.js";
import { TrialChain, type BuiltBlock } from "./trial-chain.js";

const LAST_UPGRADE = storagePrefix("System", "LastRuntimeUpgrade");

/** Each key that was written, in hex, with its value in hex. Null removes it. */
export type Writes = ReadonlyMap<string, string | null>;

/** Its methods throw a `RuntimeTrapError` or a `BlockError` when the runtime fails. */
export class Rehearsal {
  readonly oldChain: TrialChain;
  readonly newChain: TrialChain;
  /** It sees each block that the new runtime builds. */
  readonly authorities: Authorities;
  /** The chain just after `set_code`. */
  readonly upgraded: Head;

  constructor(
    readonly start: Head,
    readonly old: Code,
    readonly now: Code,
  ) {
    [this.oldChain, this.newChain] = [new TrialChain(old), new TrialChain(now)];
    const upgraded = start.state.with([[CODE, now.bytes]]);
    // A version that did not rise is a break of its own, and should not hide the migrations too.
    const rose = now.version.specVersion > old.version.specVersion;
    const state = rose ? upgraded : upgraded.with([[LAST_UPGRADE, undefined]]);
    this.upgraded = { ...start, state };
    this.authorities = new Authorities(this);
  }

  /**
   * Opens the first block, which is when migrations start.
   * @param failures Gets the failures that the runtime contains.
   */
  migrate(failures: LoggedFailure[] = []): Overlay {
    return this.open(this.newChain, this.upgraded.state, failures);
  }

  /**
   * What opening the block writes only because of the upgrade. A hook that runs in every block may
   * overwrite an old value too, so the block is also opened as if the upgrade were long past.
   */
  migrationWrites(migrated: Overlay): Writes {
    const { specVersion, specName } = this.now.version;
    const done = Tuple(compactNumber, str).enc([specVersion, specName]);
    const state = this.upgraded.state.with([[LAST_UPGRADE, done]]);
    // The new hooks may well trap on data that has not been migrated.
    const opened = attempt(() => this.open(new TrialChain(this.now), state));
    const routine: Writes = opened instanceof Error ? new Map() : writesOf(opened);
    return new Map([...writesOf(migrated)].filter(([key, value]) => routine.get(key) !== value));
  }

  /** Authors a block with the new runtime, and imports it as another node would. */
  buildBlock(head: Head): BuiltBlock {
    const block = this.newChain.build(head);
    this.authorities.see(block);
    return block;
  }

  /** Whether the old code can build a block here. If not, the chain needs more than Aura and a clock. */
  canBuildAtAll(): boolean {
    return !(attempt(() => this.oldChain.build(this.start)) instanceof Error);
  }

  private open(chain: TrialChain, state: State, failures: LoggedFailure[] = []): Overlay {
    const overlay = new Overlay(state);
    const { parent, slot } = chain.opening({ ...this.start, state });
    const call = chain.executor.caller(overlay, chain.executor.collecting(failures));
    new DraftBlock(overlay, call).open(openingHeader(parent, [slotDigest(slot)]));
    return overlay;
  }
}

function writesOf(overlay: Overlay): Writes {
  return new Map(
    overlay.changes().map(([key, value]) => [toHex(key), value ? toHex(value) : null]),
  );
}
