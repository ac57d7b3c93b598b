// The type that several values share: the branches of a choice, the items of an array, the results
// of a function.
import { fits, isInteger, valueOf } from "../../language/integers.js";
import { as, unparenthesized } from "../../syntax.js";
import type { Candidate, Lowering } from "../context.js";
import type { FieldSpec, RecordForm } from "./data.js";
import { literalOf } from "./layout.js";
import { canShareType } from "./resolve.js";

/** Whether it is an array or an object that is written out, and so takes any type that suits it. */
export function isWrittenOut(node: as.Expression | undefined): boolean {
  const bare = node && unparenthesized(node);
  if (bare instanceof as.TernaryExpression)
    return isWrittenOut(bare.ifThen) && isWrittenOut(bare.ifElse);
  return bare instanceof as.ArrayLiteralExpression || bare instanceof as.ObjectLiteralExpression;
}

/** The value of an integer whose type no author chose. */
export function looseInteger(cx: Lowering, { code, type }: Candidate): bigint | undefined {
  return type === as.Type.i32 ? valueOf(cx.compiler, code, type) : undefined;
}

/** Nothing if they have none. */
export function commonType(cx: Lowering, candidates: readonly Candidate[]): as.Type | undefined {
  const { types } = cx;
  const isLoose = candidates.some(({ node }) => isWrittenOut(node));
  const numbers = candidates.map((it) => looseInteger(cx, it));
  const all = candidates.flatMap((it, at) => {
    const text = it.type === types.string ? literalOf(cx, it) : undefined;
    return numbers[at] !== undefined
      ? []
      : typeof text === "string"
        ? types.strings([text], true)
        : it.type;
  });
  let common = all.reduce<as.Type | undefined>(
    (left, right) => left && unite(cx, left, right, isLoose),
    types.never,
  );
  for (const value of numbers) {
    const inner = common && types.present(common);
    if (!common || !inner || value === undefined || (isInteger(inner) && fits(value, inner)))
      continue;
    common = unite(
      cx,
      common,
      value < 0n && inner === as.Type.u32 ? as.Type.i64 : as.Type.i32,
      isLoose,
    );
  }
  return common && types.stringsOf(common)?.length === 1 ? types.widened(common) : common;
}

/** With `isLoose`, two object types of one kind are merged, since one of them is only a literal's. */
export function unite(
  cx: Lowering,
  left: as.Type,
  right: as.Type,
  isLoose: boolean = false,
): as.Type | undefined {
  const { types } = cx;
  if (left === right || right === types.never) return left;
  if (left === types.never) return right;
  if (left === as.Type.void || right === as.Type.void) return undefined;
  const [first, second] = [types.optionalOf(left), types.optionalOf(right)];
  if (first ?? second) {
    const inner = unite(cx, types.present(left), types.present(right), isLoose);
    const both = [first, second].filter((it) => it !== undefined);
    const isSoft = both.every((it) => it.isSoft || !it.hasUndefined);
    return (
      inner &&
      types.optional(
        inner,
        both.some((it) => it.hasUndefined),
        both.some((it) => it.hasNull),
        isSoft,
      )
    );
  }
  if (left.isValue && right.isValue) {
    // The i32 is most often a literal's, or a length's.
    if (left === as.Type.i32 && right === as.Type.u32) return right;
    return as.Type.commonType(left, right) ?? undefined;
  }
  if ([left, right].includes(types.u128) && (isInteger(left) || isInteger(right)))
    return types.u128;
  const texts = [left, right].map((it) => types.formOf(it)).filter((it) => it?.kind === "strings");
  if (texts.length === 2)
    return types.strings(
      texts.flatMap(({ values }) => values),
      texts.every(({ isFresh }) => isFresh),
    );
  const [leftItem, rightItem] = [types.itemOf(left), types.itemOf(right)];
  if (leftItem && rightItem) {
    const item = unite(cx, leftItem, rightItem, isLoose);
    return item && types.arrayOf(item);
  }
  if (!types.formOf(left) && !types.formOf(right)) {
    const base = as.Type.commonType(left, right);
    if (base && base !== cx.program.objectInstance.type) return base;
  }

  const members = [...types.membersOf(left)];
  for (const member of types.membersOf(right)) {
    if (members.includes(member)) continue;
    const merged = members.map((it) => merge(cx, it, member, isLoose));
    const at = merged.findIndex(Boolean);
    if (at < 0) members.push(member);
    else members[at] = merged[at] as as.Type;
  }
  return canShareType(cx, members) ? types.fromAtoms(members) : undefined;
}

/** One record for two, unless a literal field tells them apart. */
function merge(cx: Lowering, left: as.Type, right: as.Type, isLoose: boolean): as.Type | undefined {
  const { types } = cx;
  const [first, second] = [types.recordOf(left), types.recordOf(right)];
  if (!first || !second || first.isTuple !== second.isTuple || (!isLoose && !first.isTuple))
    return undefined;
  if (
    first.isTuple ? first.fields.length !== second.fields.length : areToldApart(cx, first, second)
  )
    return undefined;
  const names = new Set([...first.fields, ...second.fields].map(({ name }) => name));
  const fields = [...names].map((name): FieldSpec | undefined => {
    const both = [first, second].flatMap(({ fields: all }) => all.filter((it) => it.name === name));
    const [one, other] = [both[0], both.at(-1)] as [FieldSpec, FieldSpec];
    const isOptional = both.length === 1 || both.some((it) => it.isOptional);
    // A literal's string field takes the union that the other side has.
    const chosen = [one, other].find((it) => (types.stringsOf(it.type)?.length ?? 0) > 1);
    const type = chosen?.type ?? unite(cx, one.type, other.type, true);
    const constant = one.constant === other.constant ? one.constant : undefined;
    return type && { name, type: types.optional(type, isOptional), isOptional, constant };
  });
  return fields.every((it) => it !== undefined) ? types.record(fields, first.isTuple) : undefined;
}

function areToldApart({ types }: Lowering, first: RecordForm, second: RecordForm): boolean {
  const tagOf = ({ type, constant }: FieldSpec): unknown =>
    types.stringsOf(type)?.length === 1 ? type : constant;
  return first.fields.some((one) => {
    const other = second.fields.find(({ name }) => name === one.name);
    return (
      other && tagOf(one) !== undefined && tagOf(other) !== undefined && tagOf(one) !== tagOf(other)
    );
  });
}
