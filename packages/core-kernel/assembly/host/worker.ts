// A node offers its keystore, clock and pool to an offchain worker, and traps for anyone else.
import { Units } from "../failure/raise";

let isWorking = false;

export function startWorker(): void {
  isWorking = true;
}

/** Call this before such a host function, so that a strict pallet fails before the node traps. */
export function requireWorker(): void {
  assert(isWorking || !Units.isContaining, "Only an offchain worker may use the node's services.");
}
