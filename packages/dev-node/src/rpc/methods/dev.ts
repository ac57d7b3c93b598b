// The methods that only a development chain has.
import { setImmediate as nextTurn } from "node:timers/promises";
import { encodeOverrides } from "@subsembly/chain/internal";
import type { StorageChange } from "@subsembly/host";
import type { Chain } from "../../chain/chain.js";
import type { Sealer } from "../../chain/sealing.js";
import { LIMITS } from "../../limits.js";
import { BUILD_MODES, DAY_MS } from "../../options.js";
import { date } from "../date.js";
import { invalidParams } from "../errors.js";
import { method, type Methods } from "../method.js";
import { anything, bytes, expected, extrinsic, fields, hash, isObject } from "../params.js";
import { list, oneOf, optional, whole, type Param } from "../params.js";

const newBlockOptions = fields({
  count: optional(whole),
  to: optional(whole),
  transactions: optional(list(extrinsic)),
});

const rawChange: Param<StorageChange> = (value, path) => {
  if (!Array.isArray(value) || value.length !== 2) throw expected("a key and a value", value, path);
  return [bytes(value[0], `${path}[0]`), optional(bytes)(value[1], `${path}[1]`)];
};

export function devMethods(chain: Chain, sealer: Sealer): Methods {
  const { database, executor } = chain;

  return {
    dev_newBlock: method({ options: optional(newBlockOptions) }, async ({ options }) => {
      const { count: asked, to, transactions } = options ?? {};
      const count = to === undefined ? (asked ?? 1) : to - database.head.number;
      if (count < 1 || count > LIMITS.blocksInRequest) {
        const range = `from 1 to ${LIMITS.blocksInRequest}`;
        throw invalidParams(`That is ${count} blocks, and one request makes ${range}.`);
      }
      let block = chain.seal({ transactions });
      for (let left = count - 1; left > 0; left--) {
        await nextTurn();
        block = chain.seal();
      }
      return block.hash;
    }),

    dev_setStorage: method({ values: anything, blockHash: optional(hash) }, (params) => {
      const { values, blockHash } = params;
      const write = (forced: StorageChange[]): string => {
        if (blockHash && blockHash !== database.head.hash) {
          throw invalidParams("blockHash: only the storage at the head can be set.");
        }
        return chain.seal({ forced, transactions: [] }).hash;
      };
      if (Array.isArray(values)) return write(list(rawChange)(values, "values"));
      if (!isObject(values)) throw expected("an array of pairs, or an object", values, "values");
      const state = database.state();
      return write(encodeOverrides(executor.metadata(state), state, values));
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
    dev_snapshot: method({}, () => chain.snapshot()),
    dev_revert: method({ id: whole }, ({ id }) => chain.revert(id)),
  };
}
