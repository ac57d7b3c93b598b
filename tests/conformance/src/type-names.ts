// Names and describes the types of a metadata registry, in the notation of `interface.txt`.
import type { PortableRegistry } from "@polkadot/types";
import type { Si1Field, Si1LookupTypeId, Si1Type } from "@polkadot/types/interfaces";

/** Types that the file uses without a line of their own. */
const UNLISTED = /^(Option|Result|Cow|(Weak)?BoundedVec|RuntimeCall|RuntimeEvent|RuntimeError)$/;

export class TypeNames {
  /** The `type` line of each named type that has been mentioned. */
  readonly lines = new Set<string>();
  private readonly visited = new Set<number>();

  constructor(private readonly lookup: PortableRegistry) {}

  name(id: Si1LookupTypeId): string {
    const type = this.lookup.getSiType(id);
    const path = type.path.map(String);
    const last = path.at(-1);
    if (last === undefined) return this.anonymous(type);
    const name = this.titleOf(last, path, type);
    if (!UNLISTED.test(last) && !this.visited.has(id.toNumber())) {
      this.visited.add(id.toNumber());
      const parameters = angled(type.params.map((parameter) => parameter.name.toString()));
      this.lines.add(`type ${name} = ${this.body(type)}  [${path.join("::")}${parameters}]`);
    }
    return name;
  }

  /** `(name: Type, ...)`, or nothing if there are no fields. */
  fields(fields: readonly Si1Field[]): string {
    const each = fields.map(
      ({ name, type }) => (name.isSome ? `${name.unwrap().toString()}: ` : "") + this.name(type),
    );
    return each.length > 0 ? `(${each.join(", ")})` : "";
  }

  private titleOf(last: string, path: readonly string[], { params }: Si1Type): string {
    if (last === "UncheckedExtrinsic") return last;
    if (last === "Public") return `${path.at(-2)?.replace("app_", "")}::Public`;
    const known = params.filter(({ type }) => type.isSome);
    return last + angled(known.map(({ type }) => this.name(type.unwrap())));
  }

  private anonymous({ def }: Si1Type): string {
    if (def.isPrimitive) return def.asPrimitive.type.toLowerCase();
    if (def.isCompact) return `Compact<${this.name(def.asCompact.type)}>`;
    if (def.isSequence) return `Vec<${this.name(def.asSequence.type)}>`;
    if (def.isArray) return `[${this.name(def.asArray.type)}; ${def.asArray.len.toNumber()}]`;
    if (def.isTuple) return `(${def.asTuple.map((id) => this.name(id)).join(", ")})`;
    throw new Error(`A type of the kind ${def.type} has no path.`);
  }

  private body({ def }: Si1Type): string {
    if (def.isComposite) return `struct${this.fields(def.asComposite.fields)}`;
    const variants = def.asVariant.variants.map(
      ({ index, name, fields }) => `${index.toNumber()} ${name.toString()}${this.fields(fields)}`,
    );
    const mortal = Array.from({ length: 255 }, (_, at) => `${at + 1} Mortal${at + 1}(u8)`);
    const text = variants.join(", ").replace(mortal.join(", "), "n Mortal<n>(u8) for n in 1..255");
    return `enum { ${text} }`;
  }
}

function angled(names: readonly string[]): string {
  return names.length > 0 ? `<${names.join(", ")}>` : "";
}
