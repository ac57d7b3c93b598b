// Which values count towards the limit on nesting. Decoders and encoders both ask here.
import { containsItself, type Shape } from "./shape.js";

/** As in core-codec's Reader. */
export const MAX_DEPTH = 256;

/** Whether the parts of a value lie one level deeper than the value does. */
export function isLevel(shape: Shape): boolean {
  const { form } = shape;
  switch (form.kind) {
    case "list": {
      // FRAME copies a vector of integers in one piece, and counts no depth for it.
      const item = form.item.form;
      return form.length === undefined && !(item.kind === "primitive" && /\d/.test(item.primitive));
    }
    case "struct":
    case "union":
      return containsItself(shape);
    case "aggregate":
      return form.role === "origin" || form.role === "task";
    default:
      return false;
  }
}

/** A call is a level of its own inside any value but a vector, as FRAME's boxes are. */
export function isCall({ form }: Shape): boolean {
  return form.kind === "aggregate" && form.role === "call";
}

/** An upper bound on the levels in a value of each shape. It is infinite for a recursive one. */
export class Depths {
  private readonly known = new Map<Shape, number>();

  constructor(private readonly partsOf: (shape: Shape) => readonly Shape[]) {}

  of(shape: Shape): number {
    let depth = this.known.get(shape);
    if (depth === undefined) {
      // A shape that is met again before it has its answer lies inside itself.
      this.known.set(shape, Infinity);
      const parts = this.partsOf(shape).map((part) => this.of(part));
      depth = Number(isLevel(shape) || isCall(shape)) + Math.max(0, ...parts);
      this.known.set(shape, depth);
    }
    return depth;
  }
}
