import { Weight } from "@subsembly/core-support";

/** `subsembly benchmark` writes the figures. */
export class TransactionPaymentWeights {
  static _chargeTransactionPayment(): Weight {
    return new Weight(65_000_000);
  }
}
