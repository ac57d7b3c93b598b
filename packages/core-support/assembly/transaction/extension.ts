import { Unit } from "@subsembly/core-codec";
import { actFor, reportStage } from "@subsembly/core-kernel/internal";
import { saturatingAdd } from "../arithmetic/saturating";
import { RuntimeCall } from "../dispatch/call";
import { DispatchInfo } from "../dispatch/info";
import { Origin } from "../dispatch/origin";
import { DispatchResult } from "../dispatch/result";
import { Weight } from "../dispatch/weight";
import { isStrictExtension, weighExtensions } from "../links";
import { accept, Checked, TransactionSource, ValidTransaction } from "./validity";

/** A transaction on its way through the extensions. */
export class Transaction {
  /** The terms for the pool. Each extension merges in its own. */
  readonly validity: ValidTransaction = new ValidTransaction();

  constructor(
    /** An extension may replace this, to vouch for a sender. */
    public origin: Origin,
    readonly call: RuntimeCall,
    readonly info: DispatchInfo,
    /** The extrinsic's size in bytes, length prefix included. */
    readonly length: u32,
    readonly source: TransactionSource,
  ) {}
}

/** What a transaction turned out to cost. */
export class PostDispatchInfo {
  private used: Weight;

  constructor(
    readonly result: DispatchResult,
    private readonly info: DispatchInfo,
  ) {
    const reported = result.actualWeight;
    this.used = (reported ? reported : info.callWeight).plus(info.extensionWeight);
  }

  /** Never more than was declared. */
  get actualWeight(): Weight {
    return this.used.min(this.info.totalWeight);
  }

  get paysFee(): bool {
    return this.info.paysFee && this.result.paysFee;
  }

  /** Gives back weight that an extension declared and did not use. */
  refund(weight: Weight): void {
    this.used = this.used.minus(weight);
  }
}

/**
 * A check that every transaction passes through. The constructor's parameters are the data that
 * the transaction carries for it; private fields keep state from one step to the next.
 * @builtin extension
 */
export abstract class TransactionExtension {
  weight(_call: RuntimeCall): Weight {
    return Weight.zero();
  }

  /** Judges the transaction, in the pool and in a block. Writes nothing. */
  validate(_transaction: Transaction): Checked<Unit> {
    return accept(new Unit());
  }

  /** Runs in a block, once every extension has validated. Its writes outlive a failed call. */
  prepare(_transaction: Transaction): Checked<Unit> {
    return accept(new Unit());
  }

  /** Runs after the call, whether it failed or not. */
  postDispatch(_transaction: Transaction, _cost: PostDispatchInfo): Checked<Unit> {
    return accept(new Unit());
  }
}

/**
 * One of each of the runtime's extensions, in order.
 * @builtin extensions
 */
export class RuntimeExtensions {
  constructor(readonly items: TransactionExtension[]) {}

  /** @internal The extension at a position, whose code is about to run for the executive. */
  @inline
  enter(position: i32): TransactionExtension {
    actFor(isStrictExtension(position));
    reportStage(position);
    return unchecked(this.items[position]);
  }

  /** @internal Outside the executive, as in a query of the fee, no failure is contained. */
  @inline
  enterIf(position: i32, isJudged: bool): TransactionExtension {
    return isJudged ? this.enter(position) : unchecked(this.items[position]);
  }

  /** @internal */
  weight(call: RuntimeCall, isJudged: bool): Weight {
    const sum = new WeightSum();
    weighExtensions(this, call, isJudged, sum);
    reportStage(-1);
    return new Weight(sum.refTime, sum.proofSize);
  }
}

export class WeightSum {
  refTime: u64 = 0;
  proofSize: u64 = 0;

  add(weight: Weight): void {
    this.refTime = saturatingAdd(this.refTime, weight.refTime);
    this.proofSize = saturatingAdd(this.proofSize, weight.proofSize);
  }
}
