import { AccountId, dbWeight, Weight } from "@subsembly/core-support";
import { BalancesConfig } from "./config";

/** `subsembly benchmark` writes the figures. */
export class BalancesWeights {
  static transferAllowDeath() {
    return inThisInstance(new Weight(138_000_000, 6708).plus(dbWeight(0, 2)));
  }

  static forceTransfer() {
    return inThisInstance(new Weight(143_000_000, 11_368).plus(dbWeight(0, 3)));
  }

  static transferKeepAlive() {
    return inThisInstance(new Weight(128_000_000, 6708).plus(dbWeight(0, 1)));
  }

  static transferAll() {
    return inThisInstance(new Weight(131_000_000, 6708).plus(dbWeight(0, 1)));
  }

  static forceUnreserve() {
    return inThisInstance(new Weight(82_000_000, 6708).plus(dbWeight(0, 2)));
  }

  static upgradeAccounts(who: AccountId[]) {
    return inThisInstance(
      new Weight(2_870_000).plus(
        new Weight(46_800_000, 4660).plus(dbWeight(0, 1)).times(who.length),
      ),
    );
  }

  static forceSetBalance() {
    return inThisInstance(new Weight(85_800_000, 6708).plus(dbWeight(0, 2)));
  }

  static forceAdjustTotalIssuance() {
    return new Weight(17_400_000, 4096).plus(dbWeight(0, 1));
  }

  static burn() {
    return inThisInstance(new Weight(73_400_000, 2048).plus(dbWeight(0, 1)));
  }
}

/**
 * The figures are those of an instance that keeps its balances in System. Any other has a second
 * entry for each account, and the transaction has not paid for the signer's.
 */
function inThisInstance(measured: Weight): Weight {
  if (BalancesConfig._keepsBalancesInSystem()) return measured;
  return measured.times(2).plus(new Weight(0, 5000)).plus(dbWeight(1, 1));
}
