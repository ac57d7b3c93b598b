import {
  AccountId,
  Balance,
  BlockNumber,
  FeeCurrency,
  FixedU128,
  StorageValueWithDefault,
  uses,
  Weight,
} from "@subsembly/core-support";

export class TransactionPaymentConfig {
  /** An Operational call ranks in the pool as if it had tipped this many times its fee. */
  static operationalFeeMultiplier(): u8 {
    return 5;
  }

  /** The price of weight, before the multiplier. */
  static weightToFee(weight: Weight): Balance {
    return BigInt(weight.refTime);
  }

  /** The price of an extrinsic's bytes. */
  static lengthToFee(length: u32): Balance {
    return BigInt(length);
  }

  /** The next block's multiplier. Use a `TargetedFeeAdjustment` to make it follow demand. */
  static nextMultiplier(_previous: FixedU128): FixedU128 {
    return FixedU128.one();
  }

  static currency(): FeeCurrency {
    return uses<FeeCurrency>();
  }
}

/** @path pallet_transaction_payment::Releases */
export enum Releases {
  V1Ancient,
  V2,
}

export namespace TransactionPaymentStorageEntries {
  /** The factor by which the price of weight is scaled. */
  export function NextFeeMultiplier() {
    return new StorageValueWithDefault<FixedU128>("TransactionPayment", "NextFeeMultiplier", () =>
      FixedU128.one(),
    );
  }

  /** FRAME's older marker of this pallet's layout. Genesis sets it to V2. */
  export function StorageVersion() {
    return new StorageValueWithDefault<Releases>(
      "TransactionPayment",
      "StorageVersion",
      () => Releases.V1Ancient,
    );
  }
}

export namespace TransactionPaymentEvents {
  /** An account paid for a transaction. The fee includes the tip. */
  export declare function TransactionFeePaid(
    who: AccountId,
    actualFee: Balance,
    tip: Balance,
  ): void;
}

export class TransactionPaymentHooks {
  static onFinalize(_number: BlockNumber): void {
    const multiplier = TransactionPaymentStorageEntries.NextFeeMultiplier();
    multiplier.put(TransactionPaymentConfig.nextMultiplier(multiplier.get()));
  }
}

export class TransactionPaymentGenesis {
  multiplier: FixedU128 = FixedU128.one();

  build(): void {
    TransactionPaymentStorageEntries.StorageVersion().put(Releases.V2);
    TransactionPaymentStorageEntries.NextFeeMultiplier().put(this.multiplier);
  }
}
