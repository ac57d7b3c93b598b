import { Moment } from "@subsembly/core-support";

export class TimestampConfig {
  static minimumPeriod(): Moment {
    return 6000;
  }
}
