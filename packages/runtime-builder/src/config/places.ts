// Finds where a key of the config is written. The config is a program, so this is a best effort:
// what it cannot find is placed at the nearest key above it that it can.
import type { Place } from "../errors.js";

export type KeyPath = readonly PropertyKey[];

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`|[\w$]+|\S/g;

interface Key {
  readonly path: readonly (string | number | undefined)[];
  readonly offset: number;
  /** The offset of the bracket that it stands in. */
  readonly within: number;
  readonly hasValue: boolean;
}

export function describePath(path: KeyPath): string {
  return path
    .map((step, depth) =>
      typeof step === "number" ? `[${step}]` : (depth > 0 ? "." : "") + String(step),
    )
    .join("");
}

export function placeOfKey(file: string, text: string, path: KeyPath): Place {
  const onPath = keysOf(text).filter((key) =>
    key.path.every((step, depth) => step === path[depth]),
  );
  const [deepest] = onPath.toSorted((left, right) => right.path.length - left.path.length);
  return { file, text, offset: deepest?.offset ?? Math.max(text.indexOf("export default"), 0) };
}

/** JavaScript silently keeps the last of two equal keys. */
export function findRepeatedKey(
  file: string,
  text: string,
): { key: string; place: Place } | undefined {
  const seen = new Set<string>();
  for (const { path, offset, within } of keysOf(text).filter(({ hasValue }) => hasValue)) {
    const key = String(path.at(-1));
    if (seen.has(`${within} ${key}`)) return { key, place: { file, text, offset } };
    seen.add(`${within} ${key}`);
  }
  return undefined;
}

function keysOf(text: string): Key[] {
  const tokens = [...text.matchAll(TOKEN)].filter(([token]) => !/^\/[/*]/.test(token));
  const open: { bracket: string; offset: number; step?: string | number }[] = [];
  const keys: Key[] = [];
  tokens.forEach(({ 0: token, index: offset }, position) => {
    const inner = open.at(-1);
    if (
      inner &&
      inner.bracket !== "(" &&
      [inner.bracket, ","].includes(tokens[position - 1]?.[0] ?? "")
    ) {
      inner.step =
        inner.bracket === "[" ? Number(inner.step ?? -1) + 1 : token.replace(/^["']|["']$/g, "");
      const path = open.filter(({ bracket }) => bracket !== "(").map(({ step }) => step);
      keys.push({
        path,
        offset,
        within: inner.offset,
        hasValue: tokens[position + 1]?.[0] === ":",
      });
    }
    if ("{[(".includes(token)) open.push({ bracket: token, offset });
    else if ("}])".includes(token)) open.pop();
  });
  return keys;
}
