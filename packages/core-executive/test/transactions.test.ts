import { encodeInherentData } from "@subsembly/chain/internal";
import { compactAddLength, stringToHex, u8aConcat } from "@polkadot/util";
import { blake2AsHex } from "@polkadot/util-crypto";
import { beforeEach, describe, expect, it } from "vitest";
import { alice } from "@subsembly/test-support/authoring/accounts";
import { Chain } from "@subsembly/test-support/authoring/chain";
import { clientOf } from "@subsembly/test-support/authoring/client";
import { eventsOf, expectFailure } from "@subsembly/test-support/authoring/expect";

let chain: Chain;
let tx: Chain["tx"];

beforeEach(() => {
  chain = new Chain("features");
  tx = chain.tx;
  chain.traces();
});

const invalid = (cause: string, detail: unknown = null) => ({
  err: { invalid: { [cause]: detail } },
});

describe("an inherent", () => {
  const observed = (value: number) => ({ partsval: Uint8Array.of(value, 0, 0, 0) });

  function check(extrinsics: Uint8Array[], data: Record<string, Uint8Array>) {
    const { registry, runtime } = chain.client;
    const input = u8aConcat(
      registry.createType("Header").toU8a(),
      [extrinsics.length << 2],
      ...extrinsics,
      encodeInherentData(data),
    );
    const { output } = runtime.call("BlockBuilder_check_inherents", input, chain.state);
    return registry.createType("CheckInherentsResult", output).toJSON();
  }

  it("is made from the node's data, if there is any, and goes in a block", () => {
    expect(chain.inherents({})).toEqual([]);
    const events = chain.inherents(observed(9)).map((inherent) => chain.apply(inherent).events[0]);
    expect(events).toEqual([
      ["early.Changed", 9],
      ["late.Changed", 9],
    ]);
    chain.seal();
  });

  it("is checked against the importing node's data", () => {
    const inherents = chain.inherents(observed(9));
    const errors = { data: { [stringToHex("partsval")]: "0x09000000" } };
    expect(check(inherents, observed(9))).toMatchObject({ okay: true, fatalError: false });
    expect(check(inherents, observed(8))).toEqual({ okay: false, fatalError: true, errors });
    expect(check(inherents, {})).toEqual({ okay: false, fatalError: false, errors });
  });

  it("stays out of the pool, and out of the block if it fails", () => {
    expect(chain.validate(chain.bare(tx.late.observe(9)))).toEqual(invalid("mandatoryValidation"));
    expectFailure(
      chain,
      () => chain.apply(chain.bare(tx.late.observe(101))),
      "Invalid.BadMandatory",
    );
  });
});

describe("an unsigned call", () => {
  it("gets its terms from the pallet, which is told the source", () => {
    const extrinsic = chain.bare(tx.late.report(7));
    const terms = { priority: 7, requires: [], provides: [stringToHex("Late")], longevity: 5 };
    expect(chain.validate(extrinsic)).toEqual({ ok: { ...terms, propagate: true } });
    expect(chain.validate(extrinsic, "Local")).toEqual({ ok: { ...terms, propagate: false } });
  });

  it("is judged again in a block", () => {
    const extrinsic = chain.bare(tx.late.report(7));
    expect(eventsOf(chain.apply(extrinsic), "late")).toEqual([["Changed", 7]]);
    expectFailure(chain, () => chain.apply(extrinsic), "Invalid.Stale");
    chain.next();
    expect(chain.validate(extrinsic)).toEqual(invalid("stale"));
  });

  it("is refused if the pallet does not judge it", () => {
    expect(chain.validate(chain.bare(tx.late.set(7)))).toEqual(invalid("call"));
    expect(chain.validate(chain.bare(tx.work.urgent()))).toEqual({
      err: { unknown: { noUnsignedValidator: null } },
    });
  });
});

