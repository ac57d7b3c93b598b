// The metadata's table of types, in the format of Rust's scale-info.
import { compact, Enum, Option, str, Struct, u32, u8, Vector, type CodecType } from "scale-ts";
import { ROLE_NAMES } from "../model/aggregates.js";
import { membersIn, type RuntimeModel } from "../model/runtime.js";
import type { Field, Member, Primitive, Role, Shape, Variant } from "../types/shape.js";

export const docs = Vector(str);
const fields = Vector(Struct({ name: Option(str), type: compact, typeName: Option(str), docs }));
const definition = Enum({
  composite: fields,
  variant: Vector(Struct({ name: str, fields, index: u8, docs })),
  sequence: compact,
  array: Struct({ length: u32, type: compact }),
  tuple: Vector(compact),
  primitive: u8,
  compact,
});
const portableType = Struct({
  path: Vector(str),
  params: Vector(Struct({ name: str, type: Option(compact) })),
  definition,
  docs,
});

type PortableType = CodecType<typeof portableType>;
type Definition = CodecType<typeof definition>;
type Fields = CodecType<typeof fields>;

const PRIMITIVES: Readonly<Record<Primitive, number>> = {
  bool: 0,
  string: 2,
  u8: 3,
  u16: 4,
  u32: 5,
  u64: 6,
  u128: 7,
  i8: 9,
  i16: 10,
  i32: 11,
  i64: 12,
};

export class Registry {
  private readonly encoded: Uint8Array[] = [];
  private readonly byEncoding = new Map<string, number>();
  private readonly layouts = new Map<string, string>();
  /** Undefined while the type is being described. */
  private readonly ids = new Map<Shape | Member | Role, number | undefined>();

  constructor(private readonly runtime: RuntimeModel) {}

  encode(): Uint8Array {
    return Buffer.concat([
      compact.enc(this.encoded.length),
      ...this.encoded.flatMap((type, id) => [compact.enc(id), type]),
    ]);
  }

  idOf(shape: Shape): number {
    const { form, path } = shape;
    if (form.kind === "aggregate") return this.aggregate(form.role);
    if (form.kind === "adapted" || (form.kind === "wrapper" && path.length === 0))
      return this.idOf(form.inner);
    return this.once(shape, () => ({
      path: [...path],
      params: shape.params.map(([name, param]) => ({ name, type: param && this.idOf(param) })),
      definition: this.define(shape),
      docs: [...shape.docs],
    }));
  }

  aggregate(role: Role): number {
    return this.once(role, () => {
      // The types around it are numbered before the pallets' own, so that System.Events keeps its
      // id through an upgrade. polkadot.js may read that block's events by the old id.
      if (role === "event") for (const key of this.ids.keys()) this.reserve(key);
      const value = [...membersIn(this.runtime, role).values()].map((member) =>
        variantOf(member.name, member.index, this.member(member)),
      );
      return bare({ tag: "variant", value }, [this.runtime.path, ROLE_NAMES[role][0]]);
    });
  }

  member(member: Member): number {
    return this.once(member, () => {
      // As in FRAME, each instance has a type of its own, even when two are alike.
      this.member(member);
      return bare(this.variants(member.variants), member.path);
    });
  }

  tuple(items: readonly number[]): number {
    return this.add(bare({ tag: "tuple", value: [...items] }));
  }

  /** A struct with no fields. */
  marker(path: readonly string[]): number {
    return this.add(bare({ tag: "composite", value: [] }, path));
  }

  /** Describes a type once. One that is met inside itself gets its id before its description. */
  private once(key: Shape | Member | Role, describe: () => PortableType): number {
    if (this.ids.has(key)) return this.reserve(key);
    this.ids.set(key, undefined);
    const type = this.withOwnName(
      describe(),
      typeof key === "object" && "form" in key && key.isPathDerived,
    );
    const id = this.ids.get(key) ?? this.add(type);
    this.encoded[id] = portableType.enc(type);
    this.ids.set(key, id);
    return id;
  }

  /** Gives an id to a type that is being described. Any other has one already. */
  private reserve(key: Shape | Member | Role): number {
    const id = this.ids.get(key) ?? this.encoded.push(new Uint8Array()) - 1;
    this.ids.set(key, id);
    return id;
  }

