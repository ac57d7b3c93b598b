// One build reports every mistake that does not follow from another, and each of them once.
import { writeFragment } from "@subsembly/runtime-builder";
import { describe, expect, it } from "vitest";
import { refusalOf } from "../support/mistakes.js";
import { withProject, type Files } from "../support/project.js";
import {
  CONFIG,
  edited,
  importing,
  inCall,
  inConfig,
  mounting,
  PALLET,
  RUNTIME,
  SAMPLE,
  STRICT,
} from "../support/sample.js";

/** Each line that ends in a code has one mistake. The others only use what is mistaken. */
const TEN = `import { AccountId, DispatchResult, StorageMap, Weight } from "@subsembly/core-support";

export namespace ScoresStorageEntries {
  export function ScoreOf() {
    return new StorageMap<AccountId, u32>("Scores", "ScoreOf");
  }
}

export namespace ScoresErrors {
  export declare function TooHigh(): DispatchResult;
}

function half(score: u32) {
  const ratio = 0.5; // float
  return score * ratio;
}

export class Scores {
  /** @callIndex 0 */
  static submit(who: AccountId, score: u32) { // bad-tag
    if (score > 100) ScoresErrors.TooHigh(); // compile
    ScoresStorageEntries.ScoreOf().insert(who, half(score));
    ScoresStorageEntries.ScoreOf().insert(who, "none"); // compile
  }

  /** @call_index 1 */
  static merge(who: AccountId, scores: Map<u32, u32>) { // not-encodable
    ScoresStorageEntries.ScoreOf().insert(who, <u32>scores.size);
    ScoresStorageEntries.ScoreOf().insret(who, 1); // compile
  }

  /** @call_index 2 */
  static reset(who: AccountId) { // weight-missing
    const start = firstScore(); // compile
    ScoresStorageEntries.ScoreOf().insert(who, start);
  }
}

export class ScoresHooks {
  static onInitialise(_now: u32) { // unknown-name
    return Weight.zero();
  }
}

export class ScoresWeights {
  static submit() {
    return new Weight(1);
  }

  static merge() {
    return 5; // compile
  }
}
`;

const markedIn = (text: string, file = PALLET) =>
  text.split("\n").flatMap((line, at) => {
    const [, code] = /\/\/ ([a-z-]+)$/.exec(line) ?? [];
    return code ? [`${file}:${at + 1} ${code}`] : [];
  });
const placesOf = ({ errors }) => errors.map(({ file, line, code }) => `${file}:${line} ${code}`);
const refusalFor = (files: Files) =>
  withProject({ ...SAMPLE, ...files }, (project) => refusalOf(() => project.compile()));

describe("a file with ten unrelated mistakes", () => {
  it.each([
    ["strict", STRICT],
    ["not strict", {}],
  ])("gets ten messages in one build, in a package that is %s", async (_, manifest) => {
    const error = await refusalFor({ ...manifest, [PALLET]: TEN });
    expect(markedIn(TEN)).toHaveLength(10);
    expect(placesOf(error), error.message).toEqual(markedIn(TEN));
    expect(error).toMatchObject({ code: "float", file: PALLET, line: 14, column: 17 });
    expect(error.message).toBe(
      [...error.errors.map(({ message }) => message), "Found 10 errors."].join("\n\n"),
    );
  });

  it("gets the compiler's five once the builder's are mended", async () => {
    const text = edited(TEN, {
      "0.5; // float": "<u32>2;",
      "@callIndex": "@call_index",
      "// bad-tag": "",
      "Map<u32, u32>) { // not-encodable": "{ size: u32 }) {",
      "// weight-missing": "",
      "onInitialise(_now: u32) { // unknown-name": "onInitialize(_now: u32) {",
      "static submit() {": "static reset() { return new Weight(1); } static submit() {",
    });
    const error = await refusalFor({ ...STRICT, [PALLET]: text });
    expect(markedIn(text)).toHaveLength(5);
    expect(placesOf(error), error.message).toEqual(markedIn(text));
  });

  it("gets those that need no runtime when its fragment is written", async () => {
    const error = await withProject({ ...STRICT, "index.ts": TEN }, ({ directory }) =>
      refusalOf(() => writeFragment(directory)),
    );
    const own = markedIn(TEN, "index.ts").filter((it) => !/ (compile|not-encodable)$/.test(it));
    expect(placesOf(error), error.message).toEqual(own);
  });
});

it("reports the mistakes of the config, the runtime and a pallet together", async () => {
  const error = await refusalFor({
    ...inConfig({ "index: 1": "index: 0" }),
    ...inCall("const none: u32 = true === who;"),
    [RUNTIME]: "export class ScoresConfig {\n  static maxScores(): u32 { return 5; }\n}",
  });
  expect(placesOf(error), error.message).toEqual([
    `${RUNTIME}:2 config-unknown`,
    `${PALLET}:27 compile`,
    `${CONFIG}:7 index-repeated`,
  ]);
});

it("reports each file that does not parse, and each import that leads nowhere", async () => {
  const error = await refusalFor({
    [PALLET]: `import "./first";\nimport "./second";\nimport "./third";\n${SAMPLE[PALLET]}`,
    "assembly/first.ts": "export const = 1;",
    "assembly/second.ts": "\nexport function (",
  });
  expect(placesOf(error), error.message).toEqual([
    "assembly/first.ts:1 syntax",
    `${PALLET}:3 file-not-found`,
    "assembly/second.ts:2 syntax",
  ]);
});

it("reports a name that is not imported once, however often it is used", async () => {
  const error = await refusalFor({
    [PALLET]: edited(SAMPLE[PALLET], { "{ AccountId, ": "{ " }),
  });
  expect(
    error.errors.map(({ code }) => code),
    error.message,
  ).toEqual(["unknown-name"]);
});

it("checks the code around a float's type and a need, and blames neither for it", async () => {
  const text = `${importing("Balance, Clock, codecOf, uses")}${edited(SAMPLE[PALLET], {
    "class ScoresConfig {": "class ScoresConfig { static clock() { return uses<Clock>(); }",
    "if (score >": "pay({ amount: 1 }, ScoresConfig.clock().now(), 1n); if (score >",
  })}
interface Fee {
  amount: number; // float
}
function pay(fee: Fee, now: u64, balance: Balance) {
  const small: u32 = fee.amount;
  fee.amount = balance;
  codecOf<u64>().encode(now + small);
  return fee.amonut; // compile
}`;
  const timestamp = mounting('Timestamp: { from: "@subsembly/pallet-timestamp" }');
  const error = await refusalFor({ ...STRICT, ...timestamp, [PALLET]: text });
  expect(placesOf(error), error.message).toEqual(markedIn(text));
});

it("reports a variable once, and apart from a constant that is changed", async () => {
  const files = inCall(
    "count += 1;\n    WINNERS.push(count); // module-state",
    "let count: u32 = 0; // module-state\nconst WINNERS: u32[] = [];",
  );
  const error = await refusalFor({ ...STRICT, ...files });
  expect(placesOf(error), error.message).toEqual(markedIn(files[PALLET]));
});
