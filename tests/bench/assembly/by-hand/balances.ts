import { Balance, u128 } from "@subsembly/core-support";

export function sums(amounts: Balance[]): u64 {
  let total = u128.zero();
  for (let i = 0; i < amounts.length; i++) {
    total = total.checkedAdd(amounts[i]).value;
    if (total > amounts[0]) total = total.checkedSub(amounts[0]).value;
  }
  return total.checkedRem(u128.from(1_000_003)).value.low;
}

export function shares(amounts: Balance[]): u64 {
  const hundred = u128.from(100);
  let total = u128.zero();
  for (let i = 0; i < amounts.length; i++) {
    const share = amounts[i].checkedMul(u128.from(i)).value.checkedDiv(hundred).value;
    total = total.checkedAdd(share).value;
  }
  return total.checkedRem(u128.from(1_000_003)).value.low;
}
