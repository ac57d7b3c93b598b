// Generates the SCALE encoders. They trap on a value that would not be read back as it is.
import { membersIn, type RuntimeModel } from "../model/runtime.js";
import { mayChangeOnDecoding } from "../types/constructors.js";
import { Depths, isCall, isLevel, MAX_DEPTH } from "../types/depth.js";
import {
  partsOfShape,
  unwrapped,
  type Form,
  type Layout,
  type Shape,
  type Variant,
} from "../types/shape.js";
import type { CodeFile } from "./code-file.js";
import type { Readers } from "./readers.js";
import {
  accessOf,
  ifInstance,
  labelOf,
  limitOf,
  notAVariant,
  OnDemand,
  optionParts,
  partClass,
  valueOfVariant,
} from "./statements.js";
import type { WriteChecks } from "./write-checks.js";

/** An expression for the depth at which a value lies. Nothing where no value can be too deep. */
type Depth = string | undefined;

export class Writers {
  private readonly functions: OnDemand<Shape>;
  /** The encoders that count the depth. Only a type that can pass the limit pays for them. */
  private readonly counting: OnDemand<Shape>;
  private readonly depths = new Depths((shape) => this.partsOf(shape));

  constructor(
    private readonly runtime: RuntimeModel,
    private readonly home: CodeFile,
    private readonly readers: Readers,
    private readonly checks: WriteChecks,
  ) {
    const parameters = ({ ref }: Shape): string =>
      `writer: ${home.support("Writer")}, value: ${home.type(ref)}`;
    this.functions = new OnDemand(
      home,
      ({ ref }) => `write${labelOf(ref)}`,
      (shape) => `(${parameters(shape)}): void { ${this.outermost(shape)} }`,
    );
    this.counting = new OnDemand(
      home,
      ({ ref }) => `writeNested${labelOf(ref)}`,
      (shape) => {
        const enter = isLevel(shape) ? `depth$ = ${home.internal("deeper")}(depth$);` : "";
        return `(${parameters(shape)}, depth$: u32): void { ${enter} ${this.statements(shape, "depth$")} }`;
      },
    );
  }

  /** The name of a function that writes the shape. */
  named(file: CodeFile, shape: Shape): string {
    return this.functions.in(file, shape);
  }

  /** A statement that writes `value` to `writer`. */
  write(file: CodeFile, shape: Shape, value: string): string {
    return this.writeAt(file, shape, value, undefined);
  }

  private writeAt(file: CodeFile, shape: Shape, value: string, outer: Depth): string {
    const depth = this.depths.of(shape) > 0 ? outer : undefined;
    const inline = this.inline(file, shape, value, depth);
    if (inline !== undefined) return inline;
    return depth === undefined
      ? `${this.named(file, shape)}(writer, ${value});`
      : `${this.counting.in(file, shape)}(writer, ${value}, ${depth});`;
  }

  /** Mirrors `Readers.nested`. */
  private nested(shape: Shape, value: string, depth: Depth): string {
    const own = depth && isCall(shape) ? `${this.home.internal("deeper")}(${depth})` : depth;
    return this.writeAt(this.home, shape, value, own);
  }

  private outermost(shape: Shape): string {
    const inline = this.inline(this.home, shape, "value", undefined);
    if (inline !== undefined) return inline;
    return this.depths.of(shape) > MAX_DEPTH
      ? this.writeAt(this.home, shape, "value", "0")
      : this.statements(shape, undefined);
  }

  private inline(file: CodeFile, shape: Shape, value: string, depth: Depth): string | undefined {
    const { form } = shape;
    switch (form.kind) {
      case "primitive":
        return /^[ui]\d\d?$/.test(form.primitive)
          ? `writer.int<${form.primitive}>(${value});`
          : `writer.${form.primitive}(${value});`;
      case "compact": {
        const inner = unwrapped(form.inner).form;
        if (inner.kind !== "primitive") return "";
        return inner.primitive === "u128"
          ? `writer.compactU128(${value});`
          : `writer.compact(${value});`;
      }
      case "bytes":
        if (form.bound) return undefined;
        return form.length === undefined
          ? `writer.bytes(${value});`
          : `writer.fixed(${value}, ${form.length});`;
      case "wrapper":
        return this.writeAt(file, form.inner, value, depth);
      case "adapted":
        return this.checks.isExtended(shape.ref)
          ? undefined
          : this.adapted(file, form, value, depth);
      case "era":
        return `${value}.write(writer);`;
      case "aggregate": {
        if (form.role === "origin" || form.role === "task") return undefined;
        const encoded = isCall(shape) ? `${value}.encoded` : value;
        if (depth === undefined) return `writer.raw(${encoded});`;
        return `${file.internal("writeEncoded")}<${file.type(shape.ref)}>(writer, ${encoded}, ${depth}, ${this.readers.named(file, shape)});`;
      }
      default:
        return undefined;
    }
  }

