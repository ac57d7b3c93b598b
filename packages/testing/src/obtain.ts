// A project's build, by the quickest way that is open.
import { findEntry, type Entry } from "./cache.js";
import type { Project } from "./project.js";
import { compileShared, reportKept } from "./vitest/client.js";

export async function obtain(project: Project): Promise<Entry> {
  const kept = findEntry(project);
  if (kept) await reportKept(project, kept);
  return (
    kept ?? (await compileShared(project)) ?? (await import("./compile.js")).compileProject(project)
  );
}
