// Generates direct loads and stores for flat types: integers, and structs made of them alone. Such
// a value has one size and any bytes of that size spell one, so storage needs no Reader or Writer.
// A class whose values are checked on writing is never flat, since a store cannot fail.
import type { Shape } from "../types/shape.js";
import type { CodeFile } from "./code-file.js";
import { accessOf, labelOf, literalOf, OnDemand, variablesFor } from "./statements.js";
import type { WriteChecks } from "./write-checks.js";

/** Past this, a function with a line for each integer is more code than it is worth. */
const MAX_FLAT_SIZE = 256;

interface Leaf {
  readonly type: string;
  /** The properties and positions that lead to it, as in `.range[0]`. */
  readonly path: string;
  readonly size: number;
}

export class FlatCodecs {
  private readonly loads: OnDemand<Shape>;
  private readonly stores: OnDemand<Shape>;

  constructor(
    private readonly home: CodeFile,
    private readonly checks: WriteChecks,
  ) {
    this.loads = new OnDemand(
      home,
      ({ ref }) => `load${labelOf(ref)}`,
      (shape) => `(at: usize): ${home.type(shape.ref)} { ${this.load(shape)} }`,
    );
    this.stores = new OnDemand(
      home,
      ({ ref }) => `store${labelOf(ref)}`,
      (shape) => `(at: usize, value: ${home.type(shape.ref)}): void { ${this.store(shape)} }`,
    );
  }

  /** The shape's size and the names of its two functions, if it is flat. */
  of(shape: Shape): { size: number; functions: string[] } | undefined {
    const size = sizeOf(this.leavesOf(shape) ?? []);
    if (size === 0 || size > MAX_FLAT_SIZE) return undefined;
    return { size, functions: [this.loads, this.stores].map((kind) => kind.in(this.home, shape)) };
  }

  /** Every integer is loaded first, since the initialiser of a field could write to storage. */
  private load(shape: Shape): string {
    const leaves = this.placedLeavesOf(shape);
    const variables = variablesFor(leaves.map(({ path }) => ({ property: lastOf(path) })));
    const statements = leaves.map(({ type, address }, index) => {
      const value = type === "u128" ? this.home.internal("loadU128") : `load<${type}>`;
      return `const ${variables[index]} = ${value}(${address});`;
    });
    return `${statements.join("\n")} return ${this.build(shape, variables)};`;
  }

  /** Takes the variables that it uses off the list. */
  private build({ form }: Shape, variables: string[]): string {
    if (form.kind === "wrapper") return this.build(form.inner, variables);
    if (!("layout" in form)) return variables.shift() ?? "";
    const { ref, fields, constructorArgs } = form.layout;
    const values = new Map(fields.map((it) => [it.property, this.build(it.shape, variables)]));
    if (form.layout.literal) return literalOf(form.layout, [...values.values()]);
    return `new ${this.home.type(ref)}(${constructorArgs.map((name) => values.get(name)).join(", ")})`;
  }

  private store(shape: Shape): string {
    return this.placedLeavesOf(shape)
      .map(({ type, address, path }) => {
        const store = type === "u128" ? this.home.internal("storeU128") : `store<${type}>`;
        return `${store}(${address}, value${path});`;
      })
      .join("\n");
  }

  /** The integers of a flat shape, in the order of their bytes. */
  private leavesOf({ form }: Shape, outer: readonly unknown[] = []): Leaf[] | undefined {
    if (form.kind === "wrapper") return this.leavesOf(form.inner, outer);
    if (form.kind === "primitive") {
      const bits = /\d+/.exec(form.primitive)?.[0];
      return bits ? [{ type: form.primitive, path: "", size: Number(bits) / 8 }] : undefined;
    }
    if (!("layout" in form) || outer.includes(form)) return undefined;
    const { fields, constructorArgs, literal } = form.layout;
    if ((!literal && constructorArgs.length !== fields.length) || this.checks.applyTo(form.layout))
      return undefined;
    const leaves: Leaf[] = [];
    for (const field of fields) {
      const inner = this.leavesOf(field.shape, [...outer, form]);
      if (!inner || sizeOf(leaves) > MAX_FLAT_SIZE) return undefined;
      leaves.push(
        ...inner.map((leaf) => ({ ...leaf, path: accessOf(form.layout, field) + leaf.path })),
      );
    }
    return leaves;
  }

  private placedLeavesOf(shape: Shape): (Leaf & { address: string })[] {
    return (this.leavesOf(shape) ?? []).map((leaf, index, all) => ({
      ...leaf,
      address: index === 0 ? "at" : `at + ${sizeOf(all.slice(0, index))}`,
    }));
  }
}

function sizeOf(leaves: readonly Leaf[]): number {
  return leaves.reduce((sum, { size }) => sum + size, 0);
}

function lastOf(path: string): string {
  return path.endsWith("]") ? "item" : path.slice(path.lastIndexOf(".") + 1) || "value";
}
