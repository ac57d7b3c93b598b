// Generates the writers of genesis JSON, for the default config and the pallets' presets.
import { plainName, quote } from "../names.js";
import { CORE_EXECUTIVE } from "../source/packages.js";
import { quotedField } from "../types/json.js";
import type { Layout, Shape, Variant } from "../types/shape.js";
import type { CodeFile } from "./code-file.js";
import { isTransparent, isUnit } from "./json-parsers.js";
import {
  accessOf,
  ifInstance,
  labelOf,
  notAVariant,
  OnDemand,
  optionParts,
  partClass,
  valueOfVariant,
} from "./statements.js";

export class JsonPrinters {
  private readonly functions: OnDemand<Shape>;

  constructor(private readonly home: CodeFile) {
    this.functions = new OnDemand(
      home,
      ({ ref }) => `print${labelOf(ref)}`,
      (shape) => `(value: ${home.type(shape.ref)}): string { ${this.statements(shape)} }`,
    );
  }

  /** An expression for `value` as JSON. */
  print(file: CodeFile, shape: Shape, value: string): string {
    const { form } = shape;
    const jsonString = (text: string): string => `${file.internal("jsonString")}(${text})`;
    if (shape.json === "ss58") return `${file.internal("printAddress", CORE_EXECUTIVE)}(${value})`;
    if (shape.json === "string")
      return jsonString(`${[value, quotedField(shape) ?? []].flat().join(".")}.toString()`);
    switch (form.kind) {
      case "primitive":
        return form.primitive === "string" ? jsonString(value) : `${value}.toString()`;
      case "bytes":
        return jsonString(`${value}.toHex()`);
      case "compact":
      case "wrapper":
        return this.print(file, form.inner, value);
      case "adapted":
        return this.print(file, form.inner, `${file.type(form.adapter)}.toPlain(${value})`);
      default:
        return `${this.functions.in(file, shape)}(${value})`;
    }
  }

  private statements(shape: Shape): string {
    const { home } = this;
    const { form } = shape;
    switch (form.kind) {
      case "list": {
        const type = home.type(form.item.ref);
        const part = partClass(
          home,
          `PrintItemOf${labelOf(shape.ref)}`,
          `(value: ${type}): string { return ${this.print(home, form.item, "value")}; }`,
        );
        return `return ${home.internal("printItems")}<${type}, ${part}>(value);`;
      }
      case "option": {
        const { isSome, content } = optionParts(home, form);
        return `return ${isSome} ? ${this.print(home, form.inner, content)} : "null";`;
      }
      case "tuple":
      case "struct":
        return `return ${this.instance(form.layout, "value")};`;
      case "enum":
        return `${form.variants.map((it) => `if (value == ${valueOfVariant(it)}) return ${quote(JSON.stringify(it.name))};`).join("\n")} return ${notAVariant(home)};`;
      case "union":
        return `${form.variants.map((variant) => this.variant(variant)).join("\n")} return ${notAVariant(home)};`;
      default:
        throw new Error(`A shape of the kind ${form.kind} has no JSON printer.`);
    }
  }

  private instance(layout: Layout, owner: string): string {
    if (isUnit(layout)) return '"null"';
    const values = layout.fields.map((field) =>
      this.print(this.home, field.shape, owner + accessOf(layout, field)),
    );
    if (layout.fields.every(({ name }) => name !== undefined)) {
      return printObject(
        layout.fields.map(({ property }, at) => [plainName(property), values[at] ?? ""]),
      );
    }
    return isTransparent(layout) ? values.join("") : `"[" + ${values.join(' + "," + ')} + "]"`;
  }

  private variant({ name, fields, layout }: Variant): string {
    if (!layout) return "";
    const json = (owner: string): string =>
      fields.length === 0
        ? quote(JSON.stringify(name))
        : printObject([[name, this.instance(layout, owner)]]);
    return ifInstance(this.home, layout, (owner) => `return ${json(owner)};`);
  }
}

/** An expression for a JSON object, from each key and an expression for its value's JSON. */
export function printObject(entries: readonly (readonly [key: string, json: string])[]): string {
  if (entries.length === 0) return '"{}"';
  return `${entries.map(([key, json], at) => `${quote(`${at === 0 ? "{" : ","}${JSON.stringify(key)}:`)} + ${json}`).join(" + ")} + "}"`;
}
