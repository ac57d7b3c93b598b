import { runtimeDbWeight } from "../links";
import { Weight } from "./weight";

/** The weight of so many storage reads and writes, at the runtime's `DbWeight`. */
export function dbWeight(reads: u64, writes: u64): Weight {
  return runtimeDbWeight().readsAndWrites(reads, writes);
}