  private statements(shape: Shape, depth: Depth): string {
    const { home } = this;
    const { form } = shape;
    switch (form.kind) {
      case "bytes":
        return `${this.checkBound(form)} writer.bytes(value);`;
      case "list":
        return this.list(shape, form, depth);
      case "option": {
        const { isSome, content } = optionParts(home, form);
        return `writer.bool(${isSome}); if (${isSome}) { ${this.nested(form.inner, content, depth)} }`;
      }
      case "result":
        return `writer.bool(value.failed); if (value.failed) { ${this.nested(form.error, "value.error", depth)} } else { ${this.nested(form.ok, "value.value", depth)} }`;
      case "tuple":
      case "struct":
        return this.instance(shape, form.layout, "value", "", depth);
      case "adapted":
        return `${this.checks.exactClass(shape.ref, "value")} ${this.adapted(home, form, "value", depth)}`;
      case "enum":
        if (form.variants.some(({ literal }) => literal !== undefined)) {
          const cases = form.variants.map(
            (variant) =>
              `case ${valueOfVariant(variant)}: writer.int<u8>(${variant.index}); break;`,
          );
          return `switch (value) { ${cases.join("\n")} }`;
        }
        return `${home.internal("writeMember")}(writer, value, ${isMember(form.variants)});`;
      case "union":
        return `${this.variants(shape, form.variants, "", depth)} ${notAVariant(home)};`;
      case "aggregate": {
        const members = [...membersIn(this.runtime, form.role).values()];
        return `${members.map(({ index, variants }) => this.variants(shape, variants, `writer.int<u8>(${index});`, depth)).join("\n")} ${notAVariant(home)};`;
      }
      case "extensions":
        return this.runtime.extensions
          .map(({ carried }, at) =>
            this.writeAt(
              home,
              carried,
              `changetype<${home.type(carried.ref)}>(value.items[${at}])`,
              depth,
            ),
          )
          .join("\n");
      default:
        throw new Error(`A shape of the kind ${form.kind} is written inline.`);
    }
  }

  private list({ ref }: Shape, form: Form & { kind: "list" }, depth: Depth): string {
    const [head, item] =
      form.length === undefined
        ? [
            `${this.checkBound(form)} writer.compact(value.length);`,
            this.writeAt(this.home, form.item, "value", depth),
          ]
        : [
            `${this.home.internal("requireLength")}(value.length, ${form.length});`,
            this.nested(form.item, "value", depth),
          ];
    const type = this.home.type(form.item.ref);
    const part = partClass(
      this.home,
      `WriteItemOf${labelOf(ref)}`,
      `(writer: ${this.home.support("Writer")}, value: ${type}, depth$: u32): void { ${item} }`,
    );
    return `${this.checks.exactClass(ref, "value")} ${head} ${this.home.internal("writeItems")}<${type}, ${part}>(writer, value, ${depth ?? 0});`;
  }

  private adapted(
    file: CodeFile,
    { inner, adapter }: Form & { kind: "adapted" },
    value: string,
    depth: Depth,
  ): string {
    return this.writeAt(file, inner, `${file.type(adapter)}.toPlain(${value})`, depth);
  }

  private checkBound({ bound }: Form & { kind: "bytes" | "list" }): string {
    if (!bound) return "";
    return `${this.home.internal("requireBound")}(value.length, ${limitOf(this.home, bound)});`;
  }

  /** Writes `lead`, then the fields of `owner`, which is the shape's `value` as the layout's class. */
  private instance(
    shape: Shape,
    layout: Layout,
    owner: string,
    lead: string,
    depth: Depth,
  ): string {
    const { home, checks } = this;
    const guards = `${checks.exactClass(layout.ref, "value")} ${checks.limits(layout, owner)}`;
    const fields = layout.fields.map((field) =>
      this.nested(field.shape, owner + accessOf(layout, field), depth),
    );
    const writes = `${lead} ${fields.join("\n")}`;
    if (!mayChangeOnDecoding(layout)) return `${guards} ${writes}`;
    // No decoder counts an inherited field, but a ring that goes through one must end too.
    const inherited = checks.inherited(layout, (part, value) =>
      this.writeAt(home, part, value, depth && `${home.internal("deeper")}(${depth})`),
    );
    const [read, write] = [this.readers.named(home, shape), this.named(home, shape)];
    return `${guards} ${checks.rebuilt(shape, layout, `${writes} ${inherited}`, read, write)}`;
  }

  private variants(shape: Shape, variants: readonly Variant[], lead: string, depth: Depth): string {
    return variants
      .flatMap(({ index, layout }) => {
        if (!layout) return [];
        const head = `${lead} writer.int<u8>(${index});`;
        return ifInstance(
          this.home,
          layout,
          (owner) => `${this.instance(shape, layout, owner, head, depth)} return;`,
        );
      })
      .join("\n");
  }

  /** Every shape that writing or reading a value can lead to directly, in this runtime. */
  private partsOf(shape: Shape): Shape[] {
    const { form } = shape;
    if (form.kind === "extensions") return this.runtime.extensions.map(({ carried }) => carried);
    const members =
      form.kind === "aggregate" ? [...membersIn(this.runtime, form.role).values()] : [];
    const variants = "variants" in form ? form.variants : members.flatMap((it) => it.variants);
    const layouts = "layout" in form ? [form.layout] : variants.flatMap((it) => it.layout ?? []);
    return [
      ...partsOfShape(shape),
      ...variants.flatMap(({ fields }) => fields.map((field) => field.shape)),
      ...layouts.flatMap(({ inherited }) => this.checks.shapesOf(inherited)),
    ];
  }
}

/** An expression for whether `value` is the index of one of the variants. */
function isMember(variants: readonly Variant[]): string {
  // No two have one index, so these are all the numbers from zero.
  if (variants.every(({ index }) => index < variants.length))
    return `<u32>value < ${variants.length}`;
  return variants.map(({ index }) => `value == ${index}`).join(" || ");
}
