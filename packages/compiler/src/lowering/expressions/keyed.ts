// `counts[kind]`, where the key is one of a few strings and the object has a field for each.
import type { Code } from "../../session.js";
import { as } from "../../syntax.js";
import type { Lowering, Value } from "../context.js";
import { branchOnMember } from "./branches.js";
import { present } from "./fit.js";

export interface Keyed {
  /** Finds the object, and then the key. */
  readonly setup: Code[];
  readonly owner: () => Value;
  /** The plain access that each possible key stands for. */
  readonly accesses: readonly as.PropertyAccessExpression[];
  /** Does something with whichever of those the key names. */
  readonly choose: (action: (access: as.PropertyAccessExpression) => Value) => Value;
}

/** Nothing unless the owner is an object type. */
export function keyedAccess(
  cx: Lowering,
  owner: Value,
  node: as.ElementAccessExpression,
): Keyed | undefined {
  const { types } = cx;
  if (!types.membersOf(owner.type).some((it) => types.recordOf(it)?.isTuple === false))
    return undefined;
  const { expression, elementExpression: written, range } = node;
  const object = cx.hold(owner);
  const value = present(cx, written);
  const all = types.membersOf(value.type);
  const members = value.known?.length ? (value.known as readonly as.Type[]) : all;
  const accesses = members.map((member) => {
    const [name] = types.stringsOf(member) ?? [];
    if (name === undefined)
      return cx.fail(
        written,
        "An object's fields are fixed at build time, so a key must be a union of their names.",
        'Give it a type such as "low" | "high", or use a Map.',
      );
    const property = as.Node.createIdentifierExpression(name, written.range);
    return as.Node.createPropertyAccessExpression(expression, property, range);
  });
  const key = cx.hold(value);

  const choose: Keyed["choose"] = (action) => {
    const results = accesses.map(action);
    const stale = cx.abort("A key has changed since it was tested.", written);
    return (
      branchOnMember(cx, key.get, members, results, node, stale) ??
      cx.fail(node, "The fields that this can name have no type in common.", "Name each by itself.")
    );
  };
  return {
    setup: [object.set, key.set],
    owner: () => ({ ...object.get(), known: owner.known }),
    accesses,
    choose,
  };
}
