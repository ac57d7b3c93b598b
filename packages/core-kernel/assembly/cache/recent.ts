// The entries that were used last. An extrinsic uses a few keys many times, and here they are found
// with no hashing, by the address of the prefix that the builder put in static memory. A slot is
// only a guess, which is checked against the entry's owner.
import { Bytes } from "@subsembly/core-codec";
import { Entry } from "./table";

/** Half are for maps, so that a plain value, wherever its key lies, never costs a map a hash. */
const SLOT_COUNT: usize = 512;
const SLOTS: usize = memory.data(4 * 512, 8);
const MIXER: u32 = 0x9e3779b1;

/**
 * The entry last remembered with these arguments. `kind` is under 8, and tells apart the ways in
 * which keys are made from one prefix: 0 is the prefix itself. `spread`, a byte, only chooses the slot.
 */
@inline
export function recall(prefix: Bytes, kind: u32, spread: u32): Entry | null {
  const entry = load<Entry | null>(slotOf(prefix, kind, spread));
  return entry && entry.owner == changetype<usize>(prefix) + kind ? entry : null;
}

@inline
export function remember(prefix: Bytes, kind: u32, spread: u32, entry: Entry): void {
  // Any other address may hold other bytes later.
  if (changetype<usize>(prefix) >= __heap_base || !entry.isCached) return;
  entry.owner = changetype<usize>(prefix) + kind;
  store<Entry>(slotOf(prefix, kind, spread), entry);
}

export function forgetRecent(): void {
  for (let i: usize = 0; i < SLOT_COUNT; i += 2) store<u64>(SLOTS + 4 * i, 0);
}

@inline
function slotOf(prefix: Bytes, kind: u32, spread: u32): usize {
  const half = kind == 0 ? SLOTS : SLOTS + 2 * SLOT_COUNT;
  return half + 4 * (((changetype<u32>(prefix) * MIXER) >> 24) ^ spread);
}
