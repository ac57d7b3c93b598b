import { readFileSync } from "node:fs";
import { writeFragment } from "@subsembly/runtime-builder";
import { expect, it } from "vitest";
import { Chain, hex } from "../src/chain.js";
import { installed } from "../src/packages.js";
import { withProject } from "../src/project.js";
import { inConfig, inPallet, PALLET } from "../src/sample.js";

// A pallet as it was published with format 1. Neither file may change: such packages are out there.
const published = (file: string) =>
  readFileSync(new URL(`golden/format-1/${file}`, import.meta.url), "utf8");
const source = { "index.ts": published("index.ts") };

it("writes the golden fragment.json of a pallet", () =>
  withProject(source, ({ directory }) =>
    expect(readFileSync(writeFragment(directory), "utf8")).toMatchFileSnapshot(
      "golden/fragment.json",
    ),
  ));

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
