// The runtime's types, with each enum's variants under the names that tests use.
import type { UnifiedMetadata } from "@polkadot-api/substrate-bindings";
import { camelCase, type Field, type Type, type Variant } from "./plain.js";

/** A variant, or a path through nested enums such as `Balances.Transfer`. */
export interface Case {
  readonly name: string;
  /** The bytes that select it. No case's bytes are the start of another's. */
  readonly tag: readonly number[];
  readonly fields: readonly Field[];
}

const NESTING =
  /^\w+_runtime::(Runtime(Call|Event|Error|HoldReason|FreezeReason|Task)|OriginCaller)$|^sp_runtime::(DispatchError|transaction_validity::TransactionValidityError)$/;

export class Types {
  private readonly cases = new Map<number, Case[]>();

  constructor(private readonly metadata: UnifiedMetadata<15>) {}

  get(id: number): Type {
    const type = this.metadata.lookup[id];
    if (!type) throw new Error(`The metadata has no type ${id}.`);
    return type;
  }

  /** The type with this path. */
  find(path: string): number {
    const id = this.metadata.lookup.findIndex((type) => type.path.join("::") === path);
    if (id < 0) throw new Error(`The metadata has no type ${path}.`);
    return id;
  }

  isByte(id: number): boolean {
    const { def } = this.get(id);
    return def.tag === "primitive" && def.value.tag === "u8";
  }

  /** Whether the type has one value, which takes no bytes. */
  isEmpty(id: number): boolean {
    const { def } = this.get(id);
    if (def.tag === "tuple") return def.value.every((item) => this.isEmpty(item));
    return def.tag === "composite" && def.value.every(({ type }) => this.isEmpty(type));
  }

  /** The `T` of an `Option<T>`, unless `null` could be a `T` too. */
  optional(id: number): number | undefined {
    const inner = this.insideOption(id);
    return inner === undefined || this.isNullable(inner) ? undefined : inner;
  }

  isAddress(id: number): boolean {
    return this.get(id).path.at(-1) === "MultiAddress";
  }

  casesOf(id: number): Case[] {
    const known = this.cases.get(id) ?? this.listCases(this.get(id));
    this.cases.set(id, known);
    return known;
  }

  private insideOption(id: number): number | undefined {
    const { path, def } = this.get(id);
    return path.join() === "Option" && def.tag === "variant"
      ? def.value[1]?.fields[0]?.type
      : undefined;
  }

  private isNullable(id: number): boolean {
    const { def } = this.get(id);
    const [only, second] = def.tag === "composite" ? def.value : [];
    if (only && !second && only.name === undefined) return this.isNullable(only.type);
    return this.isEmpty(id) || this.insideOption(id) !== undefined;
  }

  private listCases({ path, def }: Type): Case[] {
    if (def.tag !== "variant") return [];
    const isNesting = NESTING.test(path.join("::"));
    const spell = path.at(-1) === "Call" && path.at(-2) === "pallet" ? camelCase : String;
    return def.value.flatMap((variant) => {
      const own = { name: spell(variant.name), tag: [variant.index], fields: variant.fields };
      return isNesting ? this.unnest(own, variant) : [own];
    });
  }

  private unnest(outer: Case, { fields: [field] }: Variant): Case[] {
    const inner = field && this.get(field.type);
    if (inner?.path.at(-1) === "ModuleError") {
      return this.casesOf(this.metadata.outerEnums.error).map((error) => ({
        ...error,
        tag: [...outer.tag, ...error.tag, 0, 0, 0],
      }));
    }
    if (inner?.def.tag !== "variant") return [outer];
    const prefix = outer.name === "system" ? "" : `${outer.name}.`;
    return this.casesOf(inner.id).map(({ name, tag, fields }) => ({
      name: prefix + name,
      tag: [...outer.tag, ...tag],
      fields,
    }));
  }
}
