import { Clock, Moment, TimestampListener, uses } from "@subsembly/core-support";

export class ListenerConfig {
  static clock(): Clock {
    return uses<Clock>();
  }
}

export namespace ListenerEvents {
  export declare function Heard(told: Moment, read: Moment, period: Moment): void;
}

export class Ear implements TimestampListener {
  onTimestampSet(now: Moment): void {
    const clock = ListenerConfig.clock();
    ListenerEvents.Heard(now, clock.now(), clock.minimumPeriod());
  }
}
