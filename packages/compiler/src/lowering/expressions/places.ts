// What can be assigned: a variable, a field or an item.
import type { Code } from "../../session.js";
import { as, Constraints, OperatorKind, unparenthesized } from "../../syntax.js";
import { changeable, noteChange } from "../constants/changes.js";
import { compiled, Known, type Binding, type Lowering, type Value } from "../context.js";
import { isLifted, variables } from "../names/model.js";
import type { Field } from "../types/data.js";
import { fieldValue, writeField } from "../types/layout.js";
import { present } from "./fit.js";
import {
  accessOn,
  byMember,
  fieldAccessOf,
  fieldOf,
  indexOf,
  itemOrUndefined,
  lookUpMember,
  membersKnown,
  readMember,
  receiverOf,
} from "./members.js";
import { bindingOf, elementOf, lowerName, valueOfElement } from "./names.js";
import { keyedAccess, type Keyed } from "./keyed.js";

export interface Place {
  /** Finds the object and the index. It runs once, before any read or write. */
  readonly setup: Code[];
  readonly type: as.Type;
  readonly read: (wants: number) => Value;
  readonly write: (value: Value) => Code;
}

export function placeOf(cx: Lowering, node: as.Expression): Place {
  const variable = variables.get(node);
  if (variable?.node && node instanceof as.IdentifierExpression) {
    const binding =
      variable.isConst || isLifted(variable) ? undefined : bindingOf(cx, variable, node);
    if (binding?.kind !== "local")
      cx.fail(
        node,
        `Cannot assign to '${variable.name}' because it is a constant.`,
        "Declare it with let.",
      );
    return {
      setup: [],
      type: binding.type,
      read: () => lowerName(cx, node, as.Type.auto, 0),
      write: (value) => writeLocal(cx, binding, value),
    };
  }
  const element = elementOf(cx, node);
  if (element) {
    const read = (): Value => valueOfElement(cx, element, node, as.Type.auto);
    const type = setterTypeOf(element) ?? read().type;
    return {
      setup: [],
      type,
      read,
      write: (value) => stockWrite(cx, new Known(element, node.range), value),
    };
  }
  if (node instanceof as.PropertyAccessExpression)
    return memberPlace(cx, receiverOf(cx, node), node);
  if (node instanceof as.ElementAccessExpression) return itemPlace(cx, node);
  cx.value(node);
  return cx.fail(node, "This cannot be assigned.", "Assign a variable, a field or an item.");
}

export function writeLocal(
  cx: Lowering,
  { local, type, cell, offset = 0 }: Omit<Binding & { kind: "local" }, "kind">,
  value: Value,
): Code {
  const code = cx.compiler.ensureSmallIntegerWrap(value.code, type);
  if (cell)
    return writeField(
      cx,
      () => ({ code: cx.module.local_get(local.index, cell.toRef()), type: cell }),
      offset,
      { code, type },
    );
  const isPresent = value.known?.every((it) => typeof it !== "string") ?? false;
  return cx.compiler.makeLocalAssignment(
    local,
    code,
    isPresent ? type.nonNullableType : type,
    false,
  );
}

function setterTypeOf(element: as.Element): as.Type | undefined {
  return element instanceof as.Property
    ? element.setterInstance?.signature.parameterTypes[0]
    : undefined;
}

function stockWrite(cx: Lowering, target: as.Expression, value: Value): Code {
  return cx.stock(() =>
    cx.compiler.compileAssignment(target, compiled(value, target), as.Type.void),
  ).code;
}

