// All that a build learns from the disk, so that a kept result can be checked without building
// again. The builder reads through `probe` alone, and a look that finds nothing counts too.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";

const NOT_SOURCE = /^(?:\..*|node_modules|build|dist|coverage|tests?|__\w+__|mocks?|fixtures)$/;
const NOT_SOURCE_FILE = /(?:^|\.)(?:d|tests?|spec|mock|bench)\.ts$|\.config\.ts$/;

interface Answers {
  /** A file's bytes, if it is a file. */
  content: Buffer | undefined;
  exists: boolean;
  /** Where a path leads, through any links. */
  target: string;
  /** The files and folders in a folder that may be a pallet's source, by name. */
  sources: { name: string; isFolder: boolean }[];
}

/** One look at the disk, with a hash of what it found. */
export type Input = readonly [kind: keyof Answers, path: string, digest: string];

const PROBES: { [Kind in keyof Answers]: (path: string) => Answers[Kind] } = {
  content: (path) => (kindOf(path) === "file" ? readFileSync(path) : undefined),
  exists: (path) => kindOf(path) !== undefined,
  target: (path) => realpathSync(path),
  sources: (path) =>
    readdirSync(path, { withFileTypes: true })
      .map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }))
      .filter(({ name, isFolder }) => !NOT_SOURCE.test(name) && (isFolder || isSourceFile(name)))
      .sort((left, right) => (left.name < right.name ? -1 : 1)),
};

const recordings = new Set<Map<string, Input>>();

export function isSourceFile(name: string): boolean {
  return name.endsWith(".ts") && !NOT_SOURCE_FILE.test(name);
}

export function probe<Kind extends keyof Answers>(kind: Kind, path: string): Answers[Kind] {
  const answer = PROBES[kind](path);
  if (recordings.size === 0) return answer;
  // A file that changes during a build is listed with both hashes, and so never holds.
  const input = [kind, path, digestOf(answer)] as const;
  recordings.forEach((recording) => recording.set(input.join(" "), input));
  return answer;
}

/** Runs a build, and lists what it read. Builds that overlap list each other's inputs too. */
export async function recordInputs<T>(
  build: () => Promise<T>,
): Promise<{ result: T; inputs: Input[] }> {
  const recording = new Map<string, Input>();
  recordings.add(recording);
  try {
    return { result: await build(), inputs: [...recording.values()] };
  } finally {
    recordings.delete(recording);
  }
}

/** Whether the same look would find the same now. */
export function stillHolds([kind, path, digest]: Input): boolean {
  try {
    return digestOf(PROBES[kind](path)) === digest;
  } catch {
    return false;
  }
}

function digestOf(answer: Answers[keyof Answers]): string {
  if (answer === undefined) return "";
  const bytes = Buffer.isBuffer(answer) ? answer : JSON.stringify(answer);
  return createHash("sha256").update(bytes).digest("base64url");
}

function kindOf(path: string): "file" | "other" | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isFile() ? "file" : "other");
  } catch {
    return undefined;
  }
}
