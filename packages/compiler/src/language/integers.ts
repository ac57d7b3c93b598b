// Integer types and constants, as BigInts.
import type { Code, Compiler } from "../session.js";
import { as, constant } from "../syntax.js";

export function isInteger(type: as.Type): boolean {
  return type.isIntegerValue && !type.isBooleanValue;
}

export function rangeOf({ size, isSignedIntegerValue }: as.Type): [least: bigint, most: bigint] {
  const count = 1n << BigInt(size);
  return isSignedIntegerValue ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n];
}

export function fits(value: bigint, type: as.Type): boolean {
  const [least, most] = rangeOf(type);
  return least <= value && value <= most;
}

export function fromHalves(low: number, high: number): bigint {
  return (BigInt(high >>> 0) << 32n) | BigInt(low >>> 0);
}

/** The value of `code`, if it is known without running the program. */
export function valueOf({ module }: Compiler, code: Code, type: as.Type): bigint | undefined {
  const known = module.runExpression(
    code,
    constant("ExpressionRunnerFlags", "PreserveSideeffects"),
  );
  if (!known) return undefined;
  const bits =
    type.size === 64
      ? fromHalves(as.getConstValueI64Low(known), as.getConstValueI64High(known))
      : BigInt(as.getConstValueI32(known));
  return type.isSignedIntegerValue
    ? BigInt.asIntN(type.size, bits)
    : BigInt.asUintN(type.size, bits);
}

export function codeOf({ module }: Compiler, value: bigint, type: as.Type): Code {
  const half = (bits: bigint): number => Number(BigInt.asIntN(32, bits));
  return type.size === 64 ? module.i64(half(value), half(value >> 32n)) : module.i32(half(value));
}
