// How many keys the outermost call or hook has removed, under each prefix that a cursor can have. A
// node keeps such keys until the block ends, and each new cursor must pass over them all. Prefixes
// that share a slot only make the count too high.
import { hashOf } from "../cache/table";

const SLOT_COUNT: u32 = 256;
/** Each is a count, and the `round` that it is of. */
const SLOTS: usize = memory.data(8 * 256, 8);

let round: u32 = 0;

export function forgetRemovals(): void {
  round++;
}

export function noteRemovals(prefix: usize, length: u32, count: u32): void {
  const slot = slotOf(prefix, length);
  store<u32>(slot, countIn(slot) + count);
  store<u32>(slot, round, 4);
}

export function removalsUnder(prefix: usize, length: u32): u32 {
  return countIn(slotOf(prefix, length));
}

function countIn(slot: usize): u32 {
  return load<u32>(slot, 4) == round ? load<u32>(slot) : 0;
}

function slotOf(prefix: usize, length: u32): usize {
  return SLOTS + 8 * (hashOf(prefix, length) % SLOT_COUNT);
}