  /**
   * polkadot.js takes two types with one name and the same parameters as one, and cannot name the
   * uses of a recursive generic type. So where a derived path is taken already, it is numbered.
   */
  private withOwnName(type: PortableType, isDerived = false): PortableType {
    const last = type.path.at(-1);
    if (last === undefined) return type;
    const params = type.params.map((param) => param.type).join();
    const layout = params + Buffer.from(definition.enc(type.definition)).toString("latin1");
    for (let count = 1; ; count++) {
      const path = type.path.with(-1, count === 1 ? last : `${last}${count}`);
      const name = `${clientName(path)} ${isDerived ? "" : params}`;
      if ((this.layouts.get(name) ?? layout) !== layout) continue;
      this.layouts.set(name, layout);
      return { ...type, path };
    }
  }

  private add(type: PortableType): number {
    const encoded = portableType.enc(type);
    const key = Buffer.from(encoded).toString("latin1");
    const id = this.byEncoding.get(key) ?? this.encoded.push(encoded) - 1;
    this.byEncoding.set(key, id);
    return id;
  }

  private define({ form }: Shape): Definition {
    const byte = (): number => this.add(bare({ tag: "primitive", value: PRIMITIVES.u8 }));
    switch (form.kind) {
      case "primitive":
        return { tag: "primitive", value: PRIMITIVES[form.primitive] };
      case "compact":
        return { tag: "compact", value: this.idOf(form.inner) };
      case "bytes":
      case "list": {
        const type = form.kind === "list" ? this.idOf(form.item) : byte();
        return form.length === undefined
          ? { tag: "sequence", value: type }
          : { tag: "array", value: { length: form.length, type } };
      }
      case "option":
        return {
          tag: "variant",
          value: [variantOf("None", 0), variantOf("Some", 1, this.idOf(form.inner))],
        };
      case "result":
        return {
          tag: "variant",
          value: [
            variantOf("Ok", 0, this.idOf(form.ok)),
            variantOf("Err", 1, this.idOf(form.error)),
          ],
        };
      case "tuple":
        return { tag: "tuple", value: form.layout.fields.map(({ shape }) => this.idOf(shape)) };
      case "struct":
        return { tag: "composite", value: this.fields(form.layout.fields) };
      case "wrapper":
        return { tag: "composite", value: unnamed(this.idOf(form.inner)) };
      case "enum":
      case "union":
        return this.variants(form.variants);
      case "era": {
        // The first byte of a mortal era is part of its value, so each one is shown as a variant.
        const mortal = Array.from({ length: 255 }, (_, at) =>
          variantOf(`Mortal${at + 1}`, at + 1, byte()),
        );
        return { tag: "variant", value: [variantOf("Immortal", 0), ...mortal] };
      }
      case "extensions":
        return {
          tag: "tuple",
          value: this.runtime.extensions.map(({ carried }) => this.idOf(carried)),
        };
      case "aggregate":
      case "adapted":
        throw new Error(`A shape of the kind ${form.kind} has no definition of its own.`);
    }
  }

  private variants(variants: readonly Variant[]): Definition {
    return {
      tag: "variant",
      value: variants.map((variant) => ({
        ...variant,
        fields: this.fields(variant.fields),
        docs: [...variant.docs],
      })),
    };
  }

  private fields(all: readonly Field[]): Fields {
    return all.map((field) => ({
      name: field.name,
      type: this.idOf(field.shape),
      typeName: field.typeName,
      docs: [...field.docs],
    }));
  }
}

/** A path as polkadot.js shortens it into a name, apart from case. */
function clientName(path: readonly string[]): string {
  const parts = path.map((part) => part.replaceAll("_", "").toLowerCase());
  const isFiller = (part: string, at: number): boolean =>
    at === 1 && /^(generic|misc|pallet|traits|types)$/.test(part);
  return parts.filter((part, at) => !isFiller(part, at) && part !== parts[at + 1]).join("");
}

function bare(definition: Definition, path: readonly string[] = []): PortableType {
  return { path: [...path], params: [], definition, docs: [] };
}

function unnamed(type: number | undefined): Fields {
  return type === undefined ? [] : [{ name: undefined, type, typeName: undefined, docs: [] }];
}

function variantOf(
  name: string,
  index: number,
  type?: number,
): { name: string; fields: Fields; index: number; docs: string[] } {
  return { name, fields: unnamed(type), index, docs: [] };
}
