import {
  codecOf,
  Compact,
  InherentData,
  InherentError,
  invalidBlock,
  Moment,
  RuntimeCall,
  wrappingAdd,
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
    if (now > wrappingAdd<Moment>(nodeTime(data), MAX_DRIFT))
      return refusal(TimeError.TooFarInFuture);
    return now < Timestamp._earliestNext() ? refusal(TimeError.TooEarly) : null;
  }
}

function nodeTime(data: InherentData): Moment {
  const encoded = data.get(IDENTIFIER);
  if (encoded.isNone) invalidBlock("The node gave no time in its inherent data.");
  const time = codecOf<Moment>().decodeStart(encoded.value);
  if (time.isNone) invalidBlock("The time in the node's inherent data is not a 64-bit number.");
  return time.value;
}

function refusal(error: TimeError): InherentError {
  return new InherentError(IDENTIFIER, codecOf<TimeError>().encode(error));
}
