import { u8aConcat, u8aToHex } from "@polkadot/util";
import { xxhashAsU8a } from "@polkadot/util-crypto";
import { describe, expect, it } from "vitest";
import { Chain } from "@subsembly/test-support/authoring/chain";

const HOOKS = /\.(on[A-Z]|to|raise|note)/;
const versionKey = (instance: string) =>
  u8aConcat(xxhashAsU8a(instance, 128), xxhashAsU8a(":__STORAGE_VERSION__:", 128));
const mandatory = (chain: Chain) => chain.get(chain.query.system.blockWeight).mandatory.refTime;

/** Opens a block on a state that an older runtime left, with these storage versions. */
function upgrade(chain: Chain, versions: Record<string, number>) {
  chain.put(chain.query.system.lastRuntimeUpgrade, [], { specVersion: 1, specName: "authoring" });
  for (const [instance, version] of Object.entries(versions))
    chain.setRaw(versionKey(instance), Uint8Array.of(version, 0));
  chain.traces();
  chain.force();
}

describe("hooks", () => {
  it("run in index order, around the extrinsics", () => {
    const chain = new Chain("features");
    chain.send(chain.tx.late.set(2));
    chain.seal();
    expect(
      chain.traces(/\.on[A-Z]|prepare/).map((line) => line.replace(/onIdle.*/, "onIdle")),
    ).toEqual([
      "Early.onInitialize 1",
      "Late.onInitialize 1",
      "Early.CheckRank prepare set",
      "Early.onIdle",
      "Late.onIdle",
      "Early.onFinalize 1",
      "Late.onFinalize 1",
    ]);
  });

  it("run in declaration order if the runtime asks, and genesis always does", () => {
    expect(new Chain("composition").traces(/onInitialize/).slice(0, 3)).toEqual([
      "First.onInitialize 1",
      "Second.onInitialize 1",
      "Quiet.onInitialize 1",
    ]);
    expect(new Chain("features").traces(/genesis/)).toEqual(["Late.genesis", "Early.genesis"]);
  });

  it("are charged to the block, and each onIdle is offered what is left", () => {
    const chain = new Chain("features");
    const { baseBlock, maxBlock } = chain.client.decorated.consts.system.blockWeights.toPrimitive();
    const used = baseBlock.refTime + 2 * 10;
    expect(mandatory(chain)).toBe(used);
    chain.seal();
    expect(chain.traces(/onIdle/)).toEqual([
      `Early.onIdle ${maxBlock.refTime - used}`,
      `Late.onIdle ${maxBlock.refTime - used - 1}`,
    ]);
    expect(mandatory(chain)).toBe(used + 2);
  });

  it("take turns to go first in onIdle", () => {
    const chain = new Chain("features");
    const firsts = Array.from({ length: 12 }, () => {
      chain.next();
      return chain.traces(/onIdle/)[0].split(".")[0];
    });
    // Late is the last of 12 pallets, so its turn comes in block 11.
    expect(firsts).toEqual([...Array(10).fill("Early"), "Late", "Early"]);
  });

  it("skip onIdle in a full block", () => {
    const chain = new Chain("features");
    chain.api("BlockApi.addWeightUnchecked", { refTime: 2e12 }, "Normal");
    chain.api("BlockBuilder.finalizeBlock");
    expect(chain.traces(/Late\.on(Idle|Finalize)/)).toEqual(["Late.onFinalize 1"]);
  });

  it("emit events in their own phases", () => {
    const chain = new Chain("features");
    chain.next();
    chain.next();
    chain.seal();
    expect(chain.events().map(({ phase }) => phase.type)).toEqual([
      "Initialization",
      "Initialization",
      "Finalization",
      "Finalization",
    ]);
  });
});

describe("migrations", () => {
  it("do not run on a new chain, whose storage starts at the pallet's version", () => {
    const chain = new Chain("features");
    expect(chain.traces(/Upgrade|toV/)).toEqual([]);
    expect(chain.getRaw(versionKey("Late"))).toBe("0x0200");
  });

  it("run from each instance's own version, once, and before onInitialize", () => {
    const chain = new Chain("features");
    upgrade(chain, { Early: 0, Late: 1 });
    expect(chain.traces(HOOKS)).toEqual([
      "Early.toV1",
      "Early.toV2",
      "Early.onRuntimeUpgrade",
      "Late.toV2",
      "Late.onRuntimeUpgrade",
      "Early.onInitialize 2",
      "Late.onInitialize 2",
    ]);
    expect(["Early", "Late"].map((name) => chain.getRaw(versionKey(name)))).toEqual([
      "0x0200",
      "0x0200",
    ]);
    chain.next();
    expect(chain.traces(/Upgrade|toV/)).toEqual([]);
    upgrade(chain, {});
    expect(chain.traces(/Upgrade|toV/)).toEqual([
      "Early.onRuntimeUpgrade",
      "Late.onRuntimeUpgrade",
    ]);
  });

  it("are charged to the block", () => {
    const [idle, busy] = [{}, { Early: 0 }].map((versions) => {
      const chain = new Chain("features");
      upgrade(chain, versions);
      return mandatory(chain);
    });
    expect(busy - idle).toBe(1000 + 20_000 + 2 * 100_000_000);
  });

  it("do not run for a pallet that the upgrade adds", () => {
    const chain = new Chain("features");
    chain.setRaw(versionKey("Late"), undefined);
    chain.setRaw(chain.query.late.value.keyPrefix(), undefined);
    upgrade(chain, {});
    expect(chain.traces(/toV/)).toEqual([]);
    expect(chain.getRaw(versionKey("Late"))).toBe("0x0200");
  });

  it("of the runtime's own run first, in order, on any pallet's storage", () => {
    const chain = new Chain("composition");
    upgrade(chain, { First: 1, NoHooks: 1 });
    const traces = chain.traces(HOOKS);
    expect(traces.slice(0, 4)).toEqual([
      "Runtime.raiseFirst",
      "Runtime.noteVersion 1",
      "First.toV2",
      "First.onRuntimeUpgrade",
    ]);
    expect(traces.filter((line) => line.startsWith("NoHooks"))).toEqual(["NoHooks.toV2"]);
    chain.next();
    expect([chain.get(chain.query.first.value), chain.get(chain.query.second.value)]).toEqual([
      11, 1,
    ]);
  });
});

describe("an offchain worker", () => {
  it("submits a transaction that the next block takes, and keeps local storage", () => {
    const chain = new Chain("features");
    const local = new Map();
    const header = chain.next();
    expect(chain.traces(/offchain/)).toEqual([]);
    const submitted = chain.runWorkers(header, local);
    expect(chain.traces()).toEqual(["Early.offchainWorker 1", "Late.offchainWorker 1"]);
    expect(u8aToHex(local.get("Late"))).toBe("0xd204000000000000");
    expect(submitted.map((extrinsic) => chain.apply(extrinsic).events[0])).toEqual([
      ["early.Changed", 33],
      ["late.Changed", 33],
    ]);

    expect(chain.runWorkers(chain.next(), local)).toEqual([]);
    expect(local.size).toBe(0);
  });

  it.each([
    ["the node is no validator", { isValidator: false }],
    ["the pool refuses", { submitTransaction: () => false }],
  ])("learns that %s", (_, node) => {
    const chain = new Chain("features");
    const local = new Map();
    expect(chain.runWorkers(chain.next(), local, node)).toEqual([]);
    expect(local.size).toBe(0);
  });
});
