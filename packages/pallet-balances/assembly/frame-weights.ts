import { AccountId, dbWeight, Weight } from "@subsembly/core-support";

/** FRAME's figures, for a runtime whose config says `weights: "frame"`. */
export class BalancesFrameWeights {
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
    const each = new Weight(14_648_188, 2603).plus(dbWeight(1, 1));
    return each.times(who.length).plus(new Weight(14_674_000, 990));
  }

  static forceSetBalance() {
    return new Weight(19_206_000, 3593).plus(dbWeight(1, 1));
  }

  static forceAdjustTotalIssuance() {
    return new Weight(5_351_000);
  }

  /** FRAME has these two the wrong way round, and the fee must be the same as FRAME's. */
  static burn(keepAlive: bool) {
    return new Weight(keepAlive ? 30_219_000 : 20_720_000);
  }
}
