// `as`, `!`, `instanceof`, `in` and `typeof`.
import {
  as,
  AssertionKind,
  BinaryOp,
  Constraints,
  Flags,
  ReportMode,
  unparenthesized,
} from "../../syntax.js";
import { compiled, Want, type Lowering, type Value } from "../context.js";
import { convert } from "../types/convert.js";
import { bool, isAbsent, isMember, literal, rawField, split } from "../types/layout.js";
import { noteLack } from "../types/structures.js";
import { isNullish, present } from "./fit.js";
import { byMember } from "./members.js";

export function lowerAssertion(
  cx: Lowering,
  node: as.AssertionExpression,
  expected: as.Type,
  wants: number,
): Value {
  const { types } = cx;
  const { assertionKind, expression, toType } = node;
  if (toType) {
    const how = Constraints.ConvExplicit | (wants & Constraints.PreferStatic);
    const { code, type } = cx.value(expression, cx.resolveType(toType), how);
    return { code, type };
  }
  if (assertionKind === AssertionKind.Const) {
    const isFirm = wants & Want.firm && expected !== as.Type.void;
    const value = cx.value(
      expression,
      isFirm ? expected : as.Type.auto,
      Want.constant | (isFirm ? Want.firm : 0),
    );
    cx.note(node, { isFresh: true });
    return asConstant(cx, value);
  }
  const value = cx.value(expression, expected.exceptVoid, Want.wide);
  const inner = convert(cx, value, types.present(value.type), { node, isChecked: true });
  const known = value.known?.filter((it) => !isNullish(it));
  return { ...inner, known: known?.length ? known : undefined };
}

/** In `as const`, a string keeps its literal type. */
export function asConstant({ types }: Lowering, value: Value): Value {
  const [only, second] = value.known ?? [];
  const isLiteral =
    value.type === types.string && only instanceof as.Type && !second && types.stringsOf(only);
  return isLiteral ? { code: value.code, type: only } : value;
}

export function lowerInstanceOf(cx: Lowering, node: as.InstanceOfExpression): Value {
  const { types, module, compiler } = cx;
  const { expression, isType, range } = node;
  const generic = genericClassOf(cx, isType);
  const type = generic ? undefined : cx.trial("quiet", () => cx.resolveType(isType));
  if (type && types.formOf(type))
    cx.fail(
      isType,
      `${cx.quote(type)} is a type and not a class, so nothing is an instance of it.`,
      'Test a field such as kind, or use "in".',
    );
  const claim = (own: as.Type): void =>
    cx.note(node, { claim: { subject: expression, type: own, isAssertion: false } });
  if (type?.isReference) claim(type);

  const test = (value: Value): Value => {
    // A generic class has no one id, so asc is asked about each member.
    if (types.formOf(value.type)?.kind === "union")
      return type
        ? bool(isMember(cx, value.code, type))
        : byMember(cx, value, types.membersOf(value.type), expression, test);
    const plain = as.Node.createInstanceOfExpression(compiled(value, expression), isType, range);
    return cx.stock(() => compiler.compileInstanceOfExpression(plain, as.Type.bool, 0));
  };
  const value = cx.value(
    expression,
    type?.isValue ? type : as.Type.auto,
    Want.wide | Want.soft | Want.absent,
  );
  const instances = types
    .membersOf(types.present(value.type))
    .filter((it) => generic && it.getClass()?.extendsPrototype(generic));
  if (instances.length > 0) claim(types.fromAtoms(instances));
  noteLack(cx, node, types.present(value.type), "constructor");
  if (!types.optionalOf(value.type)) return test(value);
  const parts = split(cx, value);
  return bool(module.if(parts.test, test(parts.value).code, module.i32(0)));
}

/** The class, if it has type parameters and is named with no arguments for them. */
function genericClassOf(cx: Lowering, node: as.TypeNode): as.ClassPrototype | undefined {
  const { flow, compiler } = cx;
  if (!(node instanceof as.NamedTypeNode) || node.hasTypeArguments) return undefined;
  const { name } = node;
  const found = compiler.resolver.resolveTypeName(
    name,
    flow,
    flow.sourceFunction,
    ReportMode.Swallow,
  );
  return found instanceof as.ClassPrototype && found.is(Flags.Generic) ? found : undefined;
}

export function lowerIn(cx: Lowering, { left, right }: as.BinaryExpression): Value {
  const { types, module } = cx;
  const key = unparenthesized(left);
  const value = present(cx, right);
  const members = types.membersOf(value.type);
  if (
    !(key instanceof as.StringLiteralExpression) ||
    !members.every(
      (it) =>
        types.recordOf(it) ??
        !cx.session.rulesOf(it.getClass()?.declaration ?? as.Source.native).isTrusted,
    )
  )
    return cx.fail(
      left,
      '"in" takes the name of a field, in quotes, and an object.',
      "For an array use includes, and for a Set or a Map use has.",
    );
  return byMember(cx, value, members, right, (member) => {
    const field = types.recordOf(member.type)?.fields.find(({ name }) => name === key.value);
    if (field?.isOptional)
      return bool(
        module.binary(BinaryOp.NeI32, rawField(cx, member.code, field).code, module.i32(0)),
      );
    const own = member.type.getClass();
    const has = Boolean(field ?? own?.getMember(key.value));
    if (!has && own && isInSubclass(cx, own.prototype, key.value))
      cx.fail(
        left,
        `Only some subclasses of ${cx.quote(member.type)} have ${key.value}, and "in" cannot tell them apart.`,
        "Use instanceof.",
      );
    if (!has) noteLack(cx, left, member.type, key.value);
    return cx.after([cx.dropped(member)], bool(module.i32(Number(has))));
  });
}

function isInSubclass({ program }: Lowering, base: as.ClassPrototype, name: string): boolean {
  const parentsOf = (it: as.ClassPrototype): as.ClassPrototype[] =>
    [it.basePrototype ?? [], it.interfacePrototypes ?? []].flat();
  const lineage = (it: as.ClassPrototype): as.ClassPrototype[] => {
    const all = new Set([it]);
    for (const one of all) parentsOf(one).forEach((parent) => all.add(parent));
    return [...all];
  };
  return [...program.elementsByName.values()]
    .flatMap((it) => (it instanceof as.ClassPrototype ? [lineage(it)] : []))
    .some((all) => all.includes(base) && all.some((it) => it.instanceMembers?.has(name)));
}

export function lowerTypeOf(cx: Lowering, operand: as.Expression): Value {
  const { types, module } = cx;
  const value = cx.value(operand, as.Type.auto, Want.wide | Want.soft | Want.absent);
  const inner = types.present(value.type);
  let name = inner.isFunction ? "function" : "object";
  if (inner.isValue) name = inner.isBooleanValue ? "boolean" : "number";
  else if (inner === types.u128) name = "bigint";
  else if (inner === types.string || types.stringsOf(inner)) name = "string";
  const text = (it: string): number => literal(cx, it).code;
  if (!types.optionalOf(value.type))
    return cx.after([cx.dropped(value)], { code: text(name), type: types.string });
  return cx.using(value, (get) => ({
    code: module.if(
      isAbsent(cx, get(), "undefined"),
      text("undefined"),
      module.if(isAbsent(cx, get(), "null"), text("object"), text(name)),
    ),
    type: types.string,
  }));
}
