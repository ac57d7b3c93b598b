// Reading a field or an item.
import { valueOf } from "../../language/integers.js";
import { as, Constraints, ReportMode, unparenthesized } from "../../syntax.js";
import { Abandoned, compiled, Known, Want, type Lowering, type Value } from "../context.js";
import { runHelper } from "../library/helpers.js";
import { refuseMissing } from "../library/globals.js";
import { variableOf } from "../names/scopes.js";
import { convert, plan } from "../types/convert.js";
import type { Field } from "../types/data.js";
import { orUndefined, readField } from "../types/layout.js";
import { canShareType } from "../types/resolve.js";
import { tupleAsArray } from "../types/structures.js";
import { commonType, unite } from "../types/unite.js";
import { asSubclasses, isNullish, knownAgain, lastResort, present } from "./fit.js";
import { elementOf, isDeclaration, memberOf, valueOfElement } from "./names.js";
import { PatternItem } from "../../parse/nodes.js";
import { asList } from "./arrays.js";
import { branchOnMember } from "./branches.js";
import { keyedAccess } from "./keyed.js";

export function lowerProperty(
  cx: Lowering,
  node: as.PropertyAccessExpression,
  expected: as.Type,
): Value {
  const { compiler } = cx;
  const owner = elementOf(cx, node.expression);
  refuseMissing(cx, node);
  if (owner && isDeclaration(owner)) {
    const element = elementOf(cx, node);
    if (element) return valueOfElement(cx, element, node, expected);
    return cx.stock(() =>
      compiler.compilePropertyAccessExpression(memberOf(owner, node), expected, 0),
    );
  }
  return readMember(cx, receiverOf(cx, node), node);
}

/** What stands before a dot, in a type that has the member if any test has shown that it does. */
export function receiverOf(
  cx: Lowering,
  { expression, property }: as.PropertyAccessExpression,
): Value {
  const { types } = cx;
  const node = unparenthesized(expression);
  const value = present(cx, node, as.Type.auto, Constraints.IsThis);
  if (types.stringsOf(value.type)) return { code: value.code, type: types.string };
  const own = value.type.getClass();
  const has = (it: as.Type): boolean =>
    Boolean(types.recordOf(it) ?? it.getClass()?.getMember(property.text));
  if (!own || membersKnown(cx, value, node).every(has)) return value;
  const atoms = lastResort(cx, { ...value, known: undefined }, node).filter((it) => !isNullish(it));
  const [only] = atoms;
  if (!only || !canShareType(cx, atoms) || !(atoms as as.Type[]).every(has)) return value;
  return { ...asSubclasses(cx, value, atoms as as.Type[], node), known: atoms };
}

/** The members of a union that a value can be. Where the tests leave none, a closure has been at work. */
export function membersKnown(cx: Lowering, value: Value, node: as.Expression): readonly as.Type[] {
  const all = cx.types.membersOf(value.type);
  const [some] = [
    () => value.known ?? all,
    () => knownAgain(cx, value, node, { ignoresAssignments: true }),
  ]
    .map((atoms) => all.filter((it) => atoms().includes(it)))
    .filter((members) => members.length > 0);
  return some ?? all;
}

/** Does something with whichever of `members` the value is. */
export function byMember(
  cx: Lowering,
  value: Value,
  members: readonly as.Type[],
  node: as.Node,
  action: (member: Value) => Value,
): Value {
  const checked = convert(cx, value, cx.types.fromAtoms(members), { node, isChecked: true });
  if (members.length === 1) return action(checked);
  return cx.using(checked, (get) => {
    const results = members.map((type) => action({ code: get().code, type }));
    return (
      branchOnMember(cx, get, members, results, node) ??
      cx.fail(
        node,
        `This is of a different type in each member of ${cx.quote(value.type)}.`,
        "Test which member it is first, as with switch (value.kind).",
      )
    );
  });
}

export function readMember(
  cx: Lowering,
  receiver: Value,
  node: as.PropertyAccessExpression,
): Value {
  const { types, compiler } = cx;
  const { text: name } = node.property;
  const form = types.formOf(receiver.type);
  if (form?.kind === "never") return receiver;
  if (form?.kind === "union") return readOfUnion(cx, receiver, node);
  if (form?.kind !== "record")
    return cx.stock(() =>
      compiler.compilePropertyAccessExpression(accessOn(cx, receiver, node), as.Type.auto, 0),
    );
  if (form.isTuple && name === "length")
    return cx.after([cx.dropped(receiver)], {
      code: cx.module.i32(form.fields.length),
      type: as.Type.i32,
    });
  return readField(cx, receiver.code, fieldOf(cx, receiver.type, node.property));
}

