// The types that TypeScript has and asc lacks. Each is a class to asc, with no members, so that it
// can be a type argument and pass through any code. Two that are written alike are the same class.
import { isInteger } from "../../language/integers.js";
import { as, Flags } from "../../syntax.js";

export interface FieldSpec {
  readonly name: string;
  /** With `undefined` in it, if the field is optional. */
  readonly type: as.Type;
  readonly isOptional: boolean;
  /** The one value that it can have, as in `ok: true`. */
  readonly constant?: boolean | bigint | undefined;
}

export interface Field extends FieldSpec {
  readonly offset: number;
}

/** An object type or a tuple: the address of its fields. */
export interface RecordForm {
  readonly kind: "record";
  fields: readonly Field[];
  isTuple: boolean;
  size: number;
}

/** `T | undefined` and its kin: 0 if absent, or else the object, or a box that holds a number. */
export interface Optional {
  readonly kind: "optional";
  readonly inner: as.Type;
  readonly hasUndefined: boolean;
  /** Beside `undefined`, null is 1. */
  readonly hasNull: boolean;
  /** It may be used as a plain value, and fails then if it is absent, as with `Map.get`. */
  readonly isSoft: boolean;
}

export type Form =
  | RecordForm
  | Optional
  /** The address of one member, which the class id in its header names. */
  | { readonly kind: "union"; readonly members: readonly as.Type[] }
  /** The address of a string in static memory. A fresh one widens to `string` when it is kept. */
  | { readonly kind: "strings"; readonly values: readonly string[]; readonly isFresh: boolean }
  | { readonly kind: "never" };

/** One of the things that a value of some type can be. */
export type Atom = as.Type | "undefined" | "null";

const MARK = /(?:~lib\/)?«(\d+)»( ?\| ?null)?/g;

export class DataTypes {
  readonly never: as.Type;
  readonly string: as.Type;
  readonly u128: as.Type;
  /** As a context, it asks an array literal to be a tuple. */
  readonly someTuple: as.Type;
  private readonly forms = new Map<as.Class, Form>();
  private readonly known = new Map<string, as.Type>();
  private readonly names = new Map<as.Class, string>();
  private readonly all: as.Class[] = [];
  private readonly prototype: as.ClassPrototype;

  constructor(readonly program: as.Program) {
    const { range } = as.Source.native;
    const name = as.Node.createIdentifierExpression("«»", range);
    const declaration = as.Node.createClassDeclaration(
      name,
      null,
      Flags.None,
      null,
      null,
      null,
      [],
      range,
    );
    this.prototype = new as.ClassPrototype(name.text, program.nativeFile, declaration);
    this.never = this.create({ kind: "never" });
    this.someTuple = this.create({ kind: "never" });
    this.string = program.stringInstance.type;
    this.u128 = program.requireFunction("__widen", [as.Type.u64]).signature.returnType;
  }

  /** An integer of any size, `u128` included. */
  isNumber(type: as.Type | undefined): boolean {
    return type !== undefined && (type === this.u128 || isInteger(type));
  }

  formOf(type: as.Type): Form | undefined {
    return type.classReference ? this.forms.get(type.classReference) : undefined;
  }

  /** Also for asc's own `T | null`. */
  optionalOf(type: as.Type): Optional | undefined {
    const form = this.formOf(type);
    if (form?.kind === "optional") return form;
    if (!type.isNullableReference) return undefined;
    const inner = type.nonNullableType;
    return { kind: "optional", inner, hasUndefined: false, hasNull: true, isSoft: false };
  }

  present(type: as.Type): as.Type {
    return this.optionalOf(type)?.inner ?? type;
  }

  recordOf(type: as.Type): RecordForm | undefined {
    const form = type.isNullableReference ? undefined : this.formOf(type);
    return form?.kind === "record" ? form : undefined;
  }

