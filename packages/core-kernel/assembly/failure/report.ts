// Tells the node what failed, and where.
import { Bytes, u128 } from "@subsembly/core-codec";
import { ext_logging_log } from "../host/functions";
import { Span, spanOf } from "../host/span";
import { NO_CEILING, setCeiling } from "../memory/arena";
import { closeScope, openScope } from "../memory/scopes";
import { pauseMeter, resumeMeter, spend } from "../meter/clock";
import { Price } from "../meter/prices";
import { __site, Failure, Site } from "./raise";

const ERROR_LEVEL: u32 = 0;
/** A message may hold a sender's text, which must not flood the log. */
const MAX_LOGGED_LENGTH: i32 = 1000;

/**
 * The last failure's message and place. A trap names the `assert` itself, since the node has the
 * stack that leads to it. A contained failure has no stack, so it names the author's line.
 */
export function describeFailure(isContained: bool): string {
  const given = Failure.message;
  let message = given ? given : "The runtime aborted.";
  if (isContained) message = message.substring(0, MAX_LOGGED_LENGTH);
  const measure = Failure.measure;
  if (measure) {
    const needed = "It ran out of weight: it needs at least " + digits(Failure.needed) + measure;
    message = needed + ", and has " + digits(Failure.allowed) + ". " + message;
  }
  const file = Failure.file;
  const site = changetype<Site | null>(__site);
  if (site && (isContained || !file)) return placed(message, site.file, digits(site.line));
  if (!file) return message;
  const line = digits(Failure.line);
  return placed(message, file, isContained ? line : line + ":" + digits(Failure.column));
}

/** It costs the caller no memory, and one price whatever the message. */
export function logFailure(pallet: string, unit: string): void {
  spend(Price.LOG_LINE);
  const paused = pauseMeter();
  const ceiling = setCeiling(NO_CEILING);
  const scope = openScope();
  const subject = pallet.length == 0 ? unit : pallet + "." + unit;
  const text = subject + " failed: " + describeFailure(true);
  ext_logging_log(ERROR_LEVEL, spanOfText("runtime::failure"), spanOfText(text));
  closeScope(scope);
  setCeiling(ceiling);
  resumeMeter(paused);
}

export function spanOfText(text: string): Span {
  return spanOf(Bytes.fromText(text));
}

function placed(message: string, file: string, position: string): string {
  return message + " (" + file.substring("~lib/".length) + ":" + position + ")";
}

function digits(value: u64): string {
  return u128.from(value).toString();
}
