// Reads the shape of a SCALE value from the metadata. It names variants and skips over all else,
// which is many times quicker than decoding accounts and balances that will not be shown.
import type { V14Lookup } from "@polkadot-api/substrate-bindings";

export interface Outline {
  readonly type: number;
  /** The variant, if the type is an enum. */
  readonly name?: string;
  readonly parts: readonly Outline[];
  /** Where the value starts in the input. */
  readonly at: number;
}

const NO_PARTS: readonly Outline[] = [];

export class OutlineReader {
  private at = 0;

  constructor(
    private readonly types: V14Lookup,
    private readonly input: Uint8Array,
  ) {}

  byte(): number {
    const byte = this.input[this.at++];
    if (byte === undefined) throw new Error("The value is cut short.");
    return byte;
  }

  /** Inexact above 2^53, which no length is. */
  compact(): number {
    const first = this.byte();
    const mode = first & 3;
    let [value, scale] = mode === 3 ? [0, 1] : [first >> 2, 64];
    for (let left = mode === 3 ? (first >> 2) + 4 : 2 ** mode - 1; left > 0; left--) {
      value += this.byte() * scale;
      scale *= 256;
    }
    return value;
  }

  read(type: number): Outline {
    const { at } = this;
    const def = this.types[type]?.def;
    const whole = (parts: readonly Outline[], name?: string): Outline => ({
      type,
      name,
      parts,
      at,
    });
    switch (def?.tag) {
      case "composite":
        return whole(def.value.map((field) => this.read(field.type)));
      case "tuple":
        return whole(def.value.map((part) => this.read(part)));
      case "variant": {
        const index = this.byte();
        const variant = def.value.find((candidate) => candidate.index === index);
        if (!variant) throw new Error(`Type ${type} has no variant ${index}.`);
        return whole(
          variant.fields.map((field) => this.read(field.type)),
          variant.name,
        );
      }
      case "array":
        return whole(this.items(def.value.type, def.value.len));
      case "sequence":
        return whole(this.items(def.value, this.compact()));
      case "compact":
        this.compact();
        return whole(NO_PARTS);
      case "primitive": {
        const size = def.value.tag === "str" ? this.compact() : sizeOf(def.value.tag);
        this.at += size;
        return whole(NO_PARTS);
      }
      default:
        throw new Error(`Type ${type} cannot be outlined.`);
    }
  }

  private items(type: number, count: number): readonly Outline[] {
    if (count > this.input.length) throw new Error("The value is cut short.");
    const def = this.types[type]?.def;
    if (def?.tag !== "primitive" || def.value.tag === "str") {
      return Array.from({ length: count }, () => this.read(type));
    }
    this.at += count * sizeOf(def.value.tag);
    return NO_PARTS;
  }
}

function sizeOf(primitive: string): number {
  if (primitive === "bool") return 1;
  return primitive === "char" ? 4 : Number(primitive.slice(1)) / 8;
}
