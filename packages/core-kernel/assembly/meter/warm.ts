// The 64 storage keys that the outermost call or hook has used last. Such a key is warm: its read and
// its write have been paid for. The cache cannot say this, since what it holds depends on what ran
// before on the same instance. An entry's ticket only spares the search.
import { copyMemory, equalMemory } from "@subsembly/core-codec/internal";
import { Entry } from "../cache/table";

const SLOT_COUNT: u32 = 64;
const SLOT_SIZE: usize = 256;
/** A longer key is always cold. */
const KEY_ROOM: u32 = 240;
const SLOTS: usize = memory.data(64 * 256, 8);

/** The key follows the last field. */
@unmanaged
class Slot {
  /** The slot's index, and above it a number that no earlier key had. */
  ticket: u32;
  lastUsed: u32;
  marks: u32;
  length: u32;
}

let filled: u32 = 0;
let uses: u32 = 0;
let lastTicket: u32 = 0;

export function coolAll(): void {
  filled = 0;
}

/** Adds marks to a key, and returns those that it had. A cold key has none. */
@inline
export function mark(entry: Entry, marks: u32): u32 {
  if (entry.keyLength > KEY_ROOM) return 0;
  const index = entry.ticket % SLOT_COUNT;
  let slot = slotAt(index);
  if (index >= filled || slot.ticket != entry.ticket) {
    slot = slotFor(entry.keyPointer, entry.keyLength);
    entry.ticket = slot.ticket;
  }
  const before = slot.marks;
  slot.marks = before | marks;
  slot.lastUsed = ++uses;
  return before;
}

function slotFor(key: usize, length: u32): Slot {
  let oldest: u32 = 0;
  for (let index: u32 = 0; index < filled; index++) {
    const slot = slotAt(index);
    if (slot.length == length && equalMemory(keyIn(slot), key, length)) return slot;
    if (uses - slot.lastUsed > uses - slotAt(oldest).lastUsed) oldest = index;
  }
  const index = filled < SLOT_COUNT ? filled++ : oldest;
  const slot = slotAt(index);
  slot.ticket = (lastTicket += SLOT_COUNT) + index;
  slot.marks = 0;
  slot.length = length;
  copyMemory(keyIn(slot), key, length);
  return slot;
}

@inline
function slotAt(index: u32): Slot {
  return changetype<Slot>(SLOTS + SLOT_SIZE * index);
}

@inline
function keyIn(slot: Slot): usize {
  return changetype<usize>(slot) + offsetof<Slot>();
}
