// The time and the slot of each block.
import { u64 } from "@polkadot-api/substrate-bindings";
import type { State, StorageChange } from "@subsembly/host";
import { BlockError } from "../errors.js";
import type { Executor } from "../executor.js";
import { CURRENT_SLOT, NOW } from "../keys.js";
import type { BlockRef } from "./header.js";

export interface Parent extends BlockRef {
  /** The time that it was authored with, for a runtime that stores none. */
  readonly timestamp: number;
}

/** Where and when a block starts. */
export interface Opening {
  readonly parent: Parent;
  /** The parent's state, with any changes that are forced on it. */
  readonly state: State;
  readonly timestamp: number;
  readonly slot: number;
}

/** For a runtime with no Aura, which has no use for slots. */
const DEFAULT_SLOT_MS = 6000;

function numberIn(encoded: Uint8Array | undefined): number | undefined {
  return encoded?.length === 8 ? Number(u64.dec(encoded)) : undefined;
}

export function slotDurationOf(executor: Executor, state: State): number {
  if (executor.apiVersion(state, "AuraApi") === undefined) return DEFAULT_SLOT_MS;
  const duration = numberIn(executor.call(state, "AuraApi_slot_duration"));
  if (!duration) throw new BlockError("AuraApi_slot_duration gave no duration above 0.");
  return duration;
}

/**
 * A runtime wants each block in a slot of its own, so the chain's time runs ahead of the clock
 * whenever blocks come more often than slots.
 */
export function earliestTime(parent: Parent, state: State, slotDuration: number): number {
  const last = numberIn(state.get(NOW)) ?? parent.timestamp;
  const slot = numberIn(state.get(CURRENT_SLOT)) ?? 0;
  return Math.max(last + slotDuration, (slot + 1) * slotDuration);
}

/** A block at `timestamp`, or with none in the first slot that the runtime would take. */
export function openingOn(
  executor: Executor,
  parent: Parent,
  state: State,
  timestamp?: number,
): Opening {
  const duration = slotDurationOf(executor, state);
  timestamp ??= earliestTime(parent, state, duration);
  return { parent, state, timestamp, slot: Math.floor(timestamp / duration) };
}

/** What to store so that a runtime takes a block at `time`, though its last one was later. */
export function turnedBack(state: State, time: number, slotDuration: number): StorageChange[] {
  const before = time - slotDuration;
  const changes: StorageChange[] = [
    [NOW, u64.enc(BigInt(before))],
    [CURRENT_SLOT, u64.enc(BigInt(Math.floor(before / slotDuration)))],
  ];
  return changes.filter(([key]) => state.get(key));
}
