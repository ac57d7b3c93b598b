import { Balance } from "@subsembly/core-support";

export function sums(amounts: Balance[]): u64 {
  let total = 0n;
  for (let i = 0; i < amounts.length; i++) {
    total += amounts[i];
    if (total > amounts[0]) total -= amounts[0];
  }
  return u64(total % 1_000_003n);
}

export function shares(amounts: Balance[]): u64 {
  let total = 0n;
  for (let i = 0; i < amounts.length; i++) total += (amounts[i] * BigInt(i)) / 100n;
  return u64(total % 1_000_003n);
}
