import {
  AccountListener,
  BlockNumber,
  Bytes,
  DispatchResult,
  Origin,
  Perbill,
  RuntimeCall,
  RuntimeDbWeight,
  RuntimeVersion,
  usesAll,
  Weight,
} from "@subsembly/core-support";
import { runtimeVersion } from "@subsembly/core-support/internal";
import { BlockLength, BlockWeights } from "./limits";
import { storeCode } from "./upgrades";
import { SystemWeights } from "./weights";

const PICOSECONDS: u64 = 1_000_000_000_000;

export class SystemConfig {
  /** How much weight a block and each class of call may use. */
  static blockWeights(): BlockWeights {
    const twoSeconds = new Weight(2 * PICOSECONDS, u64.MAX_VALUE);
    return BlockWeights.withNormalShare(twoSeconds, Perbill.fromPercent(75));
  }

  /** How many bytes of extrinsics a block may hold, by class. */
  static blockLength(): BlockLength {
    return BlockLength.withNormalShare(5 * 1024 * 1024, Perbill.fromPercent(75));
  }

  /** How many recent block hashes are kept. It bounds how long a mortal transaction can live. */
  static blockHashCount(): BlockNumber {
    return 2400;
  }

  /** The weight of one storage read and of one write. */
  static dbWeight(): RuntimeDbWeight {
    return new RuntimeDbWeight(SystemWeights._storageRead(), SystemWeights._storageWrite());
  }

  /**
   * The runtime's name and versions.
   * @fixed
   */
  static version(): RuntimeVersion {
    return runtimeVersion();
  }

  /**
   * The network prefix with which wallets show addresses.
   * @name SS58Prefix
   */
  static ss58Prefix(): u16 {
    return 42;
  }

  /** How many consumers one account may have. */
  static _maxConsumers(): u32 {
    return 16;
  }

  /** The call filter. It is not asked about calls from Root. */
  static allowsCall(_call: RuntimeCall): bool {
    return true;
  }

  /** The origin as the call's pallet should see it. It is asked before every call, nested ones too. */
  static convertOrigin(origin: Origin, _call: RuntimeCall): Origin {
    return origin;
  }

  /** What is done with new code that has passed the checks. */
  static onSetCode(code: Bytes): DispatchResult {
    storeCode(code);
    return DispatchResult.ok();
  }

  static accountListeners(): AccountListener[] {
    return usesAll<AccountListener>();
  }
}
