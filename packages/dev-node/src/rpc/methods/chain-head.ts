// The group `chainHead_v1`.
import { toHex, type Hex } from "@subsembly/chain/internal";
import type { Chain } from "../../chain/chain.js";
import type { Sealer } from "../../chain/sealing.js";
import { LIMITS } from "../../limits.js";
import { CODE, RpcError } from "../errors.js";
import { blockAt, method, subscriptionId, type Methods } from "../method.js";
import type { Pacer } from "../pacer.js";
import { bytes, fields, flag, hash, list, optional, text, type Param } from "../params.js";
import type { Call, Session, Subscription } from "../session.js";
import { Follow, FOLLOW_EVENT, LIMIT_REACHED, recentBlocks } from "./follow.js";
import { asksForDescendants, STORAGE_QUERY, storageItems, trieOf } from "./storage-items.js";
import { BROADCAST } from "./transaction.js";

const followSubscription = subscriptionId;

const hashOrHashes: Param<Hex[]> = (value, path) =>
  Array.isArray(value) ? list(hash)(value, path) : [hash(value, path)];

export function chainHeadMethods(chain: Chain, sealer: Sealer, pacer: Pacer): Methods {
  const { database, executor } = chain;
  const follows = new WeakMap<Subscription, Follow>();
  /** A client's last subscription that a move of the head stopped, until it unfollows or follows. */
  const stopped = new WeakMap<Session, { id: string; pinned: ReadonlySet<Hex> }>();

  /** A subscription can stop at any moment, so one that is unknown is no error. */
  const find = (id: string, { session }: Call): Follow | undefined => {
    const subscription = session.find(FOLLOW_EVENT, id);
    return subscription && follows.get(subscription);
  };
  const pinning = (id: string, hash: Hex, call: Call): Follow | undefined => {
    const follow = find(id, call);
    follow?.checkPinned(hash);
    return follow;
  };

  /**
   * Two clients wait for a block, which on this chain might never come. Dedot sends no transaction
   * until the head's parent is pinned. PAPI, if it still holds a listed block from before a stop,
   * takes the node to be behind, and waits until the old height is reached again.
   */
  const startingBlocks = (session: Session, withRuntime: boolean): Hex[] => {
    const held = stopped.get(session)?.pinned;
    stopped.delete(session);
    let recent = recentBlocks(database, held);
    if (withRuntime && recent.length < (held ? 1 : 2)) {
      sealer.provideBlock();
      recent = recentBlocks(database, held);
    }
    return recent.length > 0 ? recent : [database.head.hash];
  };

  // Dedot looks into a best block before it reports a transaction there, and drops that report if
  // the block is final first. A block that a client asks for is final before the client is answered.
  const finality =
    ({ session }: Call) =>
    (task: () => void): void =>
      sealer.isAtWork && session.count(BROADCAST) > 0 ? session.whenQuiet(task) : task();

  return {
    chainHead_v1_follow: method({ withRuntime: flag }, ({ withRuntime }, call) => {
      if (call.session.count(FOLLOW_EVENT) >= LIMITS.follows) {
        const limit = `The limit is ${LIMITS.follows} for each connection.`;
        throw new RpcError(
          CODE.tooManyFollows,
          "Too many chainHead_v1_follow subscriptions",
          limit,
        );
      }
      const subscription = call.session.subscribe(FOLLOW_EVENT, call);
      const { session } = call;
      const recent = startingBlocks(session, withRuntime);
      const onMove = (pinned: ReadonlySet<Hex>): void =>
        void stopped.set(session, { id: subscription.id, pinned });
      pacer.add(session, subscription);
      const options = { withRuntime, recent, whenFinal: finality(call), onMove };
      follows.set(subscription, new Follow(chain, subscription, options));
      return subscription.id;
    }),
    chainHead_v1_unfollow: method({ followSubscription }, (params, { session }) => {
      if (stopped.get(session)?.id === params.followSubscription) stopped.delete(session);
      session.unsubscribe(FOLLOW_EVENT, params.followSubscription);
    }),
    chainHead_v1_unpin: method({ followSubscription, hashOrHashes }, (params, call) => {
      find(params.followSubscription, call)?.unpin(params.hashOrHashes);
    }),
    chainHead_v1_header: method({ followSubscription, hash }, (params, call) => {
      const follow = pinning(params.followSubscription, params.hash, call);
      return follow && toHex(blockAt(chain, params.hash).encodedHeader);
    }),
    chainHead_v1_body: method({ followSubscription, hash }, (params, call) => {
      const follow = pinning(params.followSubscription, params.hash, call);
      const run = (): object => ({ value: database.body(blockAt(chain, params.hash)).map(toHex) });
      return follow?.startOperation(call, "operationBodyDone", run) ?? LIMIT_REACHED;
    }),
    chainHead_v1_call: method(
      { followSubscription, hash, function: text, callParameters: bytes },
      (params, call) => {
        const follow = pinning(params.followSubscription, params.hash, call);
        if (follow && !follow.withRuntime) {
          const cause = "The subscription was started with withRuntime set to false.";
          throw new RpcError(CODE.invalidRuntimeCall, "Invalid runtime call", cause);
        }
        const run = (): object => {
          const state = database.state(blockAt(chain, params.hash));
          return { output: toHex(executor.call(state, params.function, params.callParameters)) };
        };
        return follow?.startOperation(call, "operationCallDone", run) ?? LIMIT_REACHED;
      },
    ),
    chainHead_v1_storage: method(
      { followSubscription, hash, items: list(fields(STORAGE_QUERY)), childTrie: optional(bytes) },
      (params, call) => {
        const follow = pinning(params.followSubscription, params.hash, call);
        if (!follow) return LIMIT_REACHED;
        const state = trieOf(database.state(blockAt(chain, params.hash)), params.childTrie);
        const mayPause = params.items.some(asksForDescendants);
        return follow.startStorage(call, storageItems(state, params.items), mayPause);
      },
    ),
    chainHead_v1_continue: method({ followSubscription, operationId: text }, (params, call) => {
      find(params.followSubscription, call)?.continueStorage(call, params.operationId);
    }),
    chainHead_v1_stopOperation: method(
      { followSubscription, operationId: text },
      (params, call) => {
        find(params.followSubscription, call)?.stopOperation(params.operationId);
      },
    ),
  };
}
