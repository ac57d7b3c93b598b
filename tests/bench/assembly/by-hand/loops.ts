import { StorageMap } from "@subsembly/core-support";

export function overArray(items: u32[]): u64 {
  let total: u64 = 0;
  for (let i = 0; i < items.length; i++) total += items[i];
  return total;
}

export function overSet(set: Set<u32>): u64 {
  const items = set.values();
  let total: u64 = 0;
  for (let i = 0; i < items.length; i++) total += items[i];
  return total;
}

export function overMap(map: Map<u32, u32>): u64 {
  const keys = map.keys();
  const values = map.values();
  let total: u64 = 0;
  for (let i = 0; i < keys.length; i++) total += keys[i] * values[i];
  return total;
}

export function overStorage(map: StorageMap<u32, u32>): u64 {
  const cursor = map.iterate();
  let total: u64 = 0;
  while (cursor.next()) total += cursor.key * cursor.value;
  return total;
}
