import { StorageMap } from "@subsembly/core-support";

export function overArray(items: u32[]): u64 {
  let total: u64 = 0;
  for (const item of items) total += item;
  return total;
}

export function overSet(set: Set<u32>): u64 {
  let total: u64 = 0;
  for (const item of set) total += item;
  return total;
}

export function overMap(map: Map<u32, u32>): u64 {
  let total: u64 = 0;
  for (const [key, value] of map) total += key * value;
  return total;
}

export function overStorage(map: StorageMap<u32, u32>): u64 {
  let total: u64 = 0;
  for (const [key, value] of map) total += key * value;
  return total;
}
