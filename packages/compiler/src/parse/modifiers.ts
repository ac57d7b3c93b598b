// What stands before a declaration.
import { as, Flags } from "../syntax.js";
import { readExpression } from "./expressions.js";
import type { Reader } from "./reader.js";
import { ts, type TS } from "./typescript.js";

const Kind = ts.SyntaxKind;

const FLAGS: Partial<Record<TS.SyntaxKind, number>> = {
  [Kind.ExportKeyword]: Flags.Export,
  [Kind.DeclareKeyword]: Flags.Declare | Flags.Ambient,
  [Kind.ConstKeyword]: Flags.Const,
  [Kind.StaticKeyword]: Flags.Static,
  [Kind.ReadonlyKeyword]: Flags.Readonly,
  [Kind.AbstractKeyword]: Flags.Abstract,
  [Kind.PublicKeyword]: Flags.Public,
  [Kind.PrivateKeyword]: Flags.Private,
  [Kind.ProtectedKeyword]: Flags.Protected,
  [Kind.OverrideKeyword]: Flags.Override,
};

/** AssemblyScript has decorators on functions and variables too. TypeScript's parser keeps them. */
export function modifiersOf(node: TS.Node): readonly TS.ModifierLike[] {
  return (node as { modifiers?: readonly TS.ModifierLike[] }).modifiers ?? [];
}

export function flagsOf(node: TS.Node): number {
  return modifiersOf(node).reduce((flags, { kind }) => flags | (FLAGS[kind] ?? 0), 0);
}

export function decoratorsOf(reader: Reader, node: TS.Node): as.DecoratorNode[] | null {
  const all = modifiersOf(node)
    .filter((it) => ts.isDecorator(it))
    .map((it) => {
      const value = readExpression(reader, it.expression);
      return value instanceof as.CallExpression
        ? as.Node.createDecorator(value.expression, value.args, reader.range(it))
        : as.Node.createDecorator(value, null, reader.range(it));
    });
  return all.length > 0 ? all : null;
}
