// Does as much of one kind of work as it is told to, at the weight that its sender states.
import { blake2_256, Ed25519, keccak256, Sr25519 } from "@subsembly/core-crypto";
import { Log } from "@subsembly/core-log";
import {
  AccountId,
  BlockNumber,
  Bytes,
  DispatchOutcome,
  DispatchResult,
  Origin,
  remainingWeight,
  RuntimeCall,
  StorageDoubleMap,
  StorageMap,
  StorageValue,
  transactional,
  Weight,
  wrappingMul,
} from "@subsembly/core-support";
import { Accounts, CurrentBlock, dispatch } from "@subsembly/core-system";

export enum Work {
  Steps,
  Recursion,
  Reads,
  Writes,
  LargeValues,
  Cursor,
  Clear,
  Hashes,
  Signatures,
  Logs,
  Addresses,
  Arguments,
  Transactions,
  Memory,
  UntilLow,
}

export namespace SpenderStorageEntries {
  export function Blobs() {
    return new StorageMap<u32, Bytes>("Spender", "Blobs");
  }

  export function Grid() {
    return new StorageDoubleMap<u32, u32, u64>("Spender", "Grid");
  }

  /** Written first, so that a test can see whether a unit was undone. */
  export function Started() {
    return new StorageValue<u32>("Spender", "Started");
  }

  /** What the hooks do: the hook, the work and how much of it. */
  export function Plan() {
    return new StorageValue<[u8, Work, u32]>("Spender", "Plan");
  }

  export function Outcome() {
    return new StorageValue<DispatchOutcome>("Spender", "Outcome");
  }
}

const { Blobs, Grid, Started, Plan, Outcome } = SpenderStorageEntries;

function fanOut(levels: u32): u32 {
  return levels === 0 ? 1 : fanOut(levels - 1) | fanOut(levels - 1);
}

function once(work: Work, round: u32, data: Bytes): void {
  switch (work) {
    case Work.Recursion:
      fanOut(min<u32>(round, 40));
      break;
    case Work.Reads:
      // More keys than stay warm, and some that do.
      Blobs().get(round % 70);
      Accounts.info(AccountId.from(Bytes.repeat(u8(round % 3), 32)));
      CurrentBlock.weightLimits();
      break;
    case Work.Writes:
      Grid().insert(round % 5, round, 1);
      break;
    case Work.LargeValues:
      transactional(() => {
        Blobs().insert(1000, Bytes.repeat(1, 3000 + (round % 1000)));
        Blobs().get(1000);
      }).orFail();
      break;
    case Work.Cursor:
      for (const [, second] of Grid()) if (second > 3) break;
      break;
    case Work.Clear:
      Grid().clearPrefix(9, 2);
      break;
    case Work.Hashes:
      keccak256(blake2_256(data));
      break;
    case Work.Signatures:
      Sr25519.verify(Bytes.repeat(0, 64), data, Bytes.repeat(0, 32));
      Ed25519.verify(Bytes.repeat(1, 64), data, Bytes.repeat(1, 32));
      break;
    case Work.Logs:
      Log.trace("runtime::spender", "One node logs this, and another does not.");
      break;
    case Work.Addresses: {
      // These are hashed by their addresses, which differ between an author and an importer.
      const boxes = Array.from({ length: 40 }, (_, at) => ({ at }));
      const seen = new Set(boxes);
      assert(boxes.every((box) => seen.has(box)));
      break;
    }
    case Work.Arguments:
      // An argument lies in the node's input, at any alignment.
      assert(data.concat(data).compare(data) > 0 && data.toArray().length === data.length);
      assert(`${data.toText().valueOr("")}!`.endsWith("!") && new Set([data]).has(data));
      break;
    case Work.Memory:
      // Its steps get dearer with the memory that it holds.
      transactional(() => {
        const held = Bytes.repeat(1, 1_300_000);
        for (let at: u32 = 0; at < 1000; at++) assert(held.at(at) === 1);
      }).orFail();
      break;
    case Work.Transactions:
      transactional(() => assert(round % 2 === 0)).ignore();
      break;
  }
}

function spend(work: Work, rounds: u32, data: Bytes): void {
  Started().put(rounds);
  let mixed: u32 = 1;
  if (work === Work.Steps)
    for (let round: u32 = 0; round < rounds; round++) mixed = wrappingMul<u32>(mixed, 31) ^ round;
  else if (work === Work.UntilLow) {
    let done: u32 = 0;
    while (remainingWeight().refTime > 300_000_000) Blobs().insert(2000 + done++, data);
    Started().put(done);
  } else for (let round: u32 = 0; round < rounds; round++) once(work, round, data);
}

function follow(hook: u8): void {
  const plan = Plan().get();
  if (plan.isSome && plan.value[0] === hook) spend(plan.value[1], plan.value[2], Bytes.empty());
}

export class Spender {
  /** @call_index 0 */
  static work(_who: AccountId, _weight: u64, work: Work, rounds: u32, data: Bytes): void {
    spend(work, rounds, data);
  }

  /** @call_index 1 */
  static nest(who: AccountId, _weight: u64, times: u32, call: RuntimeCall): void {
    for (let left = times; left > 0; left--)
      Outcome().put(dispatch(call, Origin.signed(who)).toOutcome());
  }

  /** @call_index 2 */
  static plan(_who: AccountId, hook: u8, work: Work, rounds: u32): void {
    Plan().put([hook, work, rounds]);
  }

  /**
   * @call_index 3
   * @unmetered
   */
  static overrun(_who: AccountId, rounds: u32): void {
    spend(Work.Steps, rounds, Bytes.empty());
  }

  /** @call_index 4 */
  static weighForEver(_who: AccountId): void {
    Started().remove();
  }

  /** @call_index 5 */
  static prove(_who: AccountId, _proofSize: u64, keys: u32): void {
    for (let key: u32 = 0; key < keys; key++) Blobs().has(key);
  }

  /** @call_index 6 */
  static flood(_who: AccountId, count: u32): void {
    const blob = Bytes.repeat(1, 2000);
    for (let key: u32 = 0; key < count; key++) Blobs().insert(5000 + key, blob);
    spend(Work.Reads, 150, blob);
  }

  /** @call_index 7 */
  static deny(_who: AccountId, rounds: u32): DispatchResult {
    spend(Work.Writes, rounds, Bytes.empty());
    return DispatchResult.ok().withActualWeight(Weight.zero());
  }
}

export class SpenderWeights {
  static work(weight: u64) {
    return new Weight(weight, 10_000_000);
  }

  static nest(weight: u64) {
    return new Weight(weight, 10_000_000);
  }

  static plan() {
    return new Weight(1_000_000_000, 10_000);
  }

  static overrun() {
    return new Weight(1000);
  }

  static weighForEver() {
    let weight: u64 = 1;
    while (weight > 0) weight |= 2;
    return new Weight(weight);
  }

  static prove(proofSize: u64) {
    return new Weight(10_000_000_000, proofSize);
  }

  static deny() {
    return new Weight(10_000_000_000, 1_000_000);
  }

  static flood() {
    return new Weight(500_000_000_000, 10_000_000);
  }
}

export class SpenderHooks {
  static onInitialize(_number: BlockNumber): Weight {
    follow(0);
    return Weight.zero();
  }

  static onIdle(_number: BlockNumber, _remaining: Weight): Weight {
    follow(1);
    return Weight.zero();
  }

  static onFinalize(_number: BlockNumber): void {
    follow(2);
  }
}

/** @runtime_api 1 */
export class SpenderApi {
  static work(work: Work, rounds: u32): void {
    spend(work, rounds, Bytes.empty());
  }
}
