import { u8aConcat } from "@polkadot/util";
import { beforeEach, describe, expect, it } from "vitest";
import { Chain, keyOf } from "@subsembly/test-support/authoring/chain";

let chain: Chain;
let store: Chain["query"][string];

beforeEach(() => {
  chain = new Chain("features");
  store = chain.query.store;
});

describe("a storage value", () => {
  it("reads as absent or as its default, in the runtime and in a client", () => {
    expect(chain.api("ValuesApi.get")).toEqual([null, 7, null]);
    expect(chain.api("ValuesApi.exist")).toEqual([false, false]);
    expect([chain.get(store.plain), chain.get(store.seven)]).toEqual([null, 7]);
  });

  it("is put and removed", () => {
    chain.api("ValuesApi.put", "héllo", 0);
    expect(chain.api("ValuesApi.get")).toEqual(["héllo", 0, 0]);
    expect(chain.api("ValuesApi.exist")).toEqual([true, true]);
    expect([chain.get(store.plain), chain.get(store.seven)]).toEqual(["héllo", 0]);
    chain.api("ValuesApi.remove");
    expect(chain.api("ValuesApi.get")).toEqual([null, 7, null]);
  });

  it("counts as absent if it does not decode", () => {
    chain.setRaw(keyOf(store.seven), Uint8Array.of(1));
    expect(chain.api("ValuesApi.get")).toEqual([null, 7, null]);
  });
});

describe("a value made of integers alone", () => {
  const reading = {
    tiny: -128,
    wide: String(0xf0e1d2c3b4a5968778695a4b3c2d1e0fn),
    range: [-2, [255, -70_000, 65_535]],
    long: -5,
  };

  it("is stored as a client encodes it, and keeps its signs", () => {
    chain.api("ValuesApi.putFlat", reading);
    expect(chain.get(store.flat)).toEqual(reading);
    expect(chain.api("ValuesApi.getFlat")).toEqual(reading);
    expect(chain.api("ValuesApi.isFlatNegative")).toEqual([true, true, true, true]);
  });

  it("counts as absent if a byte is missing, and passes over further bytes, as in FRAME", () => {
    const size = 1 + 16 + 9 + 8;
    const readFrom = (length: number) => {
      chain.setRaw(keyOf(store.flat), new Uint8Array(length).fill(1));
      return chain.api("ValuesApi.getFlat");
    };
    expect(readFrom(size)).toMatchObject({ tiny: 1, range: [257, [1, 16_843_009, 257]] });
    expect([readFrom(0), readFrom(size - 1)]).toEqual([null, null]);
    expect([readFrom(size + 1), readFrom(3000)]).toEqual([readFrom(size), readFrom(size)]);
  });
});

