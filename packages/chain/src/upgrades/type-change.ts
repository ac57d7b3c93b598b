// Whether bytes that were written as an old type mean the same as a new one. Names of types,
// wrappers, grouping and added variants do not matter, as none of them changes the bytes.
import type { Definition, Field, Types, Variant } from "../metadata/types.js";

export class TypeComparison {
  /** The pairs that are being compared or have been found alike. A type may contain itself. */
  private alike = new Set<string>();

  /** @param ignored An old type whose changes are reported elsewhere. */
  constructor(
    private readonly before: Types,
    private readonly after: Types,
    private readonly ignored?: number,
  ) {}

  /** The first difference, as a phrase, or nothing if the new fields read all that the old wrote. */
  change(before: readonly Field[], after: readonly Field[]): string | undefined {
    const change = this.fieldsChange(before, after);
    // Pairs were taken to be alike on the strength of ones that are not.
    if (change) this.alike = new Set();
    return change;
  }

  private fieldsChange(before: readonly Field[], after: readonly Field[]): string | undefined {
    const [old, now] = [flattened(this.before, before), flattened(this.after, after)];
    const names = now.map(({ name }) => name);
    const moved = old.find(({ name }, at) => name && name !== names[at] && names.includes(name));
    if (old.length === now.length && moved) return `${moved.name} moved to another position`;
    const oldNames = old.map(({ name }) => name);
    const added = now.find(({ name }) => name && !oldNames.includes(name));
    const removed = old.find(({ name }) => name && !names.includes(name));
    if (old.length < now.length && added && !removed) return `${added.name} was added`;
    if (old.length > now.length && removed && !added) return `${removed.name} was removed`;
    if (old.length !== now.length) {
      return `${listed(this.before, before)} became ${listed(this.after, after)}`;
    }
    for (const [at, { name, type }] of old.entries()) {
      const change = this.typeChange(type, now[at]?.type ?? -1);
      if (change) return name ? `in ${name}, ${change}` : change;
    }
    return undefined;
  }

  private typeChange(before: number, after: number): string | undefined {
    const pair = `${before} ${after}`;
    if (before === this.ignored || this.alike.has(pair)) return undefined;
    this.alike.add(pair);
    const [old, now] = [this.before.definition(before), this.after.definition(after)];
    const inner = (from: number, to: number): string | undefined =>
      this.fieldsChange([{ type: from }], [{ type: to }]);
    if (old.tag === "sequence" && now.tag === "sequence") return inner(old.value, now.value);
    if (old.tag === "array" && now.tag === "array" && old.value.len === now.value.len) {
      return inner(old.value.type, now.value.type);
    }
    if (old.tag === "variant" && now.tag === "variant")
      return this.variantsChange(old.value, now.value);
    if (this.readsAlike(old, now)) return undefined;
    return `${this.before.name(before)} became ${this.after.name(after)}`;
  }

  private variantsChange(old: readonly Variant[], now: readonly Variant[]): string | undefined {
    for (const variant of old) {
      const successor = successorOf(variant, old, now);
      if (!successor) return `the variant ${variant.name} was removed`;
      if (successor.index !== variant.index) {
        return `the variant ${variant.name} moved from index ${variant.index} to ${successor.index}`;
      }
      const change = this.fieldsChange(variant.fields, successor.fields);
      if (change) return `in ${variant.name}, ${change}`;
    }
    return undefined;
  }

  private readsAlike(old: Definition, now: Definition): boolean {
    const { before, after } = this;
    if (old.tag === "primitive" && now.tag === "primitive") return old.value.tag === now.value.tag;
    if (old.tag === "primitive" && now.tag === "sequence") {
      return old.value.tag === "str" && after.primitive(now.value) === "u8";
    }
    if (old.tag === "compact" && now.tag === "compact") {
      // A compact number has the same bytes in any width that holds it.
      const bits = (types: Types, type: number): number =>
        Number(types.primitive(types.unwrapped(type))?.slice(1) ?? 0);
      return bits(before, old.value) <= bits(after, now.value);
    }
    if (old.tag !== "bitSequence" || now.tag !== "bitSequence") return false;
    return (["bitStoreType", "bitOrderType"] as const).every(
      (part) => before.name(old.value[part]) === after.name(now.value[part]),
    );
  }
}

/** The one with the same name, or else a newly named one at the same index. */
export function successorOf<T extends { readonly name: string; readonly index: number }>(
  item: T,
  old: readonly T[],
  now: readonly T[],
): T | undefined {
  return (
    now.find(({ name }) => name === item.name) ??
    now.find(({ name, index }) => index === item.index && !old.some((other) => other.name === name))
  );
}

/** The fields with each struct and tuple replaced by its own, under names such as `data.free`. */
function flattened(
  types: Types,
  fields: readonly Field[],
  within: readonly number[] = [],
): Field[] {
  return fields.flatMap(({ name, type }) => {
    const inner = within.includes(type) ? undefined : types.fields(type);
    if (!inner) return [{ name, type }];
    return flattened(types, inner, [...within, type]).map((field) => ({
      name: name && field.name ? `${name}.${field.name}` : (name ?? field.name),
      type: field.type,
    }));
  });
}

function listed(types: Types, fields: readonly Field[]): string {
  const names = fields.map(({ name, type }) => `${name ? `${name}: ` : ""}${types.name(type)}`);
  return names.length === 1 && !fields[0]?.name ? names.join() : `(${names.join(", ")})`;
}
