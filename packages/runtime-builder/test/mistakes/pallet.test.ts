import { testMistakes } from "../support/mistakes.js";
import {
  afterPallet,
  importing,
  inClass,
  inPallet,
  PALLET,
  withItem,
  withParameter,
} from "../support/sample.js";

const OK = "DispatchResult {\n    return DispatchResult.ok();\n  }";
const part = (name: string, member: string, imports?: string) =>
  afterPallet(`${imports ? importing(imports) : ""}export class Scores${name} {\n  ${member}\n}`);
const value = (args: string) =>
  withItem("StorageValue<u32>", `new StorageValue<u32>(${args})`, importing("StorageValue"));
const manyErrors = Array.from(
  { length: 256 },
  (_, n) => `  export declare function E${n}(): DispatchResult;\n`,
).join("");

testMistakes({
  "index-repeated": {
    "two calls with one index": inClass(
      `/** @call_index 0 */\n  static reset(who: AccountId): ${OK}`,
    ),
    "two variants with one index": withParameter(
      "level: Level",
      "export enum Level {\n  Easy = 1,\n  Normal = 0,\n  Hard,\n}",
    ),
  },
  "index-too-large": {
    "a call's index over 255": inPallet({ "@call_index 0": "@call_index 256" }),
    "a variant's index over 255": withParameter(
      "status: Status",
      "export enum Status {\n  NotFound = 404,\n}",
    ),
    "more than 256 errors": inPallet({ "ScoresErrors {\n": `ScoresErrors {\n${manyErrors}` }),
  },
  "bad-tag": {
    "an index that is not a number": inPallet({ "@call_index 0": "@call_index first" }),
    "a storage version that does not fit": inPallet({
      "export class Scores {": "/** @storage_version 70000 */\nexport class Scores {",
    }),
    "a session key with no scheme": inPallet({
      "export class Scores {": "/** @session_key scor */\nexport class Scores {",
    }),
    "a name with a space": inPallet({ "@call_index 0": "@name submit score" }),
    "an address format on a number": afterPallet(
      "/** @json ss58 */\nexport type Id = u32;\nexport class ScoresGenesis {\n  id: Id = 0;\n  build(): void {}\n}",
    ),
  },
  "pallet-name": {
    "parts with two prefixes": inPallet({ ScoresEvents: "ScoreEvents" }),
    "a class of calls with another name": inPallet({ "class Scores {": "class ScoresPallet {" }),
  },
  "name-repeated": {
    "a namespace in two halves": afterPallet(
      "export namespace ScoresEvents {\n  export declare function Reset(): void;\n}",
    ),
    "two calls with one name on the chain": inClass(`static submit_(who: AccountId): ${OK}`),
  },
  "not-exported": {
    "a class of calls with no export": inPallet({ "export class Scores {": "class Scores {" }),
    "an argument's class with no export": withParameter(
      "game: Game",
      "class Game {\n  id: u32 = 0;\n}",
    ),
  },
  "origin-missing": {
    "a call with no origin": inClass(`static reset(score: u32): ${OK}`),
    "a helper with no underscore": inClass("static double(): u32 {\n    return 2;\n  }"),
  },
  "call-index-missing": {
    "a method that takes an account and returns nothing": inClass(
      "static credit(who: AccountId): void {}",
    ),
    "a pallet whose only method is such a one": {
      [PALLET]: `${importing("AccountId")}export class Scores {\n  static credit(who: AccountId): void {}\n}`,
    },
  },
  "weight-missing": {
    "a call that the weights leave out": inClass(`static reset(who: AccountId): ${OK}`),
  },
  "unknown-name": {
    "a type that is not imported": inPallet({ "{ AccountId, ": "{ " }),
    "a misspelt hook": part("Hooks", "static onInitialise(): void {}"),
    "a weight for a misspelt call": inPallet({ "static submit():": "static sumbit():" }),
    "a weight that takes a misspelt argument": inPallet({
      "static submit():": "static submit(scores: u32):",
    }),
  },
  "bad-signature": {
    "a call that returns a number": inPallet({ "u32): DispatchResult {": "u32): u32 {" }),
    "a check that returns its verdict": part(
      "Hooks",
      "static checkSettings(): bool { return true; }",
    ),
    "a migration in steps with no meter": part(
      "Migrations",
      "static toV1(after: Option<u32>): Option<u32> { return after; }",
      "Option",
    ),
    "a migration that returns another cursor than it takes": part(
      "Migrations",
      "static toV1(after: Option<u64>, meter: WeightMeter): Option<u32> { return after; }",
      "Option, WeightMeter",
    ),
    "a weight that is a number": inPallet({ "submit(): Weight": "submit(): u64" }),
    "a weight that takes an argument of another type": inPallet({
      "static submit():": "static submit(score: u64):",
    }),
    "an error with arguments": inPallet({ "function TooHigh()": "function TooHigh(limit: u32)" }),
    "a hook with no block number": part("Hooks", "static onFinalize(): void {}"),
    "a check of an unsigned call with no source": part(
      "Unsigned",
      "static submit(): bool { return true; }",
    ),
    "a builder of a call that lacks an argument": afterPallet(
      `${importing("RuntimeCall")}export namespace ScoresCalls {\n  export declare function submit(): RuntimeCall;\n}`,
    ),
    "a preset with no genesis config": part("Presets", "static development(): u32 { return 1; }"),
    "an extension whose implicit data is not checked": afterPallet(
      `${importing("TransactionExtension")}export class CheckScore extends TransactionExtension {\n  implicit(): u32 { return 1; }\n}`,
    ),
  },
  "bad-declaration": {
    "an event with a body": inPallet({
      "declare function Scored(who: AccountId, score: u32): void;":
        "function Scored(who: AccountId, score: u32): void {}",
    }),
    "weights in a namespace": inPallet({
      "class ScoresWeights": "namespace ScoresWeights",
      "static submit():": "export function submit():",
    }),
    "a genesis config with no build": part("Genesis", "best: u32 = 0;"),
  },
  "bad-migration": {
    "a migration past the storage version": part(
      "Migrations",
      "static toV1(): Weight { return new Weight(0); }",
    ),
  },
  "bad-storage": {
    "an item with no type arguments": inPallet({
      "new StorageMap<AccountId, u32>": "new StorageMap",
    }),
    "an item whose name is computed": value('"Scores", "Best" + "Score"'),
    "an item under another pallet's prefix": value('"Template", "Best"'),
    "a misspelt hasher": inPallet(
      { '"ScoreOf")': '"ScoreOf", Hasher.Twox64)' },
      importing("Hasher"),
    ),
    "an item that takes its key": inPallet({
      "function ScoreOf()": "function ScoreOf(who: AccountId)",
    }),
  },
  "storage-key-repeated": {
    "two items with one key": value('"Scores", "ScoreOf"'),
    "a counter with the key of another item": inPallet(
      {
        StorageMap: "CountedStorageMap",
        "ScoresStorageEntries {\n":
          'ScoresStorageEntries {\n  export function Count(): StorageValue<u32> {\n    return new StorageValue<u32>("Scores", "CounterForScoreOf");\n  }\n',
      },
      importing("StorageValue"),
    ),
  },
});
