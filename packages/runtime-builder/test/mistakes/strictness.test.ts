// Which package.json or fragment decides whether a file is strict, and what the build says of the rest.
import { loadConfig, prepareRuntime } from "@subsembly/runtime-builder/internal";
import { expect, it } from "vitest";
import { warningsOf } from "../support/mistakes.js";
import { installed, samplePackage } from "../support/packages.js";
import { withProject } from "../support/project.js";
import {
  afterPallet,
  edited,
  inConfig,
  mounting,
  PALLET,
  SAMPLE,
  STRICT,
} from "../support/sample.js";

const IS_STRICT = { subsembly: { strict: true } };
const untagged = edited(SAMPLE[PALLET], { "/** @call_index 0 */": "" });
const withOldPallet = {
  ...STRICT,
  "assembly/legacy/package.json": '{ "subsembly": { "strict": false } }',
  "assembly/legacy/old/package.json": '{ "private": true }',
  "assembly/legacy/old/index.ts": 'import "./calls";',
  "assembly/legacy/old/calls.ts": untagged.replaceAll("Scores", "Old"),
};

it("takes each module's mode from its own pallet or package", () => {
  const files = {
    ...SAMPLE,
    ...withOldPallet,
    ...mounting(
      'Old: { from: "./assembly/legacy/old" }',
      'OldTwin: { from: "./assembly/legacy/old" }',
      'Twin: { from: "./assembly/scores" }',
      'Shipped: { from: "pallet-scores" }',
      'ShippedTwin: { from: "pallet-scores" }',
    ),
    ...afterPallet('import "careful";\nimport "careless";\nimport "./legacy/shared";'),
    "assembly/legacy/shared.ts": "",
    ...installed("pallet-scores", samplePackage(STRICT), IS_STRICT),
    ...installed("careful", { "index.ts": "" }, IS_STRICT),
    ...installed("careless", { "index.ts": "" }),
  };
  const expected = {
    "project/assembly/scores": true,
    "project/assembly/scores__Twin": true,
    "project/assembly/legacy/shared": true,
    "project/assembly/legacy/old/calls": false,
    "project/assembly/legacy/old__OldTwin/calls": false,
    "pallet-scores/assembly/scores": true,
    "pallet-scores__ShippedTwin/assembly/scores": true,
    "careful/index": true,
    "careless/index": false,
  };
  return withProject(files, async ({ directory }) => {
    const { sources } = await prepareRuntime(directory, await loadConfig(directory));
    const modes = Object.keys(expected).map((id) => [sources.get(id).id, sources.isStrict(id)]);
    expect(Object.fromEntries(modes)).toEqual(expected);
  });
});

it("names each instance that is not strict, and warns of a mistake in two instances once", async () => {
  const warnings = await warningsOf({
    ...withOldPallet,
    ...mounting(
      'Old: { from: "./assembly/legacy/old" }',
      'Older: { from: "./assembly/legacy/old" }',
    ),
  });
  expect(warnings.map(({ message }) => message).join("\n\n")).toMatchSnapshot();
});

it("names each pallet of a config that is computed", async () => {
  const warnings = await warningsOf(
    mounting(
      '...Object.fromEntries(["A", "B"].map((name) => [name, { from: "./assembly/scores" }]))',
    ),
  );
  const names = warnings.map(({ message }) => /: (\w+) is not strict/.exec(message)?.[1]);
  expect(names).toEqual(["Scores", "A", "B"]);
});

it("only warns a strict runtime of an installed pallet's mistakes", async () => {
  const source = { [PALLET]: untagged };
  const warnings = await warningsOf({
    ...STRICT,
    ...inConfig({ "./assembly/scores": "pallet-scores" }),
    ...installed("pallet-scores", { ...samplePackage(source), ...source }),
  });
  expect(warnings.map(({ message }) => message).join("\n\n")).toMatchSnapshot();
});
