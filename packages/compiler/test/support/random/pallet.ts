// A random pallet: one call and one hook, and a model that says what each must do.
import type { Random } from "@subsembly/test-support/random";
import { OutOfWeight } from "./endless.js";
import { randomStatement } from "./hazards.js";
import { Failure, TYPES, type IntegerType } from "./integers.js";
import { copyOf, type Statement, type Stored } from "./statement.js";

export interface Arguments {
  readonly a: bigint;
  readonly b: bigint;
  readonly n: bigint;
  readonly x: bigint;
  readonly y: bigint;
}

export class RandomPallet {
  readonly type: IntegerType;
  readonly hook: "onInitialize" | "onFinalize";
  stored: Stored = { count: 0n, entries: new Map() };
  /** What the last unit that succeeded found. */
  out: readonly bigint[] | undefined;
  /** Whether the last unit came to work that never ends. */
  wasEndless = false;
  /** The hook runs on the arguments of the last call that succeeded. */
  private last = { a: 1n, b: 1n, x: 1n, y: 1n };
  private readonly inCall: Statement[];
  private readonly inHook: Statement[];

  constructor(
    random: Random,
    readonly name: string,
    readonly index: number,
  ) {
    this.type = random.pick(TYPES);
    this.hook = random.pick(["onInitialize", "onFinalize"]);
    const statements = (count: number): Statement[] =>
      Array.from({ length: count }, () => randomStatement(random, this.type));
    this.inCall = statements(random.between(2, 6));
    this.inHook = statements(random.between(1, 3));
  }

  /** Each returns the error in hex, if there must be one. */
  call(args: Arguments): string | undefined {
    const error = this.attempt(this.inCall, args);
    if (error === undefined) this.last = args;
    return error;
  }

  runHook(number: number): string | undefined {
    return this.attempt(this.inHook, { ...this.last, n: BigInt(number) });
  }

  source(): string {
    const { type } = this;
    const body = (statements: Statement[]): string => `const out: u64[] = [];
  ${statements.map(({ text }) => text).join("\n  ")}
  RandomStorageEntries.Out().put(out);`;
    const isFirst = this.hook === "onInitialize";
    return `import { AccountId, Balance, BoundedVec, Bytes, codecOf, DispatchOutcome, DispatchResult, ensure, forEachInScope, Offchain, Option, Pair, StorageMap, StorageValue, StorageValueWithDefault, transactional, truncate, u128, Weight, wrappingAdd, wrappingMul, wrappingSub } from "@subsembly/core-support";
import { ALLOWED, descend, inCell, makeFree, priceOf, pricingOf, pushAmount, pushConstants, RATES, scribble, Spot, Sum, TERMS, Three, TIERS, twice, type Parcel, type Pricing } from "./shared";

export namespace RandomStorageEntries {
  export function Out(): StorageValue<u64[]> { return new StorageValue<u64[]>("Random", "Out"); }
  export function Count(): StorageValueWithDefault<u32> { return new StorageValueWithDefault<u32>("Random", "Count", () => 0); }
  export function Entries(): StorageMap<u32, u128> { return new StorageMap<u32, u128>("Random", "Entries"); }
  export function Few(): StorageValue<BoundedVec<u8, Three>> { return new StorageValue<BoundedVec<u8, Three>>("Random", "Few"); }
  export function Last(): StorageValue<Pair<${type}, ${type}>> { return new StorageValue<Pair<${type}, ${type}>>("Random", "Last"); }
  export function Amounts() { return new StorageValue<[Balance, Balance]>("Random", "Amounts"); }
  export function Parcel() { return new StorageValue<Parcel>("Random", "Parcel"); }
}
export namespace RandomEvents { export declare function Wrote(n: u32): void; }
export namespace RandomErrors { export declare function Refused(): DispatchResult; }

function bump(): void { RandomStorageEntries.Count().put(RandomStorageEntries.Count().get() + 1); }

function pushOutcome(out: u64[], result: DispatchResult) { for (const byte of codecOf<DispatchOutcome>().encode(result.toOutcome())) out.push(byte); }

export class Random {
  /** @call_index 0 */
  static run(_who: AccountId, a: ${type}, b: ${type}, n: u32, x: Balance, y: Balance, _weight: u64): void {
  RandomStorageEntries.Amounts().put([x, y]);
  RandomStorageEntries.Last().put(new Pair<${type}, ${type}>(a, b));
  ${body(this.inCall)}
  }
}
export class RandomWeights { static run(weight: u64): Weight { return new Weight(weight); } }

export class RandomHooks {
  static ${this.hook}(n: u32): ${isFirst ? "Weight" : "void"} {
  const last = RandomStorageEntries.Last().get().valueOr(new Pair<${type}, ${type}>(1, 1));
  let a = last.first;
  let b = last.second;
  let [x, y] = RandomStorageEntries.Amounts().get().valueOr([1n, 1n]);
  ${body(this.inHook)}
  ${isFirst ? "return Weight.zero();" : ""}
  }
}
`;
  }

