import { blake2AsHex } from "@polkadot/util-crypto";
import { beforeEach, describe, expect, it } from "vitest";
import { alice, bob } from "@subsembly/test-support/authoring/accounts";
import { Chain, ENDOWMENT } from "@subsembly/test-support/authoring/chain";
import { eventsOf, expectFailure } from "@subsembly/test-support/authoring/expect";

const STEP = 1_000_000_000;
let chain: Chain;
let tx: Chain["tx"];

beforeEach(() => {
  chain = new Chain("features");
  tx = chain.tx;
});

const infoOf = (call) => chain.api("TransactionPaymentCallApi.queryCallInfo", call, 0);
const feeOf = (call) => Number(eventsOf(chain.send(call), "transactionPayment")[0][2]);
const dataOf = ({ address }) => chain.get(chain.query.system.account, address).data;

describe("a call", () => {
  it("has its tagged index, or the previous one plus one, and a helper has none", () => {
    expect(chain.client.variants("pallet_work::pallet::Call")).toEqual({
      step: 0,
      urgent: 10,
      free: 11,
      forgiven: 12,
      announce: 13,
      commit: 14,
      withdraw: 15,
    });
  });

  it("writes storage and emits an event", () => {
    expect(eventsOf(chain.send(tx.work.step(5, 5)), "work")).toEqual([["Stepped", 5]]);
    expect(chain.get(chain.query.work.done)).toBe(5);
    chain.seal();
  });

  it("is rolled back when it fails, and still costs a fee and a nonce", () => {
    expectFailure(chain, () => chain.send(tx.work.step(21, 21)), "work.TooManySteps");
    expect(chain.get(chain.query.system.account, alice.address)).toMatchObject({ nonce: 1 });
    expect(BigInt(dataOf(alice).free)).toBeLessThan(ENDOWMENT);
    chain.seal();
  });

  it("that takes an AccountId refuses Root and None", () => {
    for (const origin of ["Root", "None"]) {
      expectFailure(
        chain,
        () => chain.send(tx.gate.enter({ system: origin }, tx.work.step(1, 1))),
        "BadOrigin",
      );
    }
  });

  it("that takes its pallet's own origin refuses every other, another instance's too", () => {
    const decree = (origin) => chain.send(tx.gate.enter(origin, tx.late.decree()));
    for (const origin of [
      { system: "Root" },
      { system: { Signed: alice.address } },
      { Early: { Council: { votes: 4 } } },
    ]) {
      expectFailure(chain, () => decree(origin), "BadOrigin");
    }
    expect(eventsOf(decree({ Late: { Council: { votes: 4 } } }), "late")).toEqual([["Changed", 4]]);
  });
});

describe("a weight", () => {
  it("can depend on an argument", () => {
    expect(infoOf(tx.work.step(3, 0))).toMatchObject({
      weight: { refTime: 3 * STEP, proofSize: 30 },
      class: "Normal",
    });
  });

  it("can count reads and writes, and name a class", () => {
    expect(infoOf(tx.work.urgent())).toMatchObject({
      weight: { refTime: 2 * 25_000_000 + 3 * 100_000_000 },
      class: "Operational",
    });
    chain.send(tx.work.urgent());
    expect(chain.api("BlockApi.usedWeight").operational.refTime).toBeGreaterThan(350_000_000);
  });

  it("has a default in a pallet that states none", () => {
    expect(infoOf(tx.probe.look()).weight).toEqual({ refTime: 1_000_000_000, proofSize: 10_000 });
  });

  it("keeps out a call that does not fit in a block", () => {
    expectFailure(chain, () => chain.send(tx.work.step(2000, 1)), "Invalid.ExhaustsResources");
  });

  it("is refunded to the sender and the block, and never raised", () => {
    const used = () => chain.api("BlockApi.usedWeight").normal.refTime;
    const honest = feeOf(tx.work.step(2, 2));
    const one = used();
    expect(feeOf(tx.work.step(10, 2))).toBe(honest);
    expect(used()).toBe(2 * one);
    expect(feeOf(tx.work.step(2, 10))).toBe(honest);
    expect(feeOf(tx.work.step(10, 10))).toBe(honest + 8 * STEP);
  });

  it("is refunded on a failure too", () => {
    expect(feeOf(tx.work.step(40, 30))).toBe(feeOf(tx.work.step(30, 30)));
  });

  it("costs nothing if the call is declared free, or gives its fee back", () => {
    expect([feeOf(tx.work.free()), feeOf(tx.work.forgiven())]).toEqual([0, 0]);
    expect(BigInt(dataOf(alice).free)).toBe(ENDOWMENT);
    expect(Number(infoOf(tx.work.forgiven()).partialFee)).toBeGreaterThan(0);
  });
});

describe("an event with topics", () => {
  it("is indexed under each, for one block, and does not have them as a field", () => {
    const [first, second] = ["a", "b"].map((text) => blake2AsHex(text));
    const positions = () =>
      chain.events().flatMap(({ event }, at) => (event.section === "work" ? [at] : []));
    expect(eventsOf(chain.send(tx.work.announce([first, second], "hi")), "work")).toEqual([
      ["Announced", "hi"],
    ]);
    chain.send(tx.work.announce([first], "again"), bob);
    const [early, late] = positions();
    expect(chain.events()[early].topics.toJSON()).toEqual([first, second]);
    expect(chain.api("BlockApi.eventsWithTopic", first)).toEqual([
      [1, early],
      [1, late],
    ]);
    expect(chain.get(chain.query.system.eventTopics, second)).toEqual([[1, early]]);
    chain.next();
    expect(chain.api("BlockApi.eventsWithTopic", first)).toEqual([]);
  });
});

describe("constants and errors", () => {
  it("are published with the runtime's values, without helpers and needs", () => {
    const { consts } = chain.client.decorated;
    expect(Object.entries(consts.work).map(([name, value]) => [name, value.toJSON()])).toEqual([
      ["stepTime", STEP],
      ["maxSteps", 20],
    ]);
  });

  it("carry their doc comments", () => {
    const { errors, consts } = chain.client.decorated;
    expect(errors.work.TooManySteps.meta.docs.join()).toContain("more steps than `MaxSteps`");
    expect(consts.work.stepTime.meta.docs.join()).toContain("Kept as it is.");
  });
});

describe("hold and freeze reasons", () => {
  it("show in the currency's storage under the pallet's name, until they are undone", () => {
    const { holds, freezes } = chain.query.balances;
    expect(chain.send(tx.work.commit(500)).error).toBeUndefined();
    expect(chain.get(holds, alice.address)).toEqual([{ id: { work: "Bail" }, amount: 500 }]);
    expect(chain.get(freezes, alice.address)).toEqual([{ id: { work: "Vote" }, amount: 500 }]);
    expect(dataOf(alice)).toMatchObject({ reserved: 500, frozen: 500 });

    expect(chain.send(tx.work.withdraw()).error).toBeUndefined();
    expect([chain.get(holds, alice.address), chain.get(freezes, alice.address)]).toEqual([[], []]);
    expect(dataOf(alice)).toMatchObject({ reserved: 0, frozen: 0 });
    chain.seal();
  });
});
