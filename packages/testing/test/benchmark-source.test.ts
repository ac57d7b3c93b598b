import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { FREE } from "../dist/benchmark/formula.js";
import { Draft } from "../dist/benchmark/source/draft.js";
import { writeWeight } from "../dist/benchmark/source/write.js";

const importing = (names) => `import { ${names} } from "@subsembly/core-support";\n`;
const classOf = (method) => `\nexport class BoxWeights {\n  ${method}\n}\n`;
const returning = (code, head = "put()") => classOf(`static ${head} {\n    return ${code};\n  }`);

const flat = { base: { ...FREE, time: 12_000_000, reads: 1 }, slopes: new Map() };
const FLAT = "new Weight(12_000_000).plus(dbWeight(1, 0))";
const sloped = (of) => ({
  ...flat,
  slopes: new Map([[of, { ...FREE, time: 500, proofSize: 32 }]]),
});

const [WEIGHTS, CALLS, RUNTIME] = ["/box/weights.ts", "/box/calls/put.ts", "/chain/runtime.ts"];
const parameters = [{ name: "_items", type: "BoundedVec<Item, Most>" }];
const call = { name: "put", path: CALLS, parameters, givesInfo: false };
const CALLS_TEXT = `${importing("BoundedVec")}import { Most } from "../limits";\nexport class Item {}`;

/** The text of the target's file once the formula is in it. A second write must change nothing. */
function written(text, formula, changes = {}, calls = CALLS_TEXT) {
  const draft = new Draft();
  draft.write(WEIGHTS, text);
  draft.write(CALLS, calls);
  const paths = [WEIGHTS, CALLS];
  const target = { path: WEIGHTS, owner: "BoxWeights", method: "put", call, paths, ...changes };
  const write = () => {
    writeWeight(draft, target, formula, [...formula.slopes.keys()]);
    return draft.read(target.path);
  };
  const first = write();
  expect(write()).toBe(first);
  return first;
}

describe("a method", () => {
  test.each([
    "§",
    "DispatchInfo.operational(§)",
    "§.plus(call.info().callWeight)",
    "new DispatchInfo(inner.plus(§), kind)",
    "wrapping(call, §)",
  ])("keeps what is around the chain in %s", (around) => {
    const old = around.replace("§", "new Weight(1).times(2).plus(new Weight(3))");
    expect(written(importing("Weight") + returning(old), flat)).toBe(
      importing("dbWeight, Weight") + returning(around.replace("§", FLAT)),
    );
  });

  test("gains the call's parameter, with the imports of its type", () => {
    const text = written(
      importing("dbWeight") + returning("dbWeight(1, 1)"),
      sloped("items.length"),
    );
    expect(text)
      .toBe(`${importing("BoundedVec, dbWeight, Weight")}import { Item } from "./calls/put";
import { Most } from "./limits";

export class BoxWeights {
  static put(items: BoundedVec<Item, Most>) {
    return new Weight(12_000_000)
      .plus(dbWeight(1, 0))
      .plus(new Weight(500, 32).times(items.length));
  }
}
`);
  });

  test("loses the imports that only the old chain used, and marks its parameter unused", () => {
    const old = returning("dbWeight(saturatingAdd(n, 1), 0)", "put(n: u32)");
    const formula = { ...flat, base: { ...FREE, time: 5 } };
    expect(written(importing("dbWeight, saturatingAdd, type Weight") + old, formula)).toBe(
      importing("Weight") + returning("new Weight(5)", "put(_n: u32)"),
    );
  });

  test("stays while its time is close, and its storage the same", () => {
    const textOf = (code) => importing("dbWeight, Weight") + returning(code);
    const close = textOf("dbWeight(1, 0).plus(new Weight(11_500_000))");
    expect(written(close, flat)).toBe(close);
    for (const far of [
      FLAT.replace("12_", "10_"),
      FLAT.replace("12_", "14_"),
      FLAT.replace("1, 0", "2, 0"),
    ])
      expect(written(textOf(far), flat)).toBe(textOf(FLAT));
  });

  test("is added with its class, and one that starts with _ takes its ranges", () => {
    const text = written("// A box.\n", sloped("lots"), { method: "_close", call: undefined });
    expect(text).toBe(`// A box.
${importing("dbWeight, Weight")}
/** \`subsembly benchmark\` writes these figures. */
export class BoxWeights {
  static _close(lots: u32): Weight {
    return ${FLAT}.plus(new Weight(500, 32).times(lots));
  }
}
`);
  });
});

describe("a runtime's replacement", () => {
  const replaces = { path: WEIGHTS, owner: "BoxWeights" };
  const target = {
    path: RUNTIME,
    owner: "CratesWeights",
    replaces,
    call: { ...call, givesInfo: true },
  };

  test("keeps the class of the pallet's call", () => {
    const own =
      importing("DispatchInfo, Weight") + returning("DispatchInfo.mandatory(new Weight(1))");
    const text = written(own, flat, target);
    expect(text).toContain(importing("dbWeight, DispatchInfo, Weight"));
    expect(text).toContain(
      `class CratesWeights {\n  static put() {\n    return DispatchInfo.mandatory(${FLAT});`,
    );
  });

  test("is refused if that takes the pallet's private code", () => {
    const own = `${importing("Weight")}function free() {}${returning("free(new Weight(1))")}`;
    expect(() => written(own, flat, target)).toThrow("needs free, which is private to the pallet");
  });
});

test.each([
  ["no chain", returning("other()"), flat, "it has no expression"],
  ["two", returning("big ? new Weight(2) : new Weight(1)"), flat, "it has 2 expressions"],
  ["a cap", returning("new Weight(2).min(cap)"), flat, "not part of what a return"],
  [
    "a variable",
    classOf("static put() { const w = new Weight(1); return w.times(9); }"),
    flat,
    "not part of",
  ],
  ["a field", classOf("static put = 1;"), flat, "it is not a method"],
  [
    "an unknown name",
    returning("new Weight(1)"),
    sloped("n"),
    'an "of" over the arguments: items.',
  ],
  [
    "a caller",
    `${returning("new Weight(1)")}BoxWeights.put();`,
    sloped("items.length"),
    "does not pass",
  ],
])("refuses a method with %s", (_, text, formula, message) => {
  expect(() => written(text, formula)).toThrow(message);
});

test("refuses a parameter whose type it cannot import", () => {
  const write = () =>
    written(returning("new Weight(1)"), sloped("items.length"), {}, "class Item {}");
  expect(write).toThrow("it needs Item. Export that from");
});

describe("a draft", () => {
  function folderWith(text) {
    const folder = mkdtempSync(join(tmpdir(), "subsembly-draft-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "a.ts"), text);
    return [folder, join(folder, "a.ts")];
  }

  test("keeps a file's line ends and its byte order mark", () => {
    const [, path] = folderWith("\uFEFFone\r\n");
    const draft = new Draft();
    draft.write(path, `${draft.read(path)}two\n`);
    expect(draft.save()).toEqual([path]);
    expect(readFileSync(path, "utf8")).toBe("\uFEFFone\r\ntwo\r\n");
  });

  test("writes no file if one cannot be written", () => {
    const [folder, path] = folderWith("one\n");
    const draft = new Draft();
    draft.write(path, "two\n");
    draft.write(join(path, "below-a-file.ts"), "three\n");
    expect(() => draft.save()).toThrow();
    expect([readdirSync(folder), readFileSync(path, "utf8")]).toEqual([["a.ts"], "one\n"]);
  });
});
