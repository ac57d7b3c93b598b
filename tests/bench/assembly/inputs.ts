// What both sides of each pair share. None of it is timed but the loop of `repeat`.
import { Balance, forEachInScope, wrappingAdd } from "@subsembly/core-support";

const COUNT: u32 = 200;

/** Adds up the answers of `program`, and frees its memory after each round. */
export function repeat<T>(rounds: u32, input: T, program: (input: T) => u64): u64 {
  let total: u64 = 0;
  forEachInScope(new Array<u8>(rounds), () => {
    total = wrappingAdd<u64>(total, program(input));
  });
  return total;
}

/** Distinct numbers below 1,009, in no order. */
export function numbers(): u32[] {
  const all: u32[] = [];
  for (let i: u32 = 1; i <= COUNT; i++) all.push((i * i * 31 + 7) % 1009);
  return all;
}

/** About half of them need more than 64 bits. */
export function amounts(): Balance[] {
  return numbers().map((it) => BigInt(it + 1) * 36n * 10n ** 15n);
}

export function numberSet(): Set<u32> {
  return new Set(numbers());
}

export function numberMap(): Map<u32, u32> {
  const map = new Map<u32, u32>();
  for (const it of numbers()) map.set(it, it % 7);
  return map;
}
