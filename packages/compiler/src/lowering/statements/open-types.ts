// `const found = []` and `let total = 0` do not tell their types, but the lines after them do. A
// function that has such a variable is first compiled on trial, to collect those.
import { Spread } from "../../parse/nodes.js";
import { as, unparenthesized } from "../../syntax.js";
import type { Candidate, Lowering } from "../context.js";
import { itemTypeOf } from "../library/iteration.js";
import type { Variable } from "../names/model.js";
import { variableOf } from "../names/scopes.js";
import { plan } from "../types/convert.js";
import { commonType, isWrittenOut } from "../types/unite.js";

/** One hint can lead to the next. */
const MAX_ROUNDS = 6;

export function findOpenTypes(
  cx: Lowering,
  hints: ReadonlyMap<Variable, as.Type>,
  compile: () => void,
): void {
  const state = (): string => [...hints.values()].join();
  for (let round = 0, before; round < MAX_ROUNDS && before !== state(); round++) {
    before = state();
    cx.trial("quiet", compile);
  }
}

/** The variable and its first value, if it has no written type and hints are being collected. */
function openVariable(
  cx: Lowering,
  node: as.Expression,
): [Variable, as.Expression | undefined] | undefined {
  const variable = cx.mode === "quiet" ? variableOf(node) : undefined;
  const declaration = variable?.node;
  if (!variable || !(declaration instanceof as.VariableDeclaration) || declaration.type)
    return undefined;
  return [variable, declaration.initializer ? unparenthesized(declaration.initializer) : undefined];
}

/** A literal that is first used as a `to` is made as one, so that it need not be copied. */
export function suggestFromUse(
  cx: Lowering,
  node: as.Expression,
  from: as.Type,
  to: as.Type,
): void {
  const { types, frame } = cx;
  const [variable, first] = openVariable(cx, node) ?? [];
  const isEmpty = types.itemOf(from) === types.never;
  if (!variable || !isWrittenOut(first) || (frame.hints.has(variable) && !isEmpty)) return;
  const names = types.recordOf(from)?.fields.map(({ name }) => name);
  const suits = (member: as.Type): boolean => {
    const record = types.recordOf(member);
    if (!record || record.isTuple)
      return (
        first instanceof as.ArrayLiteralExpression &&
        (record !== undefined || types.itemOf(member) !== undefined)
      );
    const hasAll = record.fields.every(
      ({ name, isOptional }) => isOptional || names?.includes(name),
    );
    return hasAll && names?.every((it) => record.fields.some(({ name }) => name === it)) === true;
  };
  const all = types.membersOf(types.present(to)).filter(suits);
  if (all.length > 0)
    frame.hints.set(variable, all.length === 1 ? (all[0] as as.Type) : types.present(to));
}

export function suggestFromAssignment(
  cx: Lowering,
  target: as.Expression,
  type: as.Type,
  assigned: () => Candidate,
): void {
  const { types } = cx;
  const [variable, first] = openVariable(cx, target) ?? [];
  const isOpen =
    !first ||
    first.isNumericLiteral ||
    isWrittenOut(first) ||
    /^(undefined|null|-\d+)$/.test(first.range.toString());
  if (!variable || !isOpen) return;
  const value = assigned();
  if (isWrittenOut(value.node) && types.present(types.itemOf(type) ?? type) !== types.never) return;
  if (plan(cx, value.type, type, { node: target })) return;
  // A variable that starts with no value is held to having one before it is read.
  const isUnset = !first && !cx.frame.hints.has(variable);
  const common = commonType(cx, isUnset ? [value] : [cx.unknown(type), value]);
  const isNegative = first?.range.toString().startsWith("-") && common === as.Type.u64;
  if (common) cx.frame.hints.set(variable, isNegative ? as.Type.i64 : types.widened(common, true));
}

/** `items.push(…)` on an array that began empty. */
export function suggestItem(
  cx: Lowering,
  owner: as.Expression,
  item: as.Type,
  added: readonly as.Expression[],
): void {
  const { types } = cx;
  const [variable, first] = openVariable(cx, owner) ?? [];
  if (!variable || !(first instanceof as.ArrayLiteralExpression)) return;
  const values = added.map((it) =>
    it instanceof Spread ? cx.unknown(itemTypeOf(cx, it.expression)) : cx.preview(it),
  );
  const fits = (it: Candidate): boolean =>
    (isWrittenOut(it.node) && item !== types.never) ||
    plan(cx, it.type, item, { node: owner }) !== undefined ||
    (it.type === types.string && types.stringsOf(item) !== undefined);
  const common = values.every(fits) ? undefined : commonType(cx, [cx.unknown(item), ...values]);
  if (common) cx.frame.hints.set(variable, types.arrayOf(types.widened(common)));
}