/** The same access for asc, which checks what a constructor reads of `this`. */
export function accessOn(
  cx: Lowering,
  receiver: Value,
  node: as.PropertyAccessExpression,
): as.PropertyAccessExpression {
  const written = unparenthesized(node.expression);
  return as.Node.createPropertyAccessExpression(
    ownerFor(cx, receiver, written),
    node.property,
    node.range,
  );
}

function ownerFor(cx: Lowering, receiver: Value, node: as.Expression): as.Expression {
  if (node instanceof as.SuperExpression) return as.Node.createSuperExpression(node.range);
  const isPlainThis =
    node instanceof as.ThisExpression && cx.flow.lookupLocal("this")?.type === receiver.type;
  return isPlainThis ? as.Node.createThisExpression(node.range) : compiled(receiver, node);
}

export function fieldOf(cx: Lowering, type: as.Type, name: as.IdentifierExpression): Field {
  const { fields = [], isTuple } = cx.types.recordOf(type) ?? {};
  const found = fields.find((it) => it.name === name.text);
  if (found) return found;
  const fix = isTuple
    ? `It has ${fields.length} items.`
    : `Its fields are ${fields.map((it) => it.name).join(", ")}.`;
  return cx.fail(name, `Property '${name.text}' does not exist on type ${cx.quote(type)}.`, fix);
}

function readOfUnion(cx: Lowering, receiver: Value, node: as.PropertyAccessExpression): Value {
  const { types } = cx;
  const { text: name } = node.property;
  const members = membersKnown(cx, receiver, unparenthesized(node.expression));
  const fieldIn = (member: as.Type): Field | undefined =>
    types.recordOf(member)?.fields.find((it) => it.name === name);
  const has = (member: as.Type): boolean =>
    Boolean(fieldIn(member) ?? member.getClass()?.getMember(name));
  if (members.length > 1 && !members.every(has)) {
    // A test that no member passes has been reported where it stands.
    if (receiver.known?.length === 0 && cx.session.errors.size > 0) throw new Abandoned();
    const fix = members.some(has)
      ? "Only some of its members have it. Test which it is first, as with switch (value.kind)."
      : "Correct its spelling.";
    cx.fail(
      node.property,
      `Property '${name}' does not exist on type ${cx.quote(receiver.type)}.`,
      fix,
    );
  }

  // A field that lies in one place in every member, as a kind does, is read with no test.
  const fields = types.membersOf(receiver.type).map(fieldIn);
  const [first] = fields;
  const type = fields.reduce<as.Type | undefined>(
    (all, it) => all && it && unite(cx, all, it.type),
    types.never,
  );
  const isAlike = (it: Field | undefined): boolean =>
    it !== undefined &&
    type !== undefined &&
    it.offset === first?.offset &&
    it.isOptional === first.isOptional &&
    (it.type === type || types.stringsOf(type) !== undefined) &&
    plan(cx, it.type, type, { node })?.isSame === true;
  if (!first || !type || !fields.every(isAlike))
    return byMember(cx, receiver, members, node, (member) => readMember(cx, member, node));
  const known = [...new Set(members.flatMap((it) => types.atomsOf(fieldIn(it)?.type ?? type)))];
  return { ...readField(cx, receiver.code, { ...first, type }), known };
}

