import {
  Bytes,
  dbWeight,
  DispatchInfo,
  Pair,
  saturatingAdd,
  Weight,
} from "@subsembly/core-support";

/** FRAME's figures, for a runtime whose config says `weights: "frame"`. */
export class SystemFrameWeights {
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
    return SystemFrameWeights.setCode();
  }

  static setStorage(items: Pair<Bytes, Bytes>[]): DispatchInfo {
    const each = new Weight(733_648).plus(dbWeight(0, 1));
    return DispatchInfo.operational(each.times(items.length).plus(new Weight(1_565_000)));
  }

  static killStorage(keys: Bytes[]): DispatchInfo {
    const each = new Weight(566_903).plus(dbWeight(0, 1));
    return DispatchInfo.operational(each.times(keys.length).plus(new Weight(1_624_000)));
  }

  static killPrefix(subkeys: u32): DispatchInfo {
    const each = new Weight(1_340_742, 70).plus(dbWeight(1, 1));
    const visited = saturatingAdd<u32>(subkeys, 1);
    return DispatchInfo.operational(each.times(visited).plus(new Weight(2_964_000)));
  }

  static remarkWithEvent(remark: Bytes): Weight {
    return new Weight(12_386).times(remark.length).plus(new Weight(4_725_000));
  }

  static authorizeUpgrade(): DispatchInfo {
    return DispatchInfo.operational(new Weight(15_570_000).plus(dbWeight(0, 1)));
  }

  static authorizeUpgradeWithoutChecks(): DispatchInfo {
    return SystemFrameWeights.authorizeUpgrade();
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

  static _checkMortality(isImmortal: bool): Weight {
    const own = isImmortal ? new Weight(6_605_000) : new Weight(6_703_000, 3509);
    return own.plus(dbWeight(1, 0));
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
    // FRAME prices this one read and one write at its default rates, whatever DbWeight is.
    return new Weight(129_747_000, 1489);
  }

  static _baseBlock(): Weight {
    return new Weight(431_614_000);
  }

  static _baseExtrinsic(): Weight {
    return new Weight(108_157_000);
  }

  static _callBytes(_length: u32): Weight {
    return Weight.zero();
  }

  static _storageRead(): u64 {
    return 25_000_000;
  }

  static _storageWrite(): u64 {
    return 100_000_000;
  }
}
