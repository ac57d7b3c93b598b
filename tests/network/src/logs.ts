import { readdirSync, readFileSync } from "node:fs";
import { expect } from "vitest";
import type { Site } from "./site.js";

const FAULT = /panic|error|fail|trap|bad block|invalid|mismatch|equivocat|💔/i;
/** What a sound node says too, on any runtime. */
const HARMLESS = [
  // The boot node is alone at first.
  /^\S+ \S+ Failed to trigger bootstrap: No known peers\.\s*$/,
  // Every validator's offchain worker makes the same transaction, and a peer's copy came first.
  /^\S+ \S+ \(offchain call\) Error submitting a transaction to the pool: .* Already imported\s*$/,
];

/** Checks that this many nodes' logs tell of blocks, and that none tells of a fault. */
export function expectCleanLogs(site: Site, count: number): void {
  const names = readdirSync(site.folder).filter((name) => name.endsWith(".log"));
  expect(names).toHaveLength(count);
  for (const name of names) {
    const log = readFileSync(site.file(name), "utf8");
    expect(log, name).toContain("Imported #");
    expect(
      log.split("\n").filter((line) => FAULT.test(line) && !HARMLESS.some((it) => it.test(line))),
      name,
    ).toEqual([]);
  }
}
