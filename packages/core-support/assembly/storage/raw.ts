// Storage by raw key. Every access of the runtime passes through this file.
import { Bytes, Option, Writer } from "@subsembly/core-codec";
import {
  ext_storage_append,
  ext_storage_clear,
  ext_storage_clear_prefix,
  ext_storage_commit_transaction,
  ext_storage_exists,
  ext_storage_get,
  ext_storage_next_key,
  ext_storage_rollback_transaction,
  ext_storage_root,
  ext_storage_set,
  ext_storage_start_transaction,
} from "../host/functions";
import { spanOf, takeOptionalBytes, takeSpan } from "../host/span";
import { H256 } from "../types/primitives";

/** FRAME's limit on open storage transactions. */
const MAX_LAYERS: u32 = 255;

let openLayers: u32 = 0;

export namespace RawStorage {
  export function get(key: Bytes): Option<Bytes> {
    return takeOptionalBytes(ext_storage_get(spanOf(key)));
  }

  export function exists(key: Bytes): bool {
    return ext_storage_exists(spanOf(key)) != 0;
  }

  export function set(key: Bytes, value: Bytes): void {
    ext_storage_set(spanOf(key), spanOf(value));
  }

  /** Adds an item to the vector under `key`, without reading the vector. */
  export function append(key: Bytes, encodedItem: Bytes): void {
    ext_storage_append(spanOf(key), spanOf(encodedItem));
  }

  export function remove(key: Bytes): void {
    ext_storage_clear(spanOf(key));
  }

  /** Removes all that this block wrote under `prefix`, and up to `limit` older keys. True if that is all. */
  export function removePrefix(prefix: Bytes, limit: u32): bool {
    const encodedLimit = new Writer(8);
    encodedLimit.bool(true);
    encodedLimit.int<u32>(limit);
    const outcome = takeSpan(
      ext_storage_clear_prefix(spanOf(prefix), spanOf(encodedLimit.finish())),
    );
    return outcome.at(0) == 0;
  }

  /** The first key after `key` that starts with `prefix`. */
  export function nextKey(prefix: Bytes, key: Bytes): Option<Bytes> {
    const next = takeOptionalBytes(ext_storage_next_key(spanOf(key)));
    return next.isSome && next.value.startsWith(prefix) ? next : Option.none<Bytes>();
  }

  /** Whether any key starts with `prefix`. */
  export function hasPrefix(prefix: Bytes): bool {
    return exists(prefix) || nextKey(prefix, prefix).isSome;
  }

  export function root(trieVersion: u32): H256 {
    return H256.from(takeSpan(ext_storage_root(trieVersion)));
  }

  /** Opens a layer of writes that can be undone. False if too many are open. */
  export function openLayer(): bool {
    if (openLayers == MAX_LAYERS) return false;
    openLayers++;
    ext_storage_start_transaction();
    return true;
  }

  export function closeLayer(keep: bool): void {
    openLayers--;
    if (keep) ext_storage_commit_transaction();
    else ext_storage_rollback_transaction();
  }
}
