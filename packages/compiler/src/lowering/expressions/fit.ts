// Makes a value fit its place, with what the tests on the way there have shown.
import { adviceForMismatch } from "../../advice.js";
import { as, BinaryOp, constant, LocalFlags, unparenthesized } from "../../syntax.js";
import { Want, type Lowering, type Value } from "../context.js";
import { isShared } from "../names/model.js";
import { suggestFromUse } from "../statements/open-types.js";
import { convert, plan, type Terms } from "../types/convert.js";
import type { Atom } from "../types/data.js";
import { isMember, literalOf } from "../types/layout.js";
import { narrow, referenceOf, type Options } from "../types/narrowing.js";
import { canShareType } from "../types/resolve.js";
import { isWrittenOut } from "../types/unite.js";

export function isNullish(atom: Atom): atom is "undefined" | "null" {
  return typeof atom === "string";
}

/** What a value can be where `node` stands. */
export function knownAt(
  cx: Lowering,
  value: Value,
  node: as.Expression,
  options?: Options,
): readonly Atom[] {
  const text = value.type === cx.types.string && !value.known ? literalOf(cx, value) : undefined;
  const all =
    value.known ??
    cx.types.atomsOf(typeof text === "string" ? cx.types.strings([text]) : value.type);
  const canNarrow =
    all.length > 1 || options !== undefined || cx.types.formOf(value.type) !== undefined;
  return canNarrow ? narrow(cx, node, all, options) : all;
}

/** As `knownAt`, from the declared type, for a second look. */
export function knownAgain(
  cx: Lowering,
  { code, type }: Value,
  node: as.Expression,
  options: Options,
): readonly Atom[] {
  return knownAt(cx, { code, type }, node, options);
}

/** The value in the type that TypeScript would give it here. */
export function narrowed(
  cx: Lowering,
  value: Value,
  node: as.Expression,
  keepsSoft: boolean,
): Value {
  const { types } = cx;
  const { type, known = [] } = value;
  const all = types.atomsOf(type);
  const optional = types.optionalOf(type);
  let atoms = all;
  if (all.length > 1 && known.length < all.length) {
    // What was last assigned is a poor guide to a variable that is declared wider, or that a closure changes.
    const { root, isPath } = referenceOf(node) ?? {};
    const isDeclared =
      isPath || root?.isChanged || (root?.node instanceof as.VariableDeclaration && root.node.type);
    const tested = isDeclared ? knownAgain(cx, value, node, { ignoresAssignments: true }) : known;
    const absent = root && isShared(root) ? tested : known;
    const kept = all.filter((it) => (isNullish(it) ? absent : tested).includes(it));
    if (!kept.every(isNullish)) atoms = kept;
  }
  if (!keepsSoft && optional?.isSoft) atoms = atoms.filter((it) => it !== "undefined");
  const to = atoms.length === all.length ? type : types.fromAtoms(atoms, optional?.isSoft);
  return convert(cx, value, keepsSoft ? to : types.widened(to), { node, isChecked: true });
}

function termsFor(cx: Lowering, node: as.Expression, isExplicit: boolean): Terms {
  const isNew = unparenthesized(node) instanceof as.NewExpression;
  const isFresh = isNew || isWrittenOut(node) || cx.factOf(node)?.isFresh === true;
  return { node, isExplicit, isChecked: isExplicit, isFresh };
}

export function assignTo(
  cx: Lowering,
  given: Value,
  node: as.Expression,
  to: as.Type,
  isExplicit = false,
): Value {
  const { types } = cx;
  const terms = termsFor(cx, node, isExplicit);
  const isLiteral = given.type === types.string && literalOf(cx, given) !== undefined;
  const value = isLiteral
    ? { ...given, type: types.strings([literalOf(cx, given) as string]) }
    : given;
  const direct = plan(cx, value.type, to, terms);
  if (!direct?.isSame || types.itemOf(value.type) !== types.itemOf(types.present(to)))
    suggestFromUse(cx, node, value.type, to);
  if (direct) return { code: direct.apply(value.code), type: to };

  const { known = types.atomsOf(value.type) } = value;
  for (const atoms of [known, lastResort(cx, value, node)]) {
    if (!canShareType(cx, atoms) || !plan(cx, types.fromAtoms(atoms), to, terms)) continue;
    const checked = plan(cx, value.type, to, { ...terms, isChecked: true });
    if (checked) return { code: checked.apply(value.code), type: to };
    if (!atoms.some(isNullish))
      return convert(
        cx,
        asSubclasses(
          cx,
          convert(cx, value, types.present(value.type), { node, isChecked: true }),
          atoms as as.Type[],
          node,
        ),
        to,
        terms,
      );
  }
  const from =
    known.length > 0 && canShareType(cx, known) && !isLiteral && value.type !== types.string
      ? types.fromAtoms(known)
      : value.type;
  if (from.isValue && to.isValue && to !== as.Type.void)
    return cx.stock(() => cx.compiler.convertExpression(value.code, from, to, isExplicit, node));
  const shown = isLiteral && !types.stringsOf(types.present(to)) ? types.string : from;
  const cause = `Type ${cx.quote(shown)} is not assignable to type ${cx.quote(to)}.`;
  return cx.fail(node, cause, adviceForMismatch(cause, mismatchOf(cx, from, to, terms)));
}

