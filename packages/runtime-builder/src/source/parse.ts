// Parses a file as the compiler will, and finds the comments that the builder reads.
import { parseSource } from "@subsembly/compiler/internal";
import { BuildError } from "../errors.js";
import { as, ERROR_CATEGORY, sourceOf } from "./syntax.js";

interface Comment {
  readonly text: string;
  readonly offset: number;
}

interface Tree {
  readonly statements: readonly as.Statement[];
  readonly comments: readonly Comment[];
}

export interface ParsedFile {
  readonly statements: readonly as.Statement[];
  /** Each doc comment's text, by the offset of the token that follows it. */
  readonly docComments: ReadonlyMap<number, string>;
  readonly plainComments: readonly Comment[];
}

/** The core packages keep to asc's syntax, and its parser is the quicker. */
export function parseFile(file: string, text: string, isTrusted: boolean): ParsedFile {
  const { statements, comments } =
    (isTrusted ? parseByAsc(text) : undefined) ?? parseAuthored(file, text);
  const docComments = new Map<number, string>();
  const space = /\s*(?:\/\/.*\s*)*/y;
  // A constructor's parameter starts after its modifiers, and a member of a union after its bar.
  const lead = /(?:(?:public|protected|private|readonly)\s+)+|\|\s*/y;
  const isDoc = (comment: Comment): boolean => comment.text.startsWith("/**");
  for (const comment of comments.filter(isDoc)) {
    space.lastIndex = comment.offset + comment.text.length;
    space.test(text);
    docComments.set(space.lastIndex, comment.text);
    lead.lastIndex = space.lastIndex;
    if (lead.test(text)) docComments.set(lead.lastIndex, comment.text);
  }
  return { statements, docComments, plainComments: comments.filter((it) => !isDoc(it)) };
}

function parseAuthored(file: string, text: string): Tree {
  const { statements, comments, fault } = parseSource(sourceOf(text));
  if (!fault) return { statements, comments: comments() };
  // asc takes a few spellings that TypeScript does not, and released code may have them.
  const tree = parseByAsc(text);
  if (tree) return tree;
  const place = { file, text, offset: fault.offset };
  throw new BuildError("syntax", place, fault.cause, adviceFor(text));
}

function parseByAsc(text: string): Tree | undefined {
  const parser = new as.Parser();
  const comments: Comment[] = [];
  parser.onComment = (_kind, comment, { start }): void =>
    void comments.push({ text: comment, offset: start });
  parser.parseFile(text, "module.ts", false);
  if (parser.diagnostics.some(({ category }) => Number(category) === ERROR_CATEGORY))
    return undefined;
  return { statements: parser.sources[0]?.statements ?? [], comments };
}

/** A parser notices a missing brace far below its place. */
function adviceFor(text: string): string {
  const code = text.replace(/\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g, "");
  const isUnclosed = code.split("{").length > code.split("}").length;
  return isUnclosed ? 'A "}" is missing above.' : "Correct it, so that it is valid TypeScript.";
}
