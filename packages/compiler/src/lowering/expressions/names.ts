// Names: variables, and what a module or a namespace declares.
import type { Code } from "../../session.js";
import { as, Constraints, Flags, ReportMode, unparenthesized } from "../../syntax.js";
import { constantOf } from "../constants/constants.js";
import { Abandoned, Known, Want, type Binding, type Lowering, type Value } from "../context.js";
import { liftedAsValue } from "../functions/lifted.js";
import { isLifted, points, staticOwners, variables, type Variable } from "../names/model.js";
import { absent, load } from "../types/layout.js";
import { isReached } from "../types/narrowing.js";

export function lowerName(
  cx: Lowering,
  node: as.IdentifierExpression,
  expected: as.Type,
  wants: number,
): Value {
  const { compiler, types } = cx;
  const stock = (): Value =>
    cx.stock(() =>
      compiler.compileIdentifierExpression(node, expected, wants & Constraints.IsThis),
    );
  const isRaw = !(wants & (Want.ours | Want.firm)) && !expected.isReference;
  if (node instanceof as.NullExpression)
    return isRaw ? stock() : absent(cx, types.never.asNullable(), "null");
  const variable = variables.get(node);
  if (variable?.isByName && cx.flow.lookupLocal(variable.name)) return stock();
  const element = elementOf(cx, node);
  // asc would take a constructor's parameter for the constant that a field's first value names.
  if (element && (variable ?? (element.name !== node.text || cx.flow.lookupLocal(node.text))))
    return valueOfElement(cx, element, node, expected);
  if (!variable) return (element && constantOf(cx, element, node)) ?? stock();
  if (isLifted(variable)) return liftedAsValue(cx, variable, node, expected);

  const binding = bindingOf(cx, variable, node);
  if (binding.kind === "constant")
    return cx.result(
      compiler.compileInlineConstant(
        binding.local,
        expected,
        wants & (Constraints.ConvImplicit | Constraints.ConvExplicit),
      ),
    );
  if (binding.kind !== "local") throw new Abandoned();
  const value = readLocal(cx, binding);
  const startsUndefined =
    variable.node?.isAny(Flags.Let | Flags.Const) && types.optionalOf(value.type)?.hasUndefined;
  if (!variable.mayBeUnset || startsUndefined) return value;
  requireAssigned(cx, variable, node);
  const canBeZero = !value.type.isReference || value.type.isNullableReference;
  return canBeZero
    ? value
    : cx.result(compiler.makeRuntimeNonNullCheck(value.code, value.type, node));
}

export function readLocal(
  cx: Lowering,
  { local, type, cell, offset = 0 }: Binding & { kind: "local" },
): Value {
  const code = cx.module.local_get(local.index, local.type.toRef());
  return cell ? load(cx, code, type, offset) : { code, type };
}

/** How a variable is held at the place that is being compiled. */
export function bindingOf(cx: Lowering, variable: Variable, node: as.Node): Binding {
  const own = variable.isByName ? cx.flow.lookupLocal(variable.name) : null;
  if (own && variable.node === undefined) {
    // asc must hear that a constructor uses its object.
    const isInBody = variable.owner.declaration !== undefined;
    const self = as.Node.createThisExpression(node.range);
    cx.stock(() =>
      cx.compiler.compileIdentifierExpression(
        self,
        as.Type.auto,
        isInBody ? 0 : Constraints.IsThis,
      ),
    );
  }
  if (own) return { kind: "local", local: own, type: own.type };
  const binding = cx.locals.bindings.get(variable);
  if (binding?.kind === "broken") throw new Abandoned();
  const isStale =
    binding?.kind === "local" &&
    cx.flow.targetFunction.localsByIndex[binding.local.index] !== binding.local;
  // asc gives each case a scope of its own, and a cursor's step knows only of the variables in scope.
  const isElsewhere =
    binding?.kind === "local" &&
    variable.mayBeUnset &&
    variable.owner === cx.frame.info &&
    cx.flow.lookupLocal(binding.local.name) !== binding.local;
  if (isElsewhere && !isStale)
    cx.fail(node, `${variable.name} is declared in another case.`, "Declare it before the switch.");
  if (binding && !isStale) return binding;
  const fix = variable.function
    ? "Write its type, or declare it with function."
    : "Move its declaration up.";
  return cx.fail(node, `${variable.name} is used before it is declared.`, fix);
}

