import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { answersOnNode, PROGRAMS } from "./node.js";
import { randomModule } from "./random/module.js";

const topics = readdirSync(PROGRAMS).filter((name) => /^\w+\.ts$/.test(name));
const RANDOM_COUNT = 40;
const random = randomModule(1, RANDOM_COUNT);

/** What tsc says of the folder of programs, with one more module in it. */
function complaints(extra: string): string {
  const { config } = ts.readConfigFile(path.join(PROGRAMS, "tsconfig.json"), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, PROGRAMS);
  const extraFile = path.join(PROGRAMS, "random.ts");
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (path.resolve(file) === extraFile ? extra : ts.sys.readFile(file));
  const program = ts.createProgram([...fileNames, extraFile], options, host);
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
}

describe("the programs for which Node is the oracle", () => {
  it("pass tsc --strict, the written and the random ones", () => {
    expect(complaints(random)).toBe("");
  });

  it.each(topics)("give an answer on Node: %s", (topic) => {
    const text = readFileSync(path.join(PROGRAMS, topic), "utf8");
    const answers = answersOnNode(text);
    expect(answers.size).toBe(text.match(/^export function /gm)?.length);
    for (const [name, answer] of answers) expect(answer, name).not.toMatch(/^$|NaN|\[object/);
  });

  it("give different answers when they are random", () => {
    expect(new Set(answersOnNode(random).values()).size).toBe(RANDOM_COUNT);
  });

  it("depend only on the seed and their index", () => {
    expect(random.startsWith(randomModule(1, 3))).toBe(true);
    expect(randomModule(2, 3)).not.toBe(randomModule(1, 3));
  });
});
