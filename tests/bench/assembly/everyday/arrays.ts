export function map(items: u32[]): u64 {
  const step = items[0];
  const raised = items.map((it) => it + step);
  return raised[raised.length - 1];
}

export function filter(items: u32[]): u64 {
  const least = items[20];
  return items.filter((it) => it >= least).length;
}

export function reduce(items: u32[]): u64 {
  return items.reduce((total, it) => total + it, u64(0));
}

export function some(items: u32[]): u64 {
  const last = items[items.length - 1];
  return items.some((it) => it === last) ? 1 : 0;
}

export function find(items: u32[]): u64 {
  const last = items[items.length - 1];
  return items.find((it) => it === last) ?? 0;
}

export function forEach(items: u32[]): u64 {
  let total: u64 = 0;
  items.forEach((it) => {
    total += it;
  });
  return total;
}

export function chain(items: u32[]): u64 {
  return items
    .filter((it) => it % 2 === 0)
    .map((it) => it * 3)
    .reduce((total, it) => total + it, u64(0));
}

export function sort(items: u32[]): u64 {
  const sorted = [...items].sort((a, b) => (a % 100) - (b % 100));
  return sorted[0] * 1_000_000 + sorted[77] * 1000 + sorted[sorted.length - 1];
}
