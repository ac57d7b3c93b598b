import { readFileSync } from "node:fs";
import { writeFragment } from "@subsembly/runtime-builder";
import {
  loadConfig,
  prepareRuntime,
  type PrepareOptions,
} from "@subsembly/runtime-builder/internal";
import { beforeAll, describe, expect, it } from "vitest";
import { Chain } from "./support/chain.js";
import { refusalOf, warningsOf } from "./support/mistakes.js";
import { installed } from "./support/packages.js";
import { withProject, type Files } from "./support/project.js";
import {
  afterPallet,
  CONFIG,
  edited,
  importing,
  inConfig,
  inPallet,
  PALLET,
  RUNTIME,
  SAMPLE,
  STRICT,
} from "./support/sample.js";

const read = (file: string) => readFileSync(new URL(file, import.meta.url), "utf8");
const published = (format: number) => ({
  "index.ts": read(`golden/format-${format}/index.ts`),
  "fragment.json": read(`golden/format-${format}/fragment.json`),
});
const INSTALLED = inConfig({ "./assembly/scores": "pallet-scores" });

/** The text of every module as the compiler would get it. */
const modulesOf = (files: Files, options: PrepareOptions = {}) =>
  withProject(files, async ({ directory }) => {
    const config = await loadConfig(directory);
    return (await prepareRuntime(directory, config, { stopsEarly: true, ...options })).modules();
  });
const textOf = (modules: Map<string, string>, ending: string) =>
  [...modules].find(([id]) => id.endsWith(ending))![1];
const linksOf = async (files: Files, options?: PrepareOptions) =>
  textOf(await modulesOf(files, options), "generated/links");
const fragmentOf = (files: Files) =>
  withProject(files, ({ directory }) => readFileSync(writeFragment(directory), "utf8"));

/** Without its one cast, the generated function is JavaScript. */
function enforcementIn(links: string): (pallet: number, call: number) => string {
  const body = /function enforcementOf\(.*?\{([^}]*)\}/.exec(links)![1].replace("<u32>", "");
  const run = new Function("palletIndex", "callIndex", body);
  return (pallet, call) => ["exact", "lenient", "none"][run(pallet, call)];
}

const [SYSTEM, SCORES, SCALE, KITCHEN, TRUCK] = [0, 1, 2, 3, 4];
const [PUT, TARE, READ, REPAIR] = [[0, 1, 5, 0, 0, 0], [1], [2], [3]];

function scales(weights: string): Files {
  const mounts = ["Scale", "Kitchen", "Truck"].map(
    (name) => `${name}: { from: "./assembly/scale" },`,
  );
  return {
    ...STRICT,
    ...installed("pallet-scores", published(1)),
    [CONFIG]: edited(INSTALLED[CONFIG] as string, {
      "  },\n});": `${mounts.join("")} }, ${weights} });`,
    }),
    "assembly/scale.ts": read("assembly/weights/scale.ts"),
    [RUNTIME]: read("assembly/weights/runtime.ts"),
  };
}

describe.each([
  { set: "FRAME's, which are the default", key: "", isFrame: true },
  { set: "the measured ones", key: 'weights: "measured"', isFrame: false },
])("a runtime whose weights are $set", ({ key, isFrame }) => {
  let chain: Chain;
  let links: string;
  const weigh = (pallet: number, call: number[]) =>
    chain.registry
      .createType("Text", chain.call("ScaleApi_weigh", Uint8Array.of(pallet, ...call)))
      .toString();

  beforeAll(async () => {
    links = await linksOf(scales(key));
    chain = new Chain(await withProject(scales(key), (project) => project.compile()));
  });

  it("weighs a call by that set, and by the pallet's own where FRAME has no figure", () => {
    expect([PUT, TARE, REPAIR].map((call) => weigh(SCALE, call))).toEqual([
      `${isFrame ? 100 : 50} normal paid`,
      `${isFrame ? 200 : 20} operational free`,
      "40 normal paid",
    ]);
  });

  it("gives the caller of a _ method the figure of that set", () => {
    expect(weigh(SCALE, READ)).toBe(`${isFrame ? 300 : 30} normal paid`);
  });

  it("replaces a call's weight for one instance, with the arguments that it names", () => {
    expect(weigh(KITCHEN, PUT)).toBe("5001 operational paid");
    expect(weigh(KITCHEN, READ)).toBe(weigh(SCALE, READ));
  });

  it("keeps the class and the fee when the replacement is a plain weight", () => {
    expect(weigh(KITCHEN, TARE)).toBe("2000 operational free");
  });

  it("replaces a _ method in both sets", () => {
    expect(weigh(TRUCK, READ)).toBe("21 normal paid");
    expect(weigh(TRUCK, PUT)).toBe(`${isFrame ? 7 : 50} normal paid`);
  });

  it("replaces the weights of installed pallets, of format 1 too", () => {
    expect(weigh(SYSTEM, [0, 8, 1, 2])).toBe("2001000 normal paid");
    expect(weigh(SYSTEM, [1, 0, 0, 0, 0, 0, 0, 0, 0])).toBe("53000000 operational paid");
    expect(weigh(SCORES, [3, 9, 0, 0, 0])).toBe("9 normal paid");
  });

  it("is lenient only with FRAME's figures, and never meters a tagged call", () => {
    const enforcementOf = enforcementIn(links);
    const all = (pallet: number) => [0, 1, 2, 3].map((call) => enforcementOf(pallet, call));
    const ofSet = isFrame ? "lenient" : "exact";
    expect(all(SCALE)).toEqual([ofSet, ofSet, "exact", "none"]);
    expect(all(KITCHEN)).toEqual(["exact", "exact", "exact", "none"]);
    expect(all(TRUCK)).toEqual(all(SCALE));
    expect(all(SYSTEM)).toEqual(["exact", "exact", "none", "none"]);
    expect([enforcementOf(SYSTEM, 7), enforcementOf(SCORES, 3)]).toEqual([ofSet, "exact"]);
    expect(links).toContain(`usesFrameWeights(): bool { return ${isFrame}; }`);
  });
});