  stringsOf(type: as.Type): readonly string[] | undefined {
    const form = type.isNullableReference ? undefined : this.formOf(type);
    return form?.kind === "strings" ? form.values : undefined;
  }

  /** The type itself, if it is no union. */
  membersOf(type: as.Type): readonly as.Type[] {
    const form = this.formOf(type);
    if (form?.kind === "strings") return form.values.map((it) => this.strings([it]));
    return form?.kind === "union" ? form.members : type === this.never ? [] : [type];
  }

  /** The type arguments of an `Array`, a `Set` or a `Map`. */
  argumentsOf(type: as.Type, prototype: as.ClassPrototype): as.Type[] | undefined {
    if (type.isNullableReference) return undefined;
    return type.classReference?.getTypeArgumentsTo(prototype) ?? undefined;
  }

  itemOf(type: as.Type): as.Type | undefined {
    return this.argumentsOf(type, this.program.arrayPrototype)?.[0];
  }

  arrayOf(item: as.Type): as.Type {
    return (this.program.resolver.resolveClass(this.program.arrayPrototype, [item]) as as.Class)
      .type;
  }

  atomsOf(type: as.Type): Atom[] {
    const optional = this.optionalOf(type);
    if (!optional) return [...this.membersOf(type)];
    const absent: Atom[] = optional.hasUndefined ? ["undefined"] : [];
    return [
      ...this.membersOf(optional.inner),
      ...absent,
      ...(optional.hasNull ? ["null" as const] : []),
    ];
  }

  /** The atoms must be able to share a type: all strings, or all objects that have a class id. */
  fromAtoms(atoms: readonly Atom[], isSoft: boolean = false): as.Type {
    const members = [...new Set(atoms.filter((it) => typeof it !== "string"))];
    const texts = members.flatMap((it) => this.stringsOf(it) ?? []);
    let inner = members[0] ?? this.never;
    if (members.includes(this.string)) inner = this.string;
    else if (texts.length > 0) inner = this.strings(texts);
    else if (members.length > 1) {
      const key = members.map((it) => it.toString()).sort();
      inner = this.intern(`union ${key.join()}`, { kind: "union", members });
    }
    return this.optional(inner, atoms.includes("undefined"), atoms.includes("null"), isSoft);
  }

  optional(type: as.Type, withUndefined: boolean, withNull = false, isSoft = false): as.Type {
    const own = this.optionalOf(type);
    const inner = own?.inner ?? type;
    const hasUndefined = withUndefined || own?.hasUndefined === true;
    const hasNull = withNull || own?.hasNull === true;
    if (!hasUndefined && !hasNull) return inner;
    if (!hasUndefined && inner.isReference) return inner.asNullable();
    const form = {
      kind: "optional",
      inner,
      hasUndefined,
      hasNull,
      isSoft: isSoft && hasUndefined,
    } as const;
    const key = `optional ${inner.toString()} ${hasUndefined} ${hasNull} ${form.isSoft}`;
    return this.intern(key, form).asNullable();
  }

  strings(written: readonly string[], isFresh: boolean = false): as.Type {
    const values = [...new Set(written)];
    const key = `strings ${isFresh} ${JSON.stringify(values.toSorted())}`;
    return this.intern(key, { kind: "strings", values, isFresh });
  }

  /** A record whose fields are not known yet, for a type that holds itself. */
  shell(): as.Type {
    return this.create({ kind: "record", fields: [], isTuple: false, size: 0 });
  }

  record(specs: readonly FieldSpec[], isTuple: boolean = false, shell?: as.Type): as.Type {
    // With the literal fields first, the members of a union mostly have their `kind` in one place.
    const rank = (it: FieldSpec): string =>
      `${this.stringsOf(it.type)?.length === 1 || it.constant !== undefined ? 0 : 1}${it.name}`;
    const order = isTuple ? specs : specs.toSorted((a, b) => (rank(a) < rank(b) ? -1 : 1));
    const key = `record ${isTuple} ${JSON.stringify(order.map((it) => [it.name, it.type.toString(), it.isOptional, `${it.constant}`]))}`;
    const known = this.known.get(key);
    if (known && !shell) return known;

