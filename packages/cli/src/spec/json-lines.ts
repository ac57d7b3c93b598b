// Finds a value in the JSON that a runtime is given, from the line that its error names.
import { isObject } from "@subsembly/host/internal";

export type Path = readonly (string | number)[];

export interface Line {
  readonly path: Path;
  /** Whether it holds only the bracket that ends the value at `path`. */
  readonly closes: boolean;
}

export function membersOf(value: unknown): [string | number, unknown][] {
  if (Array.isArray(value)) return [...value.entries()];
  return isObject(value) ? Object.entries(value) : [];
}

/** The lines of `value` when it is printed with one member on each, as nodes print it. */
export function* linesOf(value: unknown, path: Path = []): Generator<Line> {
  yield { path, closes: false };
  const members = membersOf(value);
  for (const [key, member] of members) yield* linesOf(member, [...path, key]);
  if (members.length > 0) yield { path, closes: true };
}

/** `balances.balances[0][1]`. */
export function pathText(path: Path): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`));
  return steps.join("").replace(/^\./, "");
}
