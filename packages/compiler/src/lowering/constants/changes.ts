// A constant must not change: an author runs each extrinsic on a fresh instance, and an importer runs
// them all on one. A change that can be seen does not build, and any other fails its unit.
import { STANDARD_LIBRARY } from "../../session.js";
import { as, descendants, Flags, isCore, lineageOf, unparenthesized } from "../../syntax.js";
import type { Act } from "../assumptions.js";
import type { Lowering, Value } from "../context.js";
import { elementOf } from "../expressions/names.js";

const CONTAINERS = ["Array", "StaticArray", "Set", "Map"];
const MUTATORS =
  /^(push|pop|shift|unshift|splice|fill|sort|reverse|copyWithin|__set|set:length|add|set|delete|clear)$/;

function complaint(name: string): { code: "module-state"; cause: string } {
  return {
    code: "module-state",
    cause: `${name} can change, and would keep its value between extrinsics on some nodes and not on others.`,
  };
}

/** `owner` is an expression of `type`, whose value is being changed. */
export function noteChange(
  cx: Lowering,
  owner: as.Expression,
  type: as.Type,
  ...acts: Act[]
): void {
  const isBeingMade =
    owner instanceof as.ThisExpression && cx.flow.sourceFunction.is(Flags.Constructor);
  if (!isBeingMade && !cx.factOf(owner)?.isFresh) cx.assumptions.note(owner, type, ...acts);
  for (let node = owner; !cx.isSilent; node = unparenthesized(node.expression)) {
    const element = elementOf(cx, node);
    if (element instanceof as.Global && cx.constants.computed.has(element))
      cx.session.refuse(owner, {
        ...complaint(element.name),
        fix: "Keep it in storage, or change a copy, as in [...items].",
      });
    if (
      element ||
      !(node instanceof as.PropertyAccessExpression || node instanceof as.ElementAccessExpression)
    )
      return;
  }
}

/** The object, once it is known not to be part of a constant. */
export function changeable(cx: Lowering, value: Value, node: as.Node): Value {
  return cx.constants.mayHoldObjects
    ? { ...value, code: cx.kernel("__changeable", node, [value.code]).code }
    : value;
}

export function guardConstants(cx: Lowering): void {
  const { session } = cx;
  session.wrap("makeCallDirect", (inner, callee, operands, node, isDropped) => {
    const owner = callee.is(Flags.Instance) ? callee.getBoundClassOrInterface() : null;
    const [self, ...others] = operands ?? [];
    if (!owner || !self || !cx.constants.mayHoldObjects)
      return inner(callee, operands, node, isDropped);
    const rules = session.rulesOf(owner.declaration);
    const isOwnField =
      !rules.isTrusted &&
      callee.is(Flags.Set) &&
      !callee.is(Flags.Readonly) &&
      !callee.prototype.bodyNode;
    const isMutator =
      rules === STANDARD_LIBRARY &&
      CONTAINERS.includes(owner.prototype.name) &&
      MUTATORS.test(callee.prototype.name);
    return inner(
      callee,
      isOwnField || isMutator ? [session.callKernel("__changeable", [self]), ...others] : operands,
      node,
      isDropped,
    );
  });
}

/** Refuses a constant that holds what no guard covers, or an object of a class whose fields are assigned. */
export function checkConstantTypes(cx: Lowering): void {
  const { types, session } = cx;
  for (const global of cx.constants.computed.keys()) {
    const refuse = (): void =>
      session.refuse(global.declaration.name, {
        ...complaint(global.name),
        fix: "Write a function that returns it.",
      });
    const all = new Set([global.type]);
    for (const type of all) {
      const inner = types.present(type);
      const own = inner.getClass();
      const form = types.formOf(inner);
      if (form?.kind === "record") form.fields.forEach((it) => all.add(it.type));
      if (form?.kind === "union") form.members.forEach((it) => all.add(it));
      // A function that another has made may share variables with it.
      if (inner.isFunction && hasCallOutsideFunctions(global.initializerNode as as.Node)) refuse();
      if (
        !own ||
        form ||
        inner === types.string ||
        lineageOf(own).some((it) => isCore(it, "Bytes"))
      )
        continue;
      for (const it of [...(own.extenders ?? []), ...(own.implementers ?? [])]) all.add(it.type);
      if (session.rulesOf(own.declaration) === STANDARD_LIBRARY) {
        if (CONTAINERS.includes(own.prototype.name))
          own.typeArguments?.forEach((it) => all.add(it));
        else refuse();
        continue;
      }
      for (const member of own.members?.values() ?? []) {
        const field =
          member instanceof as.PropertyPrototype && member.isField ? member.instance : null;
        if (!field) continue;
        all.add(field.type);
        const isOpen =
          session.rulesOf(field.declaration).isTrusted ||
          cx.assumptions.has(field.declaration, inner, `.${field.name}`);
        if (!field.is(Flags.Readonly) && isOpen) refuse();
      }
    }
  }
}

function hasCallOutsideFunctions(root: as.Node): boolean {
  const all = descendants([root]);
  const inside = new Set(descendants(all.filter((it) => it instanceof as.FunctionExpression)));
  return all.some(
    (it) => !inside.has(it) && (it instanceof as.CallExpression || it instanceof as.NewExpression),
  );
}
