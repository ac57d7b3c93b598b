// The settings that each mistake changes.
import {
  Balance,
  Bytes,
  DispatchResult,
  Origin,
  Perbill,
  RuntimeCall,
  u128,
  Weight,
} from "@subsembly/core-support";
import { RawStorage } from "@subsembly/core-support/internal";
import { BlockLength, BlockWeights } from "@subsembly/core-system";
import { is } from "./pallet";

export class SystemConfig {
  static blockWeights(): BlockWeights {
    const time: u64 = is("light blocks") ? 20_000_000_000 : 2_000_000_000_000;
    return BlockWeights.withNormalShare(new Weight(time, u64.MAX_VALUE), Perbill.fromPercent(75));
  }

  static blockLength(): BlockLength {
    const length: u32 = is("short blocks") ? 65_536 : 5 * 1024 * 1024;
    return BlockLength.withNormalShare(length, Perbill.fromPercent(75));
  }

  static allowsCall(call: RuntimeCall): bool {
    return !is("filter") || call.palletName != "Sudo";
  }

  static convertOrigin(origin: Origin, _call: RuntimeCall): Origin {
    return is("demoted Root") && origin.isRoot ? Origin.none() : origin;
  }

  static onSetCode(code: Bytes): DispatchResult {
    if (!is("ignored code")) RawStorage.set(Bytes.fromText(":code"), code);
    if (is("poisoned upgrade"))
      RawStorage.set(Bytes.fromText(":mistake"), Bytes.fromText("next block"));
    return DispatchResult.ok();
  }
}

export class AuraConfig {
  static _maxAuthorities(): u32 {
    return is("one authority") ? 1 : 64;
  }
}

export class TransactionPaymentConfig {
  static lengthToFee(length: u32): Balance {
    return u128.from(is("dear bytes") ? (<u64>length) << 44 : length);
  }
}