    const type = shell ?? this.shell();
    const { offsets, size } = packed(order.map((it) => it.type));
    const fields = specs.map((it) => ({ ...it, offset: offsets[order.indexOf(it)] ?? 0 }));
    Object.assign(this.formOf(type) ?? {}, { fields, isTuple, size });
    (type.classReference as as.Class).nextMemoryOffset = size;
    if (!known) this.known.set(key, type);
    return type;
  }

  tuple(items: readonly as.Type[]): as.Type {
    const fields = items.map((type, at) => ({ name: `${at}`, type, isOptional: false }));
    return this.record(fields, true);
  }

  /** The type in which a value is kept: a `Map.get` may be undefined, and a literal is a string. */
  widened(type: as.Type, staysSoft: boolean = false): as.Type {
    const { inner = type, hasUndefined = false, hasNull, isSoft } = this.optionalOf(type) ?? {};
    const form = this.formOf(inner);
    const isFresh = form?.kind === "strings" && form.isFresh;
    return this.optional(isFresh ? this.string : inner, hasUndefined, hasNull, staysSoft && isSoft);
  }

  /** Messages use the first name that a type was given. */
  name(type: as.Type, name: string): void {
    const form = this.formOf(type);
    const own = type.classReference;
    if (own && form && !type.isNullableReference && !this.names.has(own)) this.names.set(own, name);
  }

  /** The type as an author would write it. */
  describe(type: as.Type): string {
    return this.spell(type.toString())
      .replace(/~lib\/(?:[^'<>,|() ]*\/)?/g, "")
      .replace(/\bString\b/g, "string");
  }

  /** Replaces the names by which asc knows these types, in a message of its own. */
  spell(text: string, depth: number = 0): string {
    return text.replace(MARK, (_, index: string, orNull: string | undefined) => {
      const own = this.all[Number(index)] as as.Class;
      const form = this.forms.get(own) as Form;
      const spelt = this.names.get(own) ?? (depth > 3 ? "…" : this.spell(outline(form), depth + 1));
      if (form.kind === "never" && orNull) return "null";
      return orNull && form.kind !== "optional"
        ? `${spelt} | null`
        : spelt.replace(/^never \| /, "");
    });
  }

  private intern(key: string, form: Form): as.Type {
    let type = this.known.get(key);
    if (!type) this.known.set(key, (type = this.create(form)));
    return type;
  }

  private create(form: Form): as.Type {
    const own = new as.Class(`«${this.all.length}»`, this.prototype);
    own.members = new Map();
    this.all.push(own);
    this.forms.set(own, form);
    return own.type;
  }
}

/** Lays values out one after another, each aligned to its size. */
export function packed(types: readonly as.Type[]): { offsets: number[]; size: number } {
  let size = 0;
  const offsets = types.map(
    ({ byteSize }) => (size = Math.ceil(size / byteSize) * byteSize + byteSize) - byteSize,
  );
  return { offsets, size };
}

function outline(form: Form): string {
  switch (form.kind) {
    case "never":
      return "never";
    case "strings":
      return form.values.map((it) => JSON.stringify(it)).join(" | ");
    case "union":
      return form.members.join(" | ");
    case "optional":
      return [form.inner, form.hasNull && "null", form.hasUndefined && "undefined"]
        .filter(Boolean)
        .join(" | ");
    case "record": {
      if (form.isTuple) return `[${form.fields.map(({ type }) => type).join(", ")}]`;
      const fields = form.fields.map(
        (it) => `${it.name}${it.isOptional ? "?" : ""}: ${it.constant ?? it.type}`,
      );
      return `{ ${fields.join("; ")} }`;
    }
  }
}
