import { describe, expect, it } from "vitest";
import { alice } from "@subsembly/test-support/authoring/accounts";
import { Chain, presetOf } from "@subsembly/test-support/authoring/chain";
import { clientOf } from "@subsembly/test-support/authoring/client";
import { eventsOf } from "@subsembly/test-support/authoring/expect";

/** What genesis JSON and polkadot.js spell alike. */
const common = {
  flag: true,
  small: -128,
  packed: 2 ** 40,
  text: 'naïve "text" \\ 😀',
  bytes: "0x00ff",
  tag: "0x00010203",
  owner: alice.address,
  digest: `0x${"ab".repeat(32)}`,
  pair: [2, "two"],
  triple: [3, false, "Green"],
  point: [-1, 0, 32_767],
  few: [1, 2, 3],
  short: "0xfffe",
  tree: { item: 1, children: [{ item: 2, children: [{ item: 3, children: [] }] }] },
  chain: { id: 1, next: { id: 2, next: null } },
  share: 250_000_000,
};
const box = { width: 4, colour: "Blue" };
const inGenesis = {
  ...common,
  signed: -(2n ** 63n),
  wide: 2n ** 128n - 1n,
  rate: "1500000000000000000",
  figures: ["Dot", { Box: box }, { Label: "x" }],
};
const inClient = {
  ...inGenesis,
  signed: String(inGenesis.signed),
  wide: String(inGenesis.wide),
  figures: [{ dot: null }, { box }, { label: "x" }],
};

describe("a value with every kind of type in it", () => {
  it("goes through a call, storage and an event", () => {
    const chain = new Chain("features");
    const outcome = chain.send(chain.tx.shapes.keep(inClient));
    expect(eventsOf(outcome, "shapes")).toEqual([["Kept", inClient]]);
    expect(chain.get(chain.query.shapes.kept)).toEqual(inClient);
    chain.seal();
  });

  it("is read from genesis JSON", () => {
    const chain = new Chain("features", { shapes: { sample: inGenesis } });
    expect(chain.get(chain.query.shapes.kept)).toEqual(inClient);
  });

  it("has its defaults in the default genesis config", () => {
    expect(presetOf(clientOf("features"), null).shapes.sample).toEqual({
      flag: false,
      small: -1,
      signed: -2,
      wide: 0,
      packed: 3,
      text: 'say "hi"',
      bytes: "0x",
      tag: "0x6e6f6e65",
      owner: null,
      digest: `0x${"00".repeat(32)}`,
      pair: [1, "one"],
      triple: [1, true, "Blue"],
      point: [0, 0, 0],
      few: [],
      short: "0x",
      figures: ["Dot"],
      tree: { item: 0, children: [] },
      chain: null,
      share: 500_000_000,
      rate: "1000000000000000000",
    });
  });

  it("does not decode with a vector over its bound", () => {
    const chain = new Chain("features");
    const before = chain.changes();
    expect(() => chain.send(chain.tx.shapes.keep({ ...inClient, few: [1, 2, 3, 4] }))).toThrow(
      /does not decode/,
    );
    expect(chain.changes()).toEqual(before);
  });
});

describe("an enum", () => {
  it("keeps the indices that its source gives", () => {
    const client = clientOf("features");
    expect(client.variants("Colour")).toEqual({ Red: 0, Green: 5, Blue: 6 });
    expect(client.variants("Figure")).toEqual({ Dot: 0, Box: 7, Label: 8 });
  });

  it("can be a constant", () => {
    expect(clientOf("features").decorated.consts.shapes.favouriteFigure.toPrimitive()).toEqual({
      box: { width: 2, colour: "Green" },
    });
  });
});

describe("a genesis config", () => {
  it.each([
    [{ small: 128 }, "shapes.sample.small"],
    [{ tag: "0x00" }, "shapes.sample.tag"],
    [{ point: [1, 2] }, "shapes.sample.point"],
    [{ few: [1, 2, 3, 4] }, "shapes.sample.few"],
    [{ owner: "5Grw" }, "shapes.sample.owner"],
    [
      { figures: ["Dot", { Box: { width: 1, colour: "Pink" } }] },
      "shapes.sample.figures[1].Box.colour",
    ],
    [{ small: 13 }, "shapes.sample.small: unlucky"],
  ])("with %j is refused at %s", (sample, place) => {
    expect(() => new Chain("features", { shapes: { sample } })).toThrow(place);
  });
});

describe("a pallet's preset", () => {
  it("is listed beside the runtime's, and builds", () => {
    const preset = presetOf(clientOf("features"), "boxes_and_labels");
    const chain = new Chain("features", preset);
    expect(chain.api("GenesisBuilder.presetNames")).toEqual(["replaced", "boxes_and_labels"]);
    expect(chain.get(chain.query.shapes.kept)).toMatchObject({
      figures: [{ box: { width: 2, colour: "Green" } }, { label: "é\n" }],
    });
  });

  it("gives way to what the runtime's preset of that name says", () => {
    expect(presetOf(clientOf("features"), "replaced")).toEqual({
      shapes: { sample: { flag: true } },
      late: { value: 2 },
    });
  });
});
