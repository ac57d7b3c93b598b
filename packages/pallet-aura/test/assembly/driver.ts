import {
  AccountId,
  BlockAuthors,
  Bytes,
  DispatchResult,
  InherentData,
  Moment,
  Origin,
  uses,
} from "@subsembly/core-support";
import { Aura } from "../../index";

export class DriverConfig {
  static authors(): BlockAuthors {
    return uses<BlockAuthors>();
  }
}

export class Driver {
  /** @call_index 0 */
  static change(_origin: Origin, keys: AccountId[]): DispatchResult {
    DriverConfig.authors().changeAuthorities(keys.map<Bytes>((key: AccountId): Bytes => key));
    return DispatchResult.ok();
  }
}

/** @runtime_api 1 */
export class DriverApi {
  static slotDuration(): Moment {
    return Aura._getSlotDuration();
  }

  static authorities(): u8[] {
    return Aura._getAuthorities();
  }

  static checkInherent(now: Moment, data: InherentData): bool {
    return Aura._checkInherent(now, data);
  }
}
