import { alice, benchmarkChain } from "@subsembly/testing";

const { chain, benchmark } = await benchmarkChain({
  pallets: { Balances: "@subsembly/pallet-balances", TransactionPayment: "." },
  genesis: { balances: { balances: [[alice, 2n ** 120n]] } },
});

const WEIGHT = "TransactionPayment._chargeTransactionPayment";
const extension = "ChargeTransactionPayment";
const tipping = { signer: alice, tip: 2n ** 100n };

benchmark(WEIGHT, {
  name: "paying in full",
  extension,
  measure: () => chain.send(tipping, "System.remark", ""),
});

// An upgrade is Operational, which takes more arithmetic, and is free even if its code is rejected.
benchmark(WEIGHT, {
  name: "with a refund",
  extension,
  setup() {
    chain.dispatch(alice, "System.remarkWithEvent", "no code");
    const [{ hash }] = chain.events("System.Remarked");
    chain.dispatch("Root", "System.authorizeUpgrade", hash);
  },
  measure: () => chain.send(tipping, "System.applyAuthorizedUpgrade", "no code"),
});
