import { join, type Bytes } from "./scale.js";

/** A seeded source of choices (SplitMix32). */
export class Random {
  constructor(private state: number) {}

  u32(): number {
    let mixed = (this.state = (this.state + 0x9e3779b9) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return (mixed ^ (mixed >>> 15)) >>> 0;
  }

  below(limit: number): number {
    return Math.floor((this.u32() / 2 ** 32) * limit);
  }

  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  chance(probability: number): boolean {
    return this.u32() < probability * 2 ** 32;
  }

  pick<T>(items: readonly T[]): T {
    if (items.length === 0) throw new Error("There is nothing to pick from.");
    return items[this.below(items.length)] as T;
  }

  /** Runs one of the choices, each as often as its weight says. */
  weighted<T>(choices: readonly (readonly [weight: number, make: () => T])[]): T {
    let left = (this.u32() / 2 ** 32) * choices.reduce((sum, [weight]) => sum + weight, 0);
    for (const [weight, make] of choices) if ((left -= weight) < 0) return make();
    throw new Error("No choice has any weight.");
  }

  bytes(length: number): Bytes {
    return Uint8Array.from({ length }, () => this.u32());
  }

  /** Up to `most` items. */
  list<T>(most: number, make: () => T): T[] {
    return Array.from({ length: this.between(0, most) }, make);
  }

  /** A number of up to `most` bits, with each size as likely as any other. */
  bits(most: number): bigint {
    let value = 0n;
    for (let word = 0; word < most; word += 32) value = (value << 32n) | BigInt(this.u32());
    return BigInt.asUintN(this.between(0, most), value);
  }

  /** The value, or one of its neighbours. */
  near(value: bigint): bigint {
    return value + BigInt(this.between(-1, 1));
  }
}

const EDGE_BYTES = [0, 1, 2, 3, 4, 0x7f, 0x80, 0xfc, 0xfd, 0xfe, 0xff];

/** One small edit, which now and then changes nothing. */
export function mutate(random: Random, bytes: Bytes, alphabet = EDGE_BYTES): Bytes {
  const at = random.below(bytes.length);
  const [before, after] = [bytes.subarray(0, at), bytes.subarray(at + 1)];
  const byte = bytes[at] ?? 0;
  return random.weighted([
    [5, () => join(before, byte ^ (1 << random.below(8)), after)],
    [4, () => join(before, random.pick(alphabet), after)],
    [2, () => join(before, after)],
    [2, () => join(before, random.pick(alphabet), byte, after)],
    [1, () => before],
    [1, () => join(bytes, random.pick(alphabet))],
    [1, () => join(before, bytes.subarray(at, at + random.between(1, 40)), byte, after)],
    [1, () => join(before, bytes.subarray(at + random.between(1, 40)))],
  ]);
}
