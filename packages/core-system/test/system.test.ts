import { u8aConcat, u8aToHex } from "@polkadot/util";
import { blake2AsU8a } from "@polkadot/util-crypto";
import { beforeEach, describe, expect, it } from "vitest";
import { alice, bob, charlie } from "@subsembly/test-support/authoring/accounts";
import { Chain } from "@subsembly/test-support/authoring/chain";
import { clientOf } from "@subsembly/test-support/authoring/client";
import { eventsOf } from "@subsembly/test-support/authoring/expect";
import { KITCHENSINK } from "@subsembly/test-support/projects";

const OK = { ok: null };
const BAD_ORIGIN = { err: { badOrigin: null } };
const ZERO_HASH = `0x${"00".repeat(32)}`;
const root = { system: "Root" };
const none = { system: "None" };
const signed = ({ address }) => ({ system: { Signed: address } });
let chain: Chain;

beforeEach(() => {
  chain = new Chain("features");
});

const block = (method: string, ...args: unknown[]) => chain.api(`BlockApi.${method}`, ...args);
const systemEvents = () => chain.events().map(({ event }) => event.method);

describe("CurrentBlock", () => {
  it("gives the number, the parent, earlier hashes and the version", () => {
    const first = chain.next().hash.toHex();
    const second = chain.next().hash.toHex();
    expect([block("number"), block("parentHash")]).toEqual([3, second]);
    expect([1, 2, 3].map((number) => block("hashOf", number))).toEqual([first, second, ZERO_HASH]);
    expect(block("runtimeVersion")).toMatchObject({ specName: "authoring", specVersion: 2 });
  });

  it("gives a call its own position and bytes, and counts the length so far", () => {
    const extrinsics = [alice, bob].map((signer) => chain.sign(chain.tx.probe.look(), signer));
    extrinsics.forEach((extrinsic, at) => {
      expect(eventsOf(chain.apply(extrinsic), "probe")).toEqual([
        ["Seen", at, u8aToHex(extrinsic)],
      ]);
    });
    expect(block("extrinsicIndex")).toBe(2);
    expect(block("usedLength")).toBe(u8aConcat(...extrinsics).length);
  });

  it("gives onFinalize the count and the root that go in the header", () => {
    const extrinsic = chain.sign(chain.tx.probe.look());
    chain.apply(extrinsic);
    const computed = block("rootOf", [u8aToHex(extrinsic)]);
    expect(chain.seal().extrinsicsRoot.toHex()).toBe(computed);
    expect(chain.traces(/^Probe counted/)).toEqual([`Probe counted 1 with root ${computed}`]);
  });

  it("gives the events so far", () => {
    chain.send(chain.tx.work.step(1, 1));
    expect(block("eventCount")).toBe(chain.events().length);
    expect(block("events")).toEqual(chain.get(chain.query.system.events));
    expect(block("eventCount")).toBe(4);
  });

  it("adds a log to the digest", () => {
    block("depositLog", { Other: "0xff01" });
    expect(block("digest").logs).toEqual([
      expect.objectContaining({ preRuntime: expect.anything() }),
      { other: "0xff01" },
    ]);
  });

  it("counts extra weight against one class, even past the limit", () => {
    expect(block("limits")[0].refTime).toBe(2e12);
    expect(block("limits")[1]).toBe(0.75 * 5 * 2 ** 20);
    block("addWeightUnchecked", { refTime: 3e12, proofSize: 5 }, "Normal");
    expect(block("usedWeight")).toMatchObject({
      normal: { refTime: 3e12, proofSize: 5 },
      operational: { refTime: 0 },
    });
    expect(chain.send(chain.tx.probe.look()).error).toBe("Invalid.ExhaustsResources");
  });

  it("chains each unique value from the last, as FRAME does", () => {
    let last = blake2AsU8a(u8aConcat("frame_system::initialize", chain.parentHash));
    for (let i = 0; i < 2; i++) {
      last = blake2AsU8a(u8aConcat("frame_system::unique", [7], last));
      expect(block("unique", "0x07")).toBe(u8aToHex(last));
    }
  });
});

describe("the code", () => {
  const stored = () => chain.getRaw(u8aConcat(":code"));

  it("is replaced by storeCode, with an event and a log", () => {
    block("storeCode", "0x0102");
    expect(stored()).toBe("0x0102");
    expect(systemEvents()).toEqual(["CodeUpdated"]);
    expect(block("digest").logs.at(-1)).toEqual({ runtimeEnvironmentUpdated: null });
  });

  it("is checked when a pallet calls setCode, and not by setCodeWithoutChecks", () => {
    const other = u8aToHex(clientOf(KITCHENSINK).code);
    const invalidSpecName = { module: { index: 0, error: "0x00000000" } };
    expect(block("setCode", root, other)).toEqual({ err: invalidSpecName });
    expect(block("setCodeWithoutChecks", signed(alice), "0x01")).toEqual(BAD_ORIGIN);
    expect(stored()).toBeUndefined();
    expect(block("setCodeWithoutChecks", root, "0x01")).toEqual(OK);
    expect(stored()).toBe("0x01");
  });
});

