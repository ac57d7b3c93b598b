// Generates the readers of genesis JSON. They spell each type as Rust's serde does, so a chain
// spec that was written for FRAME fits.
import { plainName, quote } from "../names.js";
import { CORE_EXECUTIVE } from "../source/packages.js";
import { quotedField } from "../types/json.js";
import type { Extent, Field, Layout, Shape, Variant } from "../types/shape.js";
import type { CodeFile } from "./code-file.js";
import {
  checkLimits,
  labelOf,
  limitOf,
  literalOf,
  OnDemand,
  partClass,
  placeholder,
  returnInstance,
  switchOn,
  valueOfVariant,
  variablesFor,
} from "./statements.js";

export class JsonParsers {
  private readonly functions: OnDemand<Shape>;
  private readonly instances: OnDemand<Layout>;

  constructor(private readonly home: CodeFile) {
    const header = ({ ref }: Shape | Layout): string =>
      `(json: ${home.internal("JsonReader")}): ${home.type(ref)}`;
    this.functions = new OnDemand(
      home,
      ({ ref }) => `parse${labelOf(ref)}`,
      (shape) => `${header(shape)} { ${this.statements(shape)} }`,
    );
    this.instances = new OnDemand(
      home,
      ({ ref }) => `parse${labelOf(ref)}`,
      (layout) => `${header(layout)} { ${this.instance(layout)} }`,
    );
  }

  /** An expression that reads the shape from `json`. */
  parse(file: CodeFile, shape: Shape): string {
    const { form } = shape;
    if (shape.json) return `${this.functions.in(file, shape)}(json)`;
    if (form.kind === "primitive")
      return /^[ui]\d\d?$/.test(form.primitive)
        ? `json.int<${form.primitive}>()`
        : `json.${form.primitive}()`;
    if (form.kind === "compact" || (form.kind === "wrapper" && !form.isSubclass))
      return this.parse(file, form.inner);
    return `${"layout" in form ? this.instances.in(file, form.layout) : this.functions.in(file, shape)}(json)`;
  }

  private statements(shape: Shape): string {
    const { home } = this;
    const { form } = shape;
    const type = home.type(shape.ref);
    if (shape.json === "ss58")
      return `return changetype<${type}>(${home.internal("parseAddress", CORE_EXECUTIVE)}(json));`;
    if (shape.json === "string" && "layout" in form && form.layout.literal && quotedField(shape))
      return `return ${literalOf(form.layout, ["json.quotedU128()"])};`;
    if (shape.json === "string")
      return quotedField(shape) === undefined
        ? "return json.quotedU128();"
        : `return new ${type}(json.quotedU128());`;
    switch (form.kind) {
      case "bytes":
        return `const value = json.bytes(); ${this.checkLength(form, "value")} return value;`;
      case "list": {
        const item = home.type(form.item.ref);
        const part = partClass(
          home,
          `ParseItemOf${labelOf(shape.ref)}`,
          `(json: ${home.internal("JsonReader")}): ${item} { return ${this.parse(home, form.item)}; }`,
        );
        return `const items = ${home.internal("parseItems")}<${type}, ${item}, ${part}>(json); ${this.checkLength(form, "items")} return items;`;
      }
      case "option": {
        const content = this.parse(home, form.inner);
        return `return json.take("null") ? ${this.none(shape)} : ${form.absence ? content : `${home.support("Option")}.some<${home.type(form.inner.ref)}>(${content})`};`;
      }
      case "wrapper":
        return `return changetype<${type}>(${this.parse(home, form.inner)});`;
      case "adapted":
        return `const value = ${this.parse(home, form.inner)}; return json.failed ? ${placeholder(home, shape)} : ${home.type(form.adapter)}.fromPlain(value);`;
      case "enum":
        return `${switchOn(
          `json.oneOf(${namesOf(form.variants)})`,
          form.variants.map((variant) => `return ${valueOfVariant(variant)};`),
        )} return ${placeholder(home, shape)};`;
      case "union":
        return this.union(shape, form.variants);
      default:
        throw new Error(`A shape of the kind ${form.kind} has no JSON parser.`);
    }
  }

