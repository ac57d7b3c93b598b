// The type of a value, where its syntax leaves no doubt. The metadata is made before the compiler
// runs, so in any other case the author must write the type.
import { builtinOf, lookUp, type Declared, type Scope } from "../source/scope.js";
import {
  as,
  descendants,
  dottedName,
  forms,
  has,
  isOmitted,
  partsOf,
  returnedValues,
} from "../source/syntax.js";
import { alternativesOf, propertiesOf, structureOf } from "./forms.js";
import { basesOf } from "./members.js";
import {
  bindingsOf,
  refTo,
  typeParametersOf,
  type Bindings,
  type TypeRef,
  type TypeResolver,
} from "./reference.js";

const INTEGER = /^[ui](?:8|16|32|64)$/;
const ARITHMETIC = ["+", "-", "*", "/", "%", "**"];
const COMPARISONS = ["<", "<=", ">", ">=", "==", "!=", "===", "!=="];

/** Where an expression stands. */
interface Site extends Scope {
  readonly bindings?: Bindings | undefined;
  /** The function around it, whose parameters and variables hide the module's names. */
  readonly inside?: as.FunctionDeclaration;
}

export class Inference {
  /** The declarations whose types are being worked out. One that is met again has none. */
  private readonly open = new Set<as.Node>();

  constructor(private readonly resolver: TypeResolver) {}

  /** What a function returns. It is `void` if no `return` has a value. */
  ofResult(scope: Scope, node: as.FunctionDeclaration, bindings?: Bindings): TypeRef | undefined {
    if (node.typeParameters) return undefined;
    const { returnType } = node.signature;
    if (!isOmitted(returnType)) return this.resolver.fromNode(scope, returnType, bindings);
    if (!node.body) return undefined;
    const site = { module: scope.module, parents: scope.parents, bindings, inside: node };
    const values = returnedValues(node);
    if (values.length === 0) return this.builtIn("void", site, returnType);
    return this.once(node, () => this.common(values.map((value) => this.of(site, value))));
  }

  of(site: Site, node: as.Expression): TypeRef | undefined {
    if (node instanceof as.ParenthesizedExpression) return this.of(site, node.expression);
    if (node instanceof forms.BigIntLiteral) return this.builtIn("bigint", site, node);
    if (node instanceof as.StringLiteralExpression) return this.builtIn("string", site, node);
    if (node instanceof as.TemplateLiteralExpression)
      return node.tag ? undefined : this.builtIn("string", site, node);
    if (node instanceof as.TrueExpression || node instanceof as.FalseExpression)
      return this.builtIn("bool", site, node);
    if (node instanceof as.AssertionExpression)
      return node.toType ? this.resolver.fromNode(site, node.toType, site.bindings) : undefined;
    if (node instanceof as.TernaryExpression)
      return this.common([this.of(site, node.ifThen), this.of(site, node.ifElse)]);
    if (node instanceof as.NewExpression) return this.ofNew(site, node);
    if (node instanceof as.CallExpression) return this.ofCall(site, node);
    if (node instanceof as.BinaryExpression) return this.ofOperation(site, node);
    if (node instanceof as.UnaryPrefixExpression) {
      const isNot = as.operatorTokenToString(node.operator) === "!";
      return isNot ? this.builtIn("bool", site, node) : undefined;
    }
    // A test above may have narrowed a name, so its written type is certain only if it is no union.
    const type = this.ofName(site, node);
    return type && alternativesOf(this.resolver, type).length === 1 ? type : undefined;
  }

  private ofNew(site: Site, { typeName, typeArguments }: as.NewExpression): TypeRef | undefined {
    const declared = lookUp(this.resolver.sources, site, partsOf(typeName));
    const args = (typeArguments ?? []).map((it) => this.resolver.fromNode(site, it, site.bindings));
    if (!declared || typeParametersOf(declared).length !== args.length) return undefined;
    const name = partsOf(typeName).join(".");
    return { ...refTo(declared, args), name, place: site.module.at(typeName) };
  }

  private ofCall(site: Site, node: as.CallExpression): TypeRef | undefined {
    const found = this.elementOf(site, node.expression);
    if (!found) {
      const name = dottedName(node.expression).join(".");
      if (name === "BigInt") return this.builtIn("bigint", site, node);
      return INTEGER.test(name) ? this.builtIn(name, site, node) : undefined;
    }
    const { node: callee, bindings } = found;
    if (!(callee instanceof as.FunctionDeclaration) || has(callee, "Get")) return undefined;
    if (!callee.typeParameters) return this.ofResult(found, callee, bindings);
    const args = (node.typeArguments ?? []).map((it) =>
      this.resolver.fromNode(site, it, site.bindings),
    );
    const { returnType } = callee.signature;
    if (args.length !== callee.typeParameters.length || isOmitted(returnType)) return undefined;
    const own = callee.typeParameters.map(({ name }, at) => [name.text, args[at]] as const);
    const all = new Map([...(bindings ?? []), ...own]) as Bindings;
    return this.resolver.fromNode(found, returnType, all);
  }

