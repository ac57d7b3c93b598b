import { testMistakes } from "../support/mistakes.js";
import {
  afterPallet,
  CONFIG,
  configKeys,
  importing,
  inConfig,
  inPallet,
  mounting,
  PALLET,
  palletKeys,
  RUNTIME,
} from "../support/sample.js";

const timestamp = (name: string) => `${name}: { from: "@subsembly/pallet-timestamp" }`;
const needsClock = inPallet(
  {
    "ScoresConfig {\n":
      "ScoresConfig {\n  static clock(): Clock {\n    return uses<Clock>();\n  }\n\n",
  },
  importing("Clock, uses"),
);
const withGenesis = afterPallet(
  "export class ScoresGenesis {\n  best: u64 = 0;\n  build(): void {}\n}",
);
const preset = (patch: string) => ({
  ...withGenesis,
  ...configKeys(`presets: { development: ${patch} }`),
});
const override = (name: string, member: string) => ({
  [RUNTIME]: `export class ${name} {\n  ${member}\n}\n`,
});

testMistakes({
  "config-missing": { "a folder with no config": { [CONFIG]: undefined } },
  "config-failed": {
    "a missing comma": inConfig({ "index: 0 },": "index: 0 }" }),
    "a name that is not defined": inConfig({ "index: 1": "index: scoresIndex" }),
    "an import that is not installed": inConfig({ "@subsembly/cli": "subsembly-cli" }),
  },
  "config-invalid": {
    "no default export": inConfig({ "export default": "export const config =" }),
    "a version with no specVersion": inConfig({ "specVersion: 1, ": "" }),
    "an index in quotes": inConfig({ "index: 1": 'index: "1"' }),
    "a negative index": inConfig({ "index: 1": "index: -1" }),
    "an instance's name in lower case": inConfig({ "Scores:": "scores:" }),
    "a path that does not start with a dot": inConfig({ "./assembly": "assembly" }),
    "a preset's number that has lost digits": preset("{ scores: { best: 2 ** 60 } }"),
    "a preset's value that is not JSON": preset("{ scores: { best: new Map() } }"),
    "a need that is both wired and replaced": {
      ...needsClock,
      ...palletKeys('uses: { clock: "Timestamp" }'),
      [RUNTIME]: `${importing("Clock")}export class ScoresConfig {\n  static clock(): Clock {\n    return unreachable();\n  }\n}\n`,
    },
  },
  "config-unknown": {
    "a misspelt field in a preset": preset("{ scores: { bset: 1 } }"),
    "a misspelt key": inConfig({ "pallets:": "palets:" }),
    "a misspelt key of the version": inConfig({ specName: "spec_name" }),
    "a misspelt key of a pallet": palletKeys('excludes: ["calls"]'),
    "a key that is near no other": configKeys("optimize: true"),
    "a misspelt part": palletKeys('exclude: ["events", "Call"]'),
    "a misspelt hook order": configKeys('hookOrder: "declared"'),
    "a misspelt feature": inConfig({ "index: 0 }": 'index: 0, features: ["task"] }' }),
    "a misspelt extension": configKeys('extensions: ["CheckWeight", "CheckNonse"]'),
    "a misspelt need": { ...needsClock, ...palletKeys('uses: { clok: "Timestamp" }') },
    "a preset keyed by the instance's name": preset("{ Scores: { best: 1 } }"),
    "settings for a pallet that is not mounted": override(
      "BalancesConfig",
      "static maxLocks(): u32 { return 5; }",
    ),
    "a misspelt setting": override("ScoresConfig", "static maxScores(): u32 { return 5; }"),
  },
  "bad-signature": {
    "a setting replaced with another type": override(
      "ScoresConfig",
      "static maxScore(): u64 { return 5; }",
    ),
    "a setting replaced with other parameters": override(
      "ScoresConfig",
      "static maxScore(level: u8): u32 { return 5; }",
    ),
    "a runtime's migration with no weight": override(
      "RuntimeMigrations",
      "static clean(): void {}",
    ),
  },
  "index-repeated": {
    "two pallets with one index": inConfig({ "index: 1": "index: 0" }),
    "a pallet whose implied index is taken": mounting(
      'Early: { from: "./assembly/scores", index: 3 }',
      'Second: { from: "./assembly/scores", index: 2 }',
      timestamp("Timestamp"),
    ),
  },
  "index-too-large": {
    "a pallet's index over 255": inConfig({ "index: 1": "index: 256" }),
    "a pallet after the one at 255": mounting(
      'Last: { from: "./assembly/scores", index: 255 }',
      timestamp("Timestamp"),
    ),
  },
  "name-repeated": {
    "instances that differ only in case": mounting('SCORES: { from: "./assembly/scores" }'),
    "an extension that is listed twice": configKeys('extensions: ["CheckNonce", "CheckNonce"]'),
    "a runtime API with the name of another": afterPallet(
      "/** @runtime_api 1 */\nexport class Core {}",
    ),
  },
  "system-missing": {
    "a runtime with no System": inConfig({
      '    System: { from: "@subsembly/core-system", index: 0 },\n': "",
    }),
    "System under another name": inConfig({ "System:": "Frame:" }),
  },
  "pallet-name": { "an empty pallet file": { [PALLET]: "" } },
  "provider-missing": {
    "a need with no provider": needsClock,
    "a misspelt provider": {
      ...needsClock,
      ...inConfig({
        "index: 1 },": `uses: { clock: "TimeStamp" } },\n    ${timestamp("Timestamp")},`,
      }),
    },
  },
  "provider-ambiguous": {
    "a need with two providers": {
      ...needsClock,
      ...mounting(timestamp("Timestamp"), timestamp("GameTime")),
    },
  },
});
