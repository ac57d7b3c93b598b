// The mistakes that a build has found so far. It goes on past each, so that it can report them all.
import { BuildError, detailsOf, joinErrors, type Place } from "./errors.js";

export class Faults {
  private found = new Map<string, BuildError>();
  private readonly dropped = new Set<object>();

  get all(): BuildError[] {
    return [...new Set(this.found.values())];
  }

  get isEmpty(): boolean {
    return this.found.size === 0;
  }

  /** Of two errors that are one mistake, the one that was found first counts. */
  add(error: BuildError): void {
    const marks = marksOf(error);
    const first = marks.map((mark) => this.found.get(mark)).find((it) => it !== undefined) ?? error;
    for (const mark of marks) if (!this.found.has(mark)) this.found.set(mark, first);
  }

  /** What `step` gives, or nothing if it meets a mistake. */
  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      this.add(error);
      return undefined;
    }
  }

  /** What `read` makes of each item, without those that meet a mistake. */
  each<T, R>(items: Iterable<T>, read: (item: T) => R): R[] {
    return [...items].flatMap((item) => this.attempt(() => [read(item)]) ?? []);
  }

  /** The mistakes that `step` meets, which do not count against the build. */
  apart(step: () => void): BuildError[] {
    const outer = this.found;
    this.found = new Map();
    try {
      this.attempt(step);
      return this.all;
    } finally {
      this.found = outer;
    }
  }

  /** Leaves a faulty declaration out of the model. What depends on it is then not reported. */
  drop(declaration: object): void {
    this.dropped.add(declaration);
  }

  isDropped(declaration: object): boolean {
    return this.dropped.has(declaration);
  }

  isAt({ file, offset }: Place): boolean {
    return this.all.some((it) => it.file === file && detailsOf(it).place.offset === offset);
  }

  has(...codes: string[]): boolean {
    return this.all.some(({ code }) => codes.includes(code));
  }

  /** One error that holds them all, in the order of their places. */
  toError(): BuildError {
    const byPlace = (left: BuildError, right: BuildError): number =>
      Number(left.file > right.file) - Number(left.file < right.file) ||
      left.line - right.line ||
      left.column - right.column;
    return joinErrors(this.all.sort(byPlace));
  }

  throwIfAny(): void {
    if (!this.isEmpty) throw this.toError();
  }
}

/** Two errors that share one of these are mended by one change. */
function marksOf(error: BuildError): string[] {
  const { file, line, column, code, message } = error;
  const { missingName } = detailsOf(error);
  // A tag's mistake is shown at the name below it, and a config that is computed has one place.
  const sharesPlace = code === "bad-tag" || file === "subsembly.config.ts";
  return [
    `${file}:${line}:${column} ${sharesPlace ? message : ""}`,
    ...(code === "float" ? [`${file}:${line} float`] : []),
    ...(missingName === undefined ? [] : [`${file} lacks ${missingName}`]),
  ];
}
