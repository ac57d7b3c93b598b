// The groups `transaction_v1` and `transactionWatch_v1`.
import {
  ImmediatelyDroppedError,
  InvalidTransactionError,
  type TransactionStatus,
} from "@subsembly/transaction-pool";
import type { Chain } from "../../chain/chain.js";
import type { Sealer } from "../../chain/sealing.js";
import { refusalText } from "../../errors.js";
import { CODE, invalidParams, RpcError } from "../errors.js";
import { method, subscriptionId, type Methods } from "../method.js";
import { alsoNamed, bytes, framingFault } from "../params.js";
import type { Session, Subscription } from "../session.js";
import { isLast } from "./author.js";
import { FOLLOW_EVENT } from "./follow.js";

const WATCH = "transactionWatch_v1_watchEvent";
/** A broadcast sends nothing, but it lives and is counted as a subscription is. */
export const BROADCAST = "transaction_v1_broadcast";

/** Clients make a transaction live for 64 or 128 blocks, and get this long to look at each. */
const [LONGEST_ERA, LOOK_MS] = [256, 25];

const transaction = alsoNamed("bytes", bytes);

function watchEvent(status: TransactionStatus): object {
  switch (status.type) {
    case "future":
    case "ready":
      return { event: "validated" };
    case "inBlock":
    case "finalized": {
      const event = status.type === "inBlock" ? "bestChainBlockIncluded" : "finalized";
      return { event, block: { hash: status.block.hash, index: status.index } };
    }
    case "usurped":
      return { event: "invalid", error: `It was replaced by ${status.by}.` };
    default:
      return { event: status.type, error: status.reason };
  }
}

export function transactionMethods(chain: Chain, sealer: Sealer): Methods {
  const { pool } = chain;
  const pooled = new WeakMap<Subscription, string>();

  /** What a full pool turns away is offered again after each block, until the client says to stop. */
  function broadcast(transaction: Uint8Array, operation: Subscription, session: Session): void {
    let isWaiting = false;
    let blocksOwed = 0;
    let timer: NodeJS.Timeout | undefined;
    const isFollower = (): boolean => session.count(FOLLOW_EVENT) > 0;
    const payBlock = (): void => {
      clearTimeout(timer);
      if (blocksOwed-- > 0) timer = setTimeout(() => sealer.requestBlock(), LOOK_MS);
    };
    const onStatus = (status: TransactionStatus): void => {
      if (isLast(status)) pooled.delete(operation);
      // One that validates, and that no block takes, seems good to its sender until its era ends.
      if (status.type !== "invalid" || !isFollower()) return;
      blocksOwed = LONGEST_ERA;
      payBlock();
    };
    const offer = (): void => {
      isWaiting = false;
      pool.submit(transaction, { onStatus }).then(
        (hash) => pooled.set(operation, hash),
        (error: unknown) => {
          isWaiting = error instanceof ImmediatelyDroppedError;
          // A broadcast has no answer. A follower learns that it was too late by validating again
          // at the next block, and would wait for ever if none came.
          if (error instanceof InvalidTransactionError && isFollower()) sealer.requestBlock();
        },
      );
    };
    offer();
    const unlisten = chain.onHead(() => (isWaiting ? offer() : payBlock()));
    operation.onEnd(() => {
      unlisten();
      clearTimeout(timer);
    });
  }

  return {
    transaction_v1_broadcast: method({ transaction }, ({ transaction }, call) => {
      let operation: Subscription;
      try {
        operation = call.session.subscribe(BROADCAST, call);
      } catch (error) {
        if (error instanceof RpcError && error.code === CODE.tooManySubscriptions) return null;
        throw error;
      }
      if (!framingFault(transaction)) broadcast(transaction, operation, call.session);
      return operation.id;
    }),
    transaction_v1_stop: method({ operationId: subscriptionId }, ({ operationId }, { session }) => {
      const operation = session.find(BROADCAST, operationId);
      if (!operation) throw invalidParams("Invalid operation id");
      operation.end();
      const hash = pooled.get(operation);
      if (hash) pool.remove([hash]);
    }),

    transactionWatch_v1_submitAndWatch: method({ transaction }, ({ transaction }, call) => {
      const subscription = call.session.subscribe(WATCH, call);
      const finish = (event: string, error: string): void => {
        subscription.send({ event, error });
        subscription.end();
      };
      let isValidated = false;
      const onStatus = (status: TransactionStatus): void => {
        if (!(isValidated && (status.type === "ready" || status.type === "future"))) {
          subscription.send(watchEvent(status));
        }
        isValidated = true;
        if (isLast(status)) subscription.end();
      };
      const fault = framingFault(transaction);
      if (fault) finish("invalid", `Extrinsic has invalid format: ${fault}`);
      else {
        pool.submit(transaction, { onStatus }).catch((error: unknown) => {
          finish(
            error instanceof ImmediatelyDroppedError ? "dropped" : "invalid",
            refusalText(error),
          );
        });
      }
      return subscription.id;
    }),
    transactionWatch_v1_unwatch: method({ subscription: subscriptionId }, (params, { session }) => {
      if (!session.unsubscribe(WATCH, params.subscription)) {
        throw invalidParams("Invalid subscription id");
      }
    }),
  };
}
