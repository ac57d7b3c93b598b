import { u8aConcat, u8aToHex } from "@polkadot/util";
import { xxhashAsU8a } from "@polkadot/util-crypto";
import { beforeEach, describe, expect, it } from "vitest";
import { alice, bob, charlie } from "@subsembly/test-support/authoring/accounts";
import { Chain, keyOf, presetOf, valueTypeOf } from "@subsembly/test-support/authoring/chain";
import { eventsOf, expectFailure } from "@subsembly/test-support/authoring/expect";
import { KITCHENSINK } from "@subsembly/test-support/projects";
import { RELEASED } from "./support/paths.js";

const REWARDS = 1_000_000;
const UNIT = 10 ** 12;
let chain: Chain;
let tx: Chain["tx"];
let query: Chain["query"];

const accountOf = ({ address }) => chain.get(query.system.account, address);
const rewardsOf = ({ address }) => chain.get(query.rewards.account, address);
const freeOf = (who) => BigInt(accountOf(who).data.free);

// The second is the source of the first release, which must build and behave as it did.
describe.each([
  ["kitchensink", KITCHENSINK],
  ["releasedKitchensink", RELEASED],
])("%s", (_, wasm) => {
  beforeEach(() => {
    chain = new Chain(wasm);
    ({ tx, query } = chain);
  });

  describe("the kitchensink", () => {
    it("has the template's pallets at their indices, and its presets", () => {
      const names = chain.client.metadata.pallets.map(({ name, index }) => `${index} ${name}`);
      expect(names.slice(0, 8).join()).toBe(
        "0 System,1 Timestamp,2 Aura,3 Grandpa,4 Balances,5 TransactionPayment,6 Sudo,7 Template",
      );
      expect(chain.api("GenesisBuilder.presetNames")).toEqual(["development", "local_testnet"]);
      const local = new Chain(wasm, presetOf(chain.client, "local_testnet"));
      expect(local.get(query.aura.authorities)).toHaveLength(2);
      expect(local.get(query.rewards.totalIssuance)).toBe(12 * REWARDS);
    });

    it("has its calls, events and whole state decoded by polkadot.js from the metadata alone", () => {
      const { registry } = chain.client;
      const calls = [
        tx.template.doSomething(5),
        tx.rewards.transferKeepAlive(charlie.address, 50),
        tx.nicks.setName("Alice"),
        tx.multisig.create([alice.address, bob.address], 2),
        tx.multisig.approve(0, tx.template.causeError()),
        tx.notices.post("hello", 10),
        tx.guestbook.sign("hello"),
        tx.sudo.sudo(tx.nicks.forceName(bob.address, "B")),
      ];
      for (const call of calls) {
        const extrinsic = chain.sign(call);
        expect(registry.createType("Extrinsic", extrinsic).method.toHuman()).toEqual(
          call.toHuman(),
        );
        expect(chain.apply(extrinsic).error).toBeUndefined();
      }
      chain.seal();
      expect([...new Set(chain.events().map(({ event }) => event.section))].sort()).toEqual([
        "balances",
        "multisig",
        "nicks",
        "notices",
        "rewards",
        "sudo",
        "system",
        "template",
        "transactionPayment",
      ]);

      const entries = Object.values(query)
        .flatMap((pallet) => Object.values(pallet))
        .filter(({ section }) => section !== "substrate");
      const version = u8aToHex(xxhashAsU8a(":__STORAGE_VERSION__:", 128)).slice(2);
      const seen = new Set<string>();
      for (const [key, value] of chain.state.entries()) {
        const hex = u8aToHex(key);
        if (hex.startsWith("0x3a") || hex.endsWith(version)) continue;
        const entry = entries.find((candidate) => hex.startsWith(u8aToHex(candidate.keyPrefix())))!;
        const { args } = registry.createType("StorageKey", hex).setMeta(entry.meta);
        expect(u8aToHex(keyOf(entry, args))).toBe(hex);
        chain.client.decode(valueTypeOf(entry), value);
        seen.add(`${entry.section}.${entry.method}`);
      }
      expect([...seen]).toEqual(
        expect.arrayContaining([
          "rewards.account",
          "nicks.nameOf",
          "multisig.approvals",
          "notices.board",
          "charter.counterForBoard",
          "guestbook.message",
        ]),
      );
    });
  });

  describe("Rewards", () => {
    it("is transferred with no change to Balances but the fee", () => {
      const [sender, receiver] = [freeOf(alice), accountOf(bob)];
      const issuance = BigInt(chain.get(query.balances.totalIssuance) as string);
      const outcome = chain.send(tx.rewards.transferAllowDeath(bob.address, 500));
      const fee = BigInt(eventsOf(outcome, "transactionPayment")[0][2] as number);
      expect(eventsOf(outcome, "rewards")).toEqual([["Transfer", alice.address, bob.address, 500]]);
      expect([rewardsOf(alice).free, rewardsOf(bob).free]).toEqual([REWARDS - 500, REWARDS + 500]);
      expect([freeOf(alice), accountOf(bob)]).toEqual([sender - fee, receiver]);
      expect(BigInt(chain.get(query.balances.totalIssuance) as string)).toBe(issuance - fee);
      expect(chain.get(query.rewards.totalIssuance)).toBe(4 * REWARDS);
      chain.seal();
    });

    it("is untouched by a transfer in Balances", () => {
      chain.send(tx.balances.transferKeepAlive(bob.address, UNIT));
      expect([rewardsOf(alice).free, rewardsOf(bob).free]).toEqual([REWARDS, REWARDS]);
    });

    it.each([
      ["rewards", "balances"],
      ["balances", "rewards"],
    ])("reaping in %s leaves an account that lives in %s", (first, second) => {
      const held = () => ({ balances: freeOf(bob) > 0n, rewards: rewardsOf(bob).free > 0 });
      expect(accountOf(bob).providers).toBe(2);
      const reaped = chain.send(tx[first].transferAll(alice.address, false), bob);
      expect(eventsOf(reaped, "system").map(([name]) => name)).toEqual(["ExtrinsicSuccess"]);
      expect(accountOf(bob)).toMatchObject({ providers: 1, nonce: 1 });
      expect(held()).toEqual({ [first]: false, [second]: true });

      const killed = chain.send(
        tx.sudo.sudoAs(bob.address, tx[second].transferAll(alice.address, false)),
      );
      expect(eventsOf(killed, "system")[0]).toEqual(["KilledAccount", bob.address]);
      expect(chain.getRaw(keyOf(query.system.account, [bob.address]))).toBeUndefined();
      chain.seal();
    });

    it("is what Nicks reserves", () => {
      chain.send(tx.nicks.setName("Alice"));
      expect(chain.get(query.nicks.nameOf, alice.address)).toEqual({ name: "Alice", deposit: 100 });
      expect([rewardsOf(alice).reserved, accountOf(alice).data.reserved]).toEqual([100, 0]);
    });
  });

  describe("a multisig", () => {
    let address: string;
    const agree = (call) => {
      expect(eventsOf(chain.send(tx.multisig.approve(1, call), bob), "multisig")[0][0]).toBe(
        "Approved",
      );
      return chain.send(tx.multisig.approve(1, call), alice);
    };

    beforeEach(() => {
      chain.send(tx.multisig.create([charlie.address], 1));
      const created = chain.send(tx.multisig.create([alice.address, bob.address], 2));
      address = eventsOf(created, "multisig")[0][2] as string;
    });

    it("shows its own pallet its id and first caller", () => {
      expect(eventsOf(agree(tx.multisig.setThreshold(1)), "multisig")[0]).toEqual([
        "ThresholdChanged",
        1,
        1,
        bob.address,
      ]);
      expect(chain.get(query.multisig.groups, 1)).toMatchObject({ threshold: 1 });
      chain.seal();
    });

    it("is a signed account to every other pallet", () => {
      expect(eventsOf(agree(tx.template.doSomething(5)), "template")).toEqual([
        ["SomethingStored", 5, address],
      ]);
      chain.send(tx.balances.transferKeepAlive(address, 2 * UNIT));
      agree(tx.balances.transferKeepAlive(charlie.address, UNIT));
      expect([freeOf({ address }), freeOf(charlie)]).toEqual([BigInt(UNIT), BigInt(UNIT)]);
      chain.seal();
    });

    it("is not Root, and reports the failure of its call", () => {
      const outcome = agree(tx.nicks.forceName(bob.address, "B"));
      expect(eventsOf(outcome, "multisig")[0][3]).toEqual({ err: { badOrigin: null } });
      expect(chain.get(query.nicks.nameOf, bob.address)).toBeNull();
    });

    it("cannot be stood in for by a member, or by its account", () => {
      expectFailure(chain, () => chain.send(tx.multisig.setThreshold(1)), "BadOrigin");
      const outcome = chain.send(tx.sudo.sudoAs(address, tx.multisig.setThreshold(1)));
      expect(eventsOf(outcome, "sudo")).toEqual([["SudoAsDone", { err: { badOrigin: null } }]]);
      expect(chain.get(query.multisig.groups, 1)).toMatchObject({ threshold: 2 });
    });

    it("refuses strangers, second approvals and groups that cannot agree", () => {
      const call = tx.template.doSomething(5);
      expectFailure(chain, () => chain.send(tx.multisig.approve(0, call)), "multisig.NotMember");
      expectFailure(chain, () => chain.send(tx.multisig.approve(2, call)), "multisig.NotMember");
      chain.send(tx.multisig.approve(1, call));
      expectFailure(
        chain,
        () => chain.send(tx.multisig.approve(1, call)),
        "multisig.AlreadyApproved",
      );
      for (const [members, threshold] of [
        [[alice.address], 0],
        [[alice.address], 2],
        [[alice.address, alice.address], 2],
      ]) {
        expectFailure(
          chain,
          () => chain.send(tx.multisig.create(members, threshold)),
          "multisig.Unworkable",
        );
      }
    });
  });

  describe("Notices", () => {
    it("has an expired notice taken down by a task from its offchain worker", () => {
      const local = new Map();
      chain.send(tx.notices.post("hello", 1));
      expect(chain.get(query.balances.holds, alice.address)).toEqual([
        { id: { notices: "Deposit" }, amount: 10 ** 9 },
      ]);
      expect(chain.runWorkers(chain.next(), local)).toEqual([]);
      const header = chain.next();
      const [task, more] = chain.runWorkers(header, local);
      expect([more, chain.runWorkers(header, local)]).toEqual([undefined, []]);

      expect(chain.validate(task, "Local")).toHaveProperty("ok");
      expect(eventsOf(chain.apply(task), "notices")).toEqual([["Expired", 0]]);
      expect([chain.get(query.notices.counterForBoard), accountOf(alice).data.reserved]).toEqual([
        0, 0,
      ]);
      chain.seal();
    });

    it("refuses a notice for too long, or on a full board", () => {
      expectFailure(chain, () => chain.send(tx.notices.post("hello", 14_401)), "notices.TooLong");
      const full = new Chain(wasm, {
        notices: { notices: Array(100).fill([alice.address, "x"]) },
      });
      expectFailure(full, () => full.send(tx.notices.post("hello", 1)), "notices.BoardFull");
    });

    it("refuses a genesis that does not fit", () => {
      const build = (notices) => () => new Chain(wasm, { charter: { notices } });
      expect(build([[alice.address, "x".repeat(281)]])).toThrow(
        "charter.notices[0][1]: longer than 280 bytes",
      );
      expect(build(Array(101).fill([alice.address, "x"]))).toThrow(
        "charter.notices: more than MaxNotices",
      );
    });

    it("is migrated from storage version 0", () => {
      chain.send(tx.notices.post("hello", 1));
      const key = keyOf(query.notices.board, [0]);
      chain.seal();
      chain.setRaw(key, chain.state.get(key)!.slice(0, -4));
      chain.setRaw(
        u8aConcat(key.slice(0, 16), xxhashAsU8a(":__STORAGE_VERSION__:", 128)),
        undefined,
      );
      chain.put(query.system.lastRuntimeUpgrade, [], { specVersion: 0, specName: "kitchensink" });
      chain.force();
      expect(chain.get(query.notices.board, 0)).toEqual({
        author: alice.address,
        text: "hello",
        deposit: 10 ** 9,
        expiresAt: 14_401,
      });
      expect(chain.get(query.notices.counterForBoard)).toBe(1);
      expect(chain.get(query.charter.board, 0)).toMatchObject({ expiresAt: 2 ** 32 - 1 });
      chain.seal();
    });

    it("keeps what genesis gave it as Charter, which has no calls", () => {
      expect(tx.charter).toBeUndefined();
      expect(chain.get(query.charter.board, 0)).toMatchObject({ text: "Be kind." });
      expect(chain.get(query.notices.board, 0)).toBeNull();
    });
  });

  describe("Guestbook, in the conventions of 2021", () => {
    it("stores a message and counts it, or fails and stores nothing", () => {
      chain.send(tx.guestbook.sign("first"));
      chain.send(tx.guestbook.sign("héllo"));
      expectFailure(chain, () => chain.send(tx.guestbook.sign("x".repeat(65))), "Other");
      expect([
        chain.get(query.guestbook.message, alice.address),
        chain.get(query.guestbook.visits),
      ]).toEqual(["héllo", 2]);
      expect(chain.client.decorated.consts.guestbook.maxLength.toJSON()).toBe(64);
      chain.seal();
    });
  });
});
