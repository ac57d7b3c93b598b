// Finds where a key of the config is written. The config is a program, so this is a best effort:
// what it cannot find is placed at the nearest key above it that it can.
import type { Place } from "../errors.js";

export type KeyPath = readonly PropertyKey[];

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`|[\w$]+|\S/g;

export function placeOfKey(file: string, text: string, path: KeyPath): Place {
  const tokens = [...text.matchAll(TOKEN)].filter(([token]) => !/^\/[/*]/.test(token));
  /** The key or index that is being written at each open bracket. */
  const open: (string | number | undefined)[] = [];
  let best = { depth: 0, offset: Math.max(text.indexOf("export default"), 0) };

  tokens.forEach(({ 0: token, index: offset }, position) => {
    const previous = tokens[position - 1]?.[0];
    const current = open.at(-1);
    if (previous === "{" || previous === "[" || previous === ",") {
      const key = typeof current === "number" ? current + 1 : token.replace(/^["']|["']$/g, "");
      if (open.length > 0) open[open.length - 1] = key;
      if (open.length > best.depth && open.every((step, depth) => step === path[depth]))
        best = { depth: open.length, offset };
    }
    if (token === "{") open.push(undefined);
    else if (token === "[") open.push(-1);
    else if (token === "}" || token === "]") open.pop();
  });
  return { file, text, offset: best.offset };
}
