import { testMistakes, testStrictMistakes } from "../support/mistakes.js";
import {
  afterPallet,
  configKeys,
  importing,
  inClass,
  inPallet,
  RUNTIME,
  STRICT,
} from "../support/sample.js";

const WEIGHT = "Weight { return new Weight(1); }";
const SUBMIT = `static submit(): ${WEIGHT}`;
const holder = (name: string, members: string) => `export class ${name} {\n  ${members}\n}`;
const replacing = (members: string, name = "ScoresWeights") => ({
  [RUNTIME]: importing("Weight") + holder(name, members),
});
/** A strict pallet with the weight `_each`, and with a second set. */
const framed = (members: string, name = "ScoresFrameWeights") => ({
  ...STRICT,
  ...inPallet(
    {
      "class ScoresWeights {": `class ScoresWeights {\n  static _each(_count: u32): ${WEIGHT}`,
      "DispatchResult, Storage": "DispatchInfo, DispatchResult, Storage",
    },
    holder(name, members),
  ),
});
const tagged = (tag: string) => ({ ...STRICT, ...inPallet({ "/** @call_index 0 */": tag }) });

testStrictMistakes({
  "config-unknown": {
    "a replacement for a misspelt call": replacing(`static sumbit(): ${WEIGHT}`),
    "a replacement for no weight": replacing(`static _perByte(): ${WEIGHT}`),
  },
  "unknown-name": {
    "a replacement that takes an unknown argument": replacing(
      `static submit(scores: u32): ${WEIGHT}`,
    ),
  },
  "bad-signature": {
    "a replacement that takes an argument in another type": replacing(
      `static submit(score: u64): ${WEIGHT}`,
    ),
    "a replacement that returns a number": replacing("static submit(): u64 { return 1; }"),
    "a replacement for a _ method with another result": replacing(
      `static _storageRead(): ${WEIGHT}`,
      "SystemWeights",
    ),
    "a replacement for a _ method with other parameters": replacing(
      `static _checkMortality(): ${WEIGHT}`,
      "SystemWeights",
    ),
  },
  "bad-declaration": { "a replacement that is not static": replacing(`submit(): ${WEIGHT}`) },
  "not-exported": {
    "replacements that are not exported": {
      [RUNTIME]: `${importing("Weight")}class ScoresWeights { ${SUBMIT} }`,
    },
  },
  ignored: {
    "replacements for an unknown instance": replacing(SUBMIT, "ScoreWeights"),
    "replacements in a misspelt class": replacing(SUBMIT, "ScoresWeight"),
    "replacements for FRAME's set alone": replacing(SUBMIT, "ScoresFrameWeights"),
    "a private replacement": replacing(`private ${SUBMIT}`),
  },
});

testMistakes({
  "config-unknown": { "an unknown set of weights": configKeys('weights: "ours"') },
  "unknown-name": {
    "a FRAME weight for no call": framed(`static sumbit(): ${WEIGHT}`),
    "a FRAME method with no twin": framed(`static _perByte(): ${WEIGHT}`),
  },
  "bad-signature": {
    "a FRAME method with other parameters": framed(`static _each(): ${WEIGHT}`),
    "a FRAME weight with a class of its own": framed(
      "static submit() { return DispatchInfo.operational(new Weight(1)); }",
    ),
  },
  "bad-declaration": {
    "a FRAME weight that is not static": framed(`submit(): ${WEIGHT}`),
    "a FRAME method that calls its twin": framed(
      "static _each(count: u32) { return ScoresWeights._each(count).times(2); }",
    ),
  },
  ignored: { "a misspelt class of FRAME weights": framed(SUBMIT, "ScoresFrameWeight") },
  "file-unreached": {
    "FRAME weights in a file that is not reached": {
      ...STRICT,
      "assembly/frame.ts": importing("Weight") + holder("ScoresFrameWeights", SUBMIT),
    },
  },
  "bad-tag": {
    "a misspelt @unmetered": tagged("/** @call_index 0\n   * @unmeterd */"),
    "@unmetered in a plain comment": tagged("// @unmetered\n  /** @call_index 0 */"),
    "@unmetered on a helper": {
      ...STRICT,
      ...inClass("/** @unmetered */\n  static _tidy(): void {}"),
    },
    "@unmetered on a weight": {
      ...STRICT,
      ...inPallet({ "  static submit(): W": "  /** @unmetered */\n  static submit(): W" }),
    },
    "@unmetered on a whole pallet": {
      ...STRICT,
      ...inPallet({ "export class Scores {": "/** @unmetered */\nexport class Scores {" }),
    },
    "@unmetered on a check": {
      ...STRICT,
      ...afterPallet(holder("ScoresHooks", "/** @unmetered */\n  static checkStorage(): void {}")),
    },
    "@unmetered on a replacement": { ...STRICT, ...replacing(`/** @unmetered */\n  ${SUBMIT}`) },
  },
});
