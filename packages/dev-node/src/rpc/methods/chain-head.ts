// The group `chainHead_v1`.
import { toHex, type Hex } from "@subsembly/chain/internal";
import type { State } from "@subsembly/host";
import type { Chain } from "../../chain/chain.js";
import { LIMITS } from "../../limits.js";
import { CODE, RpcError } from "../errors.js";
import { blockAt, method, subscriptionId, type Methods } from "../method.js";
import { bytes, fields, flag, hash, list, oneOf, optional, text, type Param } from "../params.js";
import type { Call, Subscription } from "../session.js";
import { Follow, FOLLOW_EVENT, LIMIT_REACHED } from "./follow.js";

const followSubscription = subscriptionId;

const storageQuery = fields({
  key: bytes,
  type: oneOf(
    "value",
    "hash",
    "closestDescendantMerkleValue",
    "descendantsValues",
    "descendantsHashes",
  ),
});

const hashOrHashes: Param<Hex[]> = (value, path) =>
  Array.isArray(value) ? list(hash)(value, path) : [hash(value, path)];

function* storageItems(
  state: State,
  queries: ReturnType<typeof storageQuery>[],
): Generator<object> {
  for (const { key, type } of queries) {
    if (type === "closestDescendantMerkleValue") {
      const found = state.merkleValue(key);
      if (found) yield { key: toHex(key), [type]: toHex(found) };
      continue;
    }
    const field = type === "value" || type === "descendantsValues" ? "value" : "hash";
    for (const each of type === field ? [key] : state.keys(key)) {
      const found = field === "value" ? state.get(each) : state.hashOf(each);
      if (found) yield { key: toHex(each), [field]: toHex(found) };
    }
  }
}

export function chainHeadMethods(chain: Chain): Methods {
  const { database, executor } = chain;
  const follows = new WeakMap<Subscription, Follow>();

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
      follows.set(subscription, new Follow(chain, subscription, withRuntime));
      return subscription.id;
    }),
    chainHead_v1_unfollow: method({ followSubscription }, (params, { session }) => {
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
      { followSubscription, hash, items: list(storageQuery), childTrie: optional(bytes) },
      (params, call) => {
        const follow = pinning(params.followSubscription, params.hash, call);
        // There are no child tries, and one that does not exist is empty.
        const queries = params.childTrie ? [] : params.items;
        const state = follow && database.state(blockAt(chain, params.hash));
        return state ? follow.startStorage(call, storageItems(state, queries)) : LIMIT_REACHED;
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
