import { Bytes, Option } from "@subsembly/core-codec";
import {
  ext_offchain_is_validator,
  ext_offchain_local_storage_clear,
  ext_offchain_local_storage_get,
  ext_offchain_local_storage_set,
  ext_offchain_random_seed,
  ext_offchain_timestamp,
  requireWorker,
  spanOf,
  takeFixed,
  takeOptionalBytes,
} from "@subsembly/core-kernel/internal";
import { Bytes32, Moment } from "./types/primitives";

/** The kind of local storage that outlives a restart and is shared by all forks. */
const PERSISTENT: u32 = 0;

/** What one node knows for itself. Outside the `offchainWorker` hook, each of these fails. */
export namespace Offchain {
  export function isValidator(): bool {
    requireWorker();
    return ext_offchain_is_validator() != 0;
  }

  /** The node's clock. */
  export function timestamp(): Moment {
    requireWorker();
    return ext_offchain_timestamp();
  }

  export function randomSeed(): Bytes32 {
    requireWorker();
    return takeFixed(ext_offchain_random_seed(), 32);
  }

  /** Reads the node's own storage, which is no part of the chain. All pallets share its keys. */
  export function getLocal(key: Bytes): Option<Bytes> {
    requireWorker();
    return takeOptionalBytes(ext_offchain_local_storage_get(PERSISTENT, spanOf(key)));
  }

  export function setLocal(key: Bytes, value: Bytes): void {
    requireWorker();
    ext_offchain_local_storage_set(PERSISTENT, spanOf(key), spanOf(value));
  }

  export function removeLocal(key: Bytes): void {
    requireWorker();
    ext_offchain_local_storage_clear(PERSISTENT, spanOf(key));
  }
}
