// Notes which lines run, in the process that runs the tests.

/** A line on which one of the author's statements starts. A probe's number is its position. */
export interface Line {
  readonly path: string;
  readonly line: number;
}

/** By a file's path and then by line: whether it ran. It is JSON, to pass between processes. */
export type Coverage = Record<string, Record<number, boolean>>;

interface Recording {
  readonly lines: readonly Line[];
  readonly reached: Uint8Array;
}

export const REACH = "ext_coverage_reach_version_1";

// vitest may load the provider and the kit as two copies of this module.
const RECORDINGS = Symbol.for("@subsembly/testing/coverage");
const shared = globalThis as { [RECORDINGS]?: Recording[] };

export function startRecording(): void {
  shared[RECORDINGS] ??= [];
}

export function isRecording(): boolean {
  return shared[RECORDINGS] !== undefined;
}

/** The function for one build's probes to call. What it notes, no failure undoes. */
export function recorderOf(lines: readonly Line[]): (probe: number) => number {
  const reached = new Uint8Array(lines.length);
  shared[RECORDINGS]?.push({ lines, reached });
  return (probe) => (reached[probe] = 1);
}

export function recorded(): Coverage {
  const coverage: Coverage = {};
  for (const { lines, reached } of shared[RECORDINGS] ?? [])
    lines.forEach(({ path, line }, at) => note(coverage, path, line, reached[at] === 1));
  return coverage;
}

export function merged(parts: readonly Coverage[]): Coverage {
  const coverage: Coverage = {};
  for (const [path, lines] of parts.flatMap((part) => Object.entries(part)))
    for (const [line, ran] of Object.entries(lines)) note(coverage, path, Number(line), ran);
  return coverage;
}

function note(coverage: Coverage, path: string, line: number, ran: boolean): void {
  (coverage[path] ??= {})[line] ||= ran;
}
