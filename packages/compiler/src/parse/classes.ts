// Classes and interfaces, from TypeScript's tree to asc's.
import { as, Flags } from "../syntax.js";
import { readExpression } from "./expressions.js";
import { readFunction, type FunctionNode } from "./functions.js";
import { decoratorsOf, flagsOf } from "./modifiers.js";
import { DataInterface, Field, InferredType, ObjectType, RefusedType } from "./nodes.js";
import { isPlainName, type Reader } from "./reader.js";
import { REFUSALS } from "./refusals.js";
import { basesOf } from "./statements.js";
import { orUndefined, readObjectType, readType, readTypeParameters } from "./types.js";
import { ts, type TS } from "./typescript.js";

const Kind = ts.SyntaxKind;

/** The declaration, and then a statement for each member that is refused. */
export function readClass(
  reader: Reader,
  node: TS.ClassDeclaration | TS.InterfaceDeclaration,
  name: as.IdentifierExpression,
  outerFlags: number,
): as.Statement[] {
  const isInterface = ts.isInterfaceDeclaration(node);
  const typeParameters = readTypeParameters(reader, node.typeParameters);
  const flags = outerFlags | (typeParameters ? Flags.Generic : 0);
  const bases = basesOf(reader, node, Kind.ExtendsKeyword);
  const interfaces = basesOf(reader, node, Kind.ImplementsKeyword);
  const isData =
    isInterface &&
    node.members.length + bases.length > 0 &&
    node.members.every((it) => ts.isPropertySignature(it));
  const Declaration = isData
    ? DataInterface
    : isInterface
      ? as.InterfaceDeclaration
      : as.ClassDeclaration;
  const declaration = new Declaration(
    name,
    decoratorsOf(reader, node),
    flags,
    typeParameters,
    bases[0] ?? null,
    interfaces.length > 0 ? interfaces : null,
    [],
    reader.range(node),
  );

  const refused: as.Statement[] = [];
  for (const member of node.members) {
    if (ts.isSemicolonClassElement(member)) continue;
    let own = (flags & Flags.Ambient) | flagsOf(member) | (isInterface ? Flags.Overridden : 0);
    if (!(own & Flags.Static)) own |= Flags.Instance | (typeParameters ? Flags.GenericContext : 0);
    const refusal = addMember(reader, declaration, member, own);
    if (refusal) refused.push(reader.refuseStatement(member, REFUSALS[refusal]));
  }
  if (declaration instanceof DataInterface && isInterface) {
    const shape = readObjectType(reader, node, bases, node.members);
    declaration.shape =
      shape instanceof ObjectType ? shape : new ObjectType([shape], [], shape.range);
  } else if (bases.length > 1) {
    const cause = "An interface with methods can extend only one other.";
    refused.push(reader.refuseStatement(node, { cause, fix: "Let a class implement both." }));
  }
  return [declaration, ...refused];
}

function addMember(
  reader: Reader,
  owner: as.ClassDeclaration,
  node: TS.ClassElement | TS.TypeElement,
  ownFlags: number,
): keyof typeof REFUSALS | undefined {
  if (ts.isConstructorDeclaration(node)) {
    const at = reader.find("constructor", node.modifiers?.end ?? node.pos);
    const name = as.Node.createConstructorExpression(reader.span(at, at + "constructor".length));
    return addMethod(reader, owner, node, name, ownFlags | Flags.Constructor);
  }
  if (ts.isIndexSignatureDeclaration(node)) {
    const written = node.parameters[0]?.type;
    const key = written && readType(reader, written);
    if (!(key instanceof as.NamedTypeNode) || ts.isInterfaceDeclaration(node.parent))
      return "computedKey";
    const value = readType(reader, node.type);
    owner.indexSignature = as.Node.createIndexSignature(key, value, ownFlags, reader.range(node));
    return undefined;
  }
  if (!node.name) return "member";
  const isPrivate = ts.isPrivateIdentifier(node.name);
  if (!isPrivate && !isPlainName(node.name)) return "computedKey";
  const name = reader.name(node.name as TS.Identifier);
  const flags = ownFlags | (isPrivate ? Flags.Private : 0);
  if (ts.isPropertyDeclaration(node) || ts.isPropertySignature(node))
    return addField(reader, owner, node, name, flags);
  const role = ts.isGetAccessor(node) ? Flags.Get : ts.isSetAccessor(node) ? Flags.Set : 0;
  return addMethod(reader, owner, node as FunctionNode, name, flags | role);
}

function addField(
  reader: Reader,
  owner: as.ClassDeclaration,
  node: TS.PropertyDeclaration | TS.PropertySignature,
  name: as.IdentifierExpression,
  flags: number,
): "member" | undefined {
  if (flags & (Flags.Abstract | Flags.Declare)) return "member";
  const written = ts.isPropertyDeclaration(node) ? node : undefined;
  const value = written?.initializer ? readExpression(reader, written.initializer) : null;
  let type: as.TypeNode | null = null;
  if (node.type) type = readType(reader, node.type);
  else if (!value) type = new RefusedType(REFUSALS.any, name.range);
  else if (!(flags & Flags.Static))
    type = new InferredType(
      () => ({ value, isFixed: (flags & Flags.Readonly) !== 0 }),
      name.range.atEnd,
    );
  const isOptional = node.questionToken !== undefined;
  const field = new Field(
    name,
    decoratorsOf(reader, node),
    flags | (written?.exclamationToken ? Flags.DefinitelyAssigned : 0),
    type && isOptional ? orUndefined(type) : type,
    value,
    -1,
    reader.span(reader.start(node), (written?.initializer ?? node.type ?? node.name).end),
  );
  owner.members.push(Object.assign(field, { isOptional }));
  return undefined;
}

function addMethod(
  reader: Reader,
  owner: as.ClassDeclaration,
  node: FunctionNode,
  name: as.IdentifierExpression,
  flags: number,
): "overload" | undefined {
  if (!node.body && !(flags & (Flags.Ambient | Flags.Abstract | Flags.Overridden)))
    return "overload";
  const { typeParameters, signature, body, end } = readFunction(reader, node, false);
  const { Public, Protected, Private, Readonly } = Flags;
  signature.parameters.forEach((parameter, index) => {
    if (!parameter.isAny(Public | Protected | Private | Readonly)) return;
    const { name: own, flags: access, type, range } = parameter;
    const field = new Field(own, null, access | Flags.Instance, type, null, index, range);
    owner.members.push((parameter.implicitFieldDeclaration = field));
  });
  owner.members.push(
    as.Node.createMethodDeclaration(
      name,
      decoratorsOf(reader, node),
      flags | (typeParameters ? Flags.Generic : 0),
      typeParameters,
      signature,
      body,
      reader.span(reader.start(node), end),
    ),
  );
  return undefined;
}
