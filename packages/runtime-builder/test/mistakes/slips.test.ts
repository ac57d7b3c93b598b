// What a TypeScript developer writes from habit, or forgets.
import { testMistakes } from "../support/mistakes.js";
import {
  afterPallet,
  importing,
  inCall,
  inClass,
  inPallet,
  mounting,
  RUNTIME,
  STRICT,
  withParameter,
} from "../support/sample.js";

const RESET = "reset(who: AccountId): DispatchResult {\n    return DispatchResult.ok();\n  }";
const STORED = "ScoresStorageEntries.ScoreOf().get(who)";
const tagged = (tag: string) => inPallet({ "/** @call_index 0 */": tag });

testMistakes({
  "unknown-name": {
    ScoresEvent: inPallet({ ScoresEvents: "ScoresEvent" }),
    ScoresWeight: inPallet({ ScoresWeights: "ScoresWeight" }),
    ScoresStorage: inPallet({ ScoresStorageEntries: "ScoresStorage" }),
    ScoresHook: afterPallet(
      "export class ScoresHook {\n  static onFinalize(block: u32): void {}\n}",
    ),
    "ScoresConfg in the runtime": {
      [RUNTIME]: "export class ScoresConfg {\n  static maxScore(): u32 { return 5; }\n}",
    },
    "a misspelt check of genesis": afterPallet(
      "export class ScoresGenesis {\n  best: u64 = 0;\n  build(): void {}\n  chekc(): void {}\n}",
    ),
    "a storage class that is not imported": inPallet({ "StorageMap, Weight }": "Weight }" }),
  },
  "bad-declaration": {
    "a generic call": inPallet({ "static submit(who": "static submit<T>(who" }),
    "an error that is thrown": inPallet({ "return ScoresErrors": "throw ScoresErrors" }),
    "an error that is thrown in a strict pallet": {
      ...STRICT,
      ...inPallet({ "return ScoresErrors": "throw ScoresErrors" }),
    },
    "a need outside the Config class": inCall("uses<Clock>().now();", importing("Clock, uses")),
    "a setting as a getter": inPallet({ "static maxScore()": "static get maxScore()" }),
    "a call with no static": inPallet({ "static submit(who": "submit(who" }),
    "a hook with no static": afterPallet(
      "export class ScoresHooks {\n  onFinalize(block: u32): void {}\n}",
    ),
    "a runtime's setting with no static": {
      [RUNTIME]: "export class ScoresConfig {\n  maxScore(): u32 { return 5; }\n}",
    },
    "a runtime's setting as a field": {
      [RUNTIME]: "export class ScoresConfig {\n  static readonly maxScore: u32 = 5;\n}",
    },
    "a runtime.ts beside the config": {
      "runtime.ts": "export class ScoresConfig {\n  static maxScore(): u32 { return 5; }\n}",
    },
    "a default export": inPallet({ "export class Scores {": "export default class Scores {" }),
  },
  "bad-tag": {
    "a tag in a line comment": tagged("// @call_index 5"),
    "a tag in camel case": tagged("/** @callIndex 5 */"),
    "a tag as a decorator": tagged("@call_index(5)"),
    "a private call": inClass(`/** @call_index 1 */\n  private static ${RESET}`),
  },
  "bad-signature": {
    "a default argument": withParameter("bonus: u32 = 5"),
    "rest arguments": withParameter("...bonuses: u32[]"),
    "a destructured parameter": withParameter("{ low, high }: { low: u32; high: u32 }"),
    "a constant whose value does not say its type": inPallet({ "maxScore(): u32": "maxScore()" }),
    "a parameter with no type": withParameter("bonus"),
  },
  "name-repeated": {
    "a pallet's line copied with its key": mounting(
      'Scores: { from: "./assembly/scores", index: 2 }',
    ),
  },
  "not-installed": { "a module of Node": afterPallet('import { readFileSync } from "node:fs";') },
  "unknown-import": { "console.log": inCall('console.log("submit");') },
  syntax: {
    "a missing brace": inPallet({ "return 100;\n  }": "return 100;" }),
    "an event with no declare": inPallet({ "declare function Scored": "function Scored" }),
  },
  compile: {
    "an Option compared with null": inCall(`if (${STORED} === null) return DispatchResult.ok();`),
    "an Option tested for truth": inCall(`if (!${STORED}) return DispatchResult.ok();`),
    "an Option used as its value": inCall(`const last: u32 = ${STORED};`),
    "an error with no return": inPallet({ "return ScoresErrors": "ScoresErrors" }),
    "a call that ends with no result": inPallet({ "    return DispatchResult.ok();\n": "" }),
    "a value that is not imported": inCall("const stake = u128.from(1);"),
    "a need whose method returns another type": {
      ...mounting('Timestamp: { from: "@subsembly/pallet-timestamp" }'),
      ...inPallet(
        {
          "class ScoresConfig {\n":
            "class ScoresConfig {\n  static clock(): Currency { return uses<Clock>(); }\n",
          "if (score >": "ScoresConfig.clock();\n    if (score >",
        },
        importing("Clock, Currency, uses"),
      ),
    },
    "a hook that returns no weight": afterPallet(
      "export class ScoresHooks {\n  static onInitialize(now: u32) {\n    return now;\n  }\n}",
    ),
    "a call that returns a number and does not say so": inPallet({
      "u32): DispatchResult {": "u32) {",
      "return DispatchResult.ok();": "return score;",
    }),
    "a misspelt method": inPallet({ ".insert(": ".insret(" }),
    async: inCall("wait();", "async function wait() {}"),
    "try and catch": inCall("try { score = 1; } catch (error) { score = 2; }"),
  },
});
