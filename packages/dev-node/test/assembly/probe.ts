// A pallet that misbehaves on request.
import { Bytes } from "@subsembly/core-codec";
import { Log } from "@subsembly/core-log";
import {
  accept,
  AccountId,
  BlockNumber,
  DispatchResult,
  Origin,
  StorageValue,
  TransactionSource,
  TransactionValidity,
  ValidTransaction,
  Weight,
} from "@subsembly/core-support";

export namespace ProbeStorageEntries {
  export function Number(): StorageValue<u32> {
    return new StorageValue<u32>("Probe", "Number");
  }

  /** The start of a block traps at 1, loops at 3 and logs for ever at 4. The worker loops at 2. */
  export function Sabotage(): StorageValue<u8> {
    return new StorageValue<u8>("Probe", "Sabotage");
  }
}

export class Probe {
  /** @call_index 0 */
  static add(_who: AccountId, amount: u32): DispatchResult {
    const sum = ProbeStorageEntries.Number().get().valueOr(0) + amount;
    Log.info("runtime::probe", `The sum is ${sum}.`);
    Log.debug("runtime::probe", "A detail.");
    ProbeStorageEntries.Number().put(sum);
    return DispatchResult.ok();
  }

  /** @call_index 1 */
  static spin(_who: AccountId): DispatchResult {
    ProbeStorageEntries.Number().put(666);
    spin(true);
    return DispatchResult.ok();
  }

  /** @call_index 2 */
  static trap(_who: AccountId): DispatchResult {
    ProbeStorageEntries.Number().put(666);
    assert(false, "The probe was told to trap.");
    return DispatchResult.ok();
  }

  /** @call_index 3 */
  static spinInPool(_origin: Origin): DispatchResult {
    return DispatchResult.ok();
  }
}

export class ProbeUnsigned {
  static spinInPool(_source: TransactionSource): TransactionValidity {
    spin(true);
    const validity = new ValidTransaction();
    validity.provides.push(Bytes.fromText("probe"));
    return accept(validity);
  }
}

export class ProbeHooks {
  static onInitialize(_number: BlockNumber): Weight {
    assert(sabotage() != 1, "The probe spoils this block.");
    if (sabotage() == 3) Log.info("runtime::probe", "Looping.");
    spin(sabotage() == 3);
    while (sabotage() == 4) Log.info("runtime::probe", "Looping.");
    return new Weight(0);
  }

  static offchainWorker(_number: BlockNumber): void {
    spin(sabotage() == 2);
  }
}

function sabotage(): u8 {
  return ProbeStorageEntries.Sabotage().get().valueOr(0);
}

function spin(forever: bool): void {
  while (forever) continue;
}
