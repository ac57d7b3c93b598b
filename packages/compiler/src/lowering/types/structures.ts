// Conversions between object types and between arrays. Their layouts differ, so most make a copy.
import type { Code } from "../../session.js";
import { as, Flags } from "../../syntax.js";
import type { Lowering, Value } from "../context.js";
import { arrayOfValues } from "../expressions/arrays.js";
import { runHelper } from "../library/helpers.js";
import { plan, type Plan, type Terms } from "./convert.js";
import type { Field, RecordForm } from "./data.js";
import { fieldValue, fromRaw, makeRecord, rawField, readField } from "./layout.js";

/** The fields that a spread or a copy takes from a value, if it is an object that has any. */
export function fieldsOf(cx: Lowering, type: as.Type): readonly Field[] | undefined {
  const record = cx.types.recordOf(type);
  const own = type.isNullableReference ? null : type.getClass();
  if (record || !own || own.isInterface || cx.types.formOf(type)) return record?.fields;
  const all = [...(own.members?.values() ?? [])].flatMap((member) =>
    member instanceof as.PropertyPrototype && member.isField ? (member.instance ?? []) : [],
  );
  const isHidden = (it: as.Property): boolean =>
    it.isAny(Flags.Private | Flags.Protected) || (it.type.isVaryingIntegerValue && it.type.isValue);
  if (
    cx.session.rulesOf(own.declaration).isTrusted &&
    (all.some(isHidden) || all.length === 0 || type === cx.types.u128)
  )
    return undefined;
  return all
    .filter((it) => !isHidden(it))
    .map(({ name, type: field, memoryOffset }) => ({
      name,
      type: field,
      isOptional: false,
      offset: memoryOffset,
    }));
}

/** The terms for the parts of a value. Nothing if the two types are being converted already. */
function inside(from: as.Type, to: as.Type, { node, outer = [] }: Terms): Terms | undefined {
  const pair = `${from.toString()} ${to.toString()}`;
  return outer.includes(pair) ? undefined : { node, outer: [...outer, pair] };
}

export function planRecord(
  cx: Lowering,
  from: as.Type,
  to: as.Type,
  terms: Terms,
): Plan | undefined {
  const { types, module } = cx;
  const target = types.recordOf(to) as RecordForm;
  const own = fieldsOf(cx, from);
  const inner = inside(from, to, terms);
  if (!own || !inner || (types.recordOf(from)?.isTuple ?? false) !== target.isTuple)
    return undefined;
  if (target.isTuple && own.length !== target.fields.length) return undefined;

  const parts = target.fields.map((field): ((object: Code) => Code) | undefined => {
    const source = own.find(({ name }) => name === field.name);
    if (!source) return field.isOptional ? () => module.i32(0) : undefined;
    const step = plan(cx, source.type, field.type, inner);
    if (!step || (field.constant !== undefined && field.constant !== source.constant))
      return undefined;
    const given = (value: Value): Value =>
      fieldValue(cx, field, { code: step.apply(value.code), type: field.type }, terms.node);
    if (!source.isOptional || !field.isOptional)
      return (object) => given(readField(cx, object, source)).code;
    return (object) =>
      cx.using(rawField(cx, object, source), (get) => ({
        code: module.if(get().code, given(fromRaw(cx, source, get())).code, module.i32(0)),
        type: field.type,
      })).code;
  });
  if (!parts.every((it) => it !== undefined)) return undefined;
  return {
    apply: (code) => {
      const writes = target.fields.flatMap(({ name }) =>
        [from, to].map((type) => [type, `.${name}`] as const),
      );
      if (!terms.isFresh) assumeCopy(cx, from, to, terms, [...writes, [to, "compare"]]);
      if (!types.formOf(from)) assumeUnseen(cx, from, to, "constructor", terms);
      for (const { name } of own)
        if (!target.fields.some((it) => it.name === name)) assumeUnseen(cx, from, to, name, terms);
      return cx.using({ code, type: from }, (get) =>
        makeRecord(
          cx,
          to,
          target.fields.map(({ type }, at) => ({ code: parts[at]?.(get().code) as Code, type })),
        ),
      ).code;
    },
  };
}

