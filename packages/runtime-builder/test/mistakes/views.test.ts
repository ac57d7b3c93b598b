import { testStrictMistakes } from "../support/mistakes.js";
import { afterPallet } from "../support/sample.js";

const views = (members: string, head = "export class ScoresViewFunctions") =>
  afterPallet(`${head} {\n  ${members}\n}`);
const BEST = "static best(): u32 { return 1; }";

testStrictMistakes({
  "bad-signature": {
    "a view function that returns nothing": views("static clear(): void {}"),
    "a view function that is written as a call": views(
      "static clear(): DispatchResult { return DispatchResult.ok(); }",
    ),
    "an argument with a default": views("static top(count: u32 = 3): u32 { return count; }"),
  },
  "bad-declaration": {
    "a view function that is not static": views("best(): u32 { return 1; }"),
    "a getter": views("static get best(): u32 { return 1; }"),
    "view functions in a namespace": views(
      "export function best(): u32 { return 1; }",
      "export namespace ScoresViewFunctions",
    ),
  },
  "not-encodable": {
    "a result with no encoding": views("static all(): Set<u32> { return new Set<u32>(); }"),
    "an argument with no encoding": views("static has(all: Set<u32>): bool { return all.has(1); }"),
  },
  "name-repeated": {
    "two view functions with one name": views(
      `${BEST}\n  /** @name best */\n  static top(): u32 { return 1; }`,
    ),
  },
  ignored: {
    "a shorter name for the class": views(BEST, "export class ScoresViews"),
    "the class's name in the singular": views(BEST, "export class ScoresViewFunction"),
  },
});
