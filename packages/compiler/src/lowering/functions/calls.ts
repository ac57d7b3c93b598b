// Calls: of a declared function, of a method, and of a value.
import { PredicateType } from "../../parse/nodes.js";
import type { Code } from "../../session.js";
import { as, Constraints, DecoratorFlags, Flags, isCore, unparenthesized } from "../../syntax.js";
import { Abandoned, compiled, Want, type Lowering, type Value } from "../context.js";
import { present, requirePresent } from "../expressions/fit.js";
import {
  accessOn,
  byMember,
  lookUpMember,
  membersKnown,
  readMember,
  receiverOf,
} from "../expressions/members.js";
import { elementOf, isDeclaration } from "../expressions/names.js";
import { condition } from "../expressions/truth.js";
import { callOfLanguage, filledArray } from "../library/globals.js";
import { callOfLibrary } from "../library/methods.js";
import { isLifted } from "../names/model.js";
import { variableOf } from "../names/scopes.js";
import { bool } from "../types/layout.js";
import { spreadOut, withDefaults } from "./arguments.js";
import { typeArgumentsOf } from "./inference.js";
import { callLifted } from "./lifted.js";

export function lowerCall(
  cx: Lowering,
  node: as.CallExpression,
  expected: as.Type,
  wants: number,
): Value {
  const result = call(cx, node, expected, wants);
  if (result.type === cx.types.never) cx.note(node, { isDeadEnd: true });
  return result;
}

function call(cx: Lowering, node: as.CallExpression, expected: as.Type, wants: number): Value {
  const callee = unparenthesized(node.expression);
  const context =
    expected === as.Type.void || expected === as.Type.auto || wants & Want.truth
      ? undefined
      : expected;
  const firm = wants & Want.firm && !(wants & Constraints.ConvExplicit) ? context : undefined;
  const own = callOfLanguage(cx, node, expected, wants) ?? filledArray(cx, node, firm);
  if (own) return own;

  const variable = variableOf(callee);
  if (variable?.function) noteClaim(cx, node, variable.function.declaration?.signature);
  if (variable && isLifted(variable)) return callLifted(cx, variable, node, firm);
  const element = elementOf(cx, callee);
  if (element instanceof as.FunctionPrototype) {
    if (element.hasDecorator(DecoratorFlags.Builtin))
      return callBuiltin(cx, element, node, expected);
    return callFunction(cx, instanceFor(cx, element, node, firm), node, 0);
  }
  const owner =
    callee instanceof as.PropertyAccessExpression ? elementOf(cx, callee.expression) : undefined;
  if (!(callee instanceof as.PropertyAccessExpression) || (owner && isDeclaration(owner)))
    return callValue(cx, present(cx, callee), node);

  const onMember = (receiver: Value): Value =>
    callOfLibrary(cx, {
      node,
      receiver,
      name: callee.property.text,
      expected: context,
      wants: expected === as.Type.void ? wants | Want.soft : wants,
    }) ?? callMember(cx, receiver, callee, node, firm);
  const receiver = receiverOf(cx, callee);
  if (cx.types.formOf(receiver.type)?.kind !== "union") return onMember(receiver);
  return byMember(
    cx,
    receiver,
    membersKnown(cx, receiver, unparenthesized(callee.expression)),
    node,
    onMember,
  );
}

export function callMember(
  cx: Lowering,
  receiver: Value,
  callee: as.PropertyAccessExpression,
  node: as.CallExpression,
  expected?: as.Type,
): Value {
  if (receiver.type === cx.types.never) return receiver;
  const isCall = receiver.type.isFunction && callee.property.text === "call";
  if (isCall && node.args[0] instanceof as.NullExpression) {
    const plain = as.Node.createCallExpression(callee, null, node.args.slice(1), node.range);
    return callValue(cx, receiver, plain);
  }
  let member = cx.types.formOf(receiver.type) ? undefined : lookUpMember(cx, receiver, callee);
  if (!(member instanceof as.FunctionPrototype) || member.hasDecorator(DecoratorFlags.Builtin))
    return callValue(cx, readMember(cx, receiver, callee), node);
  // asc has no overloads, so the share of a Balance has a method of its own.
  const isShare =
    isCore(receiver.type.getClass(), "Perbill") && member.name === "of" && node.args[0];
  if (isShare && cx.typeOf(isShare, as.Type.u64, 0) === cx.types.u128)
    member = receiver.type.getClass()?.getMember("ofBalance") ?? member;

  const instance = instanceFor(cx, member as as.FunctionPrototype, node, expected);
  const { thisType } = instance.signature;
  const owner = accessOn(cx, receiver, callee).expression;
  const self = thisType
    ? cx.stock(() =>
        cx.compiler.compileExpression(
          owner,
          thisType,
          Constraints.ConvImplicit | Constraints.IsThis,
        ),
      ).code
    : 0;
  return callFunction(cx, instance, node, self);
}

