// Reads an author's module with TypeScript's parser, and gives it as a tree of asc's. Each node has
// its place in the author's own text.
import { as, SourceKind } from "../syntax.js";
import { readDeclarations } from "./declarations.js";
import { afterTrivia, Reader, type Comment } from "./reader.js";
import { readType } from "./types.js";
import { ts, type TS } from "./typescript.js";

export interface SyntaxFault {
  readonly offset: number;
  readonly cause: string;
}

export interface Parsed {
  /** Empty if there is a fault. */
  readonly statements: as.Statement[];
  readonly comments: () => Comment[];
  /** The first. Later ones mostly follow from it. */
  readonly fault: SyntaxFault | undefined;
}

export function parseSource(source: as.Source, hasNoFloats: boolean = false): Parsed {
  const { file, fault } = parseText(source.text);
  const statements = fault
    ? []
    : readDeclarations(new Reader(source, file, hasNoFloats), file.statements);
  return { statements, comments: () => commentsOf(file), fault };
}

/** Parses a type that stands alone. Its places are offsets in a text of its own. */
export function parseType(text: string): as.TypeNode | undefined {
  const whole = `type T = ${text}`;
  const { file, fault } = parseText(whole);
  const [only, second] = file.statements;
  if (fault || second || !only || !ts.isTypeAliasDeclaration(only)) return undefined;
  return readType(new Reader(new as.Source(SourceKind.User, "type.ts", whole), file), only.type);
}

function parseText(text: string): { file: TS.SourceFile; fault: SyntaxFault | undefined } {
  const options = {
    languageVersion: ts.ScriptTarget.ESNext,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  const file = ts.createSourceFile("module.ts", text, options, true);
  const { parseDiagnostics } = file as unknown as { parseDiagnostics: TS.DiagnosticWithLocation[] };
  const [first] = parseDiagnostics;
  const fault = first && {
    offset: first.start,
    cause: ts.flattenDiagnosticMessageText(first.messageText, " "),
  };
  return { file, fault };
}

/** A comment stands before a token, and a token starts a node or follows one. */
function commentsOf(file: TS.SourceFile): Comment[] {
  const found = new Map<number, Comment>();
  const scan = (offset: number): void =>
    void afterTrivia(file.text, offset, (comment) => found.set(comment.offset, comment));
  const visit = (node: TS.Node): void => {
    scan(node.pos);
    if (!ts.isTemplateLiteralToken(node)) scan(node.end);
    ts.forEachChild(node, visit, (list) => {
      scan(list.end);
      list.forEach(visit);
    });
  };
  visit(file);
  return [...found.values()].sort((left, right) => left.offset - right.offset);
}
