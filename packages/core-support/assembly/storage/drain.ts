// Empties a long list that is kept as a map. Each entry is used once, so it passes the cache by.
import { Bytes, Reader, Writer } from "@subsembly/core-codec";
import {
  ext_storage_clear,
  ext_storage_get,
  ext_storage_next_key,
  numberedKey,
  openHostLayers,
  releasePrefix,
  releaseSpan,
  spanOf,
  takeAside,
  takeOptionalBytes,
  viewOptionalBytes,
} from "@subsembly/core-kernel/internal";

/**
 * Removes the entries below `count` of a Twox64Concat map from `u32` to `Bytes`, and gives them as a
 * vector, for which `room` bytes are taken at once. One that is absent or does not decode is given
 * as empty and, as in FRAME, left alone.
 */
export function drainNumbered(prefix: Bytes, count: u32, room: u32): Bytes {
  // Root may have left an entry in an earlier block, which only the host can remove.
  const next = takeOptionalBytes(ext_storage_next_key(spanOf(prefix)));
  const waiting = next.isNone || !next.value.startsWith(prefix) ? takeAside(count) : null;
  if (waiting) return waiting;

  releasePrefix(prefix);
  openHostLayers();
  const writer = new Writer(room);
  writer.compact(count);
  for (let index: u32 = 0; index < count; index++) {
    const key = spanOf(numberedKey(prefix, index));
    const span = ext_storage_get(key);
    const stored = viewOptionalBytes(span);
    const reader = new Reader(stored ? stored : Bytes.empty());
    writer.bytes(reader.bytes());
    releaseSpan(span);
    if (!reader.failed) ext_storage_clear(key);
  }
  return writer.finish();
}
