// Which decoded values can be shared, because no code can change them.
import { has } from "../source/syntax.js";
import { fieldNodesOf } from "./members.js";
import { partsOfShape, type Layout, type Shape } from "./shape.js";

/** Whether no code can change a decoded value of the shape, at any depth. In doubt, it can. */
export function isImmutable(root: Shape): boolean {
  const found = new Set([root]);
  for (const shape of found) {
    if (!isFixed(shape)) return false;
    partsOfShape(shape).forEach((part) => found.add(part));
  }
  return true;
}

/** Whether the value itself cannot change, whatever may happen to its parts. */
function isFixed({ form }: Shape): boolean {
  switch (form.kind) {
    case "list":
    case "adapted":
    case "extensions":
      return false;
    case "aggregate":
      // Origins and tasks are classes of any pallet, and the shape does not list them.
      return form.role !== "origin" && form.role !== "task";
    case "tuple":
    case "struct":
      return isReadonly(form.layout);
    case "union":
      return form.variants.every(({ layout }) => !layout || isReadonly(layout));
    default:
      return true;
  }
}

/** A field that is not encoded has no shape to vouch for what it holds, so it counts as changing. */
function isReadonly({ ref, bases, fields, literal }: Layout): boolean {
  // A record is of one type with its twin that has no readonly, through which it can be changed.
  if (literal) return fields.length === 0;
  return [ref, ...bases]
    .flatMap(fieldNodesOf)
    .every(
      (node) => has(node, "Readonly") && fields.some(({ property }) => property === node.name.text),
    );
}
