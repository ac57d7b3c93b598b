import fc from "fast-check";
import { u128 } from "scale-ts";

export const U128_MAX = 2n ** 128n - 1n;

/** Unsigned integers of up to `bits` bits: of every length, and thick around the powers of two. */
export function unsigned(bits: number): fc.Arbitrary<bigint> {
  const width = fc.noBias(fc.integer({ min: 0, max: bits })).map(BigInt);
  return fc
    .oneof(
      width.chain((size) => fc.noBias(fc.bigInt(0n, 2n ** size - 1n))),
      fc.tuple(width, fc.bigInt(-2n, 2n)).map(([size, offset]) => 2n ** size + offset),
    )
    .map((value) => BigInt.asUintN(bits, value));
}

/** The values at and beside each limb boundary of an integer of `bits` bits. */
export function edges(bits: number): bigint[] {
  const powers = [0n, 1n, 31n, 32n, 63n, 64n, 95n, 96n, 127n, 128n].map((size) => 2n ** size);
  const around = [...powers, 10n ** 9n, 10n ** 18n].flatMap((at) => [at - 1n, at, at + 1n]);
  return [...new Set(around)].filter((value) => value < 2n ** BigInt(bits));
}

/** Operands as a harness reads them: sixteen little-endian bytes each. */
export function operands(...values: bigint[]): Uint8Array {
  return Buffer.concat(values.map((value) => u128.enc(BigInt.asUintN(128, value))));
}

/** A harness's answer of sixteen bytes, or of none for "no result". */
export function numberOf(output: Uint8Array): bigint | undefined {
  return output.length === 0 ? undefined : u128.dec(Uint8Array.from(output));
}

export function checked(value: bigint): bigint | undefined {
  return value >= 0n && value <= U128_MAX ? value : undefined;
}

export function saturated(value: bigint, max = U128_MAX): bigint {
  return value < 0n ? 0n : value > max ? max : value;
}
