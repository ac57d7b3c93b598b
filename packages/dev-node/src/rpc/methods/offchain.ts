// The storage that offchain workers and offchain indexing share.
import { toHex } from "@subsembly/chain/internal";
import type { Chain } from "../../chain/chain.js";
import { CODE, RpcError } from "../errors.js";
import { method, type Methods } from "../method.js";
import { bytes, oneOf, type Param } from "../params.js";

/** No node has ever implemented the local kind. */
const kind: Param<void> = (value, path) => {
  if (oneOf("PERSISTENT", "LOCAL")(value, path) === "PERSISTENT") return;
  throw new RpcError(CODE.storageKind, "This storage kind is not available yet");
};

export function offchainMethods({ database }: Chain): Methods {
  return {
    offchain_localStorageGet: method({ kind, key: bytes }, ({ key }) => {
      const value = database.readOffchain(key);
      return value && toHex(value);
    }),
    offchain_localStorageSet: method({ kind, key: bytes, value: bytes }, ({ key, value }) =>
      database.writeOffchain([[key, value]]),
    ),
    offchain_localStorageClear: method({ kind, key: bytes }, ({ key }) =>
      database.writeOffchain([[key, undefined]]),
    ),
  };
}
