import { closest, distance } from "fastest-levenshtein";

/** A position in a file's text. `file` is the path as it is shown to the author. */
export interface Place {
  readonly file: string;
  readonly text: string;
  readonly offset: number;
}

/** A mistake in a pallet or a runtime: where it is, why it is one, and what to do about it. */
export class BuildError extends Error {
  override readonly name = "BuildError";
  /** A stable name for the kind of mistake. */
  readonly code: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;

  /** @internal */
  constructor(code: string, place: Place, cause: string, fix: string) {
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
  }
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
  const near =
    known.find((other) => other.toLowerCase() === name.toLowerCase()) ?? closest(name, known);
  const isNear = distance(name.toLowerCase(), near.toLowerCase()) <= Math.max(2, name.length / 3);
  return isNear ? `Did you mean "${near}"?` : `Use one of ${quoteAll(known)}.`;
}

export function quoteAll(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(", ");
}