  private attempt(statements: readonly Statement[], args: Arguments): string | undefined {
    const refused = `03${this.index.toString(16).padStart(2, "0")}00000000`;
    const run = { ...args, out: [], stored: copyOf(this.stored), refused };
    this.wasEndless = false;
    try {
      statements.forEach((statement) => statement.run(run));
    } catch (error) {
      this.wasEndless = error instanceof OutOfWeight;
      if (error instanceof Failure) return error.message;
      throw error;
    }
    this.stored = run.stored;
    this.out = run.out;
    return undefined;
  }
}

/** The file that all random pallets import. */
export const SHARED = `import { Balance, Bound, BoundedVec, Bytes, u128 } from "@subsembly/core-support";

export class Three implements Bound { max(): u32 { return 3; } }

export class Sum { value: u128 = u128.zero(); parts: u128[] = []; }

export class Spot {
  constructor(readonly at: u32) {}
  @operator("==") static equal(left: Spot, right: Spot): bool { return left.at == right.at; }
}

export function descend(levels: u32): u32 { return levels == 0 ? 0 : descend(levels - 1) + 1; }

export type Pricing = { kind: "Free" } | { kind: "Flat"; amount: Balance } | { kind: "Range"; ends: [u8, u32] };
export interface Parcel { id: u32; state: "open" | "in-transit" | "done"; pricing: Pricing; note?: u32; tags: BoundedVec<u8, 3> }

export function pricingOf(kind: u32, n: u32): Pricing {
  if (kind === 0) return { kind: "Free" };
  return kind === 1 ? { kind: "Flat", amount: BigInt(n) } : { kind: "Range", ends: [u8(n % 256), n] };
}

export function priceOf(pricing: Pricing): Balance {
  switch (pricing.kind) {
    case "Free": return 0n;
    case "Flat": return pricing.amount;
    case "Range": { const [low, high] = pricing.ends; return BigInt(low) + BigInt(high); }
  }
}

export function makeFree(lot: { pricing: Pricing }, isWanted: boolean) { if (isWanted) lot.pricing = { kind: "Free" }; }

export function twice(act: () => void) { act(); act(); }

export function inCell(amount: Balance): () => Balance { let held = 0n; const read = () => held; held = amount + 0n; return read; }

/** Overwrites memory that has just been freed. */
export function scribble() { Bytes.repeat(255, 1500); }

export function pushAmount(out: u64[], amount: Balance) { out.push(u64(amount >> 64n), u64(amount % 2n ** 64n)); }

export const TIERS: i32[] = [10, 20, 30];
export const TERMS = { fee: 7n, steps: [{ size: 1 }, { size: 2 }] };
export const ALLOWED = new Set([3, 4]);
export const RATES = new Map([[1, 50n]]);

export function pushConstants(out: u64[]) {
  for (const tier of TIERS) out.push(u64(tier));
  out.push(u64(TERMS.fee), ...TERMS.steps.map(({ size }) => u64(size)));
  for (const allowed of ALLOWED) out.push(u64(allowed));
  for (const [key, rate] of RATES) out.push(u64(key), u64(rate));
}
`;

/** The settings of their runtime. A block takes any number of calls, since each declares much weight. */
export const SETTINGS = `import { Option, Weight } from "@subsembly/core-support";
import { BlockWeights, PerDispatchClass, WeightsPerClass } from "@subsembly/core-system";

export class SystemConfig {
  static blockWeights() {
    const none = Option.none<Weight>();
    const any = new WeightsPerClass(new Weight(100_000_000), none, none, none);
    return new BlockWeights(Weight.zero(), new Weight(4_000_000_000_000, u64.MAX_VALUE), new PerDispatchClass(any, any, any));
  }
}
`;
