import { readFileSync } from "node:fs";
import { Metadata, TypeRegistry } from "@polkadot/types";
import { xxhashAsU8a } from "@polkadot/util-crypto";
import { Overlay, Runtime, RuntimeTrapError, State } from "@subsembly/host";
import { writeFragment } from "@subsembly/runtime-builder";
import { beforeAll, describe, expect, it } from "vitest";
import { hex } from "./support/chain.js";
import { warningsOf } from "./support/mistakes.js";
import { installed } from "./support/packages.js";
import { withProject } from "./support/project.js";
import { afterPallet, mounting, PALLET, SAMPLE, STRICT } from "./support/sample.js";

const read = (file: string) => readFileSync(new URL(file, import.meta.url), "utf8");
const BOARD = read("assembly/views.ts");
const SUM = "sum_of(u32,u16) -> Option<u32>";
const FAIL = "fail(u8) -> u32";
const bytesOf = (text: string) => Buffer.from(text.slice(2), "hex");
const prefixed = (text: string) => Buffer.from([bytesOf(text).length * 4, ...bytesOf(text)]);
const twox = (text: string) => xxhashAsU8a(Buffer.from(text), 128);
const idOf = (pallet: string, signature: string) => Buffer.concat([pallet, signature].map(twox));
const fragmentOf = (files) =>
  withProject(files, ({ directory }) => readFileSync(writeFragment(directory), "utf8"));

let runtime: Runtime;
let fragment: string;

function ask(id: Uint8Array, input = "0x", storage: State | Overlay = State.empty) {
  const args = Buffer.concat([id, prefixed(input)]);
  return hex(runtime.call("RuntimeViewFunction_execute_view_function", args, storage).output);
}
const answer = (output: string) => `00${hex(prefixed(output))}`;

beforeAll(async () => {
  fragment = await fragmentOf({ ...STRICT, "index.ts": BOARD });
  const shipped = { "index.ts": BOARD, "fragment.json": fragment };
  const files = {
    ...SAMPLE,
    ...afterPallet(
      "export class ScoresViewFunctions { static half(all: u8): u8 { return all / 2; } }",
    ),
    ...installed("pallet-board", shipped, { subsembly: { strict: true } }),
    ...mounting(
      'Board: { from: "pallet-board" }',
      'Second: { from: "pallet-board", features: ["extra"] }',
      'Mute: { from: "pallet-board", exclude: ["views"] }',
    ),
  };
  runtime = new Runtime(await withProject(files, (project) => project.compile()));
});

describe("metadata 16, as polkadot.js reads it,", () => {
  const viewsOf = (pallet: string) => {
    const registry = new TypeRegistry();
    const version = Uint8Array.of(16, 0, 0, 0);
    const { output } = runtime.call("Metadata_metadata_at_version", version, State.empty);
    const bytes = registry.createType("Option<Bytes>", output).unwrap().toU8a(true);
    const metadata = new Metadata(registry, bytes);
    registry.setMetadata(metadata, undefined, undefined, true);
    expect(hex(metadata.toU8a())).toBe(hex(bytes));
    const typeOf = (id) => registry.lookup.getTypeDef(id).type;
    return metadata.asV16.pallets
      .find(({ name }) => name.eq(pallet))!
      .viewFunctions.map(({ id, name, inputs, output, docs }) => ({
        id: hex(id),
        name: name.toString(),
        inputs: inputs.map((input) => `${input.name}: ${typeOf(input.type)}`),
        output: typeOf(output),
        docs: docs.toJSON(),
      }));
  };

  it("has each one's id, names, types and docs", () => {
    expect(viewsOf("Board")[0]).toEqual({
      id: hex(idOf("Board", SUM)),
      name: "sum_of",
      inputs: ["left: u32", "right_side: u16"],
      output: "Option<u32>",
      docs: ["Adds two numbers."],
    });
  });

  it("has no helper, and follows an instance's features and exclusions", () => {
    const names = (pallet: string) => viewsOf(pallet).map(({ name }) => name);
    const usual = ["sum_of", "whoami", "range_of", "bump", "fail"];
    expect(["Board", "Second", "Mute"].map(names)).toEqual([usual, [...usual, "extra"], []]);
  });
});

