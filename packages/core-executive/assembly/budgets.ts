// How much time each hook may take. A hook says what it weighs only when it ends, so its budget is a
// share of a block. It always has the allowance too, so that no hook can starve another.
import { saturatingAdd, saturatingMul } from "@subsembly/core-support";
import { allowance, openBudget } from "@subsembly/core-support/internal";
import { CurrentBlock } from "@subsembly/core-system";

/** An offchain worker and a runtime API hold up no block, and may take the time of this many. */
export const BLOCKS_OFF_CHAIN: u64 = 10;

/** What the hooks of this step of the block have left. Each step sets it before they run. */
let room: u64 = 0;
let isShared = false;

export function shareOfBlock(parts: u64, whole: u64): u64 {
  return withAllowance(saturatingMul<u64>(blockTime() / whole, parts));
}

/** For a runtime API of a strict pallet. The budget lasts until the node's call ends, or traps. */
export function limitRuntimeApi(): void {
  openBudget(shareOfBlock(BLOCKS_OFF_CHAIN, 1), true);
}

/** Each of the hooks that follow may take half of what those before it have left of a block, or of a `whole`th of one. */
export function shareAmongHooks(whole: u64): void {
  room = blockTime() / whole;
  isShared = true;
}

/** Each of the hooks that follow may take so many blocks' time. */
export function giveEachHook(blocks: u64): void {
  room = saturatingMul<u64>(blockTime(), blocks);
  isShared = false;
}

export function timeForNextHook(): u64 {
  return withAllowance(isShared ? room / 2 : room);
}

export function noteHookTime(time: u64): void {
  if (isShared) room -= min(room, time);
}

/** It is never the greatest time, which would be no limit. */
export function withAllowance(time: u64): u64 {
  return min(saturatingAdd<u64>(time, allowance()), u64.MAX_VALUE - 1);
}

function blockTime(): u64 {
  return CurrentBlock.weightLimits().maxBlock.refTime;
}
