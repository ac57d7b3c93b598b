import { expect } from "vitest";
import type { UpgradeReport } from "../../src/upgrade/check.js";
import type { Finding } from "../../src/upgrade/finding.js";
import { subsembly } from "./cli.js";

type Checked = UpgradeReport & Record<"breaks" | "warnings" | "notes", Finding[]>;

export async function check(old: string, now: string, ...flags: string[]): Promise<Checked> {
  const { code, stdout } = await subsembly("check-upgrade", old, now, "--json", ...flags);
  const report: UpgradeReport = JSON.parse(stdout);
  expect(code).toBe(report.ok ? 0 : 1);
  const at = (level: string): Finding[] =>
    report.findings.filter((finding) => finding.level === level);
  return { ...report, breaks: at("break"), warnings: at("warning"), notes: at("note") };
}

export function found(kind: string, subject: string, text: string): unknown {
  return expect.objectContaining({ kind, subject, message: expect.stringContaining(text) });
}
