import { Metadata, TypeRegistry } from "@polkadot/types";
import fc from "fast-check";
import { expect, test } from "vitest";
import { alice, bob, hex } from "../dist/index.js";
import { shared } from "./notes.js";

const chain = shared.fork();
const registry = new TypeRegistry();
registry.setMetadata(new Metadata(registry, chain.api("Metadata.metadataAtVersion", 15)), []);

const unsigned = (bits) => fc.bigInt(0n, 2n ** BigInt(bits) - 1n);
const small = (bits) => unsigned(bits).map(Number);
const line = fc.record({
  fromX: fc.integer({ min: -32768, max: 32767 }),
  toX: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
});
const sample = fc.record({
  flag: fc.boolean(),
  small: fc.integer({ min: -128, max: 127 }),
  large: unsigned(128),
  packed: fc.oneof(unsigned(7), unsigned(15), unsigned(31), unsigned(64)),
  text: fc.string({ unit: "grapheme" }),
  data: fc.uint8Array().map(hex),
  owner: fc.constantFrom(alice, bob),
  mood: fc.constantFrom("Calm", "Cross"),
  marks: fc.array(fc.oneof(fc.constant("Blank"), fc.record({ Line: line }))),
  pair: fc.tuple(small(8), small(32)),
  maybe: fc.option(small(16)),
  twice: fc.oneof(fc.constant("None"), fc.record({ Some: fc.option(small(8)) })),
  result: fc.oneof(fc.constant("Ok"), fc.record({ Err: small(8) })),
});
const [some] = fc.sample(sample, { seed: 1, numRuns: 1 });

test("any value comes back from the runtime as it went in, and is what polkadot.js reads", () => {
  const { id } = registry.lookup.types.find(({ type }) => type.path.at(-1)?.eq("Sample"));
  const property = fc.property(sample, (value) => {
    chain.dispatch("Root", "Notes.keep", value);
    expect(chain.storage("Notes.Kept")).toEqual(value);
    const stored = chain.rawStorage(chain.storageKey("Notes.Kept"));
    const read = registry.createType(
      registry.createLookupType(id),
      Buffer.from(stored.slice(2), "hex"),
    );
    expect([read.small.toNumber(), read.large.toBigInt(), read.packed.toBigInt()]).toEqual([
      value.small,
      value.large,
      value.packed,
    ]);
    expect([read.text.toString(), read.data.toHex(), read.owner.toString()]).toEqual([
      value.text,
      value.data,
      value.owner,
    ]);
    expect(read.marks.map((mark) => (mark.isLine ? mark.asLine.toX.toBigInt() : "Blank"))).toEqual(
      value.marks.map((mark) => mark.Line?.toX ?? mark),
    );
    expect(read.encodedLength).toBe(stored.length / 2 - 1);
  });
  fc.assert(property, { seed: 3, numRuns: 100 });
});

test("maps are listed whole or by their first key, and can be planted", () => {
  chain.dispatch("Root", "Notes.mark", 1, "a");
  chain.dispatch("Root", "Notes.mark", 2, "b");
  chain.setStorage("Notes.Grid", 2, "c", false);
  expect(chain.entries("Notes.Grid")).toHaveLength(3);
  expect(chain.entries("Notes.Grid", 2)).toEqual([
    [2, "b", true],
    [2, "c", false],
  ]);
  chain.setStorage("Notes.Total", undefined);
  expect(chain.storage("Notes.Total")).toBe(7n);
});

test("the chain's own spelling of a name works too", () => {
  expect(chain.dispatch(alice, "Notes.write_note", "a").error).toBeNull();
});

test("storage that does not decode is named", () => {
  const fork = chain.fork();
  fork.dispatch("Root", "System.setStorage", [[fork.storageKey("Notes.Total"), "0x01"]]);
  expect(() => fork.storage("Notes.Total")).toThrow(
    "Notes.Total does not decode: the bytes end early",
  );
});

const keep = (change) => () => chain.dispatch("Root", "Notes.keep", { ...some, ...change });

test.each([
  [
    'no call "Notes.writNote". Did you mean "Notes.writeNote"?',
    () => chain.dispatch(alice, "Notes.writNote"),
  ],
  ['Did you mean "Notes.Total"?', () => chain.storage("Note.Total")],
  ['Did you mean "Notes.MaxLength"?', () => chain.constant("Notes.maxLength")],
  ['Did you mean "NotesApi.lengthOf"?', () => chain.api("NotesApi.lengthof")],
  [
    'The origin has no variant "root". Did you mean "Root"?',
    () => chain.dispatch("root", "Notes.vote"),
  ],
  [
    "The origin takes an address or 32 bytes",
    () => chain.dispatch(alice.replace("Grw", "Grx"), "Notes.vote"),
  ],
  [
    "Notes.mark takes 2 values (row, column), and got [ 1 ].",
    () => chain.dispatch("Root", "Notes.mark", 1),
  ],
  [
    "Notes.NoteOf has 1 key, and got 0. List a map with entries().",
    () => chain.storage("Notes.NoteOf"),
  ],
  ["Notes.keep.sample.small takes a number that fits i8, and got 128.", keep({ small: 128 })],
  ["large takes a whole number, as a bigint from 2^53 up", keep({ large: 2 ** 53 })],
  ["packed takes a number that fits u64, and got -1n.", keep({ packed: -1n })],
  ["data takes pairs of hex digits after 0x", keep({ data: "0x123" })],
  ['has no field "flags". Did you mean "flag"?', keep({ flags: true })],
  ["flag takes true or false, and got undefined.", keep({ flag: undefined })],
  ['marks[0] has no variant "Lines". Did you mean "Line"?', keep({ marks: ["Lines"] })],
  ["marks[0].Line takes 2 values (fromX, toX), and got null.", keep({ marks: ["Line"] })],
  ["nextBlock.time takes a number that fits u64", () => chain.nextBlock({ time: -1 })],
])("a mistake is refused with: %s", (message, action) => {
  const { stateRoot } = chain;
  expect(action).toThrow(message);
  expect(chain.stateRoot).toBe(stateRoot);
});
