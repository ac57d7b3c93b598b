// Fails in each place where a pallet's code runs, as its storage or its arguments tell it to.
import {
  accept,
  AccountId,
  BlockNumber,
  Bytes,
  Checked,
  codecOf,
  Currency,
  DispatchInfo,
  DispatchOutcome,
  DispatchResult,
  ensure,
  ensureNone,
  ensureSigned,
  InherentData,
  InherentError,
  invalidBlock,
  Moment,
  Origin,
  Preservation,
  RuntimeCall,
  RuntimeTask,
  StorageValue,
  StorageValueWithDefault,
  TimestampListener,
  Transaction,
  transactional,
  TransactionExtension,
  TransactionSource,
  TransactionValidity,
  u128,
  Unit,
  uses,
  ValidTransaction,
  Weight,
  Writer,
} from "@subsembly/core-support";
import { dispatch } from "@subsembly/core-system";

const AMPLE: u64 = 5_000_000_000;

export class UnitsConfig {
  static currency(): Currency {
    return uses<Currency>();
  }
}

export namespace UnitsStorageEntries {
  /** The name of the place that is to fail. */
  export function Failing(): StorageValueWithDefault<string> {
    return new StorageValueWithDefault<string>("Units", "Failing", () => "");
  }

  /** The places that have run, and whose writes were kept. */
  export function Reached(): StorageValueWithDefault<string[]> {
    return new StorageValueWithDefault<string[]>("Units", "Reached", () => []);
  }

  export function Payer(): StorageValue<AccountId> {
    return new StorageValue<AccountId>("Units", "Payer");
  }
}

export namespace UnitsEvents {
  export declare function Ended(outcome: DispatchOutcome): void;
}

export namespace UnitsErrors {
  export declare function Refused(): DispatchResult;
}

export namespace UnitsCalls {
  export declare function tick(): RuntimeCall;
}

function failIfAsked(place: string): void {
  const failing = UnitsStorageEntries.Failing().get();
  assert(failing != place, "It was asked to.");
  ensure(failing != `${place} by ensure`, UnitsErrors.Refused());
  // A writer's room is not filled, so the memory runs out before the weight does.
  if (failing == `${place} by memory`) new Writer(15_000_000).raw(Bytes.repeat(0, 2_000_000));
  if (failing == `${place} by weight`) while (UnitsStorageEntries.Failing().exists());
  if (failing == `${place} by invalidBlock`) invalidBlock("This block is refused.");
}

function reach(place: string): void {
  const reached = UnitsStorageEntries.Reached().get();
  if (!reached.includes(place)) reached.push(place);
  UnitsStorageEntries.Reached().put(reached);
  failIfAsked(place);
}

function payTwice(): DispatchResult {
  const payer = UnitsStorageEntries.Payer().get().value;
  const payee = AccountId.from(Bytes.repeat(1, 32));
  const most = u128.from(600_000_000_000);
  UnitsConfig.currency().transfer(payer, payee, most, Preservation.Preserve).orFail();
  return UnitsConfig.currency().transfer(payer, payee, most, Preservation.Preserve);
}

export class Units {
  /** @call_index 0 */
  static fail(_origin: Origin, place: string): void {
    UnitsStorageEntries.Failing().put(place);
    UnitsStorageEntries.Reached().remove();
  }

  /** @call_index 1 */
  static run(origin: Origin): void {
    ensureSigned(origin).orFail();
    reach("call");
  }

  /** @call_index 2 */
  static nest(who: AccountId, call: RuntimeCall): void {
    reach("outer");
    UnitsEvents.Ended(dispatch(call, Origin.signed(who)).toOutcome());
  }

  /** @call_index 3 */
  static report(origin: Origin): void {
    ensureNone(origin).orFail();
  }

  /** @call_index 4 */
  static tick(origin: Origin): void {
    ensureNone(origin).orFail();
    reach("inherent");
  }

  /** @call_index 5 */
  static pay(who: AccountId): void {
    UnitsStorageEntries.Payer().put(who);
    UnitsEvents.Ended(transactional(payTwice).toOutcome());
    UnitsEvents.Ended(transactional(() => payTwice()).toOutcome());
    UnitsEvents.Ended(transactional(() => payTwice().orFail()).toOutcome());
    UnitsEvents.Ended(
      transactional(() => {
        return payTwice();
      }).toOutcome(),
    );
    UnitsEvents.Ended(transactional((): void => reach("transactional")).toOutcome());
  }

  /** @call_index 6 */
  static weigh(_who: AccountId, _count: u32): void {
    reach("call");
  }
}

export class UnitsWeights {
  static fail(): Weight {
    return new Weight(AMPLE);
  }
  static run(): Weight {
    return new Weight(AMPLE);
  }
  static nest(call: RuntimeCall): Weight {
    return call.info().callWeight.plus(new Weight(AMPLE));
  }
  static report(): Weight {
    return new Weight(AMPLE);
  }
  static tick(): DispatchInfo {
    failIfAsked("inherent's weight");
    return DispatchInfo.mandatory(new Weight(AMPLE));
  }
  static pay(): Weight {
    return new Weight(AMPLE);
  }
  static weigh(count: u32): Weight {
    return new Weight(count + 1000);
  }
}

export class UnitsUnsigned {
  static report(_source: TransactionSource): TransactionValidity {
    failIfAsked("unsigned");
    const validity = new ValidTransaction();
    validity.provides.push(codecOf<u8>().encode(1));
    return accept(validity);
  }
}

export class UnitsInherents {
  static create(_data: InherentData): RuntimeCall | null {
    failIfAsked("create");
    return UnitsCalls.tick();
  }

  static tick(_data: InherentData): InherentError | null {
    failIfAsked("inherent's check");
    return null;
  }
}

export class UnitsHooks {
  static onInitialize(_number: BlockNumber): Weight {
    reach("onInitialize");
    return Weight.zero();
  }

  static onIdle(_number: BlockNumber, _remaining: Weight): Weight {
    reach("onIdle");
    return Weight.zero();
  }

  static onFinalize(_number: BlockNumber): void {
    reach("onFinalize");
  }

  static offchainWorker(_number: BlockNumber): void {
    reach("offchainWorker");
  }
}

export class UnitsListener implements TimestampListener {
  onTimestampSet(_now: Moment): void {
    reach("onTimestampSet");
  }
}

export class Chore extends RuntimeTask {
  isValid(): bool {
    failIfAsked("isValid");
    return true;
  }

  weight(): Weight {
    return new Weight(AMPLE);
  }

  run(): DispatchResult {
    reach("task");
    return DispatchResult.ok();
  }
}

export class Gate extends TransactionExtension {
  static prepareBare(_transaction: Transaction): Checked<Unit> {
    reach("prepareBare");
    return accept(new Unit());
  }

  validate(_transaction: Transaction): Checked<Unit> {
    failIfAsked("validate");
    return accept(new Unit());
  }

  prepare(_transaction: Transaction): Checked<Unit> {
    reach("prepare");
    return accept(new Unit());
  }
}
