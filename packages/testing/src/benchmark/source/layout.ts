// Lays a chain out as Prettier would, as far as one level of breaks goes.
import ts from "typescript";
import { spliced } from "./syntax.js";

export const LINE_WIDTH = 100;

/** The text with `links` in place of `chain`: on one line if they fit, and else on one each. */
export function withChain(text: string, chain: ts.Expression, links: readonly string[]): string {
  const [start, end] = [chain.getStart(), chain.end];
  const head = text.slice(text.lastIndexOf("\n", start) + 1, start);
  const [tail = ""] = text.slice(end).split("\n", 1);
  const indent = /^\s*/.exec(head)?.[0] ?? "";
  const fits = (line: string): boolean => line.length <= LINE_WIDTH;
  const flat = links.join("");
  if (fits(head + flat + tail)) return spliced(text, start, end, flat);

  const isOnlyArgument =
    ts.isCallExpression(chain.parent) && head.endsWith("(") && tail.startsWith(")");
  if (!isOnlyArgument) return spliced(text, start, end, links.join(`\n${indent}  `));
  const argument = fits(`${indent}  ${flat},`) ? flat : links.join(`\n${indent}    `);
  return spliced(text, start, end, `\n${indent}  ${argument},\n${indent}`);
}
