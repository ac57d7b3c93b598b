// The declaration of a variable inside a function.
import type { Code } from "../../session.js";
import { as, constant, Constraints, Flags, unparenthesized } from "../../syntax.js";
import { Want, type Lowering, type Value } from "../context.js";
import { afterAssignment } from "../expressions/fit.js";
import { elementOf, isDeclaration } from "../expressions/names.js";
import { writeLocal } from "../expressions/places.js";
import { signatureOf } from "../functions/closures.js";
import { nestedOf } from "../functions/inline.js";
import { checkOnce } from "../functions/lifted.js";
import {
  faults,
  isHandedOver,
  isLifted,
  isShared,
  variables,
  type Variable,
} from "../names/model.js";
import { convert } from "../types/convert.js";
import { allocate, cellOf } from "../types/layout.js";

export function lowerDeclaration(cx: Lowering, node: as.VariableDeclaration): Code[] {
  const variable = variables.get(node) as Variable;
  const code = cx.attempt(() => declare(cx, node, variable));
  if (!code) cx.locals.bindings.set(variable, { kind: "broken" });
  return code ?? [];
}

function declare(cx: Lowering, node: as.VariableDeclaration, variable: Variable): Code[] {
  const { types } = cx;
  const { initializer } = node;
  const fault = faults.get(node);
  if (fault) cx.fail(node.name, fault.cause, fault.fix);
  if (isLifted(variable)) return checkUnused(cx, variable);
  const element =
    initializer && variable.isConst && !node.type ? elementOf(cx, initializer) : undefined;
  if (element && isDeclaration(element)) {
    cx.locals.bindings.set(variable, { kind: "alias", element });
    return [];
  }

  const stated = node.type ? cx.resolveType(node.type) : cx.frame.hints.get(variable);
  if (stated === as.Type.void) cx.fail(node.name, "A variable cannot be void.", "Remove it.");
  if (!initializer) {
    if (variable.isConst)
      cx.fail(node.name, "A constant must have a value.", "Give it one, or use let.");
    const type = stated ?? types.optional(types.never, true);
    cx.note(node, {
      atoms: types.optionalOf(type)?.hasUndefined ? ["undefined"] : types.atomsOf(type),
    });
    return [bindLocal(cx, variable, type, { code: cx.compiler.makeZero(type), type })];
  }
  // A function that refers to its own variable needs somewhere to find it.
  if (stated && variable.isUsedEarly && isShared(variable)) {
    const cell = bindLocal(cx, variable, stated, {
      code: cx.compiler.makeZero(stated),
      type: stated,
    });
    const binding = cx.locals.bindings.get(variable);
    return binding?.kind === "local"
      ? [cell, writeLocal(cx, binding, cx.value(initializer, stated, Constraints.ConvImplicit))]
      : [];
  }

  const value = stated
    ? cx.value(initializer, stated, Constraints.ConvImplicit)
    : inferred(cx, variable, initializer);
  const type = stated ?? value.type;
  const known = afterAssignment(cx, value.known, type, node);
  cx.note(node, { atoms: known });
  if (variable.isConst && !isShared(variable) && bindConstant(cx, variable, type, value.code))
    return [];
  return [bindLocal(cx, variable, type, { ...value, known })];
}

/** The variable has the value's declared type, so a test that has gone stale cannot make this fail. */
function inferred(cx: Lowering, variable: Variable, initializer: as.Expression): Value {
  const { types } = cx;
  const node = unparenthesized(initializer);
  const value = cx.value(
    node,
    as.Type.auto,
    Want.wide | Want.soft | (variable.test ? Want.absent : 0),
  );
  if (value.type === as.Type.void)
    cx.fail(node, "This gives no value.", "Call it as a statement of its own.");
  const optional = types.optionalOf(value.type);
  const isNumberItem =
    node instanceof as.ElementAccessExpression &&
    variable.test === "truth" &&
    optional?.isSoft &&
    optional.inner.isValue;
  const type = isNumberItem
    ? optional.inner
    : variable.lastAssigned >= 0
      ? types.widened(value.type, true)
      : value.type;
  return {
    ...convert(cx, value, type, { node }),
    known: type === types.string && variable.lastAssigned >= 0 ? undefined : value.known,
  };
}

/** As asc does, so that a constant can stand where one is needed, and takes the width of its place. */
function bindConstant(cx: Lowering, variable: Variable, type: as.Type, code: Code): boolean {
  const known = type.isFloatValue
    ? 0
    : cx.module.runExpression(code, constant("ExpressionRunnerFlags", "PreserveSideeffects"));
  if (!known) return false;
  const local = new as.Local(variable.name, -1, type, cx.flow.targetFunction);
  const isLong = type.isLongIntegerValue;
  local.setConstantIntegerValue(
    isLong
      ? i64_new(as.getConstValueI64Low(known), as.getConstValueI64High(known))
      : i64_new(as.getConstValueI32(known), 0),
    type,
  );
  cx.locals.bindings.set(variable, { kind: "constant", local });
  return true;
}

/** Gives a variable its local and its first value. One that closures share gets a new cell. */
export function bindLocal(cx: Lowering, variable: Variable, type: as.Type, value: Value): Code {
  const { flow } = cx;
  const cell = isShared(variable) && !isHandedOver(variable) ? cellOf(cx, type) : undefined;
  const isBlockScoped =
    !(variable.node instanceof as.VariableDeclaration) ||
    variable.node.isAny(Flags.Let | Flags.Const);
  const name =
    flow.getScopedLocal(variable.name) || !isBlockScoped
      ? cx.uniqueName(variable.name)
      : variable.name;
  let scope = flow;
  while (!isBlockScoped && scope.parent) scope = scope.parent;
  const local = scope.addScopedLocal(name, cell ?? type);
  cx.locals.bindings.set(variable, { kind: "local", local, type, cell });
  return cell
    ? writeLocal(
        cx,
        { local, type: cell },
        allocate(cx, cell, type.byteSize, [[{ code: value.code, type }, 0]]),
      )
    : writeLocal(cx, { local, type }, value);
}

/** A function that nothing uses would never be compiled, and so never checked. */
export function checkUnused(cx: Lowering, variable: Variable): Code[] {
  const { function: info, node } = variable;
  const isUnused =
    !variable.isCalled && !variable.isUsedAsValue && !info?.declaration?.typeParameters;
  const { isOwn, isChecked } = cx.session.rulesOf(node as as.Node);
  const isInSight = [...(info?.free ?? [])].every(
    (it) => it.isByName || isLifted(it) || cx.locals.bindings.has(it),
  );
  if (!info || !isUnused || !isOwn || !isChecked || !isInSight || cx.isSilent) return [];
  const nested = nestedOf(cx, info);
  cx.trial("check", () => checkOnce(cx, nested, signatureOf(cx, nested)));
  return [];
}