describe("a fragment", () => {
  it("of format 4 is written as it was published", async () => {
    const { "index.ts": source, "fragment.json": fragment } = published(4);
    expect(await fragmentOf({ ...STRICT, "index.ts": source })).toBe(fragment);
    expect(JSON.parse(fragment)).toMatchObject({
      formatVersion: 4,
      calls: [
        { frameWeight: { params: [] } },
        { isUnmetered: true, docs: ["Takes all scores away."] },
        {},
      ],
      frameParts: [{ own: { name: "_sweep" }, frame: { owner: "ScoresFrameWeights" } }],
    });
  });

  it("of format 4 brings its second set and its tags to a runtime", async () => {
    const modules = await modulesOf({
      ...INSTALLED,
      ...STRICT,
      ...installed("pallet-scores", published(4), { subsembly: { strict: true } }),
      [RUNTIME]: `${importing("Weight")}export class RuntimeMigrations {
        /** @unmetered */
        static move() { return Weight.zero(); }
      }`,
    });
    const links = textOf(modules, "generated/links");
    expect([0, 1, 2].map((call) => enforcementIn(links)(SCORES, call))).toEqual([
      "lenient",
      "none",
      "exact",
    ]);
    expect(links).toContain('new Owner("Scores", true, false), "onInitialize"');
    expect(links).toContain('new Owner("Scores", true), "onFinalize"');
    expect(links).toContain('new Owner("Runtime", true, false), "move"');
    expect(links).toMatch(/toV1\(\)\)\), new Migration.*toV2\(\)\), false\)/);
    expect(modules.get("pallet-scores/index")).toContain(
      "{ return ScoresFrameWeights._sweep(count); }",
    );
  });

  it("has format 2 still, if its pallet has only a _ method", async () => {
    const part = "class ScoresWeights {\n  static _each(): Weight { return new Weight(1); }";
    const source = inPallet({ "class ScoresWeights {": part })[PALLET];
    expect(JSON.parse(await fragmentOf({ ...STRICT, "index.ts": source })).formatVersion).toBe(2);
  });
});

describe("a measuring build", () => {
  it.each([
    ["one call has no weight", { "static submit(): Weight": "private static other(): Weight" }],
    [
      "there is no class of weights",
      {
        "export class ScoresWeights": "export class Other",
        "static submit(): Weight": "static other(): Weight",
      },
    ],
  ])("goes on where %s, as no other build does", async (_, edits) => {
    const files = { ...SAMPLE, ...STRICT, ...inPallet(edits) };
    expect((await refusalOf(() => modulesOf(files))).code).toBe("weight-missing");
    const modules = await modulesOf(files, { isMeasuring: true });
    expect(textOf(modules, "generated/links")).toContain("isMeasuring(): bool { return true; }");
    expect(textOf(modules, "pallets/Scores")).toContain("new Weight(1_000_000_000, 10_000)");
  });
});

describe("code that is not strict", () => {
  const submit = "static submit(): Weight { return new Weight(5); }";
  const user = (name: string) =>
    `export class ScoresConfig { static maxScore(): u32 { return <u32>${name}.submit().refTime; } }`;
  const inRuntime = (code: string) => ({ [RUNTIME]: importing("Weight") + code });
  const isReplaced = async (files: Files) =>
    textOf(await modulesOf({ ...SAMPLE, ...files }), "pallets/Scores").includes("assembly/runtime");

  it("has the fragment that it had, whatever it calls FrameWeights or @unmetered", async () => {
    const edits = {
      "/** @call_index 0 */":
        "// @unmetered\n  /**\n   * It is @unmetered here.\n   * @metered\n   * @unmetered\n   * @call_index 0\n   */",
    };
    const source = inPallet(edits, `export class ScoresFrameWeights { ${submit} }`)[PALLET];
    const { formatVersion, calls } = JSON.parse(await fragmentOf({ "index.ts": source }));
    expect([formatVersion, calls[0].docs]).toEqual([2, ["It is @unmetered here."]]);
  });

  it("is told that FrameWeights needs the flag", async () => {
    const [warning] = await warningsOf(
      afterPallet(`export class ScoresFrameWeights { ${submit} }`),
    );
    expect(warning.message).toContain("Only a strict pallet can have ScoresFrameWeights.");
  });

  it("may keep a class of weights that names no instance", async () => {
    expect(
      await warningsOf(inRuntime(`export class FeeWeights { ${submit} }\n${user("FeeWeights")}`)),
    ).not.toContainEqual(expect.objectContaining({ code: "ignored" }));
  });

  it("replaces weights, unless the class does not fit or is a helper of other code", async () => {
    const fitting = `export class ScoresWeights { ${submit} }`;
    const helper = inRuntime(`${fitting}\n${user("ScoresWeights")}`);
    expect(await isReplaced(inRuntime(fitting))).toBe(true);
    expect(
      await isReplaced(
        inRuntime(`export class ScoresWeights { ${submit} static rate(): u32 { return 1; } }`),
      ),
    ).toBe(false);
    expect(await isReplaced(helper)).toBe(false);
    expect((await warningsOf(helper))[0].message).toContain("is a helper, and replaces no weight");
  });
});
