// Adds a runtime API to the auction: the guide's, or the one in `auction-twin.ts`.
import { AccountId, Bytes, forEachInScope } from "@subsembly/core-support";
import { Auction, AuctionConfig } from "./auction";

export * from "./auction";

/** @runtime_api 1 */
export class Bids {
  /** The eight who are invited to lot 0 outbid each other in turn. */
  static place(rounds: u32): u64 {
    const bidders: AccountId[] = [];
    for (let i: u8 = 1; i <= 8; i++) bidders.push(AccountId.from(Bytes.repeat(i, 32)));
    for (const bidder of bidders)
      AuctionConfig.currency()
        .mint(bidder, 10n ** 18n)
        .orFail();
    let count: u32 = 0;
    forEachInScope(new Array<u8>(rounds), () => {
      count++;
      Auction.bid(bidders[count % 8], 0, BigInt(count) * 1000n);
    });
    return count;
  }
}
