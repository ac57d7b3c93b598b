import { readFileSync } from "node:fs";
import { writeFragment } from "@subsembly/runtime-builder";
import { expect, it } from "vitest";
import { Chain, hex } from "./support/chain.js";
import { warningsOf } from "./support/mistakes.js";
import { installed } from "./support/packages.js";
import { withProject } from "./support/project.js";
import { inConfig, inPallet, PALLET, STRICT } from "./support/sample.js";

// A pallet as it was published with each format. No file may change: such packages are out there.
const published = (file: string, format = 1) =>
  readFileSync(new URL(`golden/format-${format}/${file}`, import.meta.url), "utf8");
const source = { "index.ts": published("index.ts") };

it("writes the golden fragment.json of a pallet", () =>
  withProject(source, ({ directory }) =>
    expect(readFileSync(writeFragment(directory), "utf8")).toMatchFileSnapshot(
      "golden/fragment.json",
    ),
  ));

it("writes format 2 as it was published", () =>
  withProject({ ...STRICT, "index.ts": published("index.ts", 2) }, ({ directory }) =>
    expect(readFileSync(writeFragment(directory), "utf8")).toBe(published("fragment.json", 2)),
  ));

it("records a call that returns nothing, the checks, and a migration's cursor", () => {
  expect(JSON.parse(published("fragment.json", 2))).toMatchObject({
    formatVersion: 2,
    strict: true,
    calls: [
      { name: "submit", returnsNothing: false },
      { name: "withdraw", returnsNothing: true },
    ],
    hooks: [{ name: "onFinalize" }],
    checks: { settings: { name: "checkSettings" }, storage: { name: "checkStorage" } },
    migrations: [{ toVersion: 1 }, { toVersion: 2, cursor: { text: "Option<AccountId>" } }],
  });
});

it("mounts a fragment of format 2, as strict", async () => {
  const shipped = {
    "index.ts": published("index.ts", 2),
    "fragment.json": published("fragment.json", 2),
  };
  const files = {
    ...inConfig({ "./assembly/scores": "pallet-scores" }),
    ...installed("pallet-scores", shipped, { subsembly: { strict: true } }),
  };
  expect(await warningsOf(files)).toEqual([]);
});

it("reads a tag that follows prose on its line", () => {
  const pallet = inPallet({ "@call_index 0": "Records a score. @call_index 5" })[PALLET];
  return withProject({ "index.ts": pallet }, ({ directory }) => {
    const { calls } = JSON.parse(readFileSync(writeFragment(directory), "utf8"));
    expect(calls).toMatchObject([{ index: 5, docs: ["Records a score."] }]);
  });
});

it("builds a runtime from a fragment of format 1", async () => {
  const files = {
    ...inConfig({ "./assembly/scores": "pallet-scores" }),
    ...installed("pallet-scores", { ...source, "fragment.json": published("fragment.json") }),
  };
  const chain = new Chain(await withProject(files, (project) => project.compile()));

  const call = chain.registry.createType("Call", Uint8Array.of(1, 3, 7, 0, 0, 0));
  expect(call.toHuman()).toEqual({ section: "scores", method: "submit", args: { score: "7" } });
  expect(
    chain.pallet("Scores").constants.map(({ name, value }) => [name.toString(), value.toHex()]),
  ).toEqual([["MaxScore", "0x64000000"]]);
  chain.buildGenesis("scores", JSON.stringify(JSON.parse(chain.preset("development")).scores));
  expect(hex(chain.stored("Scores", "Best"))).toBe("2a000000");
});
