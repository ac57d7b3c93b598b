import { dbWeight, Weight } from "@subsembly/core-support";

/** FRAME's figures, for a runtime whose config says `weights: "frame"`. */
export class TransactionPaymentFrameWeights {
  static _chargeTransactionPayment(): Weight {
    return new Weight(35_979_000, 3593).plus(dbWeight(1, 1));
  }
}
