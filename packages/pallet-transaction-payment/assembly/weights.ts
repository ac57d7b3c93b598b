import { dbWeight, Weight } from "@subsembly/core-support";

/** `subsembly benchmark` writes the figures. */
export class TransactionPaymentWeights {
  static _chargeTransactionPayment(): Weight {
    return new Weight(35_979_000, 3593).plus(dbWeight(1, 1));
  }
}
