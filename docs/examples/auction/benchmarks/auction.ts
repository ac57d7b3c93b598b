import { account, alice, benchmarkChain, bob, charlie } from "@subsembly/testing";

const UNIT = 10n ** 12n;
const PRICE = 100n * UNIT;
const TITLE = "x".repeat(64);
const RISING = { Rising: { step: UNIT } };
const FALLING = { Falling: { dropPerBlock: UNIT, floor: UNIT } };

/** Each lot that closes in one block has a seller and a bidder of its own. */
const sellers = Array.from({ length: 8 }, (_, index) => account(`Seller${index}`));
const bidders = Array.from({ length: 16 }, (_, index) => account(`Bidder${index}`));
const everyone = [alice, bob, charlie, ...sellers, ...bidders];

const { chain, benchmark } = await benchmarkChain({
  genesis: { balances: { balances: everyone.map((who) => [who, 10n ** 30n]) } },
});

/** The largest lot, with Bob and Charlie last among the invited. */
function open(pricing: typeof RISING | typeof FALLING, seller = alice): void {
  const invited = [...bidders.slice(0, 14), charlie, bob];
  chain.dispatch(seller, "Auction.open", TITLE, pricing, PRICE, invited);
}

benchmark("Auction.open", {
  ranges: { guests: { from: 0, to: 16, of: "invited.length" } },
  // The list of lots that close in the same block is then as long as it can be.
  setup: () => sellers.slice(1).forEach((seller) => open(RISING, seller)),
  measure: ({ guests }) =>
    chain.dispatch(alice, "Auction.open", TITLE, FALLING, PRICE, bidders.slice(0, guests)),
});

benchmark("Auction.bid", {
  name: "outbidding",
  setup() {
    open(RISING);
    chain.dispatch(charlie, "Auction.bid", 0, PRICE);
  },
  measure: () => chain.dispatch(bob, "Auction.bid", 0, 2n * PRICE),
});

benchmark("Auction.bid", {
  name: "winning at once",
  setup: () => open(FALLING),
  measure: () => chain.dispatch(bob, "Auction.bid", 0, PRICE),
});

benchmark("Auction.cancel", {
  setup() {
    open(RISING);
    chain.dispatch(bob, "Auction.bid", 0, PRICE);
  },
  measure: () => chain.dispatch("Root", "Auction.cancel", 0),
});

benchmark("Auction._closeLots", {
  hook: "onInitialize",
  ranges: { lots: { from: 0, to: 8 } },
  setup({ lots }) {
    sellers.slice(0, lots).forEach((seller, id) => {
      open(RISING, seller);
      chain.dispatch(bidders[id], "Auction.bid", id, PRICE);
    });
    chain.advance(chain.constant("Auction.Duration") - 1);
  },
  measure: () => chain.nextBlock(),
});
