// A plain library that is not strict, with state that outlives a call on an importer alone.
let count: u32 = 0;

export function nextCount(): u32 {
  return ++count;
}
