// The end of a node's output, for a message.
import { closeSync, existsSync, fstatSync, openSync, readSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { printable } from "../io/terminal.js";

const LINES = 20;
const BYTES = 8192;

export function lastLines(text: string): string {
  return stripVTControlCharacters(text.slice(-BYTES))
    .split(/\r?\n/)
    .filter((line) => line.trim() !== "")
    .slice(-LINES)
    .map((line) => `  ${printable(line.replaceAll("\t", " "))}`)
    .join("\n");
}

/** Passes over the bytes before `from`, which earlier runs wrote. */
export function endOfLog(file: string, from: number): string {
  if (!existsSync(file)) return "";
  const descriptor = openSync(file, "r");
  try {
    const bytes = Buffer.alloc(BYTES);
    const start = Math.max(from, fstatSync(descriptor).size - BYTES);
    return lastLines(bytes.toString("utf8", 0, readSync(descriptor, bytes, 0, BYTES, start)));
  } finally {
    closeSync(descriptor);
  }
}
