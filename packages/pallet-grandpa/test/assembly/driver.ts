import {
  BlockNumber,
  Bytes32,
  DispatchResult,
  Finality,
  Option,
  Origin,
  Pair,
  uses,
} from "@subsembly/core-support";

export class DriverConfig {
  static finality(): Finality {
    return uses<Finality>();
  }
}

export class Driver {
  /** @call_index 0 */
  static change(
    _origin: Origin,
    voters: Pair<Bytes32, u64>[],
    delay: BlockNumber,
    forcedAfter: Option<BlockNumber>,
  ): DispatchResult {
    return DriverConfig.finality().scheduleChange(voters, delay, forcedAfter);
  }

  static session(_origin: Origin, index: u32, keys: Bytes32[], changed: bool): DispatchResult {
    DriverConfig.finality().startSession(index, keys, changed);
    return DispatchResult.ok();
  }

  static pause(_origin: Origin, delay: BlockNumber): DispatchResult {
    return DriverConfig.finality().schedulePause(delay);
  }

  static resume(_origin: Origin, delay: BlockNumber): DispatchResult {
    return DriverConfig.finality().scheduleResume(delay);
  }
}
