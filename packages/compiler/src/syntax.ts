// What the passes ask of the AssemblyScript compiler's trees.
import * as as from "assemblyscript";

export { as };

// The compiler's declarations call these `const enum`, which hides that they exist at run time.
type Members<T> = { readonly [Name in keyof T]: T[Name] };
const enums = as as unknown as Record<string, never>;
export const ArrowKind: Members<typeof as.ArrowKind> = enums.ArrowKind as never;
export const AssertionKind: Members<typeof as.AssertionKind> = enums.AssertionKind as never;
export const BinaryOp: Members<typeof as.BinaryOp> = enums.BinaryOp as never;
export const ConditionKind: Members<typeof as.ConditionKind> = enums.ConditionKind as never;
export const Constraints: Members<typeof as.Constraints> = enums.Constraints as never;
export const DecoratorFlags: Members<typeof as.DecoratorFlags> = enums.DecoratorFlags as never;
export const Flags: Members<typeof as.CommonFlags> = enums.CommonFlags as never;
export const FlowFlags: Members<typeof as.FlowFlags> = enums.FlowFlags as never;
export const LocalFlags: Members<typeof as.LocalFlags> = enums.LocalFlags as never;
export const NodeKind: Members<typeof as.NodeKind> = enums.NodeKind as never;
export const OperatorKind: Members<typeof as.OperatorKind> = enums.OperatorKind as never;
export const ParameterKind: Members<typeof as.ParameterKind> = enums.ParameterKind as never;
export const ReportMode: Members<typeof as.ReportMode> = enums.ReportMode as never;
export const SourceKind: Members<typeof as.SourceKind> = enums.SourceKind as never;
export const Token: Members<typeof as.Token> = enums.Token as never;
export const UnaryOp: Members<typeof as.UnaryOp> = enums.UnaryOp as never;

type Enums = Record<
  | "CommonFlags"
  | "DiagnosticCategory"
  | "DiagnosticCode"
  | "ExpressionId"
  | "ExpressionRunnerFlags"
  | "LocalFlags"
  | "OperatorKind"
  | "ReportMode"
  | "Token",
  Record<string, number>
>;

/** A member of one of the compiler's enums. Its declarations hide that they exist at run time. */
export function constant<T extends number = never>(group: keyof Enums, name: string): T {
  const value = (as as unknown as Enums)[group][name];
  if (value === undefined) throw new Error(`AssemblyScript has no ${group}.${name}.`);
  return value as T;
}

/** The nodes directly below `node`. */
export function childrenOf(node: as.Node): as.Node[] {
  const children: as.Node[] = [];
  for (const value of Object.values(node) as unknown[]) {
    if (value instanceof as.Node) children.push(value);
    else if (Array.isArray(value)) children.push(...value.filter((it) => it instanceof as.Node));
  }
  return children;
}

/** Every node at or below `roots`, parents first. */
export function descendants(roots: readonly as.Node[]): as.Node[] {
  const found = new Set<as.Node>();
  const visit = (node: as.Node): void => {
    if (found.has(node)) return;
    found.add(node);
    childrenOf(node).forEach(visit);
  };
  roots.forEach(visit);
  return [...found];
}

export function unparenthesized(node: as.Expression): as.Expression {
  return node instanceof as.ParenthesizedExpression ? unparenthesized(node.expression) : node;
}

/** The operator of a unary or a binary expression as it is written, and nothing for any other node. */
export function operatorOf(node: as.Node): string | undefined {
  if (!(node instanceof as.BinaryExpression || node instanceof as.UnaryExpression))
    return undefined;
  return as.operatorTokenToString(node.operator);
}

export function tokenOf(operator: string): as.Token {
  return new as.Tokenizer(new as.Source(SourceKind.User, "operator.ts", operator)).next();
}

/** The module id of a source. Every module but the entry is compiled as a library. */
export function idOf(source: Pick<as.Source, "normalizedPath">): string {
  return source.normalizedPath.replace(/^~lib\/|\.ts$/g, "");
}

/** Whether an element is the one that Subsembly's core packages declare under one of these names. */
export function isCore(element: as.Element | null | undefined, ...names: string[]): boolean {
  const isGeneric = element instanceof as.Class || element instanceof as.Function;
  const declared = isGeneric ? element.prototype : element;
  return (
    declared != null &&
    names.includes(declared.name) &&
    declared.internalName.startsWith("~lib/@subsembly/core-")
  );
}

/** A class and those that it extends, nearest first. */
export function lineageOf(type: as.Class | null): as.Class[] {
  return type ? [type, ...lineageOf(type.base)] : [];
}
