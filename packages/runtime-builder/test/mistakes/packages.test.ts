import { writeFragment } from "@subsembly/runtime-builder";
import { expect, it } from "vitest";
import { refusalOf, testMistakes } from "../support/mistakes.js";
import { installed, samplePackage } from "../support/packages.js";
import { withProject, type Files } from "../support/project.js";
import { afterPallet, edited, inCall, inConfig, mounting, PALLET } from "../support/sample.js";

const sample = samplePackage();
const fromPackage = (changes: Files, manifest?: object) => ({
  ...inConfig({ "./assembly/scores": "pallet-scores" }),
  ...installed("pallet-scores", { ...sample, ...changes }, manifest),
});
const fragment = (changes: object) =>
  fromPackage({
    "fragment.json": JSON.stringify({ ...JSON.parse(sample["fragment.json"]), ...changes }),
  });
const callingLibrary = (source: string) => ({
  ...inCall("help();", 'import { help } from "helper";'),
  ...installed("helper", { "index.ts": source }),
});

testMistakes({
  "not-installed": {
    "a pallet that is not installed": mounting('Vesting: { from: "@acme/pallet-vesting" }'),
    "an import that is not installed": afterPallet('import { sqrt } from "as-maths";'),
  },
  "file-not-found": {
    "a misspelt path of a pallet": inConfig({ "assembly/scores": "assembly/score" }),
    "an import with a file ending": {
      ...afterPallet('import { double } from "./maths.js";'),
      "assembly/maths.ts": "export function double(): void {}",
    },
  },
  "import-outside": {
    "an import from above the project": afterPallet('import { double } from "../../common/maths";'),
  },
  "bad-package": {
    "a project's package.json that is not JSON": { "package.json": '{ "name": "chain", }' },
    "a misspelt strict flag": { "package.json": '{ "subsembly": { "strcit": true } }' },
    "a strict flag in quotes": { "package.json": '{ "subsembly": { "strict": "true" } }' },
    "settings that are not an object": { "package.json": '{ "subsembly": "strict" }' },
    "a misspelt flag beside a local pallet": {
      "assembly/package.json": '{ "subsembly": { "Strict": true } }',
    },
    "a pallet's package.json that is cut off": fromPackage({ "package.json": '{ "name": ' }),
  },
  "version-conflict": {
    "a pallet that needs another version of a core package": fromPackage(
      {},
      { peerDependencies: { "@subsembly/core-support": "^99.0.0" } },
    ),
  },
  "fragment-missing": {
    "a package that was not built": fromPackage({ "fragment.json": undefined }),
  },
  "fragment-stale": {
    "a package that has become strict": fromPackage({}, { subsembly: { strict: true } }),
    "a package that is strict no longer": fragment({ strict: true }),
    "a package whose source has changed": fromPackage({
      [PALLET]: edited(sample[PALLET], { "return 100": "return 200" }),
    }),
  },
  "fragment-newer": { "a fragment from a later builder": fragment({ formatVersion: 999 }) },
  "fragment-damaged": {
    "a fragment that is cut off": fromPackage({
      "fragment.json": sample["fragment.json"].slice(0, 100),
    }),
    "a fragment with a field of the wrong kind": fragment({ calls: 3 }),
  },
  "module-state": {
    "a library that runs a statement when it loads": callingLibrary(
      "export function help(): void {\n  assert(new Array<u32>().length == 0);\n}\nhelp();\n",
    ),
    "a library that changes a constant": callingLibrary(
      "const seen = new Map<u32, u32>();\nexport function help(): void {\n  seen.set(1, 1);\n}\n",
    ),
  },
  "unknown-import": {
    "a library that needs a function of its host": callingLibrary(
      "export declare function help(): void;\n",
    ),
  },
});

it("writes no fragment for a folder with no index.ts", () =>
  withProject({ [PALLET]: sample[PALLET] }, async ({ directory }) => {
    expect((await refusalOf(() => writeFragment(directory))).message).toMatchSnapshot();
  }));
