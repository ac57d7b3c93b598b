import {
  codecOf,
  Compact,
  InherentData,
  InherentError,
  Moment,
  RuntimeCall,
} from "@subsembly/core-support";
import { Timestamp } from "./timestamp";

const IDENTIFIER = "timstap0";
/** How far a block's time may be ahead of the importing node's clock. */
const MAX_DRIFT: Moment = 30_000;

export enum TimeError {
  TooEarly,
  TooFarInFuture,
}

export namespace TimestampCalls {
  export declare function set(now: Compact<Moment>): RuntimeCall;
}

export class TimestampInherents {
  static create(data: InherentData): RuntimeCall | null {
    return TimestampCalls.set(max(nodeTime(data), Timestamp._earliestNext()));
  }

  static set(data: InherentData, now: Moment): InherentError | null {
    if (now > nodeTime(data) + MAX_DRIFT) return refusal(TimeError.TooFarInFuture);
    return now < Timestamp._earliestNext() ? refusal(TimeError.TooEarly) : null;
  }
}

function nodeTime(data: InherentData): Moment {
  const encoded = data.get(IDENTIFIER);
  assert(encoded.isSome, "The node gave no time in its inherent data.");
  const time = codecOf<Moment>().decodeStart(encoded.value);
  assert(time.isSome, "The time in the node's inherent data is not a 64-bit number.");
  return time.value;
}

function refusal(error: TimeError): InherentError {
  return new InherentError(IDENTIFIER, codecOf<TimeError>().encode(error));
}
