// JSON as people save it, with every digit of every number kept.
import { LosslessNumber, parse } from "lossless-json";
import { ChainSpecError, messageOf } from "../errors.js";

/** The exact parser needs about 30 times the text's size in memory. Raw specs do without it. */
const MAX_EXACT_LENGTH = 32 * 1024 * 1024;
const MAX_DEPTH = 128;
const LONG_NUMBER = /[:,[]\s*-?\d{16}/;

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  const isOther = value === null || Array.isArray(value) || value instanceof LosslessNumber;
  return typeof value === "object" && !isOther;
}

/** UTF-8 or UTF-16, with or without a byte-order mark. JSON starts in ASCII, which tells them apart. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || first === 0;
  const encoding = isLittle ? "utf-16le" : isBig ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const place = placeOf(text, text.indexOf("\uFFFD"));
    throw new ChainSpecError(
      `${place}: the text is not valid ${encoding.toUpperCase()}. Save it as UTF-8.`,
    );
  }
}

/**
 * Numbers come back as `LosslessNumber`s, unless `mayBePlain` says of the value, as `JSON.parse`
 * gives it, that it will do and no number in it is long.
 */
export function parseJson(text: string, mayBePlain = (_value: unknown) => false): unknown {
  let plain: unknown;
  let fault: unknown;
  try {
    plain = JSON.parse(text);
  } catch (error) {
    fault = error;
  }
  checkDepth(plain);
  if (!fault && mayBePlain(plain) && !LONG_NUMBER.test(text)) return plain;
  if (text.length > MAX_EXACT_LENGTH) {
    throw fault
      ? syntaxError(text, fault)
      : new ChainSpecError(`Only a raw spec may be larger than ${MAX_EXACT_LENGTH} bytes.`);
  }
  try {
    return parse(text);
  } catch (error) {
    throw error instanceof RangeError ? tooDeep() : syntaxError(text, error);
  }
}

function checkDepth(value: unknown): void {
  let level = [value];
  for (let depth = 0; level.length > 0; depth++) {
    level = level.filter((item) => typeof item === "object" && item !== null);
    if (level.length > 0 && depth === MAX_DEPTH) throw tooDeep();
    level = level.flatMap((item) => Object.values(item as object) as unknown[]);
  }
}

function tooDeep(): ChainSpecError {
  return new ChainSpecError(`The JSON is nested more than ${MAX_DEPTH} levels deep.`);
}

function syntaxError(text: string, error: unknown): ChainSpecError {
  const [, cause, position] = /^(.*) at position (\d+)/s.exec(messageOf(error)) ?? [];
  const at = Number(position);
  const message = cause ? `${placeOf(text, at)}: ${cause}.${hintAt(text, at)}` : messageOf(error);
  return new ChainSpecError(message, { cause: error });
}

/** For the two things that JavaScript allows and JSON does not, and that people write most. */
function hintAt(text: string, offset: number): string {
  const next = text.slice(offset, offset + 2);
  if (next === "//" || next === "/*") return " JSON has no comments.";
  const isAfterComma = /^[}\]]/.test(next) && text.slice(0, offset).trimEnd().endsWith(",");
  return isAfterComma ? " JSON allows no comma after the last item." : "";
}

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `Line ${lines.length}, column ${(lines.at(-1) ?? "").length + 1}`;
}

/** As a node merges a patch: objects field by field, and all else by replacing it. */
export function merge(base: unknown, patch: unknown): unknown {
  if (!isObject(base) || !isObject(patch)) return patch;
  const patched = Object.entries(patch).map(([key, value]) => [key, merge(base[key], value)]);
  return { ...base, ...(Object.fromEntries(patched) as JsonObject) };
}
