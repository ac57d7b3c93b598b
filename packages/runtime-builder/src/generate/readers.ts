// Generates the SCALE decoders. They never trap: a fault is left in the Reader.
import { ROLE_NAMES } from "../model/aggregates.js";
import { membersIn, type RuntimeModel } from "../model/runtime.js";
import { quote } from "../names.js";
import { isCall, isLevel } from "../types/depth.js";
import {
  minimumSize,
  unwrapped,
  type Field,
  type Form,
  type Layout,
  type Role,
  type Shape,
  type Variant,
} from "../types/shape.js";
import { GENERATED_ROOT, type CodeFile } from "./code-file.js";
import {
  checkLimits,
  labelOf,
  limitOf,
  OnDemand,
  partClass,
  placeholder,
  returnInstance,
  valueOfVariant,
  variablesFor,
} from "./statements.js";

export const CALLS_MODULE = `${GENERATED_ROOT}/calls`;

export class Readers {
  private readonly functions: OnDemand<Shape>;

  constructor(
    private readonly runtime: RuntimeModel,
    private readonly home: CodeFile,
  ) {
    this.functions = new OnDemand(
      home,
      ({ ref }) => `read${labelOf(ref)}`,
      (shape) =>
        `(reader: ${home.support("Reader")}): ${home.type(shape.ref)} { ${this.body(shape)} }`,
    );
  }

  /** The name of a function that reads the shape. */
  named(file: CodeFile, shape: Shape): string {
    return this.functions.in(file, shape);
  }

  /** An expression that reads the shape from `reader`. */
  read(file: CodeFile, shape: Shape): string {
    return this.inline(file, shape) ?? `${this.named(file, shape)}(reader)`;
  }

  /** As `read`, inside another value. There a call counts towards the depth, as FRAME's boxes do. */
  nested(file: CodeFile, shape: Shape): string {
    return isCall(shape)
      ? `${file.use(CALLS_MODULE, "readNestedCall")}(reader)`
      : this.read(file, shape);
  }

  /** Statements that read each field into its variable. */
  fields(file: CodeFile, fields: readonly Field[]): string {
    const variables = variablesFor(fields);
    return fields
      .map(({ shape }, at) => `const ${variables[at]} = ${this.nested(file, shape)};`)
      .join("\n");
  }

  private inline(file: CodeFile, { form, ref }: Shape): string | undefined {
    switch (form.kind) {
      case "primitive":
        return /^[ui]\d\d?$/.test(form.primitive)
          ? `reader.int<${form.primitive}>()`
          : `reader.${form.primitive}()`;
      case "compact": {
        const inner = unwrapped(form.inner).form;
        if (inner.kind !== "primitive") return `new ${file.type(ref)}()`;
        return inner.primitive === "u128"
          ? "reader.compactU128()"
          : `reader.compact<${inner.primitive}>()`;
      }
      case "bytes":
        if (form.bound) return undefined;
        return form.length === undefined ? "reader.bytes()" : `reader.raw(${form.length})`;
      case "wrapper":
        return form.isSubclass
          ? `changetype<${file.type(ref)}>(${this.read(file, form.inner)})`
          : this.read(file, form.inner);
      case "era":
        return `${file.type(ref)}.read(reader)`;
      case "aggregate":
        return form.role === "call"
          ? `${file.use(CALLS_MODULE, "readRuntimeCall")}(reader)`
          : undefined;
      default:
        return undefined;
    }
  }

  private body(shape: Shape): string {
    const inline = this.inline(this.home, shape);
    if (inline) return `return ${inline};`;
    // A vector counts its own level, once it has read its length.
    if (shape.form.kind === "list" || !isLevel(shape)) return this.statements(shape);
    const type = this.home.type(shape.ref);
    const part = partClass(
      this.home,
      `Read${labelOf(shape.ref)}Content`,
      `(reader: ${this.home.support("Reader")}): ${type} { ${this.statements(shape)} }`,
    );
    return `return ${this.home.internal("readLevel")}<${type}, ${part}>(reader);`;
  }

