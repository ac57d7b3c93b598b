// Reads a runtime's reason for refusing a genesis config. Its line and column are those of JSON
// that the user never saw, so they are turned into a path.
import { linesOf, pathText, type Line } from "./json-lines.js";

const PREAMBLE = /^Invalid (genesis config|JSON blob): /;
const SUBSEMBLY = /^(.*) \(line (\d+), column (\d+)\)$/s;
const SERDE = /^(.*) at line (\d+) column (\d+)$/s;
const INDENT = 2;

export interface Refusal {
  /** Absent if the runtime read all the JSON, and objects to what it says. */
  readonly path?: string;
  readonly cause: string;
}

export function readRefusal(reason: string, config: unknown): Refusal {
  const message = reason.replace(PREAMBLE, "");
  const ours = SUBSEMBLY.exec(message);
  const [, text, lineNumber, column] = ours ?? SERDE.exec(message) ?? [];
  const [previous, line] = linesUpTo(config, Number(lineNumber));
  if (text === undefined || !line) return { cause: message };
  if (ours) {
    const path = pathText(line.path);
    return text.startsWith(`${path}: `)
      ? { path, cause: text.slice(path.length + 2) }
      : { cause: text };
  }
  // Rust reports a bad address only once it has moved on to the next token.
  const isAboutWhole = /^(missing field|invalid length)/.test(text);
  const isLate = line.closes ? !isAboutWhole : Number(column) <= line.path.length * INDENT;
  const { path } = isLate && previous ? previous : line;
  return { path: pathText(path), cause: plainly(text) };
}

function linesUpTo(config: unknown, last: number): [previous?: Line, line?: Line] {
  let [previous, count]: [Line | undefined, number] = [undefined, 0];
  for (const line of linesOf(config)) {
    if (++count === last) return [previous, line];
    previous = line;
  }
  return [];
}

/** Rust gives the bare name of what is wrong with an address. */
function plainly(cause: string): string {
  const isOfAddress = /^(BadBase58|BadLength|InvalidChecksum|InvalidPrefix|FormatNotAllowed)$/;
  return isOfAddress.test(cause) ? `not an SS58 address (${cause})` : cause;
}
