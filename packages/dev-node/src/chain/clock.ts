// The time and the slot of each block.
import { u64 } from "@polkadot-api/substrate-bindings";
import type { State, StorageChange } from "@subsembly/host";
import type { Block } from "../database/database.js";
import { DevNodeError } from "../errors.js";
import type { Executor } from "./executor.js";
import { CURRENT_SLOT, NOW } from "./keys.js";

/** For a runtime with no Aura, which has no use for slots. */
const DEFAULT_SLOT_MS = 6000;

function numberIn(encoded: Uint8Array | undefined): number | undefined {
  return encoded?.length === 8 ? Number(u64.dec(encoded)) : undefined;
}

export function slotDurationOf(executor: Executor, state: State): number {
  if (executor.apiVersion(state, "AuraApi") === undefined) return DEFAULT_SLOT_MS;
  const duration = numberIn(executor.call(state, "AuraApi_slot_duration"));
  if (!duration) throw new DevNodeError("AuraApi_slot_duration gave no duration above 0.");
  return duration;
}

/**
 * A runtime wants each block in a slot of its own, so the chain's time runs ahead of the clock
 * whenever blocks come more often than slots.
 */
export function earliestTime(parent: Block, state: State, slotDuration: number): number {
  const last = numberIn(state.get(NOW)) ?? parent.timestamp;
  const slot = numberIn(state.get(CURRENT_SLOT)) ?? 0;
  return Math.max(last + slotDuration, (slot + 1) * slotDuration);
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