describe("TestSetters", () => {
  it("set the number, the parent, the position and the used resources", () => {
    const hash = `0x${"cd".repeat(32)}`;
    chain.api("SettersApi.setBlockNumber", 77);
    chain.api("SettersApi.setParentHash", hash);
    chain.api("SettersApi.setExtrinsicIndex", 4);
    chain.api("SettersApi.setUsedResources", { refTime: 5, proofSize: 6 }, 7);
    expect(
      ["number", "parentHash", "extrinsicIndex", "usedLength"].map((name) => block(name)),
    ).toEqual([77, hash, 4, 7]);
    expect(block("usedWeight").normal).toEqual({ refTime: 5, proofSize: 6 });
  });

  it("clear the events and their topics", () => {
    chain.send(chain.tx.work.announce([ZERO_HASH], "hi"));
    chain.api("SettersApi.clearEvents");
    expect([block("events"), block("eventCount"), block("eventsWithTopic", ZERO_HASH)]).toEqual([
      [],
      0,
      [],
    ]);
  });
});

describe("Accounts", () => {
  const account = (method: string, ...args: unknown[]) =>
    chain.api(`AccountsApi.${method}`, charlie.address, ...args);
  const hex = u8aToHex(charlie.publicKey);

  it.each(["Providers", "Sufficients"])(
    "live from the first of their %s to the last, and listeners hear of it",
    (kind) => {
      chain.traces();
      account(`inc${kind}`);
      account(`inc${kind}`);
      account("incNonce");
      expect(account("info")).toMatchObject({ nonce: 1, [kind.toLowerCase()]: 2 });
      account(`dec${kind}`);
      expect(account("exists")).toBe(true);
      account(`dec${kind}`);
      expect([
        account("exists"),
        chain.api("AccountNonceApi.accountNonce", charlie.address),
      ]).toEqual([false, 0]);
      expect(systemEvents()).toEqual(["NewAccount", "KilledAccount"]);
      expect(chain.traces()).toEqual([`Probe met ${hex}`, `Probe lost ${hex}`]);
    },
  );

  it("take no consumer without a provider", () => {
    expect(account("incConsumers")).toEqual({ err: { noProviders: null } });
    expect(account("exists")).toBe(false);
  });

  it("keep their last provider while a consumer needs it", () => {
    account("incProviders");
    expect(account("incConsumers")).toEqual(OK);
    expect(account("canDecProviders")).toBe(false);
    expect(account("decProviders")).toEqual({ err: { consumerRemaining: null } });
    expect(account("info")).toMatchObject({ providers: 1, consumers: 1 });
    account("decConsumers");
    expect([account("canDecProviders"), account("decProviders")]).toEqual([true, OK]);
  });

  it("take consumers up to the runtime's limit, unless told to ignore it", () => {
    account("incProviders");
    expect([1, 2, 3].map(() => account("incConsumers"))).toEqual([
      OK,
      OK,
      { err: { tooManyConsumers: null } },
    ]);
    expect(account("info")).toMatchObject({ consumers: 2 });
    expect(account("incConsumersWithoutLimit")).toEqual(OK);
    expect(account("info")).toMatchObject({ consumers: 3 });
  });

  it("keep data only while they are alive", () => {
    account("setData", { free: 5 });
    expect(account("exists")).toBe(false);
    account("incProviders");
    account("setData", { free: 5 });
    expect(account("info")).toMatchObject({ data: { free: 5 } });
  });
});

describe("the checks of an origin", () => {
  const council = { Late: { Council: { votes: 1 } } };
  const origins = [root, none, signed(alice), signed(bob), council];
  const [no, a, b] = [BAD_ORIGIN, { ok: alice.address }, { ok: bob.address }];

  it.each([
    ["root", [OK, no, no, no, no]],
    ["none", [no, OK, no, no, no]],
    ["signed", [no, no, a, b, no]],
    ["signedOrRoot", [OK, no, a, b, no]],
    ["withSuccess", [{ ok: 99 }, no, no, no, no]],
  ])("%s judges Root, None, two signers and a pallet's origin", (method, expected) => {
    expect(origins.map((origin) => chain.api(`GuardsApi.${method}`, origin))).toEqual(expected);
  });

  it("each guard lets through only its own", () => {
    expect(origins.map((origin) => chain.api("GuardsApi.passed", origin, alice.address))).toEqual([
      ["Root"],
      ["None"],
      ["Signed", "SignedBy"],
      ["Signed"],
      [],
    ]);
  });
});
