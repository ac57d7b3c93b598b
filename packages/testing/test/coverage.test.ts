import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterAll, describe, expect, test } from "vitest";
import { Provider } from "../dist/coverage/provider.js";
import { options, results } from "./covered/results.js";

const reports = mkdtempSync(join(tmpdir(), "subsembly-coverage-"));
afterAll(() => rmSync(reports, { recursive: true }));

describe("vitest run --coverage", async () => {
  const without = await results();
  const vitest = dirname(createRequire(import.meta.url).resolve("vitest/package.json"));
  const flags = [
    ["run", "--coverage", `--coverage.reportsDirectory=${reports}`],
    ["--reporter=json", `--outputFile=${join(reports, "tests.json")}`],
  ].flat();
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [join(vitest, "vitest.mjs"), ...flags],
    { cwd: options.directory },
  );
  const lcov = readFileSync(join(reports, "lcov.info"), "utf8");
  const marked = readFileSync(join(options.directory, "assembly/gauge.ts"), "utf8")
    .split("\n")
    .flatMap((text, at) => {
      const mark = /\/[/*] (ran|missed)\b/.exec(text)?.[1];
      return mark ? [{ line: at + 1, ran: mark === "ran" }] : [];
    });
  const missed = marked.filter(({ ran }) => !ran).map(({ line }) => line);
  const ran = marked.length - missed.length;

  test("writes lcov for the author's own lines, over all test files and specs", () => {
    expect(lcov.trim().split("\n")).toEqual([
      ...["TN:", "SF:assembly/gauge.ts"],
      ...marked.map(({ line, ran }) => `DA:${line},${Number(ran)}`),
      ...[`LF:${marked.length}`, `LH:${ran}`, "end_of_record"],
      ...["TN:", "SF:assembly/settings.ts", "DA:3,1", "LF:1", "LH:1", "end_of_record"],
    ]);
  });

  test("prints a table with the missed lines", () => {
    const [a, b, c, d, e] = missed;
    expect(stdout.replace(/ +/g, " ")).toMatch(
      new RegExp(
        `assembly/gauge.ts ${ran}/${marked.length} [\\d.]+% ${a}-${b}, ${c}, ${d}, ${e}\n`,
      ),
    );
  });

  test("changes no result, no limit and no hash", () => {
    const { testResults } = JSON.parse(readFileSync(join(reports, "tests.json"), "utf8"));
    const all = testResults.flatMap(({ assertionResults }) => assertionResults);
    expect(all.find(({ title }) => title === "the results").meta.results).toEqual(without);
    for (const { fits, error } of [without.depth, without.memory])
      expect([fits > 10, error.error]).toEqual([true, "Exhausted"]);
  });
});

describe("the report", () => {
  const root = join(reports, "project");
  const lcov = join(root, "coverage/lcov.info");
  const parts = [
    { [join(root, "b.ts")]: { 1: true, 2: false, 10: false }, [join(root, "a.ts")]: { 3: true } },
    { [join(root, "b.ts")]: { 1: false, 2: true, 12: false } },
  ];

  function reportOf(options, all = parts) {
    const lines = [];
    const logger = { log: (text) => lines.push(text), error: (text) => lines.push(text) };
    const coverage = { reportsDirectory: "coverage", exclude: [], ...options };
    const provider = new Provider();
    provider.initialize({ config: { root, coverage }, logger });
    provider.mergeReports(all);
    const { exitCode = 0 } = process;
    process.exitCode = 0;
    return { text: lines.join(""), exitCode, provider };
  }

  test("counts a line that ran in any test file", () => {
    expect(reportOf({}).text.split("\n")).toEqual([
      "File       Lines   Share  Missed",
      "a.ts         1/1  100.0%",
      "b.ts         2/4   50.0%  10-12",
      "All files    3/5   60.0%",
      "",
    ]);
    expect(reportOf({ include: ["a.ts"] }).text).not.toContain("b.ts");
  });

  test.each([
    [60, 0],
    [61, 1],
    [-2, 0],
    [-1, 1],
  ])("with a threshold of %d lines, exits with %d", (lines, exitCode) => {
    expect(reportOf({ thresholds: { lines } })).toMatchObject({ exitCode });
  });

  test("meets no threshold if nothing was measured, and refuses one that it cannot check", () => {
    expect(reportOf({ thresholds: { lines: 1 } }, [])).toMatchObject({
      exitCode: 1,
      text: expect.stringContaining("No test started a runtime"),
    });
    expect(() => reportOf({ thresholds: { branches: 1 } })).toThrow('no threshold "branches"');
  });

  test("is forgotten before the next run", () => {
    const { provider } = reportOf({});
    provider.onAfterSuiteRun({ coverage: parts[0] });
    provider.clean();
    expect([provider.generateCoverage(), existsSync(lcov)]).toEqual([{}, false]);
  });
});
