// A project's build, by the quickest way that is open.
import { findEntry, type Entry } from "./cache.js";
import type { Project } from "./project.js";

export async function obtain(project: Project): Promise<Entry> {
  return findEntry(project) ?? (await import("./compile.js")).compileProject(project);
}
