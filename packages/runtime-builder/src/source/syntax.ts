// The AssemblyScript parser, and the questions that the builder asks of its trees. Node kinds are
// told apart with `instanceof`, because their numbers move between the compiler's releases.
import * as as from "assemblyscript";
import { BuildError, type Place } from "../errors.js";
import { syntaxAdvice } from "./syntax-advice.js";

export { descendants } from "@subsembly/compiler/internal";
export { as };

type Flag =
  | "Export"
  | "Declare"
  | "Const"
  | "Static"
  | "Abstract"
  | "Private"
  | "Protected"
  | "Readonly"
  | "Get"
  | "Set"
  | "Constructor";

// The declarations call these `const enum`, which hides that they exist at run time.
const runtime = as as unknown as {
  CommonFlags: Record<Flag, number>;
  SourceKind: { User: number };
  DiagnosticCategory: { Error: number };
};

export const ERROR_CATEGORY: number = runtime.DiagnosticCategory.Error;

export interface ParsedFile {
  readonly statements: readonly as.Statement[];
  /** Each doc comment's text, by the offset of the token that follows it. */
  readonly docComments: ReadonlyMap<number, string>;
  readonly plainComments: readonly { text: string; offset: number }[];
}

export function parseFile(file: string, text: string): ParsedFile {
  const parser = new as.Parser();
  const docComments = new Map<number, string>();
  const plainComments: { text: string; offset: number }[] = [];
  const space = /\s*(?:\/\/.*\s*)*/y;
  const modifiers = /(?:(?:public|protected|private|readonly)\s+)+/y;
  parser.onComment = (_kind, comment, range): void => {
    if (!comment.startsWith("/**")) {
      plainComments.push({ text: comment, offset: range.start });
      return;
    }
    space.lastIndex = range.end;
    space.test(text);
    docComments.set(space.lastIndex, comment);
    // A constructor's parameter starts after its modifiers.
    modifiers.lastIndex = space.lastIndex;
    if (modifiers.test(text)) docComments.set(modifiers.lastIndex, comment);
  };
  parser.parseFile(text, "module.ts", false);
  const fault = parser.diagnostics.find(({ category }) => Number(category) === ERROR_CATEGORY);
  if (fault) {
    const place: Place = { file, text, offset: fault.range?.start ?? 0 };
    throw new BuildError("syntax", place, fault.message, syntaxAdvice(place));
  }
  return { statements: parser.sources[0]?.statements ?? [], docComments, plainComments };
}

/** Parses a type that stands alone, as in a fragment or a doc tag. */
export function parseType(text: string): as.TypeNode | undefined {
  const tokens = new as.Tokenizer(new as.Source(runtime.SourceKind.User, "type.ts", text));
  const type = new as.Parser().parseType(tokens, true, true);
  return type && text.slice(tokens.pos).trim() === "" ? type : undefined;
}

export function has(node: { flags: number }, flag: Flag): boolean {
  return (node.flags & runtime.CommonFlags[flag]) !== 0;
}

export function isClass(node: as.Node): node is as.ClassDeclaration {
  return node instanceof as.ClassDeclaration && !(node instanceof as.InterfaceDeclaration);
}

export function methodsOf(owner: as.ClassDeclaration): as.MethodDeclaration[] {
  return owner.members.filter((member) => member instanceof as.MethodDeclaration);
}

export function constructorOf(owner: as.ClassDeclaration): as.MethodDeclaration | undefined {
  return methodsOf(owner).find((method) => has(method, "Constructor"));
}

/** The parts of a dotted type name. */
export function partsOf(name: as.TypeName): string[] {
  return name.next ? [name.identifier.text, ...partsOf(name.next)] : [name.identifier.text];
}

/** The parts of a dotted expression such as `Hasher.Identity`, or none for any other expression. */
export function dottedName(node: as.Expression): string[] {
  if (node instanceof as.IdentifierExpression) return [node.text];
  if (!(node instanceof as.PropertyAccessExpression)) return [];
  const owner = dottedName(node.expression);
  return owner.length === 0 ? [] : [...owner, node.property.text];
}

export function textOf(node: as.Node): string {
  return node.range.toString();
}
