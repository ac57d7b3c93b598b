// Statements, from TypeScript's tree to asc's.
import { as, Flags, Token } from "../syntax.js";
import { readExpression } from "./expressions.js";
import { readFunctionDeclaration } from "./functions.js";
import { decoratorsOf } from "./modifiers.js";
import { Labelled, LocalFunction } from "./nodes.js";
import {
  assignPattern,
  declare,
  declarePattern,
  identifier,
  isPattern,
  statementOf,
} from "./patterns.js";
import type { Reader } from "./reader.js";
import { REFUSALS } from "./refusals.js";
import { readNamedType, readObjectType, readType, readTypeParameters } from "./types.js";
import { ts, type TS } from "./typescript.js";

const Kind = ts.SyntaxKind;

const REFUSED: Partial<Record<TS.SyntaxKind, keyof typeof REFUSALS>> = {
  [Kind.TryStatement]: "try",
  [Kind.ForInStatement]: "forIn",
  [Kind.ClassDeclaration]: "classInside",
  [Kind.EnumDeclaration]: "classInside",
  [Kind.ModuleDeclaration]: "classInside",
  [Kind.FunctionDeclaration]: "overload",
  [Kind.ImportDeclaration]: "importForm",
  [Kind.ImportEqualsDeclaration]: "importForm",
  [Kind.ExportDeclaration]: "importForm",
  [Kind.ExportAssignment]: "importForm",
};

export function readStatements(reader: Reader, nodes: readonly TS.Statement[]): as.Statement[] {
  return nodes.map((node) => readStatement(reader, node));
}

export function readStatement(reader: Reader, node: TS.Statement): as.Statement {
  const range = reader.range(node);
  const { Node } = as;
  const value = (it: TS.Expression): as.Expression => readExpression(reader, it);
  const optional = (it?: TS.Expression): as.Expression | null => (it ? value(it) : null);
  const read = (it: TS.Statement): as.Statement => readStatement(reader, it);

  if (ts.isExpressionStatement(node)) {
    const { expression } = node;
    return ts.isVoidExpression(expression)
      ? Node.createVoidStatement(value(expression.expression), range)
      : Node.createExpressionStatement(value(expression));
  }
  if (ts.isVariableStatement(node)) return readVariables(reader, node.declarationList, 0, node);
  if (ts.isReturnStatement(node))
    return Node.createReturnStatement(optional(node.expression), range);
  if (ts.isBlock(node))
    return Node.createBlockStatement(readStatements(reader, node.statements), range);
  if (ts.isIfStatement(node)) {
    const [condition, then] = [value(node.expression), read(node.thenStatement)];
    const otherwise = node.elseStatement ? read(node.elseStatement) : null;
    return Node.createIfStatement(condition, then, otherwise, range);
  }
  if (ts.isForOfStatement(node)) return readForOf(reader, node);
  if (ts.isForStatement(node)) {
    const { initializer: first, condition, incrementor, statement } = node;
    let start: as.Statement | null = null;
    if (first && ts.isVariableDeclarationList(first))
      start = readVariables(reader, first, 0, first);
    else if (first) start = Node.createExpressionStatement(value(first));
    const [test, step] = [optional(condition), optional(incrementor)];
    return Node.createForStatement(start, test, step, read(statement), range);
  }
  if (ts.isWhileStatement(node))
    return Node.createWhileStatement(value(node.expression), read(node.statement), range);
  if (ts.isDoStatement(node))
    return Node.createDoStatement(read(node.statement), value(node.expression), range);
  if (ts.isBreakOrContinueStatement(node)) {
    const create = ts.isBreakStatement(node)
      ? Node.createBreakStatement
      : Node.createContinueStatement;
    return create(node.label ? reader.name(node.label) : null, range);
  }
  if (ts.isSwitchStatement(node)) {
    const cases = node.caseBlock.clauses.map((it) =>
      Node.createSwitchCase(
        ts.isCaseClause(it) ? value(it.expression) : null,
        readStatements(reader, it.statements),
        reader.range(it),
      ),
    );
    return Node.createSwitchStatement(value(node.expression), cases, range);
  }
  if (ts.isThrowStatement(node)) return Node.createThrowStatement(value(node.expression), range);
  if (ts.isLabeledStatement(node))
    return new Labelled(node.label.text, read(node.statement), range);
  if (ts.isEmptyStatement(node)) return Node.createEmptyStatement(range);
  if (ts.isFunctionDeclaration(node) && node.name && node.body) {
    const name = reader.name(node.name);
    return new LocalFunction(readFunctionDeclaration(reader, node, name, 0, true), range);
  }
  if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node))
    return readAlias(reader, node, 0);
  return reader.refuseStatement(node, REFUSALS[REFUSED[node.kind] ?? "unknown"]);
}

