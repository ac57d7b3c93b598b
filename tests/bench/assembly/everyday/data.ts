interface Position {
  id: u32;
  size: u32;
  price: u32;
}

export function records(items: u32[]): u64 {
  const opened: Position[] = [];
  for (let i = 0; i < items.length; i++) opened.push({ id: i, size: items[i], price: 3 });
  const repriced: Position[] = [];
  for (let i = 0; i < opened.length; i++) repriced.push({ ...opened[i], price: items[i] });
  let total: u64 = 0;
  for (let i = 0; i < repriced.length; i++) {
    const { id, size, price } = repriced[i];
    total += id + size * price;
  }
  return total;
}

type Fee = { kind: "Free" } | { kind: "Flat"; amount: u32 } | { kind: "Rate"; rate: u32; cap: u32 };

function feeOf(item: u32): Fee {
  if (item % 3 === 0) return { kind: "Free" };
  return item % 3 === 1 ? { kind: "Flat", amount: item } : { kind: "Rate", rate: item, cap: 900 };
}

function charge(fee: Fee, size: u32): u32 {
  switch (fee.kind) {
    case "Free":
      return 0;
    case "Flat":
      return fee.amount;
    case "Rate":
      return min(fee.rate * size, fee.cap);
  }
}

export function unions(items: u32[]): u64 {
  const fees: Fee[] = [];
  for (let i = 0; i < items.length; i++) fees.push(feeOf(items[i]));
  let total: u64 = 0;
  for (let size: u32 = 1; size <= 4; size++)
    for (let i = 0; i < fees.length; i++) total += charge(fees[i], size);
  return total;
}

interface Offer {
  limit?: u32;
}

function offerOf(item: u32): Offer | undefined {
  if (item % 4 === 0) return undefined;
  return { limit: item % 4 === 1 ? undefined : item };
}

function half(item: u32): u32 | undefined {
  return item % 2 === 0 ? item / 2 : undefined;
}

export function optionals(items: u32[]): u64 {
  let total: u64 = 0;
  for (let i = 0; i < items.length; i++)
    total += (offerOf(items[i])?.limit ?? 5) + (half(items[i]) ?? 1);
  return total;
}

function meter(rate: u32): (size: u32) => u32 {
  let used: u32 = 0;
  return (size) => (used += size * rate);
}

export function closures(items: u32[]): u64 {
  const meters: ((size: u32) => u32)[] = [];
  for (let i = 0; i < items.length; i++) meters.push(meter(items[i]));
  let total: u64 = 0;
  for (let size: u32 = 1; size <= 4; size++)
    for (let i = 0; i < meters.length; i++) total += meters[i](size);
  return total;
}