function memberPlace(cx: Lowering, receiver: Value, node: as.PropertyAccessExpression): Place {
  const { types } = cx;
  const { set, get } = cx.hold(receiver);
  const object = (): Value => ({ ...get(), known: receiver.known });
  const read = (): Value => readMember(cx, object(), node);
  const owner = unparenthesized(node.expression);
  noteChange(
    cx,
    owner,
    receiver.type,
    types.itemOf(receiver.type) ? "change" : `.${node.property.text}`,
  );
  const members =
    types.formOf(receiver.type)?.kind === "union"
      ? membersKnown(cx, receiver, owner)
      : [receiver.type];

  const typeIn = (member: Value): as.Type => {
    if (!types.formOf(member.type))
      return setterTypeOf(lookUpMember(cx, member, node)) ?? read().type;
    const field = fieldOf(cx, member.type, node.property);
    if (field.constant !== undefined)
      cx.fail(node, `${field.name} is always ${field.constant}.`, "Assign a whole new object.");
    return field.type;
  };
  const [type = types.never, ...others] = members.map((it) =>
    typeIn({ code: get().code, type: it }),
  );
  if (others.some((it) => it !== type))
    cx.fail(
      node,
      `${node.property.text} has a different type in each member of ${cx.quote(receiver.type)}.`,
      "Assign a whole new object.",
    );
  const writeTo = (member: Value, value: Value): Value => {
    if (!types.formOf(member.type))
      return { code: stockWrite(cx, accessOn(cx, member, node), value), type: as.Type.void };
    const field: Field = fieldOf(cx, member.type, node.property);
    return cx.using(changeable(cx, member, node), (own) => ({
      code: writeField(cx, own, field.offset, fieldValue(cx, field, value, node)),
      type: as.Type.void,
    }));
  };
  const write = (value: Value): Code =>
    members[0] === receiver.type
      ? writeTo(get(), value).code
      : cx.using(value, (held) =>
          byMember(cx, get(), members, node, (member) => writeTo(member, held())),
        ).code;
  return { setup: [set], type, read, write };
}

function itemPlace(cx: Lowering, node: as.ElementAccessExpression): Place {
  const { expression, elementExpression, range } = node;
  const owner = present(cx, expression);
  const access = fieldAccessOf(cx, owner, node);
  if (access) return memberPlace(cx, owner, access);
  const keyed = keyedAccess(cx, owner, node);
  if (keyed) return keyedPlace(cx, keyed, node);
  const setter = owner.type.getClass()?.lookupOverload(OperatorKind.IndexedSet);
  const [keyType, type] = setter?.signature.parameterTypes ?? [];
  if (!keyType || !type)
    return cx.fail(
      node,
      `The items of a ${cx.quote(owner.type)} cannot be assigned by an index.`,
      "Use an array, or for a tuple a fixed index.",
    );
  noteChange(cx, unparenthesized(expression), owner.type, "change", "insert");

  const isArray = cx.types.itemOf(owner.type) !== undefined;
  const items = cx.hold(owner);
  const key = cx.hold(
    isArray
      ? indexOf(cx, elementExpression)
      : cx.value(elementExpression, keyType, Constraints.ConvImplicit),
  );
  const target = (list: Value, at: Value): as.ElementAccessExpression =>
    as.Node.createElementAccessExpression(
      compiled(list, expression),
      compiled(at, elementExpression),
      range,
    );
  const readItem = (list: Value, at: Value): Value =>
    cx.stock(() => cx.compiler.compileElementAccessExpression(target(list, at), as.Type.auto, 0));
  return {
    setup: [items.set, key.set],
    type,
    read: (wants) => itemOrUndefined(cx, items.get(), key.get(), isArray ? wants : 0, readItem),
    write: (value) => stockWrite(cx, target(items.get(), key.get()), value),
  };
}

function keyedPlace(cx: Lowering, { setup, owner, accesses, choose }: Keyed, node: as.Node): Place {
  const [type = cx.types.never, ...others] = accesses.map(
    (it) => memberPlace(cx, owner(), it).type,
  );
  if (others.some((it) => it !== type))
    cx.fail(node, "The fields that this can name are not of one type.", "Assign each by itself.");
  const write = (value: () => Value): Value =>
    choose((access) => {
      const place = memberPlace(cx, owner(), access);
      return cx.after(place.setup, { code: place.write(value()), type: as.Type.void });
    });
  return {
    setup,
    type,
    read: () => choose((it) => readMember(cx, owner(), it)),
    write: (value) => cx.using(value, write).code,
  };
}
