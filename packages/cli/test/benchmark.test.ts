import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterEach, expect, it } from "vitest";
import { BIN, failureOf, onTerminal, outputOf, scratch, subsembly } from "./support/cli.js";
import { PACKAGE } from "./support/fixtures.js";
import { follow, save } from "./support/guide.js";

const ROOT = join(PACKAGE, "../../..");
const file = scratch();
const read = (path: string) => readFileSync(path, "utf8");
const node = (args: string[], options = {}) => promisify(execFile)(process.execPath, args, options);

/** Gives a project this package's dependencies, and works in it. */
function enter(folder: string) {
  mkdirSync(join(folder, "node_modules"));
  const scope = "node_modules/@subsembly";
  symlinkSync(join(PACKAGE, scope), join(folder, scope), "junction");
  process.chdir(folder);
}

afterEach(() => process.chdir(PACKAGE));

it("the guide gives the auction its weights, and measures Balances in its runtime", async () => {
  for (const name of ["assembly", "benchmarks", "package.json", "subsembly.config.ts"])
    cpSync(join(ROOT, "docs/examples/auction", name), file(`auction/${name}`), { recursive: true });
  enter(file("auction"));

  const { outcomes } = await follow("benchmarking.md");
  expect(outcomes[0].stderr).toMatch(/^\[0%\] Auction.open\n(\[\d+%\] Auction\.\w+\n){3}$/);

  const before = [read("assembly/auction.ts"), read("assembly/runtime.ts")];
  expect(await outputOf("benchmark", "--installed")).toContain("Wrote assembly/runtime.ts");
  expect(read("assembly/auction.ts")).toBe(before[0]);
  expect(read("assembly/runtime.ts")).toMatch(/class SystemWeights[^]*DispatchInfo.operational\(/);
  expect(await outputOf("benchmark", "--installed", "--check")).toContain("none is under");
});

it("measures a pallet package that has no weights yet, and then holds it to them", async () => {
  await outputOf("init", "--pallet", file("pallet-scores"));
  enter(file("pallet-scores"));
  const [source, cases] = ["assembly/scores.ts", "benchmarks/scores.ts"];
  expect(await outputOf("benchmark", "--check")).toContain("Checked 1 weight:");
  await outputOf("fragment");
  const fragment = read("fragment.json");

  const tally = `
    /** @call_index 1 */
    static tally(who: AccountId, rounds: u32) {
      for (let round: u32 = 0; round < rounds * rounds; round++) CountOf().insert(who, round);
    }

    /** @call_index 2 */
    static rest(_who: AccountId) {}
  }`;
  save(source, read(source).replace(/\}\s*\/\*\*\s+\* What each call may cost[^]*/, tally));
  const lacking = await subsembly("benchmark", "--check");
  expect(lacking.code).toBe(1);
  expect(lacking.stderr).toContain("Scores.increase has no weight yet.");
  expect(lacking.stderr).toContain("Warning: Scores.tally has no case");

  const scaffolded = read(cases);
  const withCase = (text: string) => save(cases, `${scaffolded}\nbenchmark(${text});`);
  const tooHigh = 'measure: () => chain.dispatch(alice, "Scores.increase", 101)';
  for (const [text, message] of [
    [`"Scores.increse", { ${tooHigh} }`, /^benchmarks.scores.ts:\d+: Scores has no call "increse"/],
    [`"Scores.increase", { ${tooHigh} }`, /failed with Scores.TooHigh. Mend the setup/],
    [`"Scores.increase", { fails: "BadOrigin", ${tooHigh} }`, /the case expects BadOrigin/],
    ['"Scores.increase", { measure() {} }', /measure did not run Scores.increase/],
    ['"Scores.tally", { ranges: { n: { from: 2, to: 1 } }, measure() {} }', /0 <= from < to/],
  ] as const) {
    withCase(text);
    expect(await failureOf("benchmark")).toMatch(message);
  }

  save(
    cases,
    `${scaffolded}
    benchmark("Scores.increase", { fails: "Scores.TooHigh", ${tooHigh} });
    benchmark("Scores.rest", { measure: () => chain.dispatch(alice, "Scores.rest") });
    benchmark("Scores.tally", {
      ranges: { rounds: { from: 0, to: 10 } },
      measure: ({ rounds }) => chain.dispatch(alice, "Scores.tally", rounds),
    });`,
  );
  const { stdout, stderr } = await onTerminal(() => subsembly("benchmark"));
  expect(stdout).toContain("Wrote assembly/scores.ts");
  expect(stderr).toMatch(/\[#+-+\] \d+% Scores.tally/);
  expect(stderr).toContain("Scores.tally is not linear in time.");
  expect(read(source)).toMatch(/static tally\(rounds: u32\): Weight \{[^}]*\.times\(rounds\)/);
  expect(read("fragment.json")).not.toBe(fragment);

  const measured = read(source);
  expect(await outputOf("benchmark")).toContain("The weights are up to date.");
  expect(read(source)).toBe(measured);

  save(source, measured.replace(".times(rounds)", ".times(rounds / 2)"));
  const low = await subsembly("benchmark", "--check");
  expect(low.code).toBe(1);
  expect(low.stderr).toMatch(
    /Scores.tally, with rounds = 10 uses [\d,]+ ps, and declares [\d,]+\./,
  );
  expect(read(source)).toContain("rounds / 2");
  expect(existsSync("build/benchmarks.html")).toBe(true);
});

it("says what to install if the project has no kit", async () => {
  mkdirSync(file("bare"));
  const options = { cwd: file("bare"), env: { ...process.env, NODE_PATH: "" } };
  const { stderr } = await node([BIN, "benchmark"], options).catch((error) => error);
  expect(stderr).toContain("Run: pnpm add -D @subsembly/testing");
});

it("finds none of our pallets' weights too low, and no call without a case", async () => {
  const { stdout, stderr } = await node([join(ROOT, "tools/weights/measure.js"), "--check"]);
  expect(stdout.match(/none is under/g)).toHaveLength(2);
  expect(stderr).not.toContain("Warning");
});
