import { compactAddLength } from "@polkadot/util";
import { xxhashAsHex } from "@polkadot/util-crypto";
import { beforeEach, describe, expect, it } from "vitest";
import { alice } from "@subsembly/test-support/authoring/accounts";
import { Chain, presetOf } from "@subsembly/test-support/authoring/chain";
import { clientOf } from "@subsembly/test-support/authoring/client";
import { eventsOf, expectFailure } from "@subsembly/test-support/authoring/expect";
import { KITCHENSINK } from "@subsembly/test-support/projects";

let chain: Chain;
let tx: Chain["tx"];

beforeEach(() => {
  chain = new Chain("composition");
  tx = chain.tx;
});

const rawValue = (instance: string) =>
  chain.getRaw(
    Buffer.from(xxhashAsHex(instance, 128).slice(2) + xxhashAsHex("Value", 128).slice(2), "hex"),
  );

describe("a pallet that is mounted twice", () => {
  it("has genesis, storage, events, config and errors for each instance", () => {
    const own = new Chain("features", { early: { value: 3 }, late: { value: 4 } });
    const values = () => [own.get(own.query.early.value), own.get(own.query.late.value)];
    expect(values()).toEqual([3, 4]);
    expect(eventsOf(own.send(own.tx.late.set(60)), "late")).toEqual([["Changed", 60]]);
    expect(values()).toEqual([3, 60]);
    expectFailure(own, () => own.send(own.tx.early.set(60)), "early.OverLimit");
    const { early, late } = own.client.decorated.consts;
    expect([early.limit.toJSON(), late.limit.toJSON()]).toEqual([50, 100]);
  });
});

// polkadot.js may read the events of an upgrade's block by the id that the old metadata gave.
it("System.Events has the type id of FRAME's template, whatever the pallets", () => {
  const ids = ["composition", "features", KITCHENSINK].map((name) =>
    clientOf(name).decorated.query.system.events.meta.type.asPlain.toNumber(),
  );
  expect(ids).toEqual([19, 19, 19]);
});

describe("a need", () => {
  it("is met by the chosen instance, the runtime's own class, a list, or everyone by index", () => {
    const [chosen, replaced, listed, everyone] = chain.api("RollApi.names");
    expect([chosen, replaced, listed]).toEqual([["Second"], ["Runtime"], ["Second", "Quiet"]]);
    expect(everyone.slice(0, 4)).toEqual(["Quiet", "First", "Second", "NoCalls"]);
  });
});

describe("an index", () => {
  it("is explicit, or the previous pallet's plus one", () => {
    const indices = ["First", "Second", "System", "Quiet", "Gate", "NoCalls"].map((name) =>
      chain.client.pallet(name).index.toNumber(),
    );
    expect(indices).toEqual([2, 3, 0, 1, 10, 11]);
    expect(eventsOf(chain.send(tx.quiet.set(5)), "quiet")).toEqual([["Changed", 5]]);
  });
});

describe("the aggregated types", () => {
  const instances = { Early: 20, Late: 30 };

  it.each([
    ["RuntimeCall", { System: 0, Balances: 1, Gate: 3, Shapes: 5, Work: 6, Probe: 7, Nicks: 8 }],
    [
      "RuntimeEvent",
      { System: 0, Balances: 1, TransactionPayment: 2, Shapes: 5, Work: 6, Probe: 7, Nicks: 8 },
    ],
    ["RuntimeError", { System: 0, Balances: 1, Work: 6, Nicks: 8 }],
    ["OriginCaller", { system: 0 }],
    ["RuntimeHoldReason", { Work: 6 }],
    ["RuntimeTask", {}],
  ])(
    "%s has a variant for each pallet that has a part in it, at the pallet's index",
    (name, others) => {
      expect(clientOf("features").variants(name)).toEqual({ ...others, ...instances });
    },
  );

  it("RuntimeFreezeReason does too", () => {
    expect(clientOf("features").variants("RuntimeFreezeReason")).toEqual({ Work: 6 });
  });

  it("the genesis config has a key for each pallet that has one, in declaration order", () => {
    expect(Object.keys(presetOf(clientOf("features"), null)!)).toEqual([
      "system",
      "balances",
      "transactionPayment",
      "shapes",
      "late",
      "early",
    ]);
  });
});