describe("a map", () => {
  const names = ["blake", "twox", "counted", "tally"];
  const fill = (keys: number[]) =>
    keys.forEach((key) => chain.api("MapsApi.insert", key, key * 10));
  const inKeyOrder = (name: string, keys: number[]) =>
    keys.toSorted((a, b) => Buffer.compare(keyOf(store[name], [a]), keyOf(store[name], [b])));
  const sizes = () =>
    (chain.api("MapsApi.entries", null) as unknown[][]).map(({ length }) => length);

  it("publishes its hasher", () => {
    expect(names.map((name) => store[name].meta.type.asMap.hashers.join())).toEqual([
      "Blake2_128Concat",
      "Twox64Concat",
      "Identity",
      "Blake2_128Concat",
    ]);
  });

  it("keeps each entry where a client looks for it", () => {
    fill([1]);
    expect(chain.api("MapsApi.get", 1)).toEqual([10, 10, 10, 10]);
    expect(chain.api("MapsApi.has", 1)).toEqual([true, true, true, true]);
    expect(names.map((name) => chain.get(store[name], 1))).toEqual([10, 10, 10, 10]);
  });

  it("gives a removed entry as absent or as the default", () => {
    fill([1]);
    chain.api("MapsApi.remove", 1);
    expect(chain.api("MapsApi.get", 1)).toEqual([null, 8, null, 9]);
    expect(chain.api("MapsApi.has", 1)).toEqual([false, false, false, false]);
    expect(names.map((name) => chain.get(store[name], 1))).toEqual([null, 8, null, 9]);
  });

  it("iterates in the order of its storage keys, and resumes after a key", () => {
    const keys = [1, 2, 3, 256, 70_000];
    fill(keys);
    const expected = names.map((name) => inKeyOrder(name, keys).map((key) => [key, key * 10]));
    expect(chain.api("MapsApi.entries", null)).toEqual(expected);
    expect(chain.api("MapsApi.entries", 2)).toEqual(
      expected.map((entries) => entries.slice(entries.findIndex(([key]) => key === 2) + 1)),
    );
  });

  it("skips an entry whose key or value does not decode", () => {
    fill([1, 2]);
    chain.setRaw(keyOf(store.blake, [1]), Uint8Array.of(1));
    chain.setRaw(u8aConcat(store.twox.keyPrefix(), [1]), Uint8Array.of(1, 0, 0, 0));
    expect(sizes()).toEqual([1, 2, 2, 2]);
  });

  it("lets a loop remove the entry that it is at", () => {
    fill([1, 2, 3, 5, 6]);
    chain.api("MapsApi.dropOddKeys");
    expect((chain.api("MapsApi.entries", null) as unknown[])[2]).toEqual([
      [2, 20],
      [6, 60],
    ]);
    expect(chain.api("MapsApi.counts")).toEqual([2, 5]);
  });

  it("counts each key once, where a client can read it", () => {
    fill([1, 2, 2, 3]);
    chain.api("MapsApi.remove", 3);
    chain.api("MapsApi.remove", 4);
    expect(chain.api("MapsApi.counts")).toEqual([2, 2]);
    expect([chain.get(store.counterForCounted), chain.get(store.counterForTally)]).toEqual([2, 2]);
  });

  it("is cleared up to a limit, and says when nothing is left", () => {
    fill([1, 2, 3]);
    chain.force();
    expect(chain.api("MapsApi.clear", 2)).toEqual([false, false, false, false]);
    expect(sizes()).toEqual([1, 1, 1, 1]);
    expect(chain.api("MapsApi.counts")).toEqual([1, 1]);
    chain.force();
    expect(chain.api("MapsApi.clear", 2)).toEqual([true, true, true, true]);
    expect(sizes()).toEqual([0, 0, 0, 0]);
    expect(chain.api("MapsApi.counts")).toEqual([0, 0]);
  });
});

describe("a double map", () => {
  const cells = () => (chain.api("DoubleMapsApi.cells") as string[][]).map((all) => all.toSorted());
  const twice = (value: unknown) => [value, value];

  beforeEach(() => {
    chain.api("DoubleMapsApi.insert", "a", 1, 11);
    chain.api("DoubleMapsApi.insert", "a", 2, 12);
    chain.api("DoubleMapsApi.insert", "ab", 1, 21);
  });

  it("keeps each entry where a client looks for it, with a hasher for each key", () => {
    expect(store.grid.meta.type.asMap.hashers.join()).toBe("Twox64Concat,Identity");
    expect(store.sheet.meta.type.asMap.hashers.join()).toBe("Blake2_128Concat,Twox64Concat");
    expect(chain.api("DoubleMapsApi.get", "a", 2)).toEqual([12, 12]);
    expect(chain.api("DoubleMapsApi.has", "a", 2)).toEqual([true, true]);
    expect([chain.get(store.grid, "a", 2), chain.get(store.sheet, "a", 2)]).toEqual([12, 12]);
  });

  it("gives a removed entry as absent or as the default", () => {
    chain.api("DoubleMapsApi.remove", "a", 2);
    expect(chain.api("DoubleMapsApi.get", "a", 2)).toEqual([null, 10]);
    expect(chain.api("DoubleMapsApi.has", "a", 2)).toEqual([false, false]);
    expect([chain.get(store.grid, "a", 2), chain.get(store.sheet, "a", 2)]).toEqual([null, 10]);
  });

  it("iterates over everything, over one first key, and from after a second key", () => {
    expect(cells()).toEqual(twice(["a1=11", "a2=12", "ab1=21"]));
    expect(chain.api("DoubleMapsApi.row", "ab", null)).toEqual(twice([[1, 21]]));
    expect((chain.api("DoubleMapsApi.row", "a", 1) as unknown[])[0]).toEqual([[2, 12]]);
  });

  it("clears one first key up to a limit, and leaves the others", () => {
    chain.force();
    expect(chain.api("DoubleMapsApi.clearRow", "a", 1)).toEqual([false, false]);
    expect(cells().map(({ length }) => length)).toEqual([2, 2]);
    expect(chain.api("DoubleMapsApi.clearRow", "a", 5)).toEqual([true, true]);
    expect(cells()).toEqual(twice(["ab1=21"]));
    expect(chain.api("DoubleMapsApi.clear", 5)).toEqual([true, true]);
    expect(cells()).toEqual(twice([]));
  });
});