/** An object, once it is known to be of one of these classes. */
export function asSubclasses(
  cx: Lowering,
  value: Value,
  classes: readonly as.Type[],
  node: as.Node,
): Value {
  const { module, types } = cx;
  const type = types.fromAtoms(classes);
  const direct = plan(cx, value.type, type, { node, isChecked: true });
  if (direct && classes.every((it) => types.formOf(it) ?? !types.formOf(value.type)))
    return { code: direct.apply(value.code), type };
  return cx.using(value, (get) => {
    const test = classes
      .map((it) => isMember(cx, get().code, it))
      .reduce((all, it) => module.binary(BinaryOp.OrI32, all, it), module.i32(0));
    return {
      code: module.if(
        test,
        get().code,
        cx.abort("A value has changed its class since it was tested.", node),
      ),
      type,
    };
  });
}

/** With subclasses, and with what asc's own analysis has found of a variable that may be null. */
export function lastResort(cx: Lowering, value: Value, node: as.Expression): readonly Atom[] {
  const atoms = knownAt(cx, value, node, { withSubclasses: true });
  const optional = cx.types.optionalOf(value.type);
  const isLocal = as.getExpressionId(value.code) === constant("ExpressionId", "LocalGet");
  const isSet =
    isLocal && cx.flow.isLocalFlag(as.getLocalGetIndex(value.code), LocalFlags.NonNull, false);
  return isSet && optional && !optional.hasUndefined ? atoms.filter((it) => !isNullish(it)) : atoms;
}

/** What to do, where the two types show it. */
function mismatchOf(cx: Lowering, from: as.Type, to: as.Type, terms: Terms): string | undefined {
  const { types } = cx;
  const [source, target] = [types.present(from), types.present(to)];
  const [optional, wanted] = [types.optionalOf(from), types.optionalOf(to)];
  if (optional && wanted && plan(cx, source, target, terms))
    return `Write "?? ${wanted.hasNull ? "null" : "undefined"}" after it: null and undefined are not the same.`;
  if (optional && source !== types.never && plan(cx, source, target, terms))
    return 'Check it with if (value) first, or give a fallback with "??".';
  if (source === types.u128 && target.isIntegerValue)
    return `Convert it, as in ${target.toString()}(value), which fails if it does not fit.`;
  if (types.stringsOf(target))
    return source === types.string
      ? `Declare the value as a ${cx.quote(target)}.`
      : `Use one of ${types
          .stringsOf(target)
          ?.map((it) => JSON.stringify(it))
          .join(", ")}.`;
  if (
    types.itemOf(source) &&
    types.itemOf(target) &&
    plan(cx, source, target, { ...terms, isFresh: true })
  )
    return "Pass a copy, as in [...items].";
  const [own, needed] = [types.recordOf(source), types.recordOf(target)];
  const unfit = needed?.fields.find(({ name, type, isOptional }) => {
    const field = own?.fields.find((it) => it.name === name);
    return field ? !plan(cx, field.type, type, terms) : !isOptional;
  });
  if (own && unfit) return `It needs a field ${unfit.name} of type ${cx.quote(unfit.type)}.`;
  if (types.membersOf(source).some((it) => plan(cx, it, target, terms)))
    return "Test which it is first, as with switch (value.kind).";
  return undefined;
}

/** Compiles something that must have a value, such as an operand or what stands before a dot. */
export function present(
  cx: Lowering,
  node: as.Expression,
  hint?: as.Type,
  wants: number = 0,
): Value {
  return requirePresent(cx, cx.value(node, hint, Want.wide | wants), unparenthesized(node));
}

export function requirePresent(cx: Lowering, value: Value, node: as.Expression): Value {
  const { types } = cx;
  const optional = types.optionalOf(value.type);
  if (value.type === as.Type.void)
    cx.fail(node, "This gives no value.", "Call it as a statement of its own.");
  if (!optional) return value;
  const { known = types.atomsOf(value.type) } = value;
  const isDoubtful = (it: Atom): boolean =>
    it === "null" || (it === "undefined" && !optional.isSoft);
  const doubt = known.some(isDoubtful) ? lastResort(cx, value, node).find(isDoubtful) : undefined;
  if (doubt) {
    const text = node.range.toString();
    const subject = /^[\w.]{1,40}$/.test(text) ? `'${text}'` : "This";
    cx.fail(
      node,
      `${subject} is possibly '${doubt as string}'.`,
      'Check it with if (value) first, or use "?." or "??".',
    );
  }
  const inner = convert(cx, value, optional.inner, { node, isChecked: true });
  return { ...inner, known: known.filter((it) => !isNullish(it)) };
}

/** What a variable of `type` can be, once it has been given a value that can be one of `atoms`. */
export function afterAssignment(
  cx: Lowering,
  atoms: readonly Atom[] | undefined,
  type: as.Type,
  node: as.Node,
): Atom[] {
  const all = cx.types.atomsOf(type);
  const members = all.filter((it) => !isNullish(it)) as as.Type[];
  return (atoms ?? all).flatMap((atom): Atom[] => {
    if (isNullish(atom)) return all.includes(atom) ? [atom] : [];
    const same = members.filter((it) => plan(cx, atom, it, { node })?.isSame);
    const isSubclass =
      same.length > 0 && !cx.types.formOf(atom) && same.every((it) => atom.isAssignableTo(it));
    return isSubclass ? [atom] : same.length > 0 ? same : members;
  });
}