export function readAlias(
  reader: Reader,
  node: TS.TypeAliasDeclaration | TS.InterfaceDeclaration,
  flags: number,
): as.TypeDeclaration {
  const typeParameters = readTypeParameters(reader, node.typeParameters);
  const type = ts.isTypeAliasDeclaration(node)
    ? readType(reader, node.type)
    : readObjectType(reader, node, basesOf(reader, node, Kind.ExtendsKeyword), node.members);
  return as.Node.createTypeDeclaration(
    reader.name(node.name),
    decoratorsOf(reader, node),
    flags | (typeParameters ? Flags.Generic : 0),
    typeParameters,
    type,
    reader.span(reader.start(node), type.range.end),
  );
}

export function basesOf(
  reader: Reader,
  { heritageClauses }: TS.ClassDeclaration | TS.InterfaceDeclaration,
  word: TS.SyntaxKind,
): as.NamedTypeNode[] {
  const clause = heritageClauses?.find(({ token }) => token === word);
  return clause?.types.map((it) => readNamedType(reader, it)) ?? [];
}

export function readVariables(
  reader: Reader,
  list: TS.VariableDeclarationList,
  outerFlags: number,
  whole: TS.Node,
): as.VariableStatement {
  const flags = outerFlags | kindOf(list);
  const decorators = decoratorsOf(reader, whole);
  const declarations = list.declarations.flatMap((it) => {
    const type = it.type ? readType(reader, it.type) : null;
    const value = it.initializer ? readExpression(reader, it.initializer) : null;
    if (!ts.isIdentifier(it.name)) {
      const missing = { cause: "There is no value to take apart.", fix: 'Add "=" and a value.' };
      return declarePattern(reader, it.name, value ?? reader.refuse(it, missing), type, flags);
    }
    return as.Node.createVariableDeclaration(
      reader.name(it.name),
      decorators,
      flags | (it.exclamationToken ? Flags.DefinitelyAssigned : 0),
      type,
      value,
      reader.range(it),
    );
  });
  const range = reader.span(reader.start(whole), list.end);
  return as.Node.createVariableStatement(decorators, declarations, range);
}

function kindOf({ flags }: TS.VariableDeclarationList): number {
  if (flags & ts.NodeFlags.Const) return Flags.Const;
  return flags & ts.NodeFlags.Let ? Flags.Let : 0;
}

/** The loop gets one new variable. A pattern or an older variable takes its value in the body. */
function readForOf(reader: Reader, node: TS.ForOfStatement): as.Statement {
  if (node.awaitModifier) return reader.refuseStatement(node, REFUSALS.async);
  const { initializer } = node;
  const head = reader.range(initializer);
  const list = ts.isVariableDeclarationList(initializer) ? initializer : undefined;
  const target = list?.declarations[0]?.name ?? initializer;
  const flags = list ? kindOf(list) || Flags.Let : Flags.Const;
  const isPlain = list !== undefined && ts.isIdentifier(target);
  const name = isPlain ? reader.name(target) : identifier(reader.temporary(), head);
  const item = identifier(name.text, head);

  let first: as.Statement | undefined;
  if (!list) {
    const assignment = isPattern(target)
      ? assignPattern(reader, target, item, head)
      : as.Node.createBinaryExpression(
          Token.Equals,
          readExpression(reader, target as TS.Expression),
          item,
          head,
        );
    first = as.Node.createExpressionStatement(assignment);
  } else if (!isPlain)
    first = statementOf(
      declarePattern(reader, target as TS.BindingPattern, item, null, flags),
      head,
    );

  const body = readStatement(reader, node.statement);
  return as.Node.createForOfStatement(
    statementOf([declare(name, isPlain ? flags : Flags.Const, null)], head),
    readExpression(reader, node.expression),
    first ? as.Node.createBlockStatement([first, body], body.range) : body,
    reader.range(node),
  );
}
