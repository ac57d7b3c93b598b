// Transactions with no signature: the two that System accepts, and the way to send one.
import { blake2_256 } from "@subsembly/core-crypto";
import {
  accept,
  Bytes,
  codecOf,
  InvalidTransaction,
  refuse,
  RuntimeCall,
  RuntimeTask,
  TransactionSource,
  TransactionValidity,
  ValidTransaction,
} from "@subsembly/core-support";
import {
  ext_offchain_submit_transaction,
  isTaskWaiting,
  requireWorker,
  spanOf,
  takeSpan,
} from "@subsembly/core-support/internal";
import { Extrinsic } from "./extrinsic";
import { SystemStorageEntries } from "./storage";
import { checkAuthorized } from "./upgrades";

export namespace SystemCalls {
  export declare function doTask(task: RuntimeTask): RuntimeCall;
}

export class SystemUnsigned {
  static doTask(_source: TransactionSource, task: RuntimeTask): TransactionValidity {
    if (isTaskWaiting(task) || !task.isValid())
      return refuse<ValidTransaction>(new InvalidTransaction.Call());
    // FRAME hashes the encoded task behind a length prefix.
    return first(blake2_256(codecOf<Bytes>().encode(codecOf<RuntimeTask>().encode(task))));
  }

  static applyAuthorizedUpgrade(_source: TransactionSource, code: Bytes): TransactionValidity {
    if (checkAuthorized(code).failed)
      return refuse<ValidTransaction>(new InvalidTransaction.Call());
    return first(SystemStorageEntries.AuthorizedUpgrade().get().value.codeHash);
  }
}

/** From an offchain worker, offers a call to the node's pool. False if the pool refuses it. */
export function submitUnsigned(call: RuntimeCall): bool {
  requireWorker();
  const extrinsic = codecOf<Bytes>().encode(Extrinsic.bare(call));
  return takeSpan(ext_offchain_submit_transaction(spanOf(extrinsic))).at(0) == 0;
}

/** Valid, ahead of every other transaction, and only once for each `tag`. */
function first(tag: Bytes): TransactionValidity {
  const validity = new ValidTransaction();
  validity.priority = u64.MAX_VALUE;
  validity.provides.push(tag);
  return accept(validity);
}
