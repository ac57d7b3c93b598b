// The methods that only a development chain has.
import { setImmediate as nextTurn } from "node:timers/promises";
import { encodeOverrides } from "@subsembly/chain/internal";
import type { StorageChange } from "@subsembly/host";
import type { Chain } from "../../chain/chain.js";
import { LIMITS } from "../../limits.js";
import { invalidParams } from "../errors.js";
import { method, type Methods } from "../method.js";
import { anything, bytes, expected, extrinsic, fields, hash, isObject } from "../params.js";
import { list, optional, whole, type Param } from "../params.js";

/** The end of the year 9999. */
const LATEST_TIME = 253_402_300_799_999;

const newBlockOptions = fields({
  count: optional(whole),
  to: optional(whole),
  transactions: optional(list(extrinsic)),
});

const rawChange: Param<StorageChange> = (value, path) => {
  if (!Array.isArray(value) || value.length !== 2) throw expected("a key and a value", value, path);
  return [bytes(value[0], `${path}[0]`), optional(bytes)(value[1], `${path}[1]`)];
};

/** `Date.parse` finds a date in nearly any text, such as "1" or "01/02/2030", by guessing. */
const date: Param<number> = (value, path) => {
  const isSpelt = typeof value === "string" && /^\d{4}-\d\d-\d\d|^[a-z]{3}.*\d{4}/i.test(value);
  const time = isSpelt ? Date.parse(value) : value;
  if (typeof time !== "number" || !Number.isInteger(time) || time < 0 || time > LATEST_TIME) {
    throw expected('milliseconds since 1970, or a date such as "2030-01-31T12:00Z"', value, path);
  }
  return time;
};

export function devMethods(chain: Chain): Methods {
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
    dev_snapshot: method({}, () => chain.snapshot()),
    dev_revert: method({ id: whole }, ({ id }) => chain.revert(id)),
  };
}
