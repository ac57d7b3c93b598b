// Compiles, once for all tests, the template with the pallet Probe.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compileRuntime } from "@subsembly/runtime-builder";
import type { TestProject } from "vitest/node";
import { addProbe } from "./pallets.js";
import { copyTemplate } from "@subsembly/test-support/projects";

declare module "vitest" {
  interface ProvidedContext {
    probe: string;
  }
}

export default async function setup(project: TestProject): Promise<() => void> {
  const directory = mkdtempSync(join(tmpdir(), "subsembly-probe-"));
  copyTemplate(directory);
  addProbe(directory);
  project.provide("probe", (await compileRuntime(directory, { optimize: false })).file);
  return () => rmSync(directory, { recursive: true });
}
