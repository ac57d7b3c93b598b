import { closest, distance } from "fastest-levenshtein";

/** A position in a file's text. `file` is the path as it is shown to the author. */
export interface Place {
  readonly file: string;
  readonly text: string;
  readonly offset: number;
}

interface Details {
  readonly place: Place;
  readonly cause: string;
  readonly fix: string;
  /** The name that its file neither declares nor imports, if that is the mistake. */
  readonly missingName: string | undefined;
}

const details = new WeakMap<BuildError, Details>();

/**
 * The mistakes in a pallet or a runtime: where each is, why it is one, and what to do about it.
 * The message holds them all, and the code and the place are those of the first.
 */
export class BuildError extends Error {
  override readonly name = "BuildError";
  /** A stable name for the kind of mistake. */
  readonly code: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** Each mistake by itself, in the order of their places. */
  readonly errors: readonly Pick<BuildError, "code" | "file" | "line" | "column" | "message">[];

  /** @internal */
  constructor(code: string, place: Place, cause: string, fix: string, missingName?: string) {
    const before = place.text.slice(0, place.offset).split("\n");
    const line = before.length;
    const lead = before.at(-1) ?? "";
    const column = lead.length + 1;
    const source = place.text.split("\n")[line - 1] ?? "";
    const gutter = " ".repeat(String(line).length);
    const excerpt = `\n  ${line} | ${source}\n  ${gutter} | ${lead.replace(/[^\t]/g, " ")}^\n\n`;
    const isShown = source.trim() !== "" && source.length <= 200;
    super(
      `${place.file}:${line}:${column} - error ${code}: ${cause}\n${isShown ? excerpt : ""}Fix: ${fix}`,
    );
    this.code = code;
    this.file = place.file;
    this.line = line;
    this.column = column;
    this.errors = [{ code, file: place.file, line, column, message: this.message }];
    details.set(this, { place, cause, fix, missingName });
  }
}

export function detailsOf(error: BuildError): Details {
  const found = details.get(error);
  if (!found) throw new Error("This BuildError was made in another thread.");
  return found;
}

export function joinErrors(all: readonly BuildError[]): BuildError {
  const [first, second] = all;
  if (!first) throw new Error("There is no error to report.");
  if (!second) return first;
  const { place, cause, fix } = detailsOf(first);
  const joined = new BuildError(first.code, place, cause, fix);
  const errors = all.flatMap((error) => error.errors);
  const message = [...errors.map((it) => it.message), `Found ${errors.length} errors.`].join(
    "\n\n",
  );
  const stack = joined.stack?.replace(joined.message, () => message);
  return Object.assign(joined, { errors, message, stack });
}

/** A mistake that would stop the build of a strict package, found in one that is not strict. */
export interface BuildWarning {
  readonly code: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The place, the cause and the fix, laid out as an error's are. */
  readonly message: string;
}

export function warningOf({ code, file, line, column, message }: BuildError): BuildWarning {
  const head = `${file}:${line}:${column} - `;
  return {
    code,
    file,
    line,
    column,
    message: `${head}warning${message.slice(`${head}error`.length)}`,
  };
}

/** The start of a file whose text is of no help. */
export function placeOfFile(file: string): Place {
  return { file, text: "", offset: 0 };
}

/** Advice for a name that is not one of `known`: the near one, or else all of them. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return "Remove it.";
  const near = nearestOf(name, known);
  return near === undefined ? `Use one of ${quoteAll(known)}.` : `Did you mean "${near}"?`;
}

/** The one of `known` that `name` is, or is probably a misspelling of. */
export function nearestOf(name: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const near =
    known.find((other) => other.toLowerCase() === name.toLowerCase()) ?? closest(name, known);
  const isNear = distance(name.toLowerCase(), near.toLowerCase()) <= Math.max(2, name.length / 3);
  return isNear ? near : undefined;
}

export function quoteAll(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(", ");
}