function requireAssigned(cx: Lowering, variable: Variable, node: as.Expression): void {
  const point = points.get(node);
  if (!point || variable.owner !== cx.frame.info || variable.node?.is(Flags.DefinitelyAssigned))
    return;
  const isUnset = isReached(cx, point, (step) =>
    step.kind === "assign" && variables.get(step.target) === variable ? !step.value : undefined,
  );
  if (isUnset)
    cx.fail(
      node,
      `${variable.name} is used before it is given a value.`,
      "Give it one on every path to here.",
    );
}

/** Whether an element only holds other names, or can be called, and so is no variable's value. */
export function isDeclaration(element: as.Element): boolean {
  return !(element instanceof as.VariableLikeElement || element instanceof as.PropertyPrototype);
}

/** What a dotted name refers to, if it starts from a module's name and not from a value. */
export function elementOf(cx: Lowering, written: as.Expression): as.Element | undefined {
  const { resolver, currentParent } = cx.compiler;
  const node = unparenthesized(written);
  const owner = staticOwners.get(node);
  if (owner) return cx.program.getElementByDeclaration(owner) ?? undefined;
  let found: as.Element | null = null;
  if (node instanceof as.PropertyAccessExpression) {
    const outer = elementOf(cx, node.expression);
    if (outer && isDeclaration(outer))
      found = resolver.lookupExpression(
        memberOf(outer, node),
        cx.flow,
        as.Type.auto,
        ReportMode.Swallow,
      );
  } else if (node.constructor === as.IdentifierExpression) {
    const variable = variables.get(node);
    const binding = variable && cx.locals.bindings.get(variable);
    if (variable) return binding?.kind === "alias" ? binding.element : undefined;
    const { text } = node as as.IdentifierExpression;
    found = cx.flow.sourceFunction.parent.lookup(text) ?? currentParent?.lookup(text) ?? null;
  }
  return found ? followAlias(cx, found) : undefined;
}

export function memberOf(
  owner: as.Element,
  node: as.PropertyAccessExpression,
): as.PropertyAccessExpression {
  return as.Node.createPropertyAccessExpression(
    new Known(owner, node.expression.range),
    node.property,
    node.range,
  );
}

const following = new Set<as.Element>();

/** `const { Lots } = Entries` at the top of a file gives the function another name. */
export function followAlias(cx: Lowering, element: as.Element): as.Element {
  const value =
    element instanceof as.Global &&
    !element.typeNode &&
    element.is(Flags.Const) &&
    element.initializerNode;
  const isName =
    value instanceof as.IdentifierExpression || value instanceof as.PropertyAccessExpression;
  if (!isName || !points.has(value) || following.has(element)) return element;
  following.add(element);
  const { currentParent } = cx.compiler;
  cx.compiler.currentParent = element.parent;
  const target = cx.inFlow(element.file.startFunction.flow, () => elementOf(cx, value));
  cx.compiler.currentParent = currentParent;
  following.delete(element);
  return target && isDeclaration(target) ? target : element;
}

export function valueOfElement(
  cx: Lowering,
  element: as.Element,
  node: as.Expression,
  expected: as.Type,
): Value {
  const compile = (): Code =>
    cx.compiler.compilePropertyAccessExpression(
      new Known(element, node.range) as never,
      expected,
      0,
    );
  return constantOf(cx, element, node) ?? cx.stock(compile);
}