export function lowerElement(cx: Lowering, node: as.ElementAccessExpression, wants: number): Value {
  const { types, compiler, module } = cx;
  const { expression, elementExpression: index, range } = node;
  const stock = (owner: as.Expression, key: as.Expression = index): Value =>
    cx.stock(() =>
      compiler.compileElementAccessExpression(
        as.Node.createElementAccessExpression(owner, key, range),
        as.Type.auto,
        0,
      ),
    );
  const element = elementOf(cx, expression);
  if (element instanceof as.Enum) return stock(new Known(element, expression.range));
  const variable = variableOf(expression);
  const binding = variable && cx.locals.bindings.get(variable);
  if (binding?.kind === "parts") {
    const local = binding.locals[Number(constantIndex(cx, index))];
    if (!local)
      cx.fail(
        node,
        `Each item here has ${binding.locals.length} parts.`,
        "Take no more than those.",
      );
    return { code: module.local_get(local.index, local.type.toRef()), type: local.type };
  }

  let owner = present(cx, expression);
  if (node instanceof PatternItem) owner = asList(cx, owner, expression);
  const access = fieldAccessOf(cx, owner, node);
  if (access) return readMember(cx, owner, access);
  const keyed = keyedAccess(cx, owner, node);
  if (keyed)
    return cx.after(
      keyed.setup,
      keyed.choose((it) => readMember(cx, keyed.owner(), it)),
    );
  if (types.recordOf(owner.type)) owner = itemsOfTuple(cx, owner, node);
  if (types.stringsOf(owner.type)) owner = { code: owner.code, type: types.string };
  if (owner.type === types.string)
    return itemOrUndefined(cx, owner, indexOf(cx, index), wants, (text, at) =>
      cx.kernel("__characterAt", node, [text.code, at.code]),
    );
  const item = types.itemOf(owner.type);
  if (!item || owner.type !== types.arrayOf(item)) return stock(compiled(owner, expression));
  const read = (items: Value, at: Value): Value =>
    stock(compiled(items, expression), compiled(at, index));
  return itemOrUndefined(cx, owner, indexOf(cx, index), wants, read);
}

/** `value["name"]` and `tuple[0]` are fields. */
export function fieldAccessOf(
  cx: Lowering,
  { type }: Value,
  node: as.ElementAccessExpression,
): as.PropertyAccessExpression | undefined {
  if (!cx.types.membersOf(type).some((it) => cx.types.recordOf(it))) return undefined;
  const key = unparenthesized(node.elementExpression);
  const name =
    key instanceof as.StringLiteralExpression ? key.value : constantIndex(cx, key)?.toString();
  if (name === undefined) return undefined;
  const property = as.Node.createIdentifierExpression(name, key.range);
  return as.Node.createPropertyAccessExpression(node.expression, property, node.range);
}

function constantIndex(cx: Lowering, node: as.Expression): bigint | undefined {
  if (node instanceof as.IntegerLiteralExpression) return BigInt(i64_low(node.value));
  const value = cx.trial("shallow", () => cx.value(node));
  return value?.type.isIntegerValue ? valueOf(cx.compiler, value.code, value.type) : undefined;
}

/** A tuple, as an array to read from. */
export function itemsOfTuple(cx: Lowering, tuple: Value, node: as.Node): Value {
  const item = commonType(
    cx,
    (cx.types.recordOf(tuple.type)?.fields ?? []).map(({ type }) => cx.unknown(type)),
  );
  if (item) return tupleAsArray(cx, tuple, item, node);
  return cx.fail(
    node,
    `The items of ${cx.quote(tuple.type)} have no type in common.`,
    "Read each by a fixed index, or take it apart, as in const [a, b] = pair.",
  );
}

/** Any integer may be an index. One that no array could have fails. */
export function indexOf(cx: Lowering, node: as.Expression): Value {
  const value = present(cx, node, as.Type.i32);
  const isLong = value.type.isLongIntegerValue && cx.session.rulesOf(node).isChecked;
  const code = isLong
    ? convert(cx, value, as.Type.i32, { node, isExplicit: true }).code
    : cx.stock(() =>
        cx.compiler.compileExpression(compiled(value, node), as.Type.i32, Constraints.ConvImplicit),
      ).code;
  return { code, type: as.Type.i32 };
}

/** Past the end it is undefined for code that asks, and a failure for any other. */
export function itemOrUndefined(
  cx: Lowering,
  owner: Value,
  index: Value,
  wants: number,
  read: (owner: Value, index: Value) => Value,
): Value {
  if (!(wants & Want.absent)) return read(owner, index);
  const [items, at] = [cx.hold(owner), cx.hold(index)];
  const test = runHelper(cx, "__hasIndex", [owner.type], [items.get().code, at.get().code]);
  return orUndefined(
    cx,
    cx.after([items.set, at.set], test).code,
    read(items.get(), at.get()),
    true,
  );
}

/** The member of a class that an access names. */
export function lookUpMember(
  cx: Lowering,
  receiver: Value,
  node: as.PropertyAccessExpression,
): as.Element {
  const access = accessOn(cx, receiver, node);
  const found = cx.guarded(() =>
    cx.compiler.resolver.lookupExpression(access, cx.flow, as.Type.auto, ReportMode.Report),
  );
  if (!found) throw new Abandoned();
  return found;
}
