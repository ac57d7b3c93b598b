import {
  accept,
  AccountId,
  Balance,
  Checked,
  Compact,
  DispatchClass,
  InvalidTransaction,
  Option,
  PostDispatchInfo,
  refuse,
  RuntimeCall,
  saturatingAdd,
  Transaction,
  TransactionExtension,
  Unit,
  Weight,
} from "@subsembly/core-support";
import { CurrentBlock } from "@subsembly/core-system";
import { computeFee } from "./fees";
import { TransactionPaymentConfig, TransactionPaymentEvents } from "./payment";
import { TransactionPaymentWeights } from "./weights";

/**
 * Takes the fee for the declared weight before the call, and refunds the difference after it.
 * @extension_order 800
 * @path pallet_transaction_payment::ChargeTransactionPayment
 * @type_param T
 * @unnamed
 */
export class ChargeTransactionPayment extends TransactionExtension {
  private payer: Option<AccountId> = Option.none<AccountId>();
  private fee: Balance = 0n;

  constructor(readonly tip: Compact<Balance>) {
    super();
  }

  weight(_call: RuntimeCall): Weight {
    return TransactionPaymentWeights._chargeTransactionPayment();
  }

  validate(transaction: Transaction): Checked<Unit> {
    this.payer = transaction.origin.signer;
    if (this.payer.isNone) return accept(new Unit());
    const { totalWeight, dispatchClass, paysFee } = transaction.info;
    this.fee = computeFee(transaction.length, totalWeight, dispatchClass, paysFee, this.tip).total;
    if (
      this.fee > 0n &&
      !TransactionPaymentConfig.currency().canWithdrawFee(this.payer.value, this.fee)
    ) {
      return refuse<Unit>(new InvalidTransaction.Payment());
    }
    const { validity } = transaction;
    validity.priority = saturatingAdd(validity.priority, this.priority(transaction));
    return accept(new Unit());
  }

  prepare(_transaction: Transaction): Checked<Unit> {
    if (this.fee === 0n) return accept(new Unit());
    const withdrawn = TransactionPaymentConfig.currency().withdrawFee(this.payer.value, this.fee);
    return withdrawn.failed ? refuse<Unit>(new InvalidTransaction.Payment()) : accept(new Unit());
  }

  postDispatch(transaction: Transaction, cost: PostDispatchInfo): Checked<Unit> {
    if (this.payer.isNone) {
      cost.refund(this.weight(transaction.call));
      return accept(new Unit());
    }
    const { dispatchClass } = transaction.info;
    const actual = computeFee(
      transaction.length,
      cost.actualWeight,
      dispatchClass,
      cost.paysFee,
      this.tip,
    ).total;
    if (this.fee > 0n)
      TransactionPaymentConfig.currency().settleFee(this.payer.value, this.fee, actual);
    TransactionPaymentEvents.TransactionFeePaid(this.payer.value, actual, this.tip);
    return accept(new Unit());
  }

  /** What a block full of such transactions would earn in tips. */
  private priority(transaction: Transaction): u64 {
    const { dispatchClass } = transaction.info;
    const maxWeight = CurrentBlock.weightLimits().maxBlock;
    const maxLength = CurrentBlock.lengthLimits().max.get(dispatchClass);
    const weight = transaction.info.totalWeight;
    const fitByWeight = min(
      timesIn(maxWeight.refTime, weight.refTime),
      timesIn(maxWeight.proofSize, weight.proofSize),
    );
    const fitInBlock = min(fitByWeight, timesIn(maxLength, transaction.length));

    // The extra unit lets small transactions go first when nobody tips.
    let tip = this.tip.saturatingAdd(1n);
    if (dispatchClass === DispatchClass.Operational) {
      const factor = BigInt(TransactionPaymentConfig.operationalFeeMultiplier());
      tip = tip.saturatingAdd(this.fee.saturatingMul(factor));
    }
    return tip.saturatingMul(BigInt(fitInBlock)).saturatingToU64();
  }
}

/** How often `size` fits in `room`, and at least once. A room of zero is not a limit. */
function timesIn(room: u64, size: u64): u64 {
  return room === 0 ? u64.MAX_VALUE : room / min(max<u64>(size, 1), room);
}
