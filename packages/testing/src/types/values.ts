// The TypeScript type of each value in a runtime's metadata. `got` follows the chain library's
// decoder, and `given` its encoder, which takes more forms.
import { camelCase, integerTypes, ValueError } from "@subsembly/chain/internal";
import type { Case, Field, Metadata } from "@subsembly/chain/internal";
import { commentOf, objectOf, quoted, tupleOf, unionOf, type Member } from "./syntax.js";

type Side = "got" | "given";

const HELPERS = `/** Hex, text, an address where 32 bytes are due, or the bytes themselves. */
type Bytes = string | Uint8Array | readonly (number | bigint)[];
type Nothing = null | undefined | readonly [];
/** An object with one of these keys. The others may be read, and are absent. */
type OneOf<Variants> = {
  [Name in keyof Variants]: Pick<Variants, Name> & {
    [Other in Exclude<keyof Variants, Name>]?: undefined;
  };
}[keyof Variants];`;

const TAKEN = ["Bytes", "Nothing", "OneOf", "Runtime", "Uint8Array", "Pick", "Exclude"];
/** A longer array of a fixed length is typed as any array. */
const LONGEST_TUPLE = 32;

export class ValueTypes {
  private readonly types: Metadata["types"];
  private readonly names = new Map<string, string>();
  private readonly taken = new Set([...TAKEN, "SubsemblyTestRuntimes"]);
  private readonly aliases: string[] = [];
  /** The types that are being written in place. One that holds itself needs a name after all. */
  private open = new Set<string>();

  constructor(private readonly metadata: Metadata) {
    this.types = metadata.types;
  }

  got(type: number): string {
    return this.refer("got", type);
  }

  given(type: number): string {
    return this.refer("given", type);
  }

  /** What stands under a variant's name, or in place of a struct. */
  fields(side: Side, fields: readonly Field[]): string {
    const [first] = fields;
    if (!first) return side === "got" ? "null" : "Nothing";
    if (first.name === undefined && fields.length === 1) return this.refer(side, first.type);
    const members = this.members(side, fields);
    const tuple = `${side === "got" ? "" : "readonly "}${tupleOf(members)}`;
    if (first.name === undefined) return tuple;
    if (side === "got") return objectOf(members);
    const isOptional = (at: number): boolean => this.takes(fields.slice(at, at + 1), {});
    const record = members.map((member, at) => ({ ...member, isOptional: isOptional(at) }));
    return unionOf([objectOf(record), tuple]);
  }

  /** The arguments of a call or a function. */
  parameters(fields: readonly Field[]): string {
    return tupleOf(this.members("given", fields));
  }

  /** All that the types so far refer to. */
  declarations(): string[] {
    return [HELPERS, ...this.aliases];
  }

  private members(side: Side, fields: readonly Field[]): Member[] {
    return fields.map(({ name = "", type, docs }) => ({
      name: camelCase(name),
      type: this.refer(side, type),
      docs,
    }));
  }

  private refer(side: Side, type: number): string {
    const key = `${side} ${type}`;
    const known = this.names.get(key);
    if (known) return known;
    if (this.open.has(key) || this.deservesName(type)) return this.declare(side, type);
    this.open.add(key);
    const text = this.write(side, type);
    this.open.delete(key);
    return this.names.get(key) ?? text;
  }

  private deservesName(type: number): boolean {
    const { tag } = this.types.definition(type);
    if (tag === "variant") return this.types.optional(type) === undefined;
    return tag === "composite" && this.types.fields(type)?.[0]?.name !== undefined;
  }

  private declare(side: Side, type: number): string {
    // With a capital, no name is a keyword.
    const own = (this.types.shortName(type) ?? "").replace(/\W/g, "");
    const stem = `${/^[A-Z]/.test(own) ? "" : "Type"}${own}${side === "got" ? "" : "Input"}`;
    let name = stem;
    for (let count = 2; this.taken.has(name); count++) name = `${stem}${count}`;
    this.taken.add(name);
    this.names.set(`${side} ${type}`, name);

    const outer = this.open;
    this.open = new Set();
    const docs = this.metadata.content.lookup[type]?.docs ?? [];
    const text = this.write(side, type);
    this.aliases.push(`${commentOf(docs)}type ${name} = ${text};`);
    this.open = outer;
    return name;
  }

  private write(side: Side, type: number): string {
    const { tag, value } = this.types.definition(type);
    switch (tag) {
      case "primitive":
        return primitiveOf(side, value.tag);
      case "compact":
        return this.refer(side, value);
      case "sequence":
        return this.list(side, value, Infinity);
      case "array":
        return this.list(side, value.type, value.len);
      case "variant":
        return this.variants(side, type);
      case "bitSequence":
        return side === "got" ? "string" : "never";
      default:
        if (side === "got" && this.isAccount(type)) return "string";
        return this.fields(side, this.types.fields(type) ?? []);
    }
  }

  private list(side: Side, item: number, length: number): string {
    if (this.types.primitive(item) === "u8") return side === "got" ? "string" : "Bytes";
    const each = this.refer(side, item);
    const array = /^\w+$/.test(each) ? `${each}[]` : `(${each})[]`;
    const list = length > LONGEST_TUPLE ? array : `[${Array(length).fill(each).join(", ")}]`;
    return side === "got" ? list : `readonly ${list}`;
  }

  private variants(side: Side, type: number): string {
    const inner = this.types.optional(type);
    if (inner !== undefined) return `${this.refer(side, inner)} | null`;
    const cases = this.metadata.cases.of(type);
    const id = this.types.isAddress(type) ? cases.find(({ name }) => name === "Id") : undefined;
    const account = id ? [this.fields(side, id.fields)] : [];
    const memberOf = ({ name, fields, docs }: Case): Member => ({
      name,
      type: this.fields(side, fields),
      docs,
    });
    if (side === "given") {
      const bare = id ? [] : cases.filter(({ fields }) => this.takes(fields, null));
      const objects = cases.map((each) => objectOf([memberOf(each)]));
      return unionOf([...account, ...bare.map(({ name }) => quoted(name)), ...objects]);
    }
    const others = cases.filter((each) => each !== id);
    const bare = others.filter(({ fields }) => this.areEmpty(fields));
    const full = others.filter(({ fields }) => !this.areEmpty(fields));
    const objects = full.length > 0 ? [`OneOf<${objectOf(full.map(memberOf))}>`] : [];
    return unionOf([...account, ...bare.map(({ name }) => quoted(name)), ...objects]);
  }

  private areEmpty(fields: readonly Field[]): boolean {
    return fields.every(({ type }) => this.types.isEmpty(type));
  }

  /** Asks the encoder itself, for the cases in which a value may be left out. */
  private takes(fields: readonly Field[], value: unknown): boolean {
    try {
      this.metadata.encoder.fields(fields, value, "");
      return true;
    } catch (error) {
      if (error instanceof ValueError) return false;
      throw error;
    }
  }

  private isAccount(type: number): boolean {
    const { tag, value } = this.types.definition(this.types.unwrapped(type));
    return (
      /^(AccountId32|Public)$/.test(this.types.shortName(type) ?? "") &&
      tag === "array" &&
      value.len === 32 &&
      this.types.primitive(value.type) === "u8"
    );
  }
}

function primitiveOf(side: Side, name: string): string {
  const integer = integerTypes.get(name);
  if (!integer) return name === "bool" ? "boolean" : "string";
  if (side === "given") return "number | bigint";
  return integer.bits > 32 ? "bigint" : "number";
}
