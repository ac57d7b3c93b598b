import { Bytes, dbWeight, DispatchInfo, Pair, RuntimeTask, Weight } from "@subsembly/core-support";

/** `subsembly benchmark` writes the figures. */
export class SystemWeights {
  static remark(_remark: Bytes): Weight {
    return new Weight(2_530_000);
  }

  static setHeapPages(): DispatchInfo {
    return DispatchInfo.operational(new Weight(8_270_000, 2010).plus(dbWeight(0, 1)));
  }

  static setCode(code: Bytes): DispatchInfo {
    return DispatchInfo.operational(
      new Weight(461_000_000_000, 2005)
        .plus(dbWeight(0, 1))
        .plus(new Weight(36_800).times(code.length)),
    );
  }

  static setCodeWithoutChecks(code: Bytes): DispatchInfo {
    return DispatchInfo.operational(
      new Weight(12_300_000, 2005).plus(dbWeight(0, 1)).plus(new Weight(36_800).times(code.length)),
    );
  }

  static setStorage(items: Pair<Bytes, Bytes>[]): DispatchInfo {
    return DispatchInfo.operational(
      new Weight(2_300_000)
        .plus(new Weight(2_820_000, 4540).plus(dbWeight(0, 1)).times(items.length))
        .plus(
          new Weight(55_200, 1).times(
            items.reduce<i32>((sum, item) => sum + item.first.length + item.second.length, 0),
          ),
        ),
    );
  }

  static killStorage(keys: Bytes[]): DispatchInfo {
    return DispatchInfo.operational(
      new Weight(2_610_000)
        .plus(new Weight(2_070_000, 4500).plus(dbWeight(0, 1)).times(keys.length))
        .plus(new Weight(55_200, 1).times(keys.reduce<i32>((sum, key) => sum + key.length, 0))),
    );
  }

  static killPrefix(subkeys: u32): DispatchInfo {
    return DispatchInfo.operational(
      new Weight(118_000_000).plus(
        new Weight(0, 4500).plus(dbWeight(0, 1)).times(max<u32>(subkeys, 1)),
      ),
    );
  }

  static remarkWithEvent(remark: Bytes): Weight {
    return new Weight(11_400_000).plus(new Weight(10_400).times(remark.length));
  }

  static doTask(task: RuntimeTask): Weight {
    return task.weight();
  }

  static authorizeUpgrade(): DispatchInfo {
    return DispatchInfo.operational(new Weight(9_960_000));
  }

  static authorizeUpgradeWithoutChecks(): DispatchInfo {
    return DispatchInfo.operational(new Weight(9_960_000));
  }

  static applyAuthorizedUpgrade(code: Bytes): DispatchInfo {
    return DispatchInfo.operational(
      new Weight(461_000_000_000, 2005)
        .plus(dbWeight(0, 1))
        .plus(new Weight(47_200).times(code.length)),
    );
  }

  static _checkNonZeroSender(): Weight {
    return new Weight(14_800);
  }

  static _checkSpecVersion(): Weight {
    return new Weight(0);
  }

  static _checkTxVersion(): Weight {
    return new Weight(0);
  }

  /** This one is not measured. Every transaction reads the same hash, so none pays for a cold read. */
  static _checkGenesis(): Weight {
    return new Weight(4_000_000);
  }

  static _checkMortality(_isImmortal: bool): Weight {
    return new Weight(5_620_000, 4576).plus(dbWeight(1, 0));
  }

  static _checkNonce(): Weight {
    return new Weight(16_000_000, 4660).plus(dbWeight(0, 1));
  }

  static _checkWeight(): Weight {
    return new Weight(6_200_000);
  }

  static _checkMetadataHash(): Weight {
    return new Weight(0);
  }

  static _weightReclaim(): Weight {
    return new Weight(394_000);
  }

  /** What an empty block takes. */
  static _baseBlock(): Weight {
    return new Weight(2_500_000_000);
  }

  /** What an extrinsic that does nothing takes. */
  static _baseExtrinsic(): Weight {
    return new Weight(55_000_000);
  }

  /** What the node does with each byte of a signed call: it hashes it, and stores it in the block. */
  static _callBytes(length: u32): Weight {
    return new Weight(25_000).times(length);
  }

  /** The picoseconds of one read in the default `DbWeight`. */
  static _storageRead(): u64 {
    return 35_000_000;
  }

  /** The picoseconds of one write in the default `DbWeight`. */
  static _storageWrite(): u64 {
    return 95_000_000;
  }
}
