import { TypeRegistry } from "@polkadot/types";
import { alice, bob, charlie, hex, testChain } from "@subsembly/testing";
import { beforeEach, expect, test } from "vitest";

const chain = await testChain({
  pallets: {
    Timestamp: "@subsembly/pallet-timestamp",
    Aura: ".",
    Driver: "./test/assembly/driver",
  },
  settings: "./test/assembly/settings",
  genesis: { aura: { authorities: [alice] } },
});
beforeEach(() => chain.reset());

const registry = new TypeRegistry();

test("the slot comes from the digest, and may skip ahead", () => {
  chain.nextBlock({ slot: 70 });
  expect([chain.storage("Aura.CurrentSlot"), chain.storage("Timestamp.Now")]).toEqual([
    70n,
    70_000n,
  ]);
  const [[engine, data]] = chain.nextBlock().header.digest.logs.map(({ PreRuntime }) => PreRuntime);
  expect([engine, data]).toEqual([hex("aura"), hex(registry.createType("Slot", 70).toU8a())]);
  expect(chain.storage("Aura.CurrentSlot")).toBe(71n);
});

test.each([
  [{ slot: 1 }, "A block's slot must come after its parent's."],
  [{ slot: 2, time: 3000 }, "A block's time must lie in its slot."],
  [{ slot: null }, "A block's time must lie in its slot."],
])("a block with %j is broken", (options, message) => {
  const { stateRoot } = chain;
  expect(() => chain.nextBlock(options)).toThrow(message);
  expect(chain.stateRoot).toBe(stateRoot);
});

test("new authorities are cut to the limit, and announced as polkadot.js reads it", () => {
  chain.dispatch("Root", "Driver.change", [bob, charlie, alice]);
  expect(chain.api("AuraApi.authorities")).toEqual([bob, charlie]);
  const [engine, data] = chain.nextBlock().header.digest.logs[1].Consensus;
  expect(engine).toBe(hex("aura"));
  const log = registry.createType(
    '{"_enum":{"Unused":"Null","AuthoritiesChange":"Vec<AuthorityId>"}}',
    data,
  );
  expect([log.toJSON(), log.toHex()]).toEqual([{ authoritiesChange: [bob, charlie] }, data]);
});

test("an empty list of authorities is ignored", () => {
  const { stateRoot } = chain;
  chain.dispatch("Root", "Driver.change", []);
  expect(chain.stateRoot).toBe(stateRoot);
});

test("genesis with too many authorities is refused", () => {
  const genesis = { aura: { authorities: [alice, bob, charlie] } };
  expect(() => chain.restart({ genesis })).toThrow(
    "aura.authorities: there may be at most 2, got 3",
  );
});

test("the 2021 helpers give the slot duration and the encoded authorities", () => {
  expect([chain.api("DriverApi.slotDuration"), chain.constant("Aura.SlotDuration")]).toEqual([
    1000n,
    1000n,
  ]);
  expect(chain.api("DriverApi.authorities")).toBe(
    registry.createType("Vec<AuthorityId>", [alice]).toHex(),
  );
});

test("_checkInherent accepts a time in the node's slot, and nothing without a slot", () => {
  const check = (now, data) => chain.api("DriverApi.checkInherent", now, { data });
  const data = [["auraslot", registry.createType("Slot", 7).toU8a()]];
  expect([6999, 7000, 7999, 8000].map((now) => check(now, data))).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect([check(0, []), check(0, [["auraslot", "0x00"]])]).toEqual([false, false]);
});
