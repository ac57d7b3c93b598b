// The values of `dev_setStorage`: raw pairs, or an object by name.
import { encodeOverrides } from "@subsembly/chain/internal";
import type { StorageChange } from "@subsembly/host";
import type { Chain } from "../chain/chain.js";
import { bytes, expected, isObject, list, optional, type Param } from "./params.js";

const rawChange: Param<StorageChange> = (value, path) => {
  if (!Array.isArray(value) || value.length !== 2) throw expected("a key and a value", value, path);
  return [bytes(value[0], `${path}[0]`), optional(bytes)(value[1], `${path}[1]`)];
};

/**
 * The writes that put `values` in the head's state.
 * @throws RpcError, ValueError
 */
export function storageChanges({ database, executor }: Chain, values: unknown): StorageChange[] {
  if (Array.isArray(values)) return list(rawChange)(values, "values");
  if (!isObject(values)) throw expected("an array of pairs, or an object", values, "values");
  const state = database.state();
  return encodeOverrides(executor.metadata(state), state, values);
}
