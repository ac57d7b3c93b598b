// The questions that the builder asks of the compiler's trees. Node kinds are told apart with
// `instanceof`, because their numbers move between the compiler's releases.
import { descendants, forms } from "@subsembly/compiler/internal";
import * as as from "assemblyscript";

export { parseType } from "@subsembly/compiler/internal";
export { as, descendants, forms };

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

export function sourceOf(text: string): as.Source {
  return new as.Source(runtime.SourceKind.User, "module.ts", text);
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

/** Whether the author wrote no type in this place. */
export function isOmitted({ range }: as.TypeNode): boolean {
  return range.start === range.end;
}

/** Whether a parameter is a pattern, as in `{ bidder, amount }`, and so has no name of its own. */
export function isPattern({ name }: as.ParameterNode): boolean {
  return name.text.startsWith(forms.HIDDEN);
}

/** Whether it is written `name?: T`. */
export function isOptional({ initializer, range }: as.ParameterNode): boolean {
  return initializer instanceof forms.Undefined && initializer.range.start === range.start;
}

/** A function's own `return` statements, without those of the functions inside it. */
export function returnsIn({ body }: as.FunctionDeclaration): as.ReturnStatement[] {
  const nodes = descendants(body ? [body] : []);
  const inner = new Set(descendants(nodes.filter((it) => it instanceof as.FunctionDeclaration)));
  return nodes.filter((it) => it instanceof as.ReturnStatement).filter((it) => !inner.has(it));
}

/** Nothing for `return` and `return undefined`. */
export function valueOf({ value }: as.ReturnStatement): as.Expression | undefined {
  return value && !(value instanceof forms.Undefined) ? value : undefined;
}

export function returnedValues(node: as.FunctionDeclaration): as.Expression[] {
  if (node.body instanceof as.ExpressionStatement) return [node.body.expression];
  return returnsIn(node).flatMap((statement) => valueOf(statement) ?? []);
}
