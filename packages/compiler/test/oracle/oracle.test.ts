import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { answersOnNode, PROGRAMS } from "./node.js";
import { randomModule } from "./random/module.js";
import { build, programsIn, type Options } from "./wasm.js";

const isLong = import.meta.env.MODE === "long";
const RANDOM_COUNT = Number(process.env.RANDOM_PROGRAMS ?? (isLong ? 5000 : 30));
const SEED = Number(process.env.RANDOM_SEED ?? 1);
const IN_ONE_MODULE = 100;

/** A declaration at the top of a file, after a comment that says why it does not build. */
const REFUSED = /^\/\/ Refused: (.*)\n\S.*\n(?:\n*[ })\]].*\n)*/gm;

const topics = Object.fromEntries(
  readdirSync(PROGRAMS)
    .filter((file) => /^\w+\.ts$/.test(file))
    .map((file) => [file.slice(0, -3), readFileSync(join(PROGRAMS, file), "utf8")]),
);

/** Returns how many programs it has compared. */
async function expectNodesAnswers(
  files: Record<string, string>,
  options?: Options,
): Promise<number> {
  const { messages, run } = await build(files, options);
  expect(messages).toEqual([]);
  let count = 0;
  for (const [file, text] of Object.entries(files)) {
    const answers = new Map(programsIn(text).map((name) => [name, run?.(file, name)]));
    expect(answers, file).toEqual(answersOnNode(text));
    count += answers.size;
  }
  return count;
}

describe.skipIf(isLong)("the written programs", () => {
  test("give Node's answers", async () => {
    const accepted = Object.entries(topics).map(([file, text]) => [
      file,
      text.replace(REFUSED, ""),
    ]);
    expect(await expectNodesAnswers(Object.fromEntries(accepted))).toBeGreaterThan(550);
  });

  test("that do not build are each told why", async () => {
    const files = Object.entries(topics).filter(([, text]) => text.includes("// Refused"));
    const { messages } = await build(Object.fromEntries(files));
    const explained = files.flatMap(([file, text]) =>
      [...text.matchAll(REFUSED)].flatMap(({ 0: whole, 1: reason = "", index }) => {
        const first = text.slice(0, index).split("\n").length;
        const isInside = (line: number) => line > first && line < first + whole.split("\n").length;
        const own = messages.filter((it) => it.file === file && isInside(it.line));
        // It uses a declaration that is refused, and that must add no message.
        if (reason === "above") expect(own, whole).toEqual([]);
        else expect(own.map(({ cause }) => cause).join(), whole).toContain(reason);
        return own;
      }),
    );
    expect(messages.filter((it) => !explained.includes(it))).toEqual([]);
  });
});

const modules = Array.from({ length: Math.ceil(RANDOM_COUNT / IN_ONE_MODULE) }, (_, at) => ({
  seed: SEED + at,
  count: Math.min(IN_ONE_MODULE, RANDOM_COUNT - at * IN_ONE_MODULE),
  mode: at % 5 === 0 ? ("optimized" as const) : ("quick" as const),
}));

test.each(modules)(
  "$count random programs of seed $seed give Node's answers, $mode",
  async (it) => {
    const files = { random: randomModule(it.seed, it.count) };
    expect(await expectNodesAnswers(files, { mode: it.mode })).toBe(it.count);
  },
);
