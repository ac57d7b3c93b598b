import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";

const RUNNER = path.resolve(import.meta.dirname, "../as-pect/run.js");

function runPackageWith(spec?: string) {
  const cwd = mkdtempSync(path.join(tmpdir(), "subsembly-spec-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  mkdirSync(path.join(cwd, "test"));
  if (spec !== undefined) writeFileSync(path.join(cwd, "test/a.spec.ts"), spec);
  return spawnSync(process.execPath, [RUNNER], { cwd, encoding: "utf8" });
}

describe("the as-pect runner", { timeout: 120_000 }, () => {
  it("passes a package whose test holds", () => {
    const run = runPackageWith('it("adds", () => { expect(1 + 1).toBe(2); });');
    expect(run.status, run.stderr).toBe(0);
  });

  it("fails a package whose test does not hold", () => {
    const run = runPackageWith(
      'describe("a sum", () => { it("miscounts", () => { expect(1 + 1).toBe(3); }); });',
    );
    expect(run.status).toBe(1);
    expect(run.stderr).toContain("miscounts");
  });

  it.each([
    ["no spec file", undefined],
    ["a spec file that holds no test", 'describe("nothing", () => {});'],
  ])("fails a package with %s", (_name, spec) => {
    const run = runPackageWith(spec);
    expect(run.status).toBe(1);
    expect(run.stderr).toContain("No test found");
  });
});
