// Empties a long list that is kept as a map. Each entry is used once, so it passes the cache by.
import { Bytes, Reader, Writer } from "@subsembly/core-codec";
import { copyMemory } from "@subsembly/core-codec/internal";
import {
  ext_storage_clear,
  ext_storage_get,
  openHostLayers,
  releasePrefix,
  releaseSpan,
  spanOf,
  viewOptionalBytes,
} from "@subsembly/core-kernel/internal";
import { twox64OfShort } from "./xxhash";

const HASH_SIZE: u32 = 8;
const INDEX_SIZE: u32 = 4;

/**
 * Removes the entries below `count` of a Twox64Concat map from `u32` to `Bytes`, and writes them as a
 * vector. One that is absent or does not decode is written as empty and, as in FRAME, left alone.
 */
export function drainNumbered(prefix: Bytes, count: u32, writer: Writer): void {
  releasePrefix(prefix);
  openHostLayers();
  const length = prefix.length + HASH_SIZE + INDEX_SIZE;
  const key = new Bytes(heap.alloc(length), length);
  copyMemory(key.pointer, prefix.pointer, prefix.length);
  const hashAt = key.pointer + prefix.length;
  const encodedIndex = new Bytes(hashAt + HASH_SIZE, INDEX_SIZE);

  writer.compact(count);
  for (let index: u32 = 0; index < count; index++) {
    store<u32>(encodedIndex.pointer, index);
    store<u64>(hashAt, twox64OfShort(encodedIndex));
    const span = ext_storage_get(spanOf(key));
    const stored = viewOptionalBytes(span);
    const reader = new Reader(stored ? stored : Bytes.empty());
    writer.bytes(reader.bytes());
    releaseSpan(span);
    if (!reader.failed) ext_storage_clear(spanOf(key));
  }
}
