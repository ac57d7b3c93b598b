import { AccountId, dbWeight, Weight } from "@subsembly/core-support";

/** `subsembly benchmark` writes the figures. */
export class BalancesWeights {
  static transferAllowDeath() {
    return new Weight(48_834_000, 3593).plus(dbWeight(1, 1));
  }

  static forceTransfer() {
    return new Weight(49_519_000, 6196).plus(dbWeight(2, 2));
  }

  static transferKeepAlive() {
    return new Weight(39_051_000, 3593).plus(dbWeight(1, 1));
  }

  static transferAll() {
    return new Weight(48_209_000, 3593).plus(dbWeight(1, 1));
  }

  static forceUnreserve() {
    return new Weight(15_515_000, 3593).plus(dbWeight(1, 1));
  }

  static upgradeAccounts(who: AccountId[]) {
    return new Weight(14_648_188, 2603)
      .plus(dbWeight(1, 1))
      .times(who.length)
      .plus(new Weight(14_674_000, 990));
  }

  static forceSetBalance() {
    return new Weight(19_206_000, 3593).plus(dbWeight(1, 1));
  }

  static forceAdjustTotalIssuance() {
    return new Weight(5_351_000);
  }

  static burn() {
    return new Weight(30_219_000);
  }
}
