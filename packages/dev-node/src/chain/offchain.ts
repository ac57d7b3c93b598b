import { randomBytes } from "node:crypto";
import { toHex, type Hex } from "@subsembly/chain/internal";
import type { Offchain, StorageChange } from "@subsembly/host";
import type { Block } from "../database/database.js";
import type { Chain } from "./chain.js";
import { peerIdOf } from "./peer-id.js";

/** As many as the pool holds. */
const MAX_SUBMISSIONS = 8192;

/**
 * Runs the runtime's offchain workers on a block, and returns the transactions that they made.
 * The runtime cannot validate one while it runs, so a worker is told that each was taken.
 */
export function runOffchainWorkers(
  { database, executor, keystore }: Chain,
  block: Block,
  now: () => number,
): Uint8Array[] {
  const state = database.state(block);
  if (executor.apiVersion(state, "OffchainWorkerApi") === undefined) return [];
  const submitted: Uint8Array[] = [];
  const writes = new Map<Hex, StorageChange>();
  const offchain: Offchain = {
    isValidator: true,
    // Few workers ask, so the key is derived only for those.
    get peerId() {
      return peerIdOf(database.genesisHash);
    },
    timestamp: () => BigInt(now()),
    randomSeed: () => randomBytes(32),
    submitTransaction: (extrinsic) =>
      submitted.length < MAX_SUBMISSIONS && submitted.push(extrinsic) > 0,
    get: (key) => (writes.get(toHex(key)) ?? [key, database.readOffchain(key)])[1],
    set: (key, value) => void writes.set(toHex(key), [key, value]),
  };
  const options = { offchain, keystore };
  executor.call(state, "OffchainWorkerApi_offchain_worker", block.encodedHeader, options);
  database.writeOffchain([...writes.values()]);
  return submitted;
}