  private instance(layout: Layout): string {
    const { home } = this;
    const { fields } = layout;
    const variables = variablesFor(fields);
    const finish = `${checkLimits(home, "json", layout)} if (json.failed) return ${placeholder(home, layout)}; ${returnInstance(home, layout)}`;
    if (fields.length === 0 && isUnit(layout))
      return `if (!json.take("null")) json.fail("expected null"); ${finish}`;
    if (fields.some(({ name }) => name === undefined)) {
      const reads = fields.map(
        ({ shape }, at) => `const ${variables[at]} = ${this.parse(home, shape)};`,
      );
      if (isTransparent(layout)) return `${reads.join("")} ${finish}`;
      return `json.beginArray(); ${reads.map((read) => `json.expectItem(); ${read}`).join("\n")} json.expectEnd(); ${finish}`;
    }
    const isOptional = ({ shape }: Field): boolean => shape.form.kind === "option";
    const keys = (some: readonly Field[]): string =>
      `[${some.map(({ property }) => quote(plainName(property))).join(", ")}]`;
    const starts = fields.map(
      (field, at) =>
        `let ${variables[at]}: ${home.type(field.shape.ref)} = ${isOptional(field) ? this.none(field.shape) : placeholder(home, field.shape)};`,
    );
    const reads = fields.map(({ shape }, at) => `${variables[at]} = ${this.parse(home, shape)};`);
    return `${starts.join("\n")} ${readObject(keys(fields), keys(fields.filter((field) => !isOptional(field))), reads)} ${finish}`;
  }

  /** A variant with no fields is its name. Any other is an object with its name as the one key. */
  private union(shape: Shape, variants: readonly Variant[]): string {
    const { home } = this;
    const layouts = (some: readonly Variant[]): Layout[] =>
      some.flatMap(({ layout }) => layout ?? []);
    const plain = variants.filter(({ fields }) => fields.length === 0);
    const full = variants.filter(({ fields }) => fields.length > 0);
    const [type, none] = [home.type(shape.ref), placeholder(home, shape)];
    const choice = switchOn(
      "json.field",
      layouts(full).map((layout) => `return ${this.instances.in(home, layout)}(json);`),
    );
    const part = partClass(
      home,
      `ParseVariantOf${labelOf(shape.ref)}`,
      `(json: ${home.internal("JsonReader")}): ${type} { ${choice} return ${none}; }`,
    );
    return `if (json.sees('"')) { ${switchOn(
      `json.oneOf(${namesOf(plain)})`,
      layouts(plain).map((layout) => returnInstance(home, layout)),
    )} return ${none}; }
      return ${home.internal("parseVariant")}<${type}, ${part}>(json, ${namesOf(full)});`;
  }

  private none({ form }: Shape): string {
    if (form.kind !== "option") return "null";
    return (
      form.absence ?? `${this.home.support("Option")}.none<${this.home.type(form.inner.ref)}>()`
    );
  }

  private checkLength({ length, bound }: Extent, value: string): string {
    if (length !== undefined) return `json.checkLength(${value}.length, ${length}, ${length});`;
    return bound ? `json.checkLength(${value}.length, 0, ${limitOf(this.home, bound)});` : "";
  }
}

/** Statements that read an object, and run `reads[i]` for the key `names[i]`. */
function readObject(names: string, required: string, reads: readonly string[]): string {
  const dispatch = switchOn(
    "json.field",
    reads.map((read) => `${read} break;`),
  );
  return `json.beginObject(); while (json.hasField(${names}, ${required})) ${dispatch}`;
}

/** Whether it is written as its one field is, as serde writes a struct of one unnamed field. */
export function isTransparent({ fields, literal }: Layout): boolean {
  return fields.length === 1 && literal !== "tuple";
}

export function isUnit({ ref, fields, literal }: Layout): boolean {
  if (literal) return literal === "tuple" && fields.length === 0;
  return (
    ref.declared?.module.owner.name.startsWith("@subsembly/core-") === true &&
    ref.declared.node.name.text === "Unit"
  );
}

function namesOf(variants: readonly Variant[]): string {
  return `[${variants.map(({ name }) => quote(name)).join(", ")}]`;
}
