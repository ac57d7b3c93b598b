// The methods that only a development chain has.
import { gzipSync } from "node:zlib";
import { shortened, toHex, type Hex } from "@subsembly/chain/internal";
import type { Chain } from "../../chain/chain.js";
import type { Sealer } from "../../chain/sealing.js";
import { DevNodeError } from "../../errors.js";
import type { ChainFacts } from "../../genesis.js";
import { NOT_FOR_FORKS, BUILD_MODES, DAY_MS } from "../../options.js";
import { dumpState } from "../../saved/dump.js";
import { parseSavedState, SavedStateError, type SavedState } from "../../saved/parse.js";
import { date } from "../date.js";
import { CODE, invalidParams, RpcError } from "../errors.js";
import { method, type Methods } from "../method.js";
import type { Pacer } from "../pacer.js";
import { anything, bytes, expected, hash } from "../params.js";
import { oneOf, optional, whole, type Param } from "../params.js";
import { storageChanges } from "../storage-values.js";
import { newBlockOptions, newBlocks } from "./new-block.js";

const hashOrNumber: Param<Hex | number> = (value, path) => {
  if (typeof value === "string") return hash(value, path);
  if (!Number.isSafeInteger(value)) throw expected("a block's hash or number", value, path);
  return value as number;
};

const savedState: Param<SavedState> = (value, path) => {
  try {
    return parseSavedState(bytes(value, path));
  } catch (error) {
    throw error instanceof SavedStateError ? invalidParams(`${path}: ${error.message}`) : error;
  }
};

export function devMethods(chain: Chain, sealer: Sealer, pacer: Pacer, facts: ChainFacts): Methods {
  const { database } = chain;

  return {
    dev_newBlock: method({ options: optional(newBlockOptions) }, ({ options }) =>
      options?.unsafeBlockHeight === undefined
        ? newBlocks(chain, options ?? {})
        : pacer.paced(() => newBlocks(chain, options)),
    ),

    dev_setStorage: method({ values: anything, blockHash: optional(hash) }, (params) => {
      const { values, blockHash } = params;
      if (blockHash && blockHash !== database.head.hash) {
        throw invalidParams("blockHash: only the storage at the head can be set.");
      }
      return chain.seal({ forced: storageChanges(chain, values), transactions: [] }).hash;
    }),

    dev_timeTravel: method({ date }, ({ date }) => {
      return chain.seal({ time: date, transactions: [] }).timestamp;
    }),
    dev_setBlockBuildMode: method(
      { mode: oneOf(...BUILD_MODES, "Interval"), blockTime: optional(whole) },
      ({ mode, blockTime }) => {
        if (mode !== "Interval") {
          if (blockTime === undefined) return sealer.switchTo(mode);
          throw invalidParams("blockTime: only the mode Interval takes one.");
        }
        if (blockTime && blockTime <= DAY_MS) return sealer.switchTo(blockTime);
        throw expected(`milliseconds, from 1 to ${DAY_MS}`, blockTime, "blockTime");
      },
    ),
    dev_setHead: method({ hashOrNumber }, ({ hashOrNumber: given }) => {
      // As in Chopsticks, 0 and less count back from the head.
      const hashOf = (number: number): Hex | undefined =>
        database.hashAt(number > 0 ? number : database.head.number + number);
      const wanted = typeof given === "number" ? hashOf(given) : given;
      const block = wanted && database.block(wanted);
      if (!block) throw new RpcError(CODE.runtime, `Block not found ${given}`);
      return pacer.paced(() => {
        chain.setHead(block);
        return block.hash;
      });
    }),
    dev_dumpState: method({}, () => toHex(gzipSync(dumpState(database, facts)))),
    dev_loadState: method({ state: savedState }, ({ state }) => {
      if (database.history) throw new DevNodeError(NOT_FOR_FORKS);
      if (state.genesisHash !== database.genesisHash) {
        const [found, own] = [state.genesisHash, database.genesisHash].map(shortened);
        throw invalidParams(
          `state: it is of another chain, whose genesis is ${found}, not ${own}. Start a node on it with --load-state.`,
        );
      }
      return pacer.paced(() => {
        chain.restore(state.blocks);
        return true;
      });
    }),
    dev_snapshot: method({}, () => chain.snapshot()),
    dev_revert: method({ id: whole }, ({ id }) => pacer.paced(() => chain.revert(id))),
  };
}
