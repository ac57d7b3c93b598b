// What the node's thread and its parent tell each other. The parent's only message asks it to close.
import { DevNodeError } from "../errors.js";
import type { DevNodeOptions } from "../options.js";

export interface ThreadData {
  readonly options: Omit<DevNodeOptions, "log" | "onWarning" | "signal">;
  /** A node with no `log` does not work out what it would print. */
  readonly hasLog: boolean;
  /** Shared by both threads: the number of lines that were sent, and not yet given to `log`. */
  readonly backlog: Int32Array;
}

/** A copy between threads loses an error's class and its fields, so they go beside it. */
export interface PackedError {
  readonly error: Error;
  readonly fields: object;
  readonly isDevNodeError: boolean;
}

export type Message =
  | { readonly type: "log" | "warning"; readonly text: string }
  | { readonly type: "started"; readonly url: string; readonly port: number }
  /** The last one. The node has closed, or could not start. */
  | { readonly type: "ended"; readonly failure?: PackedError };

export function packError(thrown: unknown): PackedError {
  const source = thrown instanceof Error ? thrown : new Error(String(thrown));
  const plain = Object.entries(source).filter(([, value]) => Object(value) !== value);
  return {
    error: Object.assign(new Error(source.message), { stack: source.stack }),
    fields: { ...Object.fromEntries(plain), name: source.name },
    isDevNodeError: thrown instanceof DevNodeError,
  };
}

export function unpackError({ error, fields, isDevNodeError }: PackedError): Error {
  const made = isDevNodeError ? new DevNodeError(error.message) : error;
  return Object.assign(made, fields, { stack: error.stack });
}
