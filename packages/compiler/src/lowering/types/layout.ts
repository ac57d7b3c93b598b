// How values of the data types are made, tested and read in the Wasm.
import { valueOf } from "../../language/integers.js";
import type { Code } from "../../session.js";
import { as, BinaryOp, UnaryOp } from "../../syntax.js";
import type { Lowering, Value } from "../context.js";
import type { Field, Optional } from "./data.js";

/** In an optional field, this stands for an `undefined` that was written, which a spread copies. */
const WRITTEN_UNDEFINED = 2;
const CLASS_ID_OFFSET = 8;
const WORD = as.Type.u32.toRef();

/** An optional number as a test and a value, for code that takes it apart at once and needs no box. */
export interface Split {
  readonly test: Code;
  readonly value: Value;
}

const splits = new WeakMap<Lowering, Map<Code, Split>>();

export function bool(code: Code): Value {
  return { code, type: as.Type.bool };
}

export function not({ module }: Lowering, code: Code): Code {
  return module.unary(UnaryOp.EqzI32, code);
}

export function load({ module }: Lowering, object: Code, type: as.Type, offset: number): Value {
  const code = module.load(type.byteSize, type.isSignedIntegerValue, object, type.toRef(), offset);
  return { code, type };
}

/** For an object that is newer than the value, so that the kernel need not hear of it. */
export function store(cx: Lowering, object: Code, { code, type }: Value, offset: number): Code {
  const value = type === as.Type.bool ? cx.compiler.ensureSmallIntegerWrap(code, type) : code;
  return cx.module.store(type.byteSize, object, value, type.toRef(), offset);
}

/** A new object that holds the values, which are evaluated in order before it is made. */
export function allocate(
  cx: Lowering,
  type: as.Type,
  size: number,
  parts: readonly (readonly [Value, offset: number])[],
): Value {
  const { module } = cx;
  const held = parts.map(([value, offset]) => [cx.hold(value), offset] as const);
  const id = module.i32(type.classReference?.id ?? 0);
  const object = cx.hold({ code: cx.session.callKernel("__new", [module.i32(size), id]), type });
  const stores = held.map(([part, offset]) => store(cx, object.get().code, part.get(), offset));
  return cx.after([...held.map(([{ set }]) => set), object.set, ...stores], object.get());
}

/** The values are in the order of the record's fields, and as `fieldValue` or `rawField` gives them. */
export function makeRecord(cx: Lowering, type: as.Type, values: readonly Value[]): Value {
  const { fields = [], size = 0 } = cx.types.recordOf(type) ?? {};
  return allocate(
    cx,
    type,
    size,
    fields.map(({ offset }, at) => [values[at] as Value, offset]),
  );
}

/** A value that is written to a field. What generated code decodes as absent is not written. */
export function fieldValue(cx: Lowering, field: Field, value: Value, node: as.Node): Value {
  if (!field.isOptional || cx.session.rulesOf(node).isTrusted) return value;
  return cx.using(value, (get) => ({
    code: cx.module.select(get().code, cx.module.i32(WRITTEN_UNDEFINED), get().code),
    type: value.type,
  }));
}

/** For an optional field, it is 0 only if the field was never given. */
export function rawField(cx: Lowering, object: Code, { type, offset }: Field): Value {
  return load(cx, object, type, offset);
}

export function fromRaw(cx: Lowering, field: Pick<Field, "isOptional">, raw: Value): Value {
  if (!field.isOptional) return raw;
  const { module } = cx;
  return cx.using(raw, (get) => {
    const isValue = module.binary(BinaryOp.NeI32, get().code, module.i32(WRITTEN_UNDEFINED));
    return { code: module.select(get().code, module.i32(0), isValue), type: raw.type };
  });
}

export function readField(cx: Lowering, object: Code, field: Field): Value {
  return fromRaw(cx, field, rawField(cx, object, field));
}

/** `object` is used twice. */
export function writeField(cx: Lowering, object: () => Value, offset: number, value: Value): Code {
  if (!value.type.isManaged) return store(cx, object().code, value, offset);
  const { set, get } = cx.hold(value);
  const link = cx.session.callKernel("__link", [object().code, get().code, cx.module.i32(0)]);
  return cx.module.block(null, [set, store(cx, object().code, get(), offset), link]);
}

export function absent(
  { module, types }: Lowering,
  type: as.Type,
  which: "undefined" | "null",
): Value {
  const isOne = which === "null" && types.optionalOf(type)?.hasUndefined;
  return { code: module.i32(isOne ? 1 : 0), type };
}

export function isPresent({ module }: Lowering, code: Code, form: Optional): Code {
  const hasBoth = form.hasNull && form.hasUndefined;
  return module.binary(
    hasBoth ? BinaryOp.GtU32 : BinaryOp.NeI32,
    code,
    module.i32(hasBoth ? 1 : 0),
  );
}