  private ofOperation(site: Site, node: as.BinaryExpression): TypeRef | undefined {
    const operator = as.operatorTokenToString(node.operator);
    if (COMPARISONS.includes(operator)) return this.builtIn("bool", site, node);
    const operands = [node.left, node.right].filter(
      (operand) => !(operand instanceof as.IntegerLiteralExpression),
    );
    const type = this.common(operands.map((operand) => this.of(site, operand)));
    if (!type) return undefined;
    const { name, declared, nullable } = this.resolver.concrete(type);
    if (nullable) return undefined;
    if (operator === "&&" || operator === "||")
      return /^bool(?:ean)?$/.test(name) && operands.length === 2 ? type : undefined;
    const isNumber = declared ? builtinOf(declared) === "u128" : INTEGER.test(name);
    const isJoined = operator === "+" && name === "string";
    return isJoined || (isNumber && ARITHMETIC.includes(operator)) ? type : undefined;
  }

  /** The type of a variable, a field, a getter or a member of an enum. */
  private ofName(site: Site, node: as.Expression): TypeRef | undefined {
    if (node instanceof as.PropertyAccessExpression) {
      const owner = this.elementOf(site, node.expression);
      if (owner?.node instanceof as.EnumDeclaration)
        return { ...refTo(owner as Declared), name: dottedName(node.expression).join(".") };
      const type = this.of(site, node.expression);
      const structure = type && structureOf(this.resolver, type);
      if (structure?.form?.kind === "object") {
        const properties = propertiesOf(this.resolver, structure);
        return properties.find(({ name }) => name === node.property.text)?.type;
      }
    }
    const found = this.elementOf(site, node);
    if (found?.node instanceof as.FunctionDeclaration)
      return has(found.node, "Get") ? this.ofResult(found, found.node, found.bindings) : undefined;
    const variable = found?.node;
    const isVariable =
      variable instanceof as.VariableLikeDeclarationStatement ||
      variable instanceof as.ParameterNode;
    if (!found || !isVariable) return undefined;
    const { type, initializer } = variable;
    if (type && !isOmitted(type)) return this.resolver.fromNode(found, type, found.bindings);
    return initializer ? this.once(variable, () => this.of(found, initializer)) : undefined;
  }

  /** What a name or a member refers to. A constant that only names something else stands for that. */
  private elementOf(site: Site, node: as.Expression): Element | undefined {
    const found = this.declarationOf(site, node);
    const variable = found?.node;
    if (!found || !(variable instanceof as.VariableDeclaration) || variable.type) return found;
    const { initializer } = variable;
    const other = initializer && this.once(variable, () => this.elementOf(found, initializer));
    return other?.node instanceof as.FunctionDeclaration && !has(other.node, "Get") ? other : found;
  }

  private declarationOf(site: Site, node: as.Expression): Element | undefined {
    const parts = dottedName(node);
    const locals = descendants(site.inside ? [site.inside] : []).filter(
      (it): it is as.DeclarationStatement | as.ParameterNode =>
        it !== site.inside &&
        (it instanceof as.DeclarationStatement || it instanceof as.ParameterNode) &&
        it.name.text === parts[0],
    );
    const [local, second] = locals;
    if (local && parts.length === 1) {
      // Scopes are not followed, so a name counts only if it is declared once, for the whole body.
      return !second && isOutermost(site.inside, local) ? { ...site, node: local } : undefined;
    }
    const declared = local ? undefined : lookUp(this.resolver.sources, site, parts);
    if (declared || !(node instanceof as.PropertyAccessExpression)) return declared;

    const named = local ? undefined : lookUp(this.resolver.sources, site, parts.slice(0, -1));
    const holder = named && this.resolver.concrete(refTo(named));
    const isStatic = holder?.declared?.node instanceof as.ClassDeclaration;
    const instance = isStatic ? holder : this.of(site, node.expression);
    if (!instance) return undefined;
    const owner = this.resolver.concrete(instance);
    for (const type of isStatic ? [owner] : [owner, ...basesOf(this.resolver, owner)]) {
      if (!(type.declared?.node instanceof as.ClassDeclaration) || type.nullable) return undefined;
      const member = type.declared.node.members.find(
        (it) =>
          it.name.text === node.property.text && has(it, "Static") === isStatic && !has(it, "Set"),
      );
      if (member)
        return {
          ...type.declared,
          node: member,
          bindings: isStatic ? undefined : bindingsOf(type),
        };
    }
    return undefined;
  }

  /** The one type that all of them are. Bounds and other marks count, since they change the encoding. */
  private common(types: readonly (TypeRef | undefined)[]): TypeRef | undefined {
    const [first] = types;
    const keys = new Set(types.map((type) => type && this.resolver.encodingKey(type)));
    return keys.size === 1 ? first : undefined;
  }

  private builtIn(name: string, { module }: Site, node: as.Node): TypeRef {
    const place = module.at(node);
    if (name === "bigint") return this.resolver.fromCore("u128", place);
    return { name, declared: undefined, args: [], nullable: false, place };
  }

  private once<T>(node: as.Node, find: () => T | undefined): T | undefined {
    if (this.open.has(node)) return undefined;
    this.open.add(node);
    try {
      return find();
    } finally {
      this.open.delete(node);
    }
  }
}

type Element = Site & { readonly node: as.Node };

function isOutermost(owner: as.FunctionDeclaration | undefined, local: as.Node): boolean {
  const statements = owner?.body instanceof as.BlockStatement ? owner.body.statements : [];
  const variables = statements.flatMap((it) =>
    it instanceof as.VariableStatement ? it.declarations : [],
  );
  return [...(owner?.signature.parameters ?? []), ...variables].some((it) => it === local);
}