describe("the call filter", () => {
  const signed = { system: { Signed: alice.address } };

  it("stops a call, and the same call inside another", () => {
    expectFailure(chain, () => chain.send(tx.second.set(5)), "system.CallFiltered");
    expectFailure(
      chain,
      () => chain.send(tx.gate.enter(signed, tx.second.set(5))),
      "system.CallFiltered",
    );
    expect(chain.send(tx.first.set(5)).error).toBeUndefined();
  });

  it("is not asked about Root, nor by dispatchBypassFilter", () => {
    expectFailure(
      chain,
      () => chain.send(tx.gate.enter({ system: "Root" }, tx.second.set(5))),
      "BadOrigin",
    );
    expect(eventsOf(chain.send(tx.gate.bypass(signed, tx.second.set(5))), "second")).toEqual([
      ["Changed", 5],
    ]);
  });
});

describe("leaving out", () => {
  const created = () =>
    chain.inherents({ partsval: Uint8Array.of(9, 0, 0, 0) }).map((inherent) => inherent[2]);
  const indexOf = (name: string) => chain.client.pallet(name).index.toNumber();

  it("calls: they are neither published nor decoded, and the storage stays", () => {
    expect(tx.noCalls).toBeUndefined();
    const report = compactAddLength(Uint8Array.of(5, indexOf("NoCalls"), 1, 9, 0, 0, 0));
    expect(() => chain.validate(report)).toThrow("unknown pallet index");
    expect(created()).not.toContain(indexOf("NoCalls"));
    expect(chain.get(chain.query.noCalls.value)).toBe(1);
  });

  it("storage: it is not published, and still works", () => {
    expect(chain.client.pallet("NoStorage").storage.isNone).toBe(true);
    chain.send(tx.noStorage.set(5));
    expect(rawValue("NoStorage")).toBe("0x05000000");
  });

  it("events: they are neither published nor recorded", () => {
    expect(chain.client.pallet("NoEvents").events.isNone).toBe(true);
    expect(chain.send(tx.noEvents.set(5)).events.map(([name]) => name)).toEqual([
      "system.ExtrinsicSuccess",
    ]);
    expect(rawValue("NoEvents")).toBe("0x05000000");
  });

  it("genesis: it is neither built nor accepted", () => {
    expect([rawValue("NoGenesis"), rawValue("First")]).toEqual([undefined, "0x01000000"]);
    expect(() => new Chain("composition", { noGenesis: { value: 1 } })).toThrow("noGenesis");
  });

  it("origins: no client can name them", () => {
    const origins = chain.client.variants("OriginCaller");
    expect(origins).toHaveProperty("First");
    expect(origins).not.toHaveProperty("NoOrigins");
  });

  it("inherents: none is made", () => {
    expect(created()).toContain(indexOf("First"));
    expect(created()).not.toContain(indexOf("NoInherents"));
  });

  it("unsigned: the pool takes none", () => {
    expect(chain.validate(chain.bare(tx.first.report(9)))).toHaveProperty("ok");
    expect(chain.validate(chain.bare(tx.noUnsigned.report(9)))).toEqual({
      err: { unknown: { noUnsignedValidator: null } },
    });
  });

  it("hooks: none runs", () => {
    chain.runWorkers(chain.next(), new Map());
    const traces = chain.traces(/\.(on|offchain)/);
    expect(traces).toContain("NoUnsigned.offchainWorker 1");
    expect(traces.filter((line) => line.startsWith("NoHooks"))).toEqual([]);
  });

  it("apis and extensions: the next instance brings them", () => {
    expect(chain.api("PartsApi.describe", "")).toBe("First v2 = 1");
    chain.send(tx.quiet.set(5));
    expect(chain.traces(/CheckRank/)[0]).toBe("First.CheckRank validate");
  });

  it("tasks: no client can name them", () => {
    expect(Object.keys(clientOf(KITCHENSINK).variants("RuntimeTask"))).toEqual(["Notices"]);
  });
});