function instanceFor(
  cx: Lowering,
  prototype: as.FunctionPrototype,
  node: as.CallExpression,
  expected: as.Type | undefined,
): as.Function {
  const { typeParameterNodes: typeParameters, functionTypeNode: signature } = prototype;
  if (node.typeArguments && !typeParameters)
    cx.fail(node.expression, `${prototype.name} takes no type arguments.`, "Remove them.");
  const bindings = prototype.getBoundClassOrInterface()?.contextualTypeArguments;
  const types =
    typeParameters &&
    typeArgumentsOf(
      cx,
      { typeParameters, signature, home: prototype.parent, bindings },
      node,
      signature.returnType,
      expected,
    );
  const instance = cx.compiler.resolver.resolveFunction(prototype, types, new Map());
  if (!instance) throw new Abandoned();
  return instance;
}

export function callFunction(
  cx: Lowering,
  instance: as.Function,
  node: as.CallExpression,
  self: Code,
): Value {
  const { signature } = instance;
  noteClaim(cx, node, instance.prototype.functionTypeNode, instance);
  const [first, ...others] = node.args;
  const isEnsure = first && isCore(instance, "ensure") && !instance.is(Flags.Instance);
  if (isEnsure) cx.note(node, { claim: { subject: first, isAssertion: true } });
  if (isCore(instance, "invalidBlock")) cx.note(node, { isDeadEnd: true });
  if (cx.mode === "shallow" && !isEnsure) return cx.unknown(signature.returnType);
  const args = isEnsure
    ? [truthAsArgument(cx, first), ...others]
    : withDefaults(cx, instance, spreadOut(cx, signature, node));
  return cx.stock(() => cx.compiler.compileCallDirect(instance, args, node, self));
}

function truthAsArgument(cx: Lowering, node: as.Expression): as.Expression {
  return compiled(bool(condition(cx, node)), node);
}

function callBuiltin(
  cx: Lowering,
  prototype: as.FunctionPrototype,
  written: as.CallExpression,
  expected: as.Type,
): Value {
  let node = written;
  const [first, ...others] = node.args;
  if (prototype.name === "assert" && first) {
    cx.note(node, { claim: { subject: first, isAssertion: true } });
    if (expected === as.Type.void)
      node = as.Node.createCallExpression(
        node.expression,
        null,
        [truthAsArgument(cx, first), ...others],
        node.range,
      );
  }
  const hint =
    cx.types.formOf(expected) && prototype.name !== "changetype" ? as.Type.auto : expected;
  const value = cx.stock(() => cx.compiler.compileCallExpressionBuiltin(prototype, node, hint));
  const standsForValue = prototype.name === "unreachable" && expected !== as.Type.void;
  return standsForValue ? { ...value, type: cx.types.never } : value;
}

export function callValue(cx: Lowering, callee: Value, node: as.CallExpression): Value {
  const signature = callee.type.signatureReference;
  if (cx.types.optionalOf(callee.type))
    return callValue(cx, requirePresent(cx, callee, unparenthesized(node.expression)), node);
  if (!signature) {
    const isGetter = unparenthesized(node.expression) instanceof as.PropertyAccessExpression;
    cx.fail(
      node.expression,
      `A ${cx.quote(callee.type)} cannot be called.`,
      isGetter ? 'It is a field. Remove the "()".' : 'Remove the "()".',
    );
  }
  if (cx.mode === "shallow") return cx.unknown(signature.returnType);
  // asc would evaluate the function after its arguments.
  const { set, get } = cx.hold(callee);
  const args = spreadOut(cx, signature, node);
  return cx.after(
    [set],
    cx.stock(() => cx.compiler.compileCallIndirect(signature, get().code, args, node)),
  );
}

/** What a call of `function isX(value): value is X` shows of its argument. */
function noteClaim(
  cx: Lowering,
  node: as.CallExpression,
  signature: as.FunctionTypeNode | undefined,
  instance?: as.Function,
): void {
  const predicate = signature?.returnType;
  if (!signature || !(predicate instanceof PredicateType)) return;
  const callee = unparenthesized(node.expression);
  const isOfThis = predicate.subject === "this" && callee instanceof as.PropertyAccessExpression;
  const subject = isOfThis
    ? callee.expression
    : node.args[signature.parameters.findIndex(({ name }) => name.text === predicate.subject)];
  const [written] = predicate.parts;
  const type = written && cx.trial("quiet", () => claimedType(cx, written, instance));
  if (subject && (type ?? !written))
    cx.note(node, {
      claim: { subject, isAssertion: predicate.isAssertion, ...(type ? { type } : {}) },
    });
}

export function claimedType(
  cx: Lowering,
  written: as.TypeNode,
  instance?: as.Function,
): as.Type | undefined {
  if (!instance) return cx.resolveType(written);
  return (
    cx.compiler.resolver.resolveType(
      written,
      null,
      instance.parent,
      instance.contextualTypeArguments,
    ) ?? undefined
  );
}
