import {
  Balance,
  DispatchClass,
  DispatchInfo,
  RuntimeCall,
  UncheckedExtrinsic,
  Weight,
} from "@subsembly/core-support";
import { Extrinsic } from "@subsembly/core-system";
import { computeFee, FeeDetails, weightToFee } from "./fees";
import { TransactionPaymentConfig } from "./payment";

/**
 * @path pallet_transaction_payment::types::RuntimeDispatchInfo
 * @type_param Balance Balance
 * @type_param Weight Weight
 */
export class RuntimeDispatchInfo {
  constructor(
    readonly weight: Weight,
    readonly class_: DispatchClass,
    /** The fee without a tip. */
    readonly partialFee: Balance,
  ) {}
}

/** @runtime_api 4 */
export class TransactionPaymentApi {
  /** An extrinsic's weight, class and fee, if it is `len` bytes long. Its signature is not checked. */
  static queryInfo(uxt: UncheckedExtrinsic, len: u32): RuntimeDispatchInfo {
    return summarize(infoOf(uxt), len);
  }

  /** The parts of that fee. */
  static queryFeeDetails(uxt: UncheckedExtrinsic, len: u32): FeeDetails {
    return itemize(infoOf(uxt), len);
  }

  /** The price of a weight, before the multiplier. */
  static queryWeightToFee(weight: Weight): Balance {
    return weightToFee(weight);
  }

  /** The price of so many bytes. */
  static queryLengthToFee(length: u32): Balance {
    return TransactionPaymentConfig.lengthToFee(length);
  }
}

/** @runtime_api 3 */
export class TransactionPaymentCallApi {
  /** A call's weight, class and fee at `len` bytes, without the extensions. */
  static queryCallInfo(call: RuntimeCall, len: u32): RuntimeDispatchInfo {
    return summarize(call.info(), len);
  }

  /** The parts of that fee. */
  static queryCallFeeDetails(call: RuntimeCall, len: u32): FeeDetails {
    return itemize(call.info(), len);
  }

  /** The price of a weight, before the multiplier. */
  static queryWeightToFee(weight: Weight): Balance {
    return weightToFee(weight);
  }

  /** The price of so many bytes. */
  static queryLengthToFee(length: u32): Balance {
    return TransactionPaymentConfig.lengthToFee(length);
  }
}

/** A bare extrinsic has nobody to charge. */
function infoOf(unchecked: UncheckedExtrinsic): DispatchInfo {
  const extrinsic = Extrinsic.decode(unchecked);
  const info = extrinsic.info();
  return extrinsic.isBare ? new DispatchInfo(info.callWeight, info.dispatchClass, false) : info;
}

function itemize(info: DispatchInfo, length: u32): FeeDetails {
  return computeFee(length, info.totalWeight, info.dispatchClass, info.paysFee);
}

function summarize(info: DispatchInfo, length: u32): RuntimeDispatchInfo {
  return new RuntimeDispatchInfo(info.totalWeight, info.dispatchClass, itemize(info, length).total);
}
