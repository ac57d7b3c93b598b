// Generates the SCALE encoders. They trap on a value that would not decode again.
import { membersIn, type RuntimeModel } from "../model/runtime.js";
import { unwrapped, type Field, type Form, type Shape, type Variant } from "../types/shape.js";
import type { CodeFile } from "./code-file.js";
import { ifInstance, labelOf, NOT_A_VARIANT, OnDemand, optionParts } from "./statements.js";

export class Writers {
  private readonly functions: OnDemand<Shape>;

  constructor(
    private readonly runtime: RuntimeModel,
    private readonly home: CodeFile,
  ) {
    this.functions = new OnDemand(
      home,
      ({ ref }) => `write${labelOf(ref)}`,
      (shape) =>
        `(writer: ${home.support("Writer")}, value: ${home.type(shape.ref)}): void { ${this.inline(home, shape, "value") ?? this.statements(shape)} }`,
    );
  }

  /** The name of a function that writes the shape. */
  named(file: CodeFile, shape: Shape): string {
    return this.functions.in(file, shape);
  }

  /** A statement that writes `value` to `writer`. */
  write(file: CodeFile, shape: Shape, value: string): string {
    return this.inline(file, shape, value) ?? `${this.named(file, shape)}(writer, ${value});`;
  }

  private inline(file: CodeFile, { form }: Shape, value: string): string | undefined {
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
        return this.write(file, form.inner, value);
      case "adapted":
        return this.write(file, form.inner, `${file.type(form.adapter)}.toPlain(${value})`);
      case "enum":
        return `writer.int<u8>(<u8>${value});`;
      case "era":
        return `${value}.write(writer);`;
      case "aggregate":
        if (form.role === "origin" || form.role === "task") return undefined;
        return `writer.raw(${value}${form.role === "call" ? ".encoded" : ""});`;
      default:
        return undefined;
    }
  }

  private statements({ form }: Shape): string {
    const { home } = this;
    switch (form.kind) {
      case "bytes":
        return `${this.checkBound(form)} writer.bytes(value);`;
      case "list": {
        const head =
          form.length === undefined
            ? `${this.checkBound(form)} writer.compact(value.length);`
            : `assert(value.length == ${form.length}, "A fixed-size array has the wrong length.");`;
        return `${head} for (let i = 0; i < value.length; i++) { ${this.write(home, form.item, "value[i]")} }`;
      }
      case "option": {
        const { isSome, content } = optionParts(home, form);
        return `writer.bool(${isSome}); if (${isSome}) { ${this.write(home, form.inner, content)} }`;
      }
      case "result":
        return `writer.bool(value.failed); if (value.failed) { ${this.write(home, form.error, "value.error")} } else { ${this.write(home, form.ok, "value.value")} }`;
      case "tuple":
      case "struct":
        return this.fields(form.layout.fields, "value");
      case "union":
        return `${this.variants(form.variants, "")} ${NOT_A_VARIANT}`;
      case "aggregate": {
        const members = [...membersIn(this.runtime, form.role).values()];
        return `${members.map(({ index, variants }) => this.variants(variants, `writer.int<u8>(${index});`)).join("\n")} ${NOT_A_VARIANT}`;
      }
      case "extensions":
        return this.runtime.extensions
          .map(({ carried }, at) =>
            this.write(home, carried, `changetype<${home.type(carried.ref)}>(value.items[${at}])`),
          )
          .join("\n");
      default:
        throw new Error(`A shape of the kind ${form.kind} is written inline.`);
    }
  }

  private checkBound({ bound }: Form & { kind: "bytes" | "list" }): string {
    if (!bound) return "";
    return `assert(<u32>value.length <= new ${this.home.type(bound)}().max(), "A bounded value is too long. Check its length before storing it.");`;
  }

  private fields(fields: readonly Field[], owner: string): string {
    return fields
      .map(({ shape, property }) => this.write(this.home, shape, `${owner}.${property}`))
      .join("\n");
  }

  private variants(variants: readonly Variant[], lead: string): string {
    return variants
      .flatMap(({ index, layout }) =>
        layout
          ? [
              ifInstance(
                this.home,
                layout,
                `${lead} writer.int<u8>(${index}); ${this.fields(layout.fields, "variant")} return;`,
              ),
            ]
          : [],
      )
      .join("\n");
  }
}
