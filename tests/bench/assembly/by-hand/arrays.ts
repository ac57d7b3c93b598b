export function map(items: u32[]): u64 {
  const step = items[0];
  const raised = new Array<u32>(items.length);
  for (let i = 0; i < items.length; i++) raised[i] = items[i] + step;
  return raised[raised.length - 1];
}

export function filter(items: u32[]): u64 {
  const least = items[20];
  const kept: u32[] = [];
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (item >= least) kept.push(item);
  }
  return kept.length;
}

export function reduce(items: u32[]): u64 {
  let total: u64 = 0;
  for (let i = 0; i < items.length; i++) total += items[i];
  return total;
}

export function some(items: u32[]): u64 {
  const last = items[items.length - 1];
  for (let i = 0; i < items.length; i++) if (items[i] == last) return 1;
  return 0;
}

export function find(items: u32[]): u64 {
  const last = items[items.length - 1];
  for (let i = 0; i < items.length; i++) if (items[i] == last) return items[i];
  return 0;
}

export function forEach(items: u32[]): u64 {
  let total: u64 = 0;
  for (let i = 0; i < items.length; i++) total += items[i];
  return total;
}

/** The same three steps, each with its own array. */
export function chain(items: u32[]): u64 {
  const even: u32[] = [];
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (item % 2 == 0) even.push(item);
  }
  const tripled = new Array<u32>(even.length);
  for (let i = 0; i < even.length; i++) tripled[i] = even[i] * 3;
  let total: u64 = 0;
  for (let i = 0; i < tripled.length; i++) total += tripled[i];
  return total;
}

/** A stable merge sort, from the bottom up. */
export function sort(items: u32[]): u64 {
  const count = items.length;
  let sorted = items.slice();
  let spare = new Array<u32>(count);
  for (let width = 1; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width)
      merge(sorted, spare, start, min(start + width, count), min(start + 2 * width, count));
    const merged = spare;
    spare = sorted;
    sorted = merged;
  }
  return sorted[0] * 1_000_000 + sorted[77] * 1000 + sorted[count - 1];
}

function merge(from: u32[], to: u32[], start: i32, middle: i32, end: i32): void {
  let left = start;
  let right = middle;
  for (let at = start; at < end; at++) {
    if (left == middle || (right < end && from[right] % 100 < from[left] % 100))
      to[at] = from[right++];
    else to[at] = from[left++];
  }
}
