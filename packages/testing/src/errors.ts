import { inspect } from "node:util";
import { FORK_ADVICE } from "@subsembly/host/internal";
import type { Value } from "./values.js";

/** A failure that a strict pallet contained, or a storage check that does not hold. */
export interface Failure {
  /** Such as `"Auction.bid"`, `"Auction.onInitialize"` or `"Auction.toV2"`. */
  readonly unit: string;
  readonly message: string;
  /** `file` is as the author knows it, and `path` is its place on the disk. */
  readonly place: { readonly file: string; readonly path: string; readonly line: number } | null;
  /** Such as `"Arithmetic.Overflow"`, or `null` where the runtime records none. */
  readonly error: Value;
}

/** A call failed, or a transaction was refused. */
export class CallError extends Error {
  override readonly name = "CallError";
  /** The failure that a strict pallet contained, if the error comes from one. */
  declare readonly failure?: Failure;

  /** @internal */
  constructor(
    call: string,
    /** Such as `"BadOrigin"`, `"Nicks.TooShort"` or `"Invalid.Stale"`. */
    readonly error: Value,
    failure?: Failure,
  ) {
    super(`${call} failed with ${show(error)}${failure ? causeText(call, failure) : "."}`);
    if (failure) leadTo(Object.assign(this, { failure }), failure);
  }
}

/** A hook, a migration, an offchain worker or a storage check failed, and the test did not ask. */
export class FailureError extends Error {
  override readonly name = "FailureError";

  /** @internal */
  constructor(
    readonly failures: readonly Failure[],
    advice: string,
  ) {
    super([...failures.map((each) => `${each.unit} failed: ${placed(each)}`), advice].join("\n"));
    if (failures[0]) leadTo(this, failures[0]);
  }
}

/** An importer does not reach the state that the block's author reached. */
export class ForkError extends Error {
  override readonly name = "ForkError";
  /** The storage items on which the two disagree. There are none if the importer trapped. */
  readonly items: readonly string[];

  /** @internal */
  constructor(block: number, parting: readonly string[] | TrapError) {
    const isTrap = parting instanceof TrapError;
    const what = isTrap
      ? `its author built it. ${parting.message}`
      : `its author and an importer disagree on ${parting.join(", ")}.`;
    super(
      `Block ${block} would fork the chain: ${what}\n${FORK_ADVICE}`,
      isTrap ? { cause: parting } : {},
    );
    this.items = isTrap ? [] : parting;
  }
}

/** The runtime trapped, and its writes were undone. The stack starts with the runtime's frames. */
export class TrapError extends Error {
  override readonly name = "TrapError";
}

/** @internal */
export function show(value: Value): string {
  return typeof value === "string"
    ? value
    : inspect(value, { breakLength: Infinity, depth: null, compact: true });
}

function placed({ message, place }: Failure): string {
  return place ? `${message} (${place.file}:${place.line})` : message;
}

function causeText(call: string, failure: Failure): string {
  return `${failure.unit === call ? "" : ` in ${failure.unit}`}: ${placed(failure)}`;
}

/** Starts the error's stack with the author's line, which a test runner then shows. */
function leadTo(error: Error, { place }: Failure): void {
  if (!place) return;
  const own = error.stack?.split("\n").filter((line) => /^\s+at /.test(line)) ?? [];
  const head = [`${error.name}: ${error.message}`, `    at ${place.path}:${place.line}:1`];
  error.stack = [...head, ...own].join("\n");
}
