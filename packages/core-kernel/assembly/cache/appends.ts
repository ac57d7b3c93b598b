// Items that wait to be appended to a stored vector. A queue only grows at its newest end, so the
// journal can restore one by its address alone.
import { Bytes } from "@subsembly/core-codec";
import { copyMemory } from "@subsembly/core-codec/internal";
import { ext_storage_append } from "../host/functions";
import { spanOf } from "../host/span";
import { reserve } from "./table";

/** The first two fields are laid out as `Bytes`, and the bytes follow the last. */
@unmanaged
class Item {
  pointer: usize;
  length: u32;
  older: Item | null;
  /** Set only while the queue is being sent. */
  newer: Item | null;
}

/** Returns the longer queue. The empty one is 0. */
export function enqueue(queue: usize, encodedItem: Bytes): usize {
  const at = reserve(offsetof<Item>() + encodedItem.length);
  const item = changetype<Item>(at);
  item.pointer = at + offsetof<Item>();
  item.length = encodedItem.length;
  item.older = changetype<Item | null>(queue);
  copyMemory(item.pointer, encodedItem.pointer, encodedItem.length);
  return at;
}

export function sendQueue(key: Bytes, queue: usize): void {
  let oldest: Item | null = null;
  let item = changetype<Item | null>(queue);
  while (item) {
    item.newer = oldest;
    oldest = item;
    item = item.older;
  }
  while (oldest) {
    ext_storage_append(spanOf(key), spanOf(changetype<Bytes>(oldest)));
    oldest = oldest.newer;
  }
}