describe("a view function", () => {
  it("takes its arguments in order, and gives its encoded result", () => {
    expect(ask(idOf("Board", SUM), "0x050000000200")).toBe(answer("0x0107000000"));
    expect(ask(idOf("Board", "range_of(bool) -> Range"), "0x00")).toBe(answer("0x0102"));
    expect(ask(idOf("Scores", "half(u8) -> u8"), "0x08")).toBe(answer("0x04"));
  });

  it("reads its own instance's storage, and what it writes is dropped", () => {
    const key = idOf("Second", "Count");
    const storage = new Overlay(State.empty.with([[key, Uint8Array.of(4, 0, 0, 0)]]));
    for (let round = 0; round < 2; round++) {
      expect(ask(idOf("Second", "bump() -> u32"), "0x", storage)).toBe(answer("0x05000000"));
      expect(ask(idOf("Board", "bump() -> u32"), "0x", storage)).toBe(answer("0x01000000"));
    }
    expect(ask(idOf("Second", "whoami() -> string"))).toBe(answer("0x185365636f6e64"));
  });

  it.each([
    ["Nobody", SUM],
    ["Mute", SUM],
    ["Board", "sum_of(u32,u32) -> Option<u32>"],
    ["Board", "extra() -> u8"],
    ["Board", "narrow() -> u8"],
  ])("is NotFound, with the id, for %s and %s", (pallet, signature) => {
    const id = idOf(pallet, signature);
    expect(ask(id, "0x050000000200")).toBe(`0101${hex(id)}`);
  });

  it.each([
    [SUM, "0x"],
    [SUM, "0x0500000002"],
    [SUM, "0x05000000020000"],
    ["range_of(bool) -> Range", "0x02"],
    [FAIL, "0x"],
    [FAIL, "0x0000"],
  ])("is not run, and gives Codec, for %s and %s", (signature, input) => {
    expect(ask(idOf("Board", signature), input)).toBe("0102");
  });

  const reasonOf = (...args: Parameters<typeof ask>) => {
    try {
      return ask(...args);
    } catch (error) {
      if (error instanceof RuntimeTrapError) return error.reason;
      throw error;
    }
  };

  it.each([
    ["sum_of", SUM, "0xffffffff0100", /too high/, "left + right"],
    ["fail", FAIL, "0x00", /It was told to/, "way != 0"],
    ["fail", FAIL, "0x01", /gave an error/, "way != 1"],
    ["fail", FAIL, "0x02", /memory/, "way == 2"],
  ])("%s that fails names itself, the cause and the line (%#)", (name, id, input, cause, code) => {
    const line = BOARD.slice(0, BOARD.indexOf(code)).split("\n").length;
    const reason = reasonOf(idOf("Board", id), input);
    expect(reason).toMatch(new RegExp(`^Board.${name} failed: .*index.ts:${line}\\)$`));
    expect(reason).toMatch(cause);
  });

  it("that calls itself without end is stopped before the node's stack is", () => {
    expect(reasonOf(idOf("Board", FAIL), "0x03")).toMatch(/^Board.fail failed: .*too deeply/);
  });

  it("gives no answer while its own instance waits for a migration", () => {
    const list = bytesOf(`0x010414${hex(Buffer.from("Board"))}01000100`);
    const state = State.empty.with([[Buffer.from(":subsembly:migrations"), list]]);
    const sum = (pallet: string) => reasonOf(idOf(pallet, SUM), "0x050000000200", state);
    expect(sum("Board")).toMatch(/^Board.sum_of failed: Its pallet is waiting for a migration/);
    expect(sum("Second")).toBe(answer("0x0107000000"));
  });
});

describe("a fragment", () => {
  it("with view functions has format 3", () => {
    expect(JSON.parse(fragment).formatVersion).toBe(3);
  });

  it("is written for a pallet that has nothing else", async () => {
    const source = "export class ClockViewFunctions { static noon(): u8 { return 12; } }";
    expect(JSON.parse(await fragmentOf({ "index.ts": source }))).toMatchObject({
      name: "Clock",
      views: [{ label: "noon" }],
    });
  });
});

describe("a pallet from before view functions", () => {
  const HELPERS = "export class ScoresViewFunctions { show<T>(value: T): void {} }";

  it("is warned of a class that has the name and does not fit, and offers nothing", async () => {
    const written = await fragmentOf({ "index.ts": afterPallet(HELPERS)[PALLET] });
    expect(JSON.parse(written)).toMatchObject({ formatVersion: 2, name: "Scores" });
  });

  it.each(["ScoresViewFunction", "OtherViewFunctions"])(
    "may have a helper named %s",
    async (name) => {
      const files = afterPallet(
        `class ${name} { static one(): u8 { return 1; } }\nexport function one(): u8 { return ${name}.one(); }`,
      );
      expect(await warningsOf({ ...STRICT, ...files })).toEqual([]);
    },
  );

  it("is mounted from its fragment of format 1, whatever that class holds", async () => {
    const source = `${read("golden/format-1/index.ts")}${HELPERS}\n`;
    const { sourceHash } = JSON.parse(await fragmentOf({ "index.ts": source }));
    const old = JSON.stringify({
      ...JSON.parse(read("golden/format-1/fragment.json")),
      sourceHash,
    });
    const warnings = await warningsOf({
      ...mounting('Old: { from: "pallet-old" }'),
      ...STRICT,
      ...installed("pallet-old", { "index.ts": source, "fragment.json": old }),
    });
    expect(warnings.filter(({ message }) => message.includes("ViewFunctions"))).toEqual([]);
  });
});
