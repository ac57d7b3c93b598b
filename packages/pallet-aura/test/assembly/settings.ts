import { Moment } from "@subsembly/core-support";

export class TimestampConfig {
  static minimumPeriod(): Moment {
    return 500;
  }
}

export class AuraConfig {
  static _maxAuthorities(): u32 {
    return 2;
  }
}