describe("a task", () => {
  const lower = (by: number) => tx.system.doTask({ Late: { Lower: { by } } });

  it("runs unsigned while it is due, between two events", () => {
    const task = { late: { lower: { by: 1 } } };
    expect(chain.validate(chain.bare(lower(1)))).toMatchObject({
      ok: { priority: "0xffffffffffffffff" },
    });
    expect(chain.apply(chain.bare(lower(1))).events.slice(0, 3)).toEqual([
      ["system.TaskStarted", task],
      ["late.Changed", 0],
      ["system.TaskCompleted", task],
    ]);
    expect([chain.get(chain.query.late.value), chain.get(chain.query.early.value)]).toEqual([0, 1]);
    chain.next();
    expect(chain.validate(chain.bare(lower(1)))).toEqual(invalid("call"));
    expectFailure(chain, () => chain.send(lower(1)), "system.InvalidTask");
  });

  it("is rolled back when it fails", () => {
    expectFailure(chain, () => chain.send(lower(2)), "system.FailedTask");
  });

  it("gives the call its weight, and has its tagged index", () => {
    expect(chain.api("TransactionPaymentCallApi.queryCallInfo", lower(3), 0)).toMatchObject({
      weight: { refTime: 3_000_000 },
    });
    expect([...lower(3).toU8a()]).toEqual([0, 8, 30, 4, 3, 0, 0, 0]);
  });

  it("moves System's later events and errors only where tasks are on, as in FRAME", () => {
    const [on, off] = [clientOf("features"), clientOf("composition")].map((client) => ({
      ...client.variants("frame_system::pallet::Call"),
      ...client.variants("frame_system::pallet::Event"),
      ...client.variants("frame_system::pallet::Error"),
    }));
    expect(on).toMatchObject({
      do_task: 8,
      authorize_upgrade: 9,
      TaskStarted: 6,
      TaskCompleted: 7,
      TaskFailed: 8,
      UpgradeAuthorized: 9,
      InvalidTask: 7,
      FailedTask: 8,
      NothingAuthorized: 9,
    });
    expect(off).toMatchObject({ authorize_upgrade: 9, UpgradeAuthorized: 6, NothingAuthorized: 7 });
    expect(Object.keys(off).filter((name) => /task/i.test(name))).toEqual([]);
  });

  it.each(["features", "composition"] as const)(
    "leaves those events and errors decodable in %s",
    (name) => {
      const own = new Chain(name);
      const { system, gate } = own.tx;
      expectFailure(
        own,
        () => own.send(system.applyAuthorizedUpgrade("0x00")),
        "system.NothingAuthorized",
      );
      const outcome = own.send(
        gate.enter({ system: "Root" }, system.authorizeUpgrade(own.parentHash)),
      );
      expect(eventsOf(outcome, "system")[0]).toEqual(["UpgradeAuthorized", own.parentHash, true]);
    },
  );

  it("does not decode where tasks are off", () => {
    const extrinsic = compactAddLength(Uint8Array.of(5, 0, 8, 2, 4, 1, 0, 0, 0));
    expect(() => new Chain("composition").validate(extrinsic)).toThrow(
      "unknown call index in System",
    );
  });
});

describe("a pallet's extension", () => {
  const steps = () => chain.traces(/CheckRank/).map((line) => line.replace("Early.CheckRank ", ""));
  const names = (name) =>
    clientOf(name).metadata.extrinsic.signedExtensions.map(({ identifier }) =>
      identifier.toString(),
    );

  it("comes after the fee by default, once however often the pallet is mounted", () => {
    const all = names("features");
    expect(all.filter((name) => name === "CheckRank")).toHaveLength(1);
    expect(all.indexOf("CheckRank")).toBeGreaterThan(all.indexOf("ChargeTransactionPayment"));
  });

  it("gives way to the runtime's own list", () => {
    expect(names("composition")).toEqual(["CheckRank", "CheckNonce", "CheckWeight"]);
    const own = new Chain("composition");
    // Nothing in this list signs the genesis hash.
    expect(
      own.send(own.tx.first.set(5), alice, { genesisHash: `0x${"22".repeat(32)}` }).error,
    ).toBeUndefined();
  });

  it("reads its data, and sets the terms for the pool or refuses", () => {
    const judge = (rank: number) => chain.validate(chain.sign(tx.late.set(5), alice, { rank }));
    expect(judge(10).ok.priority - judge(0).ok.priority).toBe(10);
    expect(steps()).toEqual(["validate", "validate"]);
    expect(judge(255)).toEqual(invalid("custom", 9));
  });

  it("adds to what is signed", () => {
    expectFailure(
      chain,
      () => chain.send(tx.late.set(5), alice, { secret: 778 }),
      "Invalid.BadProof",
    );
  });

  it("runs its steps in order, with its own state, and sees a failure", () => {
    expectFailure(chain, () => chain.send(tx.late.set(101)), "late.OverLimit");
    expect(steps()).toEqual(["validate", "prepare set", "postDispatch true"]);
  });

  it("is weighed, less what it gives back", () => {
    const own = new Chain("composition");
    const weightOf = ({ events }) => events.at(-1)[1].weight.refTime;
    const { baseExtrinsic } =
      own.client.decorated.consts.system.blockWeights.toPrimitive().perClass.normal;
    const [checkNonce, checkWeight] = [132_261_000, 3_006_000];
    expect(weightOf(own.send(own.tx.first.set(5)))).toBe(
      baseExtrinsic.refTime + 1000 + checkNonce + checkWeight + 500 - 200,
    );
  });

  it("has steps of its own for an extrinsic with no extension data", () => {
    chain.validate(chain.bare(tx.late.report(7)));
    chain.apply(chain.bare(tx.late.report(7)));
    expect(steps()).toEqual([
      "validateBare report",
      "prepareBare report",
      "postDispatchBare false",
    ]);
  });

  it("can vouch for a transaction that has no signature", () => {
    const own = new Chain("composition");
    const general = (rank: number) =>
      compactAddLength(u8aConcat([0x45, 0, rank, 0], own.tx.first.decree().toU8a()));
    expectFailure(own, () => own.apply(general(0)), "Invalid.UnknownOrigin");
    expect(eventsOf(own.apply(general(42)), "first")).toEqual([["Changed", 42]]);
    own.seal();
  });
});

describe("a pallet's runtime API", () => {
  it("answers with the types in the metadata, from the instance with the lowest index", () => {
    expect(chain.api("PartsApi.describe", "é ")).toBe("é Early v2 = 1");
  });

  it("is in the runtime's version, under the hash of its name", () => {
    expect(chain.api("Core.version").apis).toContainEqual([blake2AsHex("PartsApi", 64), 2]);
  });
});
