// Object literals, with spreads. The values are evaluated as they are written, and a later one wins.
import { Spread } from "../../parse/nodes.js";
import type { Code } from "../../session.js";
import { as, unparenthesized } from "../../syntax.js";
import { Want, type Lowering, type Value } from "../context.js";
import { convert, plan } from "../types/convert.js";
import type { Field, FieldSpec } from "../types/data.js";
import { fieldValue, fromRaw, makeRecord, rawField, split } from "../types/layout.js";
import { fieldsOf, noteLack } from "../types/structures.js";
import { unite } from "../types/unite.js";
import { keptValue } from "./arrays.js";
import { isNullish } from "./fit.js";
import { byMember, fieldOf, membersKnown } from "./members.js";

/** One value that the literal gives to a field. An optional one is 0 where its spread had none. */
interface Given extends FieldSpec {
  readonly get: () => Value;
  readonly node: as.Node;
}

type Entry = readonly [name: as.IdentifierExpression, value: as.Expression];

export function lowerObject(
  cx: Lowering,
  node: as.ObjectLiteralExpression,
  expected: as.Type,
  wants: number,
): Value {
  const { types } = cx;
  const wanted = types.present(expected);
  const own = wanted.getClass();
  if (own && !types.formOf(wanted) && wants & Want.firm) {
    const isPlain =
      !own.isInterface &&
      !own.prototype.constructorPrototype &&
      !node.values.some((it) => it instanceof Spread);
    if (isPlain) return cx.stock(() => cx.compiler.compileLiteralExpression(node, wanted, 0));
    const cause = `An object literal cannot be a ${cx.quote(wanted)}, since that is ${own.isInterface ? "an interface that has methods, or that a class implements" : "a class"}.`;
    cx.fail(
      node,
      cause,
      own.isInterface
        ? "Make an instance of a class that implements it."
        : `Write new ${own.prototype.name}(…), or make it an interface.`,
    );
  }
  const entries = node.names.map((name, at): Entry => [name, node.values[at] as as.Expression]);
  const candidates = types.membersOf(wanted).filter((it) => types.recordOf(it)?.isTuple === false);

  // A copy of a union's member is a member of the same kind.
  const [, first] = entries[0] ?? [];
  const source = first instanceof Spread ? cx.typeOf(first.expression) : undefined;
  if (!(first instanceof Spread) || !source || types.formOf(source)?.kind !== "union")
    return build(cx, node, entries, candidates, wants);
  const whole = cx.value(first.expression);
  return byMember(cx, whole, membersKnown(cx, whole, first.expression), node, (member) =>
    build(cx, node, entries, candidates, wants, member),
  );
}

function build(
  cx: Lowering,
  node: as.Node,
  entries: readonly Entry[],
  candidates: readonly as.Type[],
  wants: number,
  first?: Value,
): Value {
  const { types } = cx;
  const wanted =
    candidates.length > 1 ? memberFor(cx, node, entries, candidates, first) : candidates[0];
  if (wanted && cx.mode === "shallow") return cx.unknown(wanted);
  const steps: Code[] = [];
  const hold = (value: Value): (() => Value) => {
    const { set, get } = cx.hold(value);
    steps.push(set);
    return get;
  };

  const spreadTypes = new Map<number, as.Type>();
  const all = cx.each(entries, ([name, written], at): Given[] => {
    if (written instanceof Spread) {
      const whole = (at === 0 && first) || cx.value(written.expression, as.Type.auto, Want.soft);
      spreadTypes.set(at, types.present(whole.type));
      return spread(cx, whole, written, hold);
    }
    const field = wanted && fieldOf(cx, wanted, name);
    const value = field
      ? { code: cx.as(written, field.type), type: field.type }
      : keptValue(
          cx,
          cx.value(written, as.Type.auto, Want.soft | (wants & Want.constant)),
          written,
          wants,
        );
    const isFixed =
      field?.constant !== undefined ||
      wants & Want.constant ||
      written instanceof as.AssertionExpression;
    return [
      {
        name: name.text,
        type: value.type,
        isOptional: false,
        constant: isFixed ? constantOf(written) : undefined,
        get: hold(value),
        node: written,
      },
    ];
  });
  for (const [at, source] of spreadTypes)
    for (const { name } of all.slice(0, at).flat())
      if (!all[at]?.some((it) => it.name === name)) noteLack(cx, node, source, name);
  const byName = new Map<string, Given[]>();
  for (const given of all.flat())
    byName.set(given.name, given.isOptional ? [...(byName.get(given.name) ?? []), given] : [given]);

  const type = wanted ?? types.record([...byName.values()].map((it) => specOf(cx, it)));
  const fields = types.recordOf(type)?.fields ?? [];
  const missing = fields.filter(
    ({ name, isOptional }) => !isOptional && byName.get(name)?.[0]?.isOptional !== false,
  );
  if (missing.length > 0)
    cx.fail(
      node,
      `This lacks ${missing.map(({ name }) => name).join(", ")}, which a ${cx.quote(type)} must have.`,
      `Add ${missing.length > 1 ? "them" : "it"}.`,
    );
  return cx.after(
    steps,
    makeRecord(
      cx,
      type,
      cx.each(fields, (field) => valueFor(cx, field, byName.get(field.name) ?? [])),
    ),
  );
}

