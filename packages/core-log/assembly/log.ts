import { Bytes } from "@subsembly/core-support";
import {
  ext_logging_log,
  ext_logging_max_level,
  Price,
  spanOf,
  spend,
} from "@subsembly/core-support/internal";

/** As the host numbers them. */
enum Level {
  Error,
  Warn,
  Info,
  Debug,
  Trace,
}

function send(level: Level, target: string, message: string): void {
  // Each node has its own level, so the memory and the weight that this takes must not depend on it.
  const encodedTarget = Bytes.fromText(target);
  const encodedMessage = Bytes.fromText(message);
  spend(Price.LOG_LINE + Price.LOGGED_BYTE * (encodedTarget.length + encodedMessage.length));
  // The host counts its maximum from 1, since 0 there means that logging is off.
  if (<u32>level >= ext_logging_max_level()) return;
  ext_logging_log(level, spanOf(encodedTarget), spanOf(encodedMessage));
}

/** Writes to the node's log. `target` is what the node filters by, such as `runtime::balances`. */
export namespace Log {
  export function error(target: string, message: string): void {
    send(Level.Error, target, message);
  }

  export function warn(target: string, message: string): void {
    send(Level.Warn, target, message);
  }

  export function info(target: string, message: string): void {
    send(Level.Info, target, message);
  }

  export function debug(target: string, message: string): void {
    send(Level.Debug, target, message);
  }

  export function trace(target: string, message: string): void {
    send(Level.Trace, target, message);
  }
}
