// The guide's auction in classes, with the same storage and events. It has only what a bid needs.
import {
  AccountId,
  Balance,
  BlockNumber,
  Bound,
  BoundedBytes,
  BoundedVec,
  Currency,
  dbWeight,
  DispatchResult,
  ensure,
  Option,
  palletAccount,
  Perbill,
  Preservation,
  StorageMap,
  u128,
  uses,
  Weight,
} from "@subsembly/core-support";
import { CurrentBlock } from "@subsembly/core-system";

export class MaxTitle implements Bound {
  max(): u32 {
    return 64;
  }
}

export class MaxInvited implements Bound {
  max(): u32 {
    return 16;
  }
}

export abstract class Pricing {}

export namespace Pricing {
  export class Rising extends Pricing {
    constructor(readonly step: Balance) {
      super();
    }
  }

  export class Falling extends Pricing {
    constructor(
      readonly dropPerBlock: Balance,
      readonly floor: Balance,
    ) {
      super();
    }
  }
}

export class Bid {
  constructor(
    readonly bidder: AccountId,
    readonly amount: Balance,
  ) {}
}

export class Lot {
  constructor(
    readonly seller: AccountId,
    readonly title: BoundedBytes<MaxTitle>,
    readonly pricing: Pricing,
    readonly startPrice: Balance,
    readonly opened: BlockNumber,
    readonly invited: BoundedVec<AccountId, MaxInvited>,
    public best: Option<Bid>,
  ) {}
}

export class AuctionConfig {
  static currency(): Currency {
    return uses<Currency>();
  }

  static deposit(): Balance {
    return u128.from(5_000_000_000_000);
  }

  static commission(): Perbill {
    return Perbill.fromPercent(2);
  }
}

export namespace AuctionStorageEntries {
  export function Lots(): StorageMap<u32, Lot> {
    return new StorageMap<u32, Lot>("Auction", "Lots");
  }
}

export namespace AuctionEvents {
  export declare function Opened(id: u32, seller: AccountId): void;
  export declare function BidPlaced(id: u32, bid: Bid): void;
  export declare function Closed(id: u32, winner: Option<AccountId>): void;
}

export namespace AuctionErrors {
  export declare function NoSuchLot(): DispatchResult;
  export declare function NotInvited(): DispatchResult;
  export declare function TooLow(): DispatchResult;
}

function askingPrice(lot: Lot): Balance {
  if (lot.pricing instanceof Pricing.Rising) {
    if (lot.best.isNone) return lot.startPrice;
    return lot.best.value.amount.checkedAdd((lot.pricing as Pricing.Rising).step).value;
  }
  const falling = lot.pricing as Pricing.Falling;
  const drop = falling.dropPerBlock.checkedMul(u128.from(CurrentBlock.number() - lot.opened)).value;
  return lot.startPrice.saturatingSub(drop).max(falling.floor);
}

function refund(bid: Option<Bid>): void {
  if (bid.isSome) AuctionConfig.currency().unreserve(bid.value.bidder, bid.value.amount);
}

function sell(id: u32, lot: Lot, bid: Bid): void {
  const currency = AuctionConfig.currency();
  AuctionStorageEntries.Lots().remove(id);
  currency.unreserve(lot.seller, AuctionConfig.deposit());
  refund(lot.best);
  const commission = AuctionConfig.commission().of(bid.amount);
  const rest = bid.amount.checkedSub(commission).value;
  currency
    .transfer(bid.bidder, palletAccount("auctions"), commission, Preservation.Expendable)
    .orFail();
  currency.transfer(bid.bidder, lot.seller, rest, Preservation.Expendable).orFail();
  AuctionEvents.Closed(id, Option.some(bid.bidder));
}

export class Auction {
  /** @call_index 1 */
  static bid(bidder: AccountId, id: u32, amount: Balance): void {
    const lot = AuctionStorageEntries.Lots().get(id).orFail(AuctionErrors.NoSuchLot());
    ensure(lot.invited.length == 0 || lot.invited.includes(bidder), AuctionErrors.NotInvited());
    ensure(amount >= askingPrice(lot), AuctionErrors.TooLow());

    refund(lot.best);
    AuctionConfig.currency().reserve(bidder, amount).orFail();
    const best = new Bid(bidder, amount);
    AuctionEvents.BidPlaced(id, best);
    lot.best = Option.some(best);
    if (lot.pricing instanceof Pricing.Falling) sell(id, lot, best);
    else AuctionStorageEntries.Lots().insert(id, lot);
  }
}

export class AuctionWeights {
  static bid(): Weight {
    return new Weight(300_000_000).plus(dbWeight(5, 5));
  }
}
