// Storage by raw key.
import { Bytes, Option, Writer } from "@subsembly/core-codec";
import {
  appendToEntry,
  ext_storage_clear_prefix,
  ext_storage_next_key,
  ext_storage_root,
  flushAll,
  flushUnder,
  isPresent,
  openHostLayers,
  peekEntry,
  readEntry,
  releasePrefix,
  removeEntry,
  spanOf,
  spendOnClear,
  spendOnNextKey,
  takeOptionalBytes,
  takeSpan,
  writeEntry,
} from "@subsembly/core-kernel/internal";
import { H256 } from "../types/primitives";
import { entryAt } from "./entries";

export namespace RawStorage {
  export function get(key: Bytes): Option<Bytes> {
    const stored = readEntry(entryAt(key));
    return stored ? Option.some<Bytes>(stored) : Option.none<Bytes>();
  }

  /** As `get`, with no copy. The next use of storage may overwrite the bytes. */
  export function view(key: Bytes): Bytes | null {
    return peekEntry(entryAt(key));
  }

  export function exists(key: Bytes): bool {
    return isPresent(entryAt(key));
  }

  export function set(key: Bytes, value: Bytes): void {
    writeEntry(entryAt(key), value);
  }

  /** Adds an item to the vector under `key`, without reading the vector. */
  export function append(key: Bytes, encodedItem: Bytes): void {
    appendToEntry(entryAt(key), encodedItem);
  }

  export function remove(key: Bytes): void {
    removeEntry(entryAt(key));
  }

  /** Removes all that this block wrote under `prefix`, and up to `limit` older keys. True if that is all. */
  export function removePrefix(prefix: Bytes, limit: u32): bool {
    spendOnClear(prefix, limit);
    releasePrefix(prefix);
    openHostLayers();
    const encodedLimit = new Writer(8);
    encodedLimit.bool(true);
    encodedLimit.int<u32>(limit);
    const outcome = takeSpan(
      ext_storage_clear_prefix(spanOf(prefix), spanOf(encodedLimit.finish())),
    );
    return outcome.at(0) == 0;
  }

  /** The first key after `key` that starts with `prefix`, as `key` itself must. */
  export function nextKey(prefix: Bytes, key: Bytes): Option<Bytes> {
    flushUnder(prefix);
    const next = takeOptionalBytes(ext_storage_next_key(spanOf(key)));
    const isInside = next.isSome && next.value.startsWith(prefix);
    spendOnNextKey(isInside ? next.value : null);
    return isInside ? next : Option.none<Bytes>();
  }

  /** Whether any key starts with `prefix`. */
  export function hasPrefix(prefix: Bytes): bool {
    return exists(prefix) || nextKey(prefix, prefix).isSome;
  }

  export function root(trieVersion: u32): H256 {
    flushAll();
    return H256.from(takeSpan(ext_storage_root(trieVersion)));
  }
}
