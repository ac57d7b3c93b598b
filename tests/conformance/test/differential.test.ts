import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Runtime } from "@subsembly/host";
import { expect, test } from "vitest";
import * as calls from "@subsembly/test-support/calls";
import { recordScenario } from "../src/differential/record.js";
import { runDifferential, type Report } from "../src/differential/run.js";
import { readCode } from "@subsembly/test-support/projects";
import { runtime } from "@subsembly/test-support/runtimes";

const { FRAME_RUNTIME, DIFFERENTIAL_FULL } = process.env;
const NOTICE = "set FRAME_RUNTIME to the path of the Rust build to run the differential test";
/** A run of this size is expected to reach every call and all the common outcomes. */
const THOROUGH = 20_000;

function setting(name: string, usual: number): number {
  const text = process.env[name] || String(usual);
  if (!/^\d{1,9}$/.test(text)) throw new Error(`${name} must be a whole number, not "${text}".`);
  return Number(text);
}

function explain({ twins, differences }: Report, seed: number): string[] {
  if (differences.length === 0) return [];
  const folder = mkdtempSync(path.join(tmpdir(), "subsembly-differences-"));
  return differences.map(({ chain, difference }) => {
    const name = `seed-${seed}-chain-${chain}`;
    const file = path.join(folder, `${name}.json`);
    writeFileSync(file, JSON.stringify(recordScenario(twins, difference, name), null, 1) + "\n");
    return `${difference.message}\nrecorded in ${file}`;
  });
}

test("random blocks give the same outputs and storage as on FRAME", { timeout: 0 }, ({ skip }) => {
  if (!FRAME_RUNTIME) {
    if (DIFFERENTIAL_FULL) throw new Error(`Nothing was compared: ${NOTICE}.`);
    process.stderr.write(`Skipped: ${NOTICE}.\n`);
    return skip(NOTICE);
  }
  const seed = setting("DIFFERENTIAL_SEED", 1);
  const count = setting("DIFFERENTIAL_COUNT", DIFFERENTIAL_FULL ? 50_000 : 2000);
  const frame = new Runtime(readCode(FRAME_RUNTIME, "Check FRAME_RUNTIME."));

  const report = runDifferential(frame, runtime, seed, count);

  const { coverage, transactions } = report;
  process.stdout.write(`Seed ${seed}, ${transactions} transactions.\n${coverage.toString()}\n`);
  expect(explain(report, seed).join("\n\n")).toBe("");
  expect(coverage.of("applied").get("ok")).toBeGreaterThan(transactions / 4);
  if (transactions < THOROUGH) return;
  const { System, Timestamp, Grandpa, Balances, Sudo, Template } = calls;
  const unreached = Object.entries({ System, Timestamp, Grandpa, Balances, Sudo, Template })
    .flatMap(([pallet, made]) => Object.keys(made).map((name) => `${pallet}.${name}`))
    .filter((name) => !coverage.of("calls in blocks").has(name));
  expect(unreached).toEqual([
    "Grandpa.report_equivocation",
    "Grandpa.report_equivocation_unsigned",
  ]);
});
