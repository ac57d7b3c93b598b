// `dev_newBlock`, with the options that it has in Chopsticks.
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Hex } from "@subsembly/chain/internal";
import type { Chain } from "../../chain/chain.js";
import { LIMITS } from "../../limits.js";
import { invalidParams } from "../errors.js";
import { extrinsic, fields, isObject, list, optional, whole, type Param } from "../params.js";

const LAST_NUMBER = 2 ** 32 - 1;

export interface NewBlockOptions {
  readonly count?: number;
  readonly to?: number;
  readonly transactions?: readonly Uint8Array[];
  readonly unsafeBlockHeight?: number;
}

/** A script for any chain may pass an empty set of messages. */
const forParachains: Param<void> = (value, path) => {
  if (value == null || (isObject(value) && Object.keys(value).length === 0)) return;
  throw invalidParams(`${path}: this node runs no relay chain and no parachain.`);
};

export const newBlockOptions: Param<NewBlockOptions> = fields({
  count: optional(whole),
  to: optional(whole),
  transactions: optional(list(extrinsic)),
  unsafeBlockHeight: optional(whole),
  dmp: forParachains,
  ump: forParachains,
  hrmp: forParachains,
  relayChainStateOverrides: forParachains,
  relayParentNumber: forParachains,
});

/** Returns the hash of the last. */
export async function newBlocks(chain: Chain, options: NewBlockOptions): Promise<Hex> {
  const { to, transactions, unsafeBlockHeight } = options;
  const { number } = chain.database.head;
  const first = unsafeBlockHeight ?? number + 1;
  if (first <= number) {
    throw invalidParams(`unsafeBlockHeight: it must be above the head's number, ${number}.`);
  }
  const count = to === undefined ? (options.count ?? 1) : to - first + 1;
  if (count < 1 || count > LIMITS.blocksInRequest) {
    const range = `from 1 to ${LIMITS.blocksInRequest}`;
    throw invalidParams(`That is ${count} blocks, and one request makes ${range}.`);
  }
  if (first + count - 1 > LAST_NUMBER) {
    throw invalidParams(`The highest number of a block is ${LAST_NUMBER}.`);
  }
  let block = chain.seal({ transactions, number: unsafeBlockHeight });
  for (let left = count - 1; left > 0; left--) {
    await nextTurn();
    block = chain.seal();
  }
  return block.hash;
}
