// The metadata's table of types.
import type { V14Lookup } from "@polkadot-api/substrate-bindings";

export type Definition = V14Lookup[number]["def"];
export type Variant = Extract<Definition, { tag: "variant" }>["value"][number];

export interface Field {
  readonly name?: string | undefined;
  readonly type: number;
  readonly docs?: readonly string[];
}

/** Names nest no deeper, which also ends a type that contains itself. */
const MAX_NAME_DEPTH = 8;

export class Types {
  /** Throws unless each type is at the position of its id. */
  constructor(private readonly lookup: V14Lookup) {
    const misplaced = lookup.findIndex(({ id }, at) => id !== at);
    if (misplaced >= 0) throw new Error(`it has no type ${misplaced}.`);
  }

  /** A type that the table lacks counts as one with no values. */
  definition(type: number): Definition {
    return this.lookup[type]?.def ?? { tag: "variant", value: [] };
  }

  /** The fields of a struct or a tuple. */
  fields(type: number): readonly Field[] | undefined {
    const { tag, value } = this.definition(type);
    if (tag === "composite") return value;
    return tag === "tuple" ? value.map((part) => ({ type: part })) : undefined;
  }

  variants(type: number | undefined): readonly Variant[] {
    const { tag, value } = this.definition(type ?? -1);
    return tag === "variant" ? value : [];
  }

  primitive(type: number): string | undefined {
    const { tag, value } = this.definition(type);
    return tag === "primitive" ? value.tag : undefined;
  }

  /** The type inside any wrappers, which are encoded as what they wrap. */
  unwrapped(type: number): number {
    const seen = new Set<number>();
    for (let inner = type; ;) {
      const [only, more] = this.fields(inner) ?? [];
      if (!only || more || seen.has(inner)) return inner;
      seen.add(inner);
      inner = only.type;
    }
  }

  /** The type with this path, such as `sp_runtime::DispatchError`. */
  find(path: string): number | undefined {
    return this.lookup.find((type) => type.path.join("::") === path)?.id;
  }

  path(type: number): readonly string[] {
    return this.lookup[type]?.path ?? [];
  }

  /** Whether the type has one value, which takes no bytes. */
  isEmpty(type: number, depth = 0): boolean {
    const fields = depth > MAX_NAME_DEPTH ? undefined : this.fields(type);
    return fields?.every((field) => this.isEmpty(field.type, depth + 1)) ?? false;
  }

  /** The `T` of an `Option<T>`. */
  insideOption(type: number): number | undefined {
    const isOption = this.shortName(type) === "Option" && this.path(type).length === 1;
    return isOption ? this.variants(type)[1]?.fields[0]?.type : undefined;
  }

  /** The `T` of an `Option<T>`, unless `null` could be a `T` too. */
  optional(type: number): number | undefined {
    const inner = this.insideOption(type);
    return inner === undefined || this.isNullable(inner) ? undefined : inner;
  }

  isAddress(type: number): boolean {
    return this.shortName(type) === "MultiAddress";
  }

  /** `AccountId32` for `sp_core::crypto::AccountId32`. */
  shortName(type: number): string | undefined {
    return this.lookup[type]?.path.at(-1);
  }

  parameter(type: number, name: string): number | undefined {
    return this.lookup[type]?.params.find((parameter) => parameter.name === name)?.type;
  }

  /** As Rust would write it, with no module. */
  name(type: number, depth = 0): string {
    if (depth > MAX_NAME_DEPTH) return "…";
    const inner = (part: number): string => this.name(part, depth + 1);
    const { tag, value } = this.definition(type);
    switch (tag) {
      case "primitive":
        return value.tag;
      case "compact":
        return `Compact<${inner(value)}>`;
      case "sequence":
        return `Vec<${inner(value)}>`;
      case "array":
        return `[${inner(value.type)}; ${value.len}]`;
      case "tuple":
        return `(${value.map(inner).join(", ")})`;
      case "bitSequence":
        return "BitVec";
      default: {
        const parameters = (this.lookup[type]?.params ?? []).flatMap((each) => each.type ?? []);
        const list = parameters.length > 0 ? `<${parameters.map(inner).join(", ")}>` : "";
        return `${this.shortName(type) ?? `#${type}`}${list}`;
      }
    }
  }

  private isNullable(type: number, depth = 0): boolean {
    const [only, more] = this.definition(type).tag === "composite" ? (this.fields(type) ?? []) : [];
    const isWrapper = only && !more && only.name === undefined && depth <= MAX_NAME_DEPTH;
    if (isWrapper) return this.isNullable(only.type, depth + 1);
    return this.isEmpty(type) || this.insideOption(type) !== undefined;
  }
}
