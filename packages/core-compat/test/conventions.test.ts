import { Metadata, TypeRegistry } from "@polkadot/types";
import { alice, bob, testChain } from "@subsembly/testing";
import { beforeEach, describe, expect, test } from "vitest";

const chain = await testChain({
  directory: import.meta.dirname,
  genesis: { balances: { balances: [[alice, 10n ** 15n]] } },
});
beforeEach(() => chain.reset());

const hexOf = (bytes) => `0x${Buffer.from(bytes).toString("hex")}`;
const registry = new TypeRegistry();
const metadata = new Metadata(registry, chain.api("Metadata.metadataAtVersion", 15));
registry.setMetadata(metadata);
const pallet = (name) => metadata.asV15.pallets.find((entry) => entry.name.eq(name));

describe("a pallet in the style of 2021", () => {
  test("its static methods are calls, numbered in order, without the signer or the helpers", () => {
    const { variants } = registry.lookup.getSiType(pallet("Points").calls.unwrap().type).def
      .asVariant;
    const calls = variants.map(
      ({ index, name, fields }) => `${index} ${name}(${fields.map((field) => field.name)})`,
    );
    expect(calls).toEqual([
      "0 transfer(dest,value)",
      "1 claim()",
      "2 note(now)",
      "3 sit(seat)",
      "4 sit_with_wrong_key()",
    ]);
  });

  test("its descriptions and maps are in the metadata", () => {
    const [account, noted] = pallet("Points").storage.unwrap().items;
    expect(account.docs.toJSON()).toEqual(["The points of each account"]);
    expect(registry.lookup.getTypeDef(account.type.asMap.key).type).toBe("AccountId32");
    expect(registry.lookup.getTypeDef(account.type.asMap.value).type).toBe("u128");
    expect(noted.type.isPlain).toBe(true);
  });

  test("the runtime declares its constants, and replaces another pallet's with instantiate", () => {
    expect(chain.constant("Points.Grant")).toBe(1000n);
    expect(chain.constant("Timestamp.MinimumPeriod")).toBe(5000n);
  });

  test("its entries are read and written by key, and start at zero", () => {
    expect(chain.storage("Points.Account", alice)).toBe(0n);
    chain.dispatch(alice, "Points.claim");
    chain.dispatch(alice, "Points.transfer", bob, 300n);
    chain.dispatch(bob, "Points.sit", 2 ** 32 - 1);
    expect([alice, bob].map((who) => chain.storage("Points.Account", who))).toEqual([700n, 300n]);
    expect(chain.entries("Points.Seats")).toEqual([[2 ** 32 - 1, bob]]);
  });

  test("a failing response undoes the writes before it, and the fee and nonce stay", () => {
    const before = chain.storage("System.Account", alice);
    expect(chain.trySend(alice, "Points.transfer", bob, 1n).error).toBe("Token.FundsUnavailable");
    expect(chain.entries("Points.Account")).toEqual([]);
    const after = chain.storage("System.Account", alice);
    expect(after.nonce).toBe(before.nonce + 1);
    expect(after.data.free).toBeLessThan(before.data.free - 1_000_000_000n);
  });

  test("a call that names no account still needs a signer", () => {
    chain.assertFails("BadOrigin", () => chain.dispatch("None", "Points.note", 5n));
  });

  test("a numbered error is the pallet's own if it declares one, and else Other", () => {
    chain.assertFails("Shelf.Closed", () => chain.dispatch(alice, "Shelf.knock"));
    chain.dispatch(alice, "Points.note", 1_700_000_000_000n);
    chain.assertFails("Other", () => chain.dispatch(alice, "Points.note", 5n));
    expect(chain.storage("Points.Noted")).toBe(1_700_000_000_000n);
  });

  test("a key of the wrong class traps, and says so", () => {
    expect(() => chain.dispatch(alice, "Points.sitWithWrongKey")).toThrow(
      /needs a key of the type.*points\.ts/,
    );
  });
});

describe("the classes of as-scale-codec", () => {
  const goods = {
    flag: true,
    byte: 255,
    i8: -128,
    i16: -32768,
    i32: -(2 ** 31),
    i64: -(2n ** 63n),
    u8: 255,
    u16: 65535,
    u32: 2 ** 32 - 1,
    u64: 2n ** 64n - 1n,
    u128: 2n ** 128n - 2n,
    // The library's own decoder reads this as 153725023289355.
    compact: 1_700_000_000_000n,
    digest: `0x${"ab".repeat(32)}`,
    text: "naïve 🦀",
    bytes: "0x00ff",
    flags: [true, false],
    texts: ["a", ""],
    amounts: [1n, 2n ** 100n],
    table: [
      [2, "two"],
      [1, "one"],
    ],
  };
  const stock = pallet("Shelf").storage.unwrap().items[0].type.asPlain;
  const encoded = hexOf(registry.createType(registry.createLookupType(stock), goods).toU8a());
  const stored = (of) => of.rawStorage(of.storageKey("Shelf.Stock"));

  test("pass through a call, storage and an event as polkadot.js encodes them", () => {
    const { events } = chain.dispatch(alice, "Shelf.stock", goods);
    expect(stored(chain)).toBe(encoded);
    expect(events).toEqual([{ "Shelf.Stocked": { goods, doubled: 3_400_000_000_000n } }]);
  });

  test("are read from the genesis config", () => {
    expect(stored(chain.restart({ genesis: { shelf: { goods } } }))).toBe(encoded);
  });
});