export function planArray(
  cx: Lowering,
  from: as.Type,
  to: as.Type,
  terms: Terms,
): Plan | undefined {
  const { types } = cx;
  const inner = inside(from, to, terms);
  const wanted = types.itemOf(to) as as.Type;
  if (!inner || to !== types.arrayOf(wanted)) return undefined;
  const assumeUnchanged = (changes: Change[]): void => {
    if (!terms.isFresh)
      assumeCopy(cx, from, to, terms, [...changes, [to, "change"], [to, "compare"]]);
  };

  const tuple = types.recordOf(from);
  if (tuple?.isTuple) {
    if (!tuple.fields.every(({ type }) => plan(cx, type, wanted, inner))) return undefined;
    return {
      apply: (code) => {
        assumeUnchanged(tuple.fields.map(({ name }) => [from, `.${name}`]));
        return tupleAsArray(cx, { code, type: from }, wanted, terms.node).code;
      },
    };
  }
  const item = types.itemOf(from);
  const step =
    item &&
    plan(cx, item, wanted, { ...inner, isFresh: terms.isFresh === true && item === types.never });
  if (!step) return undefined;
  if (step.isSame)
    return {
      isSame: true,
      apply: (code) => {
        // It is the same array, so it must not be given an item that its own type has no room for.
        if (!terms.isFresh) assumeCopy(cx, from, to, terms, [[to, "insert"]]);
        return step.apply(code);
      },
    };
  return {
    apply: (code) => {
      assumeUnchanged([[from, "change"]]);
      return runHelper(cx, "__map", [item, wanted], [code], ([value]) =>
        step.apply(value?.code as Code),
      ).code;
    },
  };
}

export function tupleAsArray(cx: Lowering, value: Value, item: as.Type, node: as.Node): Value {
  const fields = cx.types.recordOf(value.type)?.fields ?? [];
  return cx.using(value, (get) =>
    arrayOfValues(
      cx,
      item,
      fields.map((field) => readField(cx, get().code, field)),
      node,
    ),
  );
}

/**
 * For code whose result depends on an object having no field of this name: `in`, or a spread after
 * that field. `instanceof` asks for "constructor".
 */
export function noteLack(cx: Lowering, node: as.Node, type: as.Type, name: string): void {
  if (cx.types.recordOf(type)) cx.assumptions.note(node, type, `.${name}`);
}

/** A copy drops the fields that its type lacks, where JavaScript's object would still have them. */
function assumeUnseen(cx: Lowering, from: as.Type, to: as.Type, name: string, terms: Terms): void {
  const [lost, fix] =
    name === "constructor"
      ? ["class", "Declare the value with its class as its type."]
      : [`field ${name}`, `Add ${name}? to that type, or pass a literal with only its fields.`];
  cx.assumptions.assume({
    node: terms.node,
    never: [[to, `.${name}`]],
    refusal: (place) => ({
      cause: `A ${cx.quote(from)} loses its ${lost} when it stands for a ${cx.quote(to)}, and ${place} would see that.`,
      fix,
    }),
  });
}

type Change = Parameters<Lowering["assumptions"]["assume"]>[0]["never"][number];

function assumeCopy(
  cx: Lowering,
  from: as.Type,
  to: as.Type,
  { node }: Terms,
  never: Change[],
): void {
  const copy =
    cx.types.itemOf(to) || cx.types.recordOf(to)?.isTuple ? "[...value]" : "{ ...value }";
  cx.assumptions.assume({
    node,
    never,
    refusal: (place) => ({
      cause: `A ${cx.quote(from)} is laid out differently from a ${cx.quote(to)}, so it can stand for one only if neither is changed or compared, and ${place} does that.`,
      fix: `Declare the value as a ${cx.quote(to)}, or pass a copy: ${copy}.`,
    }),
  });
}
