import { Log } from "@subsembly/core-log";

/** Tells the test that this code ran. A failed call does not undo it. */
export function trace(message: string): void {
  Log.info("trace", message);
}