/** A spread reads its fields at once, before a later value can change them. */
function spread(
  cx: Lowering,
  value: Value,
  node: Spread,
  hold: (value: Value) => () => Value,
): Given[] {
  const { types, module } = cx;
  const inner = types.present(value.type);
  const fields = inner === types.never ? [] : fieldsOf(cx, inner);
  if (!fields || types.recordOf(inner)?.isTuple)
    cx.fail(
      node,
      `A ${cx.quote(value.type)} cannot be spread into an object here.`,
      "Spread an object, and put a union first, or test which member it is.",
    );
  const object = hold(value);
  if (inner === value.type)
    return fields.map((field) => ({
      ...field,
      get: hold(rawField(cx, object().code, field)),
      node,
    }));
  return fields.map((field) => {
    const parts = split(cx, object());
    const own = { ...field, type: types.optional(field.type, true), isOptional: true };
    const raw = rawField(cx, parts.value.code, field);
    const given = field.isOptional
      ? raw
      : fieldValue(cx, own, convert(cx, raw, own.type, { node }), node);
    return {
      ...own,
      get: hold({ code: module.if(parts.test, given.code, module.i32(0)), type: own.type }),
      node,
    };
  });
}

function specOf(cx: Lowering, all: readonly Given[]): FieldSpec {
  const [first] = all as [Given];
  const withoutAbsence = ({ type, isOptional }: Given): as.Type =>
    isOptional
      ? cx.types.fromAtoms(cx.types.atomsOf(type).filter((it) => it !== "undefined"))
      : type;
  const type = all.reduce<as.Type | undefined>(
    (sum, it) => sum && unite(cx, sum, withoutAbsence(it)),
    cx.types.never,
  );
  if (!type)
    cx.fail(
      first.node,
      `The field ${first.name} is given values of two types.`,
      "Write the object's type.",
    );
  const { name, isOptional, constant } = first;
  return {
    name,
    isOptional,
    type: cx.types.optional(type, isOptional),
    constant: all.length === 1 ? constant : undefined,
  };
}

function valueFor(cx: Lowering, field: Field, all: readonly Given[]): Value {
  const code = all.reduce((earlier, given): Code => {
    const { node, isOptional, get } = given;
    if (field.constant !== undefined && given.constant !== field.constant)
      cx.fail(
        node,
        `The field ${field.name} must be ${field.constant} here.`,
        `Write ${field.constant}.`,
      );
    if (isOptional && field.isOptional && given.type === field.type)
      return all.length === 1 ? get().code : cx.module.if(get().code, get().code, earlier);
    // As in TypeScript, an optional field is taken not to hold an undefined that was written.
    const isChecked =
      isOptional && plan(cx, cx.types.present(given.type), field.type, { node }) !== undefined;
    const own = fieldValue(
      cx,
      field,
      convert(cx, fromRaw(cx, given, get()), field.type, { node, isChecked }),
      node,
    ).code;
    return isOptional ? cx.module.if(get().code, own, earlier) : own;
  }, cx.compiler.makeZero(field.type));
  return { code, type: field.type };
}

function constantOf(written: as.Expression): boolean | bigint | undefined {
  const node = unparenthesized(written);
  if (node instanceof as.AssertionExpression && !node.toType) return constantOf(node.expression);
  if (node instanceof as.TrueExpression || node instanceof as.FalseExpression)
    return node instanceof as.TrueExpression;
  return undefined;
}

/** The member of a union that a literal makes: by its literal fields, and then by its names. */
function memberFor(
  cx: Lowering,
  node: as.Node,
  entries: readonly Entry[],
  candidates: readonly as.Type[],
  first?: Value,
): as.Type {
  const { types } = cx;
  const given = new Map<
    string,
    { fits: (field: Field) => boolean; node: as.Node; isWritten: boolean }
  >();
  entries.forEach(([name, value], at) => {
    if (value instanceof Spread) {
      const type = at === 0 && first ? first.type : cx.preview(value.expression).type;
      for (const own of fieldsOf(cx, types.present(type)) ?? []) {
        const fits = (field: Field): boolean =>
          (field.constant ?? own.constant) === own.constant &&
          (!types.stringsOf(field.type) || plan(cx, own.type, field.type, { node }) !== undefined);
        given.set(own.name, { fits, node: value, isWritten: false });
      }
      return;
    }
    const fits = (field: Field): boolean => {
      if (field.constant !== undefined) return constantOf(value) === field.constant;
      if (!types.stringsOf(field.type)) return true;
      const { known = [] } = cx.preview(value, as.Type.auto, Want.wide | Want.soft);
      return known.every((it) => !isNullish(it) && types.atomsOf(field.type).includes(it));
    };
    given.set(name.text, { fits, node: value, isWritten: true });
  });
  const fieldsIn = (type: as.Type): readonly Field[] => types.recordOf(type)?.fields ?? [];
  const tagged = candidates.filter((it) =>
    fieldsIn(it).every((field) => given.get(field.name)?.fits(field) ?? true),
  );
  const named = tagged.filter(
    (it) =>
      fieldsIn(it).every(({ name, isOptional }) => isOptional || given.has(name)) &&
      [...given].every(
        ([name, { isWritten }]) => !isWritten || fieldsIn(it).some((field) => field.name === name),
      ),
  );
  const found = named[0] ?? (tagged.length === 1 ? tagged[0] : undefined);
  if (found) return found;
  const tag = fieldsIn(candidates[0] as as.Type).find(({ type }) => types.stringsOf(type));
  const kinds = candidates.flatMap((it) =>
    fieldsIn(it).flatMap(
      (field) => (field.name === tag?.name && types.stringsOf(field.type)) || [],
    ),
  );
  const fix = tag
    ? `Give it a ${tag.name} that is just one of ${kinds.map((it) => JSON.stringify(it)).join(", ")}.`
    : "Give it the fields of one member.";
  return cx.fail(
    given.get(tag?.name ?? "")?.node ?? node,
    `This is no one member of ${cx.quote(types.fromAtoms(candidates))}.`,
    fix,
  );
}
