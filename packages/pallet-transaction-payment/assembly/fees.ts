import { Balance, DispatchClass, Option, Weight } from "@subsembly/core-support";
import { BlockWeights, CurrentBlock } from "@subsembly/core-system";
import { TransactionPaymentConfig, TransactionPaymentStorageEntries } from "./payment";

/**
 * @path pallet_transaction_payment::types::InclusionFee
 * @type_param Balance Balance
 */
export class InclusionFee {
  constructor(
    /** For the work that every extrinsic causes. */
    readonly baseFee: Balance,
    readonly lenFee: Balance,
    /** For the weight of the call and the extensions, times the multiplier. */
    readonly adjustedWeightFee: Balance,
  ) {}
}

/**
 * @path pallet_transaction_payment::types::FeeDetails
 * @type_param Balance Balance
 */
export class FeeDetails {
  constructor(
    /** None for an extrinsic that is free. */
    readonly inclusionFee: Option<InclusionFee>,
    readonly tip: Balance,
  ) {}

  get total(): Balance {
    if (this.inclusionFee.isNone) return this.tip;
    const { baseFee, lenFee, adjustedWeightFee } = this.inclusionFee.value;
    return baseFee.saturatingAdd(lenFee).saturatingAdd(adjustedWeightFee).saturatingAdd(this.tip);
  }
}

/** Weight beyond a whole block's costs nothing more. */
export function weightToFee(
  weight: Weight,
  limits: BlockWeights = CurrentBlock.weightLimits(),
): Balance {
  return TransactionPaymentConfig.weightToFee(weight.min(limits.maxBlock));
}

export function computeFee(
  length: u32,
  weight: Weight,
  dispatchClass: DispatchClass,
  paysFee: bool,
  tip: Balance = 0n,
): FeeDetails {
  if (!paysFee) return new FeeDetails(Option.none<InclusionFee>(), tip);
  const multiplier = TransactionPaymentStorageEntries.NextFeeMultiplier().get();
  const limits = CurrentBlock.weightLimits();
  const fee = new InclusionFee(
    weightToFee(limits.perClass.get(dispatchClass).baseExtrinsic, limits),
    TransactionPaymentConfig.lengthToFee(length),
    multiplier.saturatingMulInt(weightToFee(weight, limits)),
  );
  return new FeeDetails(Option.some(fee), tip);
}
