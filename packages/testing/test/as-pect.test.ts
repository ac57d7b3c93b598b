import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runSpec } from "../dist/as-pect/index.js";
import { directory } from "./notes.js";

const results = await runSpec("./notes.spec.ts", { directory, preset: "small" });
const checkOf = (name) => results.find((result) => result.name === name).check;

function placeOf(code) {
  const lines = readFileSync(`${directory}/notes.spec.ts`, "utf8").split("\n");
  return `(notes.spec.ts:${lines.findIndex((line) => line.includes(code)) + 1})`;
}

test.each([
  "settings, genesis and codecs are bound",
  "a group > writes, more than the first memory holds",
  "a group > keeps only what its set-up wrote",
  "the group leaves nothing behind",
  "a set goes by content, and transactional contains and undoes a failure",
])("the spec's test passes: %s", (name) => expect(checkOf(name)).not.toThrow());

test("a wrong expectation shows both values and its line", () => {
  expect(checkOf("wrong")).toThrow(`Expected 9 as u32, and got 0 as u32. ${placeOf('"wrong"')}`);
});

test("a trap shows its message and its line", () => {
  expect(checkOf("trapping")).toThrow(/Option/);
  expect(checkOf("trapping")).toThrow(placeOf('"trapping"'));
  expect(checkOf("dividing")).toThrow(`divide by zero. ${placeOf('"dividing"')}`);
});

test("a group whose set-up fails is a failure, though none of its tests ran", () => {
  expect(checkOf("broken")).toThrow("broken failed");
  expect(results).toHaveLength(9);
});
