import {
  Bytes,
  dbWeight,
  DispatchInfo,
  Pair,
  RuntimeTask,
  saturatingAdd,
  Weight,
} from "@subsembly/core-support";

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
    return SystemWeights.setCode();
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

  static doTask(task: RuntimeTask): Weight {
    return task.weight();
  }

  static authorizeUpgrade(): DispatchInfo {
    return DispatchInfo.operational(new Weight(15_570_000).plus(dbWeight(0, 1)));
  }

  static authorizeUpgradeWithoutChecks(): DispatchInfo {
    return SystemWeights.authorizeUpgrade();
  }

  static applyAuthorizedUpgrade(): DispatchInfo {
    return DispatchInfo.operational(new Weight(166_858_158_000, 67_035).plus(dbWeight(2, 2)));
  }
}
