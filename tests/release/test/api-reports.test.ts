import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { reports } from "../../../tools/api/report.js";
import { WORKSPACE } from "../src/environment.js";

const current = [...(await reports())].map(([file, text]) => [relative(WORKSPACE, file), text]);

it.each(current)("%s is up to date", (path, text) => {
  const file = join(WORKSPACE, path);
  const checkedIn = existsSync(file) ? readFileSync(file, "utf8") : "";
  expect(checkedIn, 'The API has changed. If you meant it to, run "pnpm api"').toBe(text);
});

describe("a report", () => {
  const SOURCE = `
    class Reached { level: u8 = 0; }
    @inline
    export function wide(narrow: u32): Reached { return helper(1); }
    export enum Kind { First, Second }
    export namespace ScoresStorageEntries {
      export function Best(): Item { return new Item(Hasher.Identity); }
    }
    export class Scores {
      private static secret: u8;
      /**
       * Submits a score.
       * @call_index 3
       */
      static submit(who: AccountId, score: u16): void { helper(2); }
    }`;

  async function reportOf(source: string) {
    const workspace = mkdtempSync(join(tmpdir(), "subsembly-api-"));
    onTestFinished(() => rmSync(workspace, { recursive: true }));
    const exports = { ".": "./index.ts", "./fragment.json": "./fragment.json" };
    const files = {
      "package.json": JSON.stringify({ name: "scores", exports }),
      "fragment.json": JSON.stringify({ name: "Scores", files: ["assembly/scores"] }),
      "index.ts": 'export { wide, Kind } from "./assembly/scores";',
      "assembly/scores.ts": source,
    };
    for (const [path, text] of Object.entries(files)) {
      const file = join(workspace, "packages/scores", path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    }
    return [...(await reports(workspace)).values()];
  }

  it.each([
    ["the width of a parameter", "narrow: u32", "narrow: u64"],
    ["a type that is only mentioned", "level: u8", "level: i8"],
    ["the order of an enum", "First, Second", "Second, First"],
    ["a call's index", "@call_index 3", "@call_index 4"],
    ["a call's argument", "score: u16", "score: u32"],
    ["a hasher", "Identity", "Twox64Concat"],
  ])("changes with %s", async (_, from, to) => {
    expect(await reportOf(SOURCE.replace(from, to))).not.toEqual(await reportOf(SOURCE));
  });

  it.each([
    ["a function's body", "helper(1)", "helper(9)"],
    ["a call's body", "helper(2)", "helper(9)"],
    ["a comment", "Submits a score", "Sends a score"],
    ["a private member", "secret", "hidden"],
  ])("does not change with %s", async (_, from, to) => {
    expect(await reportOf(SOURCE.replace(from, to))).toEqual(await reportOf(SOURCE));
  });
});