/** Whether it is this one of the two absent values. */
export function isAbsent(cx: Lowering, { code, type }: Value, which: "undefined" | "null"): Code {
  const { module, types } = cx;
  if (!types.atomsOf(type).includes(which))
    return module.block(null, [module.drop(code), module.i32(0)], WORD);
  return module.binary(BinaryOp.EqI32, code, absent(cx, type, which).code);
}

/** The value of an optional that is known to be present. */
export function unwrap(cx: Lowering, code: Code, { inner }: Optional): Value {
  return inner.isReference ? { code, type: inner } : load(cx, code, inner, 0);
}

/** `value` is of the optional's inner type. */
export function wrap(cx: Lowering, value: Value, type: as.Type): Value {
  if (value.type.isReference) return { code: value.code, type };
  return allocate(cx, type, value.type.byteSize, [[value, 0]]);
}

/** `value` if the test holds, and else undefined. It must have no effect, as `split` may drop it. */
export function orUndefined(
  cx: Lowering,
  test: Code,
  value: Value,
  isSoft: boolean = false,
): Value {
  const { module, types } = cx;
  const type = types.optional(value.type, true, false, isSoft);
  const own = types.optionalOf(value.type);
  const orOne = (get: () => Value): Value => ({
    code: module.select(get().code, module.i32(1), get().code),
    type,
  });
  const present = own?.hasUndefined ? value : own ? cx.using(value, orOne) : wrap(cx, value, type);
  const code = module.if(test, present.code, module.i32(0));
  if (!own) splits.set(cx, (splits.get(cx) ?? new Map<Code, Split>()).set(code, { test, value }));
  return { code, type };
}

/** As `Lowering.after`, and an optional value can still be taken apart with no box. */
export function afterAll(cx: Lowering, first: readonly Code[], value: Value): Value {
  const parts = splits.get(cx)?.get(value.code);
  if (!parts) return cx.after(first, value);
  const isSoft = cx.types.optionalOf(value.type)?.isSoft;
  return orUndefined(cx, cx.after(first, bool(parts.test)).code, parts.value, isSoft);
}

/** With `keepsNull`, only undefined counts as absent. The value may be used once, after the test. */
export function split(cx: Lowering, value: Value, keepsNull: boolean = false): Split {
  const known = splits.get(cx)?.get(value.code);
  const form = cx.types.optionalOf(value.type) as Optional;
  if (known?.value.type === form.inner) return known;
  const { set, get } = cx.holdBriefly(value);
  if (!keepsNull || !form.hasNull) {
    const test = cx.after(set, bool(isPresent(cx, get().code, form))).code;
    return { test, value: unwrap(cx, get().code, form) };
  }
  const isValue = cx.module.binary(BinaryOp.GtU32, get().code, cx.module.i32(1));
  return {
    test: cx.after(set, bool(not(cx, isAbsent(cx, get(), "undefined")))).code,
    value: {
      code: cx.module.select(get().code, cx.module.i32(0), isValue),
      type: cx.types.optional(form.inner, false, true),
    },
  };
}

/** Whether an object is of this member of a union, or a string is this literal. */
export function isMember(cx: Lowering, code: Code, member: as.Type): Code {
  const { module, types, compiler } = cx;
  const [text] = types.stringsOf(member) ?? [];
  if (text !== undefined) return module.binary(BinaryOp.EqI32, code, literal(cx, text).code);
  const own = member.classReference as as.Class;
  if (!types.formOf(member)) return module.call(compiler.prepareInstanceOf(own), [code], WORD);
  const header = module.binary(BinaryOp.SubI32, code, module.i32(CLASS_ID_OFFSET));
  return module.binary(BinaryOp.EqI32, module.load(4, false, header, WORD), module.i32(own.id));
}

/** asc keeps one copy of each string, so two literals are equal just when their addresses are. */
export function literal(cx: Lowering, text: string): Value {
  const address = i64_low(cx.compiler.ensureStaticStringPtr(text));
  cx.literals.set(address, text);
  const { types } = cx;
  return { code: cx.module.i32(address), type: types.string, known: [types.strings([text])] };
}

/** The string or the bigint that a value is known to be. */
export function literalOf(cx: Lowering, { code, type }: Value): string | bigint | undefined {
  const { types } = cx;
  if (type !== types.string && type !== types.u128 && !types.stringsOf(type)) return undefined;
  const address = valueOf(cx.compiler, code, as.Type.u32);
  return address === undefined ? undefined : cx.literals.get(Number(address));
}

/** The type of an object that holds a variable for closures. */
export function cellOf({ types }: Lowering, type: as.Type): as.Type {
  return types.record([{ name: "", type, isOptional: false }]);
}
