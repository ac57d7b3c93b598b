import {
  Bytes,
  dbWeight,
  DispatchInfo,
  Pair,
  RuntimeTask,
  saturatingAdd,
  Weight,
} from "@subsembly/core-support";

/** `subsembly benchmark` writes the figures. */
export class SystemWeights {
  static remark(remark: Bytes): Weight {
    return new Weight(10_920).times(remark.length).plus(new Weight(1_586_000));
  }

  static setHeapPages(): DispatchInfo {
    return DispatchInfo.operational(new Weight(2_836_000).plus(dbWeight(0, 1)));
  }

  static setCode(): DispatchInfo {
    return DispatchInfo.operational(new Weight(164_247_810_000, 67_035).plus(dbWeight(1, 1)));
  }

  static setCodeWithoutChecks(): DispatchInfo {
    return DispatchInfo.operational(new Weight(164_247_810_000, 67_035).plus(dbWeight(1, 1)));
  }

  static setStorage(items: Pair<Bytes, Bytes>[]): DispatchInfo {
    return DispatchInfo.operational(
      new Weight(733_648).plus(dbWeight(0, 1)).times(items.length).plus(new Weight(1_565_000)),
    );
  }

  static killStorage(keys: Bytes[]): DispatchInfo {
    return DispatchInfo.operational(
      new Weight(566_903).plus(dbWeight(0, 1)).times(keys.length).plus(new Weight(1_624_000)),
    );
  }

  static killPrefix(subkeys: u32): DispatchInfo {
    return DispatchInfo.operational(
      new Weight(1_340_742, 70)
        .plus(dbWeight(1, 1))
        .times(saturatingAdd<u32>(subkeys, 1))
        .plus(new Weight(2_964_000)),
    );
  }

  static remarkWithEvent(remark: Bytes): Weight {
    return new Weight(12_386).times(remark.length).plus(new Weight(4_725_000));
  }

  static doTask(task: RuntimeTask): Weight {
    return task.weight();
  }

  static authorizeUpgrade(): DispatchInfo {
    return DispatchInfo.operational(new Weight(15_570_000).plus(dbWeight(0, 1)));
  }

  static authorizeUpgradeWithoutChecks(): DispatchInfo {
    return DispatchInfo.operational(new Weight(15_570_000).plus(dbWeight(0, 1)));
  }

  static applyAuthorizedUpgrade(): DispatchInfo {
    return DispatchInfo.operational(new Weight(166_858_158_000, 67_035).plus(dbWeight(2, 2)));
  }

  static _checkNonZeroSender(): Weight {
    return new Weight(570_000);
  }

  static _checkSpecVersion(): Weight {
    return new Weight(430_000);
  }

  static _checkTxVersion(): Weight {
    return new Weight(455_000);
  }

  static _checkGenesis(): Weight {
    return new Weight(3_577_000).plus(dbWeight(1, 0));
  }

  static _checkMortality(_isImmortal: bool): Weight {
    return new Weight(6_703_000, 3509).plus(dbWeight(1, 0));
  }

  static _checkNonce(): Weight {
    return new Weight(7_261_000, 3593).plus(dbWeight(1, 1));
  }

  static _checkWeight(): Weight {
    return new Weight(3_006_000);
  }

  static _checkMetadataHash(): Weight {
    return new Weight(0);
  }

  static _weightReclaim(): Weight {
    return new Weight(129_747_000, 1489);
  }

  /** What an empty block takes. */
  static _baseBlock(): Weight {
    return new Weight(431_614_000);
  }

  /** What an extrinsic that does nothing takes. */
  static _baseExtrinsic(): Weight {
    return new Weight(108_157_000);
  }

  /** The picoseconds of one read in the default `DbWeight`. */
  static _storageRead(): u64 {
    return 25_000_000;
  }

  /** The picoseconds of one write in the default `DbWeight`. */
  static _storageWrite(): u64 {
    return 100_000_000;
  }
}
