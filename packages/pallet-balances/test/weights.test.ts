// The benchmarks measure an instance that keeps its balances in System. This holds another to its weights.
import { alice, bob, testChain } from "@subsembly/testing";
import { beforeEach, expect, test } from "vitest";

const FUNDS = 2n ** 120n;
const SOME = FUNDS / 4n;

const chain = await testChain({
  pallets: { Rewards: "." },
  weights: "measured",
  genesis: { rewards: { balances: [[alice, FUNDS]] } },
});
const ALL_BUT_DUST = FUNDS - chain.constant("Rewards.ExistentialDeposit") + 1n;

// Accounts from before the current rules cost most.
beforeEach(() => {
  chain.reset();
  chain.setStorage("Rewards.Account", alice, { free: FUNDS, reserved: 0n, frozen: 0n, flags: 0n });
  chain.setStorage("Rewards.Account", bob, { free: 0n, reserved: SOME, frozen: 0n, flags: 0n });
});

test.each([
  ["transferAllowDeath", alice, [bob, ALL_BUT_DUST]],
  ["forceTransfer", "Root", [alice, bob, ALL_BUT_DUST]],
  ["transferKeepAlive", alice, [bob, SOME]],
  ["transferAll", alice, [bob, false]],
  ["forceUnreserve", "Root", [bob, SOME]],
  ["upgradeAccounts", alice, [[alice, bob]]],
  ["forceSetBalance", "Root", [bob, SOME]],
  ["burn", alice, [ALL_BUT_DUST, false]],
])("%s stays within its weight", (call, origin, args) => {
  const { used, declared } = chain.dispatch(origin, `Rewards.${call}`, ...args).weight;
  expect(used.refTime).toBeLessThanOrEqual(declared.refTime);
  expect(used.proofSize).toBeLessThanOrEqual(declared.proofSize);
});
