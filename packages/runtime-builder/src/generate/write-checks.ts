// Generates what an encoder checks of a class, so that its bytes are read back as the same value.
import { quote } from "../names.js";
import { mayChangeOnDecoding } from "../types/constructors.js";
import { isPlainValue, splitAbsence } from "../types/forms.js";
import { ExtendedClasses } from "../types/inheritance.js";
import { describe, type TypeRef } from "../types/reference.js";
import type { InheritedField, Layout, Shape } from "../types/shape.js";
import type { TypeTable } from "../types/table.js";
import type { CodeFile } from "./code-file.js";

export class WriteChecks {
  private readonly extended: ExtendedClasses;

  constructor(
    private readonly types: TypeTable,
    private readonly home: CodeFile,
  ) {
    this.extended = new ExtendedClasses(types.resolver);
  }

  /** Whether writing the layout takes more than writing its fields. */
  applyTo(layout: Layout): boolean {
    return (
      this.isExtended(layout.ref) ||
      mayChangeOnDecoding(layout) ||
      layout.fields.some(({ atMost }) => atMost !== undefined)
    );
  }

  isExtended(ref: TypeRef): boolean {
    return this.extended.has(ref);
  }

  /** A statement that refuses a subclass of `ref`, if the build has one. */
  exactClass(ref: TypeRef, value: string): string {
    if (!this.isExtended(ref)) return "";
    const [type, name] = [this.home.type(ref), describe(ref)];
    const message = `A value of a subclass of ${name} would be read back as a plain ${name}. Write a plain ${name}, or make each class a variant of one abstract class.`;
    return `${this.home.internal("requireExactClass")}<${type}>(writer, changetype<${type}>(${value}), ${quote(message)});`;
  }

  /** Statements that refuse a field which is above its limit. */
  limits({ ref, fields }: Layout, owner: string): string {
    return fields
      .flatMap(({ property, atMost }) =>
        atMost === undefined
          ? []
          : `${this.home.internal("requireAtMost")}(writer, ${owner}.${property}, ${atMost}, ${quote(`${ref.name}.${property} is above ${atMost}, and would not decode. Limit it before storing it.`)});`,
      )
      .join("\n");
  }

  /** `writes`, between statements that decode their bytes with `read`, and compare through `write`. */
  rebuilt(shape: Shape, { ref }: Layout, writes: string, read: string, write: string): string {
    const { home } = this;
    const message = `This ${ref.name} would be read back as another value: decoding runs its constructor again, and inherited fields are not encoded. Let the constructor keep what it is given, and declare each field in the class itself.`;
    return `const start = ${home.internal("startRebuild")}(writer); ${writes}
      ${home.internal("finishRebuild")}<${home.type(shape.ref)}>(writer, start, value, ${read}, ${write}, ${quote(message)});`;
  }

  /** Statements that write the inherited fields for a comparison. One with no encoding is left out. */
  inherited(layout: Layout, write: (shape: Shape, value: string) => string): string {
    const { home } = this;
    const owner = home.type(layout.ref);
    const writes = layout.inherited.map((field) => {
      const valueAs = (type: string): string =>
        `${home.internal("fieldAt")}<${owner}, ${type}>(changetype<${owner}>(value), offsetof<${owner}>(${quote(field.property)}))`;
      const plain = this.plainTypeOf(field);
      if (plain) return `writer.int<${plain}>(${valueAs(plain)});`;
      const [shape] = this.shapesOf([field]);
      return shape ? write(shape, valueAs(home.type(shape.ref))) : "";
    });
    return writes.length > 0
      ? `if (${home.internal("isComparing")}(writer)) { ${writes.join("\n")} }`
      : "";
  }

  /** The shapes by which fields that hold an address are compared. Any of them may be unset. */
  shapesOf(fields: readonly InheritedField[]): Shape[] {
    return fields
      .filter((field) => !this.plainTypeOf(field))
      .flatMap(({ ref }) => {
        const nullable = !splitAbsence(this.types.resolver, ref).absences.includes("undefined");
        return this.types.shapeIfEncodable({ ...ref, nullable }) ?? [];
      });
  }

  private plainTypeOf({ ref }: InheritedField): string | undefined {
    const concrete = this.types.resolver.concrete(ref);
    if (concrete.nullable || !isPlainValue(concrete)) return undefined;
    return concrete.declared ? "i32" : concrete.name;
  }
}
