import { Bytes } from "@subsembly/core-codec";
import { InherentData, InherentError } from "../inherents";
import { convertOrigin } from "../links";
import { closeLayer, openLayer } from "../storage/cache/layers";
import { TransactionSource, TransactionValidity } from "../transaction/validity";
import { DispatchError, TransactionalError } from "./error";
import { DispatchInfo } from "./info";
import { Origin } from "./origin";
import { DispatchResult } from "./result";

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
    if (!openLayer()) {
      return DispatchResult.fail(new DispatchError.Transactional(TransactionalError.LimitReached));
    }
    const result = this.run(convertOrigin(origin, this));
    closeLayer(!result.failed);
    return result;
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
