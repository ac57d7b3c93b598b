// What stands at the top of a file or of a namespace, from TypeScript's tree to asc's.
import { as, Flags } from "../syntax.js";
import { readClass } from "./classes.js";
import { readExpression } from "./expressions.js";
import { readFunctionDeclaration } from "./functions.js";
import { decoratorsOf, flagsOf, modifiersOf } from "./modifiers.js";
import { isPlainName, type Reader } from "./reader.js";
import { REFUSALS } from "./refusals.js";
import { readAlias, readStatement, readVariables } from "./statements.js";
import { ts, type TS } from "./typescript.js";

export function readDeclarations(
  reader: Reader,
  nodes: readonly TS.Statement[],
  ambient: number = 0,
): as.Statement[] {
  return nodes.flatMap((node) => {
    const [first, ...rest] = readDeclaration(reader, node, ambient | flagsOf(node));
    const isDefault = modifiersOf(node).some(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword);
    if (!first) return [];
    if (!isDefault || !(first instanceof as.DeclarationStatement)) return [first, ...rest];
    return [as.Node.createExportDefaultStatement(first, reader.range(node)), ...rest];
  });
}

function readDeclaration(reader: Reader, node: TS.Statement, flags: number): as.Statement[] {
  const range = reader.range(node);
  if (ts.isImportDeclaration(node)) return [readImport(reader, node)];
  if (ts.isExportDeclaration(node)) return [readExport(reader, node)];
  if (ts.isExportAssignment(node) && ts.isIdentifier(node.expression) && !node.isExportEquals) {
    const outer = as.Node.createIdentifierExpression("default", range);
    const member = as.Node.createExportMember(reader.name(node.expression), outer, range);
    return [as.Node.createExportStatement([member], null, false, range)];
  }
  if (ts.isVariableStatement(node)) return [readGlobals(reader, node, flags)];
  if (ts.isTypeAliasDeclaration(node)) return [readAlias(reader, node, flags)];
  if (ts.isFunctionDeclaration(node) && node.name && (node.body || flags & Flags.Ambient))
    return [readFunctionDeclaration(reader, node, reader.name(node.name), flags, false)];
  if ((ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) && node.name)
    return readClass(reader, node, reader.name(node.name), flags);
  if (ts.isEnumDeclaration(node)) {
    const values = node.members.map((it) =>
      as.Node.createEnumValueDeclaration(
        as.Node.createIdentifierExpression(
          isPlainName(it.name) ? it.name.text : reader.text(it.name),
          reader.range(it.name),
        ),
        0,
        it.initializer ? readMemberValue(reader, it.initializer) : null,
        reader.range(it),
      ),
    );
    const decorators = decoratorsOf(reader, node);
    return [
      as.Node.createEnumDeclaration(reader.name(node.name), decorators, flags, values, range),
    ];
  }
  if (ts.isModuleDeclaration(node)) {
    const { name, body } = node;
    if (!ts.isIdentifier(name) || !body || !ts.isModuleBlock(body))
      return [reader.refuseStatement(node, REFUSALS.unknown)];
    const members = readDeclarations(reader, body.statements, flags & Flags.Ambient);
    const decorators = decoratorsOf(reader, node);
    // asc takes nothing but declarations in a namespace.
    const isMember = (it: as.Statement): boolean =>
      it instanceof as.DeclarationStatement || it instanceof as.VariableStatement;
    const own = members.filter(isMember);
    return [
      as.Node.createNamespaceDeclaration(reader.name(name), decorators, flags, own, range),
      ...members.filter((it) => !isMember(it)),
    ];
  }
  return [readStatement(reader, node)];
}

function readMemberValue(reader: Reader, node: TS.Expression): as.Expression {
  if (!ts.isStringLiteralLike(node)) return readExpression(reader, node);
  return reader.refuse(node, {
    cause: "The members of an enum are numbers.",
    fix: 'Drop the value, or write a union of strings, as in type Status = "Open" | "Closed".',
  });
}

/** `const name = () => …` declares a function, so that it can be generic, and is called directly. */
function readGlobals(reader: Reader, node: TS.VariableStatement, flags: number): as.Statement {
  const { declarations, flags: kind } = node.declarationList;
  const [only, second] = declarations;
  const value = only && !second && !only.type && kind & ts.NodeFlags.Const && only.initializer;
  const isTyped = (it: TS.ParameterDeclaration): boolean => Boolean(it.type ?? it.initializer);
  if (!value || !ts.isArrowFunction(value) || !ts.isIdentifier(only.name))
    return readVariables(reader, node.declarationList, flags, node);
  if (!value.parameters.every(isTyped))
    return readVariables(reader, node.declarationList, flags, node);
  const name = reader.name(only.name);
  return readFunctionDeclaration(reader, value, name, flags, false, reader.start(node));
}

function pathOf(reader: Reader, node: TS.Expression): as.StringLiteralExpression {
  const text = ts.isStringLiteralLike(node) ? node.text : reader.text(node);
  return as.Node.createStringLiteralExpression(text, reader.range(node));
}

/** A type is imported as a value is, so `import type` needs nothing of its own. */
function readImport(reader: Reader, node: TS.ImportDeclaration): as.Statement {
  const range = reader.range(node);
  const path = pathOf(reader, node.moduleSpecifier);
  if (!node.importClause) return as.Node.createImportStatement(null, path, range);
  const { name, namedBindings } = node.importClause;
  if (namedBindings && ts.isNamespaceImport(namedBindings))
    return name
      ? reader.refuseStatement(node, REFUSALS.importForm)
      : as.Node.createWildcardImportStatement(reader.name(namedBindings.name), path, range);
  const members = (namedBindings?.elements ?? []).map((it) =>
    as.Node.createImportDeclaration(
      reader.name(it.propertyName ?? it.name),
      it.propertyName ? reader.name(it.name) : null,
      reader.range(it),
    ),
  );
  if (name) {
    const foreign = as.Node.createIdentifierExpression("default", reader.range(name));
    members.unshift(as.Node.createImportDeclaration(foreign, reader.name(name), foreign.range));
  }
  return as.Node.createImportStatement(members, path, range);
}

function readExport(reader: Reader, node: TS.ExportDeclaration): as.Statement {
  const { exportClause, moduleSpecifier } = node;
  if (exportClause && ts.isNamespaceExport(exportClause))
    return reader.refuseStatement(node, REFUSALS.importForm);
  const members = exportClause?.elements.map((it) =>
    as.Node.createExportMember(
      reader.name(it.propertyName ?? it.name),
      it.propertyName ? reader.name(it.name) : null,
      reader.range(it),
    ),
  );
  const path = moduleSpecifier ? pathOf(reader, moduleSpecifier) : null;
  return as.Node.createExportStatement(members ?? null, path, false, reader.range(node));
}
