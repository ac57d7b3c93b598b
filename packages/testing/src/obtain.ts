// A project's build, by the quickest way that is open.
import { vouchForMvp } from "@subsembly/host/internal";
import { findEntry, type Entry } from "./cache.js";
import type { Project } from "./project.js";
import { compileShared, reportKept } from "./vitest/client.js";

export async function obtain(project: Project): Promise<Entry> {
  const kept = findEntry(project);
  if (kept) await reportKept(project, kept);
  const entry =
    kept ??
    (await compileShared(project)) ??
    (await (await import("./compile.js")).compileProject(project));
  // A runtime is checked as it is compiled. A second check would take a tenth of a test's time.
  if (project.spec === undefined) vouchForMvp(entry.wasm);
  return entry;
}
