// Small questions about a pallet's source, which TypeScript's parser answers.
import ts from "typescript";

export function parse(text: string): ts.SourceFile {
  return ts.createSourceFile("weights.ts", text, ts.ScriptTarget.Latest, true);
}

export function isIdentifier(text: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text);
}

/** An expression in one spelling, whatever its spacing. Nothing, if the text is not one. */
export function normalized(expression: string): string | undefined {
  const file = parse(`(${expression})`);
  const { parseDiagnostics } = file as unknown as { parseDiagnostics: unknown[] };
  const [only, ...others] = file.statements;
  if (parseDiagnostics.length > 0 || others.length > 0) return undefined;
  if (!only || !ts.isExpressionStatement(only) || !ts.isParenthesizedExpression(only.expression))
    return undefined;
  const printer = ts.createPrinter({ removeComments: true });
  return printer
    .printNode(ts.EmitHint.Expression, only.expression.expression, file)
    .replace(/\s*\n\s*/g, " ");
}

export function descendants(node: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (child: ts.Node): void => {
    found.push(child);
    child.forEachChild(visit);
  };
  node.forEachChild(visit);
  return found;
}

/** The names that a piece of code takes from outside itself. */
export function freeNames(node: ts.Node): string[] {
  const identifiers = descendants(node).filter(ts.isIdentifier);
  const isNaming = (each: ts.Identifier): boolean =>
    ts.isQualifiedName(each.parent)
      ? each.parent.right === each
      : !ts.isShorthandPropertyAssignment(each.parent) &&
        (each.parent as ts.NamedDeclaration).name === each;
  const isBinding = ({ parent }: ts.Identifier): boolean =>
    ts.isParameter(parent) || ts.isVariableDeclaration(parent) || ts.isBindingElement(parent);
  const bound = identifiers
    .filter((each) => isNaming(each) && isBinding(each))
    .map(({ text }) => text);
  const used = identifiers.filter((each) => !isNaming(each)).map(({ text }) => text);
  return [...new Set(used)].filter((name) => !bound.includes(name));
}

export function classIn(file: ts.SourceFile, name: string): ts.ClassDeclaration | undefined {
  return file.statements.filter(ts.isClassDeclaration).find((each) => each.name?.text === name);
}

export function methodIn(
  text: string,
  owner: string,
  name: string,
): ts.MethodDeclaration | undefined {
  return classIn(parse(text), owner)
    ?.members.filter(ts.isMethodDeclaration)
    .find((each) => each.name.getText() === name);
}

export function spliced(text: string, start: number, end: number, insert: string): string {
  return text.slice(0, start) + insert + text.slice(end);
}
