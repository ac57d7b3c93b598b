import { readFileSync } from "node:fs";
import { compileRuntime, type BuildWarning } from "@subsembly/runtime-builder";
import { beforeAll, describe, expect, it } from "vitest";
import { Chain, hex } from "./support/chain.js";
import { withProject } from "./support/project.js";
import { CONFIG, edited, SAMPLE } from "./support/sample.js";

const source = (name: string) =>
  readFileSync(new URL(`assembly/${name}.ts`, import.meta.url), "utf8");
const FILES = {
  [CONFIG]: edited(SAMPLE[CONFIG], {
    'Scores: { from: "./assembly/scores", index: 1 },':
      'Probe: { from: "./assembly/codec-changes-data", index: 1 }, Trips: { from: "./assembly/round-trips", index: 2 },',
  }),
  "assembly/codec-changes-data.ts": source("codec-changes-data"),
  "assembly/round-trips.ts": source("round-trips"),
};
const TOO_DEEP = "nested more than 256 deep";

let chain: Chain;
let warnings: readonly BuildWarning[];

beforeAll(async () => {
  const built = await withProject(FILES, ({ directory }) =>
    compileRuntime(directory, { optimize: false }),
  );
  chain = new Chain(built.wasm);
  warnings = built.warnings;
});

const scale = (type: string, value: unknown) =>
  hex(chain.registry.createType(type, value).toU8a())!;
/** Takes and gives hex. */
const ask = (method: string, ...input: string[]) =>
  hex(chain.call(`Try_${method}`, Buffer.from(input.join(""), "hex")));
const text = (name: string) => scale("Text", name);
const bytes = (content: string) => scale("Bytes", `0x${content}`);

describe("encoding", () => {
  it.each([
    ["order", "00"],
    ["level", "086400000001000000"],
    ["sorted", "0c010000000200000003000000"],
    ["square", "0003000000"],
    ["weight", "0400"],
    ["array", "040100"],
    ["tier", "02"],
    ["emoji", "10f09f9880"],
    ["some null", "0100"],
  ])("gives the plain bytes of the %s", (name, expected) => {
    expect(ask("encode", text(name))).toBe(bytes(expected));
  });

  it.each([
    ["priced order", "This Buy would be read back as another value"],
    ["fee in an array", "This Fee would be read back as another value"],
    ["fee in a call", "This Fee would be read back as another value"],
    ["high level", "This Clamped would be read back as another value"],
    ["unsorted", "This Sorted would be read back as another value"],
    ["forgotten", "This Forgetful would be read back as another value"],
    ["popping", "This Popping would be read back as another value"],
    ["seen square", "This Square would be read back as another value"],
    ["noted square", "This Square would be read back as another value"],
    ["own parent", TOO_DEEP],
    ["tile", "a subclass of Square would be read back as a plain Square"],
    ["heavy", "a subclass of Weight"],
    ["span", "a subclass of Pair<u32, u32>"],
    ["stack", "a subclass of u16[]"],
    ["cast tier", "none of its members"],
    ["holey tiers", "none of its members"],
    ["holey plots", "holey"],
    ["unset", "not assigned"],
    ["first half", "half a surrogate pair"],
    ["second half", "half a surrogate pair"],
  ])("refuses the %s", (name, message) => {
    expect(() => ask("encode", text(name))).toThrow(message);
  });

  it("serves the metadata whatever its constants hold", () => {
    expect(chain.pallet("Trips").constants.map(({ value }) => value.toHex())).toEqual([
      "0x0b000000",
      "0x00",
    ]);
  });

  it("leaves events and API results as they are, since the runtime never reads them back", () => {
    expect(ask("report")).toBe(scale("u32", 11));
  });
});

describe("storage", () => {
  it.each([
    ["order", "This Buy would be read back as another value"],
    ["fee", "This Fee would be read back as another value"],
    ["fee as a key", "This Fee would be read back as another value"],
    ["garden", "a subclass of Plot"],
    ["member", "none of its members"],
    ["high rate", "Perbill.parts is above 1000000000"],
    ["ring", TOO_DEEP],
  ])("refuses the %s", (name, message) => {
    expect(() => ask("put", text(name))).toThrow(message);
  });

  it("takes a value of a class that others extend", () => {
    ask("put", text("plot"));
    expect(hex(chain.stored("Probe", "LastPlot"))).toBe(scale("u32", 5));
  });

  it("fails the call that would store four changed values", () => {
    expect(() => ask("run", "0100")).toThrow("would be read back as another value");
  });

  it("is warned of an inherited field, outside a strict package", () => {
    expect(warnings.map(({ message }) => message)).toContainEqual(
      expect.stringContaining("Order.price is not encoded"),
    );
  });
});

describe("a Perbill", () => {
  const [whole, more] = [1_000_000_000, 1_000_000_001];

  it("decodes up to a billion", () => {
    expect(ask("rate", bytes(scale("u32", whole)))).toBe(`01${scale("u32", whole)}`);
    expect(ask("rate", bytes(scale("u32", more)))).toBe("00");
  });

  it("is refused above that as a call's argument", () => {
    expect(() => ask("run", "0102", scale("u32", 4e9))).toThrow("a Perbill is above 1000000000");
  });

  it("is refused above that in genesis", () => {
    expect(() => chain.buildGenesis("trips", `{"rate":${more}}`)).toThrow("a Perbill is above");
    chain.buildGenesis("trips", `{"rate":${whole}}`);
    expect(hex(chain.stored("Trips", "Rate"))).toBe(scale("u32", whole));
  });
});

describe("the deepest value that can be stored", () => {
  /** A remark, inside this many other calls. */
  const call = (wraps: number) => `01${"0200".repeat(wraps)}000000`;

  it.each([
    ["nothing", "00", "00", 256],
    ["a vector", "0100", "00", 255],
    ["a call", "00", call(0), 255],
    ["nested calls", "00", call(200), 55],
  ])("is the deepest that decodes, for links that end in %s", (_, tags, held, most) => {
    const encoded = (count: number) =>
      bytes(`${"01".repeat(count - 1)}00${tags}${held}${"0000".repeat(count - 1)}`);
    expect([most, most + 1].map((count) => ask("is_link", encoded(count)))).toEqual(["01", "00"]);
    expect(ask("links", scale("u32", most), tags, held)).toBe("01");
    expect(() => ask("links", scale("u32", most + 1), tags, held)).toThrow(TOO_DEEP);
  });

  it("is the deepest that decodes, for vectors", () => {
    const encoded = (count: number) => bytes(`${"04".repeat(count - 1)}00`);
    expect([256, 257].map((count) => ask("is_tree", encoded(count)))).toEqual(["01", "00"]);
    expect(ask("trees", scale("u32", 256))).toBe("01");
    expect(() => ask("trees", scale("u32", 257))).toThrow(TOO_DEEP);
  });
});

it("gives a call and its weight function their own copies of the arguments", () => {
  const args = [scale("Vec<u32>", [9, 3]), scale("Vec<Vec<u32>>", [[9, 2]]), "01"];
  expect(ask("run", "0201", ...args)).toBe(scale("Vec<u64>", [321, 321, 321, 321]));
});
