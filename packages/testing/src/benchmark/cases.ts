// What a file in `benchmarks/` is written with. It only declares cases, and the command runs them.
import type { TestChain } from "../chain.js";
import type { ChainOptions, RuntimeOptions } from "../options.js";
import type { RuntimeTypes, TypesFor } from "../types/runtimes.js";

/** The values that something which the weight depends on can take. Both ends are included. */
export interface Range {
  readonly from: number;
  readonly to: number;
  /**
   * How the weight works the value out from the call's arguments, such as `"invited.length"`. By
   * default it is the range's name, which suits a number and the parameter of a `_` method.
   */
  readonly of?: string;
}

export interface Case<
  R extends RuntimeTypes = RuntimeTypes,
  Names extends string = string,
  Prepared = unknown,
> {
  /** Tells it from the weight's other cases. */
  readonly name?: string;
  readonly ranges?: Readonly<Record<Names, Range>>;
  /** For a `_` method: the hook of the same pallet to measure. */
  readonly hook?: "onInitialize" | "onIdle" | "onFinalize" | "onRuntimeUpgrade";
  /** For a `_` method: the transaction extension to measure, such as `"CheckNonce"`. */
  readonly extension?: string;
  /** The error with which the measured call must fail. Without it, the call must succeed. */
  readonly fails?: R["errorName"];
  /** Brings the chain from its start to the costliest state. `measure` gets what it returns. */
  readonly setup?: (values: Record<Names, number>) => Prepared;
  /** Runs the call, the transaction or the block, once. */
  readonly measure: (values: Record<Names, number>, prepared: Awaited<Prepared>) => unknown;
}

export interface Benchmarks<R extends RuntimeTypes = RuntimeTypes> {
  /** It is reset before each sample. No weight is enforced on it. */
  readonly chain: TestChain<R>;
  /**
   * Adds a case. A weight may have several, and then covers them all.
   * @param weight A call, or a method of the pallet's `Weights` class that starts with `_`.
   */
  readonly benchmark: <Names extends string = never, Prepared = undefined>(
    weight: (keyof R["calls"] & string) | `${string}._${string}`,
    definition: Case<R, Names, Prepared>,
  ) => void;
  /** Says why a call needs no case, so that it is not named as lacking one. */
  readonly skip: (call: keyof R["calls"] & string, reason: string) => void;
}

type Opener = (options: ChainOptions) => Promise<Benchmarks>;

let opener: Opener | undefined;

/** Starts a chain for the cases of one file of `subsembly benchmark`. It takes `testChain`'s options. */
export function benchmarkChain<
  const Pallets extends RuntimeOptions["pallets"] = undefined,
  Settings extends string | undefined = undefined,
>(
  options?: Omit<ChainOptions, "directory" | "weights"> & {
    readonly pallets?: Pallets;
    readonly settings?: Settings;
  },
): Promise<Benchmarks<TypesFor<Pallets, Settings, undefined>>>;
export async function benchmarkChain(options: ChainOptions = {}): Promise<unknown> {
  if (opener) return opener(options);
  throw new TypeError(
    'benchmarkChain is for a file in benchmarks/, which "subsembly benchmark" runs. A test uses testChain.',
  );
}

/** @internal Has `open` serve each `benchmarkChain` while `load` runs. */
export async function opening(open: Opener, load: () => Promise<unknown>): Promise<void> {
  opener = open;
  try {
    await load();
  } finally {
    opener = undefined;
  }
}