  private statements(shape: Shape): string {
    const { home } = this;
    const { form } = shape;
    switch (form.kind) {
      case "bytes":
        return `return reader.raw(${this.length(form, 1)});`;
      case "list":
        return this.list(shape, form);
      case "option": {
        const [type, content] = [home.type(form.inner.ref), this.nested(home, form.inner)];
        if (form.absence) return `return reader.bool() ? ${content} : ${form.absence};`;
        return `return reader.bool() ? ${home.support("Option")}.some<${type}>(${content}) : ${home.support("Option")}.none<${type}>();`;
      }
      case "result": {
        const types = `<${home.type(form.ok.ref)}, ${home.type(form.error.ref)}>`;
        const result = home.support("Result");
        return `return reader.bool() ? ${result}.fail${types}(${this.nested(home, form.error)}) : ${result}.ok${types}(${this.nested(home, form.ok)});`;
      }
      case "tuple":
      case "struct":
        return this.instance(shape, form.layout);
      case "adapted":
        return `const value = ${this.read(home, form.inner)}; return reader.failed ? ${placeholder(home, shape)} : ${home.type(form.adapter)}.fromPlain(value);`;
      case "enum": {
        if (form.variants.some(({ literal }) => literal !== undefined))
          return `${this.choose(form.variants, (variant) => `return ${valueOfVariant(variant)};`)} ${this.unknown(shape)}`;
        const cases = form.variants.map(({ index }) => `case ${index}:`).join(" ");
        return `const index = reader.int<u8>(); ${cases && `switch (index) { ${cases} return index; }`} ${this.unknown(shape)}`;
      }
      case "union":
        return `${this.choose(form.variants, (variant) => this.variant(shape, variant))} ${this.unknown(shape)}`;
      case "aggregate":
        return this.aggregate(shape, form.role);
      case "extensions": {
        const items = this.runtime.extensions.map(({ carried }) => this.read(home, carried));
        return `const items: ${home.support("TransactionExtension")}[] = [${items.join(", ")}]; return new ${home.type(shape.ref)}(items);`;
      }
      default:
        throw new Error(`A shape of the kind ${form.kind} is read inline.`);
    }
  }

  private list(shape: Shape, form: Form & { kind: "list" }): string {
    const { home } = this;
    const type = home.type(form.item.ref);
    const item =
      form.length === undefined ? this.read(home, form.item) : this.nested(home, form.item);
    const part = partClass(
      home,
      `ReadItemOf${labelOf(shape.ref)}`,
      `(reader: ${home.support("Reader")}): ${type} { return ${item}; }`,
    );
    const length = form.length ?? this.length(form, minimumSize(form.item));
    return `return ${home.internal("readItems")}<${home.type(shape.ref)}, ${type}, ${part}>(reader, ${length}, ${isLevel(shape)});`;
  }

  /** An expression that reads a vector's length. */
  private length({ bound }: Form & { kind: "bytes" | "list" }, itemSize: number): string {
    const length = `reader.length(${itemSize})`;
    return bound
      ? `${this.home.internal("withinBound")}(reader, ${length}, ${limitOf(this.home, bound)})`
      : length;
  }

  private instance(shape: Shape, layout: Layout): string {
    const guard =
      layout.fields.length > 0 ? `if (reader.failed) return ${placeholder(this.home, shape)};` : "";
    return `${this.fields(this.home, layout.fields)} ${checkLimits(this.home, "reader", layout)} ${guard} ${returnInstance(this.home, layout)}`;
  }

  /** A variant with no class of its own is skipped over, and stands for its bytes. */
  private variant(shape: Shape, { layout, fields }: Variant): string {
    if (layout) return this.instance(shape, layout);
    const skips = fields.map((field) => `${this.nested(this.home, field.shape)};`);
    return `${skips.join("\n")} return changetype<${this.home.type(shape.ref)}>(reader.since(start));`;
  }

  private aggregate(shape: Shape, role: Role): string {
    const members = [...membersIn(this.runtime, role).values()];
    const pallets = this.choose(
      members,
      ({ variants }) =>
        `${this.choose(variants, (variant) => this.variant(shape, variant))} break;`,
    );
    const needsStart = members.some(({ variants }) => variants.some(({ layout }) => !layout));
    return `${needsStart ? "const start = reader.offset;" : ""} ${pallets} ${this.unknown(shape, ROLE_NAMES[role][0])}`;
  }

  private choose<T extends { index: number }>(
    options: readonly T[],
    body: (option: T) => string,
  ): string {
    if (options.length === 0) return "";
    return `switch (reader.int<u8>()) { ${options.map((option) => `case ${option.index}: { ${body(option)} }`).join("\n")} }`;
  }

  private unknown(
    shape: Shape,
    name: string = shape.ref.form ? "variant" : shape.ref.name,
  ): string {
    return `reader.fail(${quote(`unknown ${name} index`)}); return ${placeholder(this.home, shape)};`;
  }
}
