import { Bytes } from "@subsembly/core-codec";
import { InherentData, InherentError } from "../inherents";
import { convertOrigin, isStrictPallet } from "../links";
import { TransactionSource, TransactionValidity } from "../transaction/validity";
import { holdToWeight } from "./budget";
import { DispatchInfo } from "./info";
import { Origin } from "./origin";
import { DispatchResult } from "./result";
import { runUnit } from "./unit";
import { Weight } from "./weight";

class Dispatch {
  constructor(
    readonly call: RuntimeCall,
    readonly origin: Origin,
    readonly declared: Weight | null,
  ) {}
}

/**
 * A call to any pallet, with its arguments. The builder generates a subclass for each call.
 * @builtin call
 */
export abstract class RuntimeCall {
  constructor(readonly encoded: Bytes) {}

  get palletIndex(): u8 {
    return this.encoded.at(0);
  }

  get callIndex(): u8 {
    return this.encoded.at(1);
  }

  /** The name of the pallet's instance, as in `Balances`. */
  abstract get palletName(): string;

  /** The call's name on the chain, as in `transfer_all`. */
  abstract get callName(): string;

  abstract info(): DispatchInfo;

  /** Runs the call without asking the runtime's call filter. A failure leaves no writes behind. */
  dispatchBypassFilter(origin: Origin): DispatchResult {
    return runUnit<Dispatch>(RuntimeCall.start, new Dispatch(this, origin, null), this);
  }

  /** @internal As `dispatchBypassFilter`, at the weight that a transaction has paid for. */
  dispatchPaid(origin: Origin, weight: Weight): DispatchResult {
    return runUnit<Dispatch>(RuntimeCall.start, new Dispatch(this, origin, weight), this);
  }

  /** @internal */
  isStrict(): bool {
    return isStrictPallet(this.palletIndex);
  }

  private static start(dispatch: Dispatch): DispatchResult {
    const call = dispatch.call;
    const origin = convertOrigin(dispatch.origin, call);
    holdToWeight(call, origin, dispatch.declared);
    return call.run(origin).noted();
  }

  protected abstract run(origin: Origin): DispatchResult;

  /** @internal Null if the call's pallet judges no unsigned transactions. */
  validateUnsigned(_source: TransactionSource): TransactionValidity | null {
    return null;
  }

  /** @internal */
  isInherent(): bool {
    return false;
  }

  /** @internal */
  checkInherent(_data: InherentData): InherentError | null {
    return null;
  }
}
