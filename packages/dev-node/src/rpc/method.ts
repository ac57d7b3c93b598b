import type { Hex } from "@subsembly/chain/internal";
import type { State } from "@subsembly/host";
import type { Chain } from "../chain/chain.js";
import type { Block } from "../database/database.js";
import { DevNodeError } from "../errors.js";
import { expected, parseParams, type Param, type Parsed, type Shape } from "./params.js";
import type { Call } from "./session.js";

/** Returns the result, or a promise of it. */
export type Method = (params: unknown, call: Call) => unknown;
export type Methods = Record<string, Method>;

/** The order of `shape` is the order of the parameters. */
export function method<S extends Shape>(
  shape: S,
  run: (params: Parsed<S>, call: Call) => unknown,
): Method {
  return (params, call) => run(parseParams(shape, params), call);
}

export const subscriptionId: Param<string> = (value, path) => {
  if (typeof value === "string" || typeof value === "number") return String(value);
  throw expected("the id of a subscription", value, path);
};

/** The method that ends subscriptions whose notifications have this name. */
export function unsubscribe(notification: string): Method {
  return method({ subscription: subscriptionId }, ({ subscription }, { session }) =>
    session.unsubscribe(notification, subscription),
  );
}

/** The block with this hash, or with none the head. */
export function blockAt({ database }: Chain, hash: Hex | undefined): Block {
  const block = hash === undefined ? database.head : database.block(hash);
  if (!block) throw new DevNodeError(`UnknownBlock: there is no block ${hash}`);
  return block;
}

export function stateAt(chain: Chain, hash: Hex | undefined): State {
  return chain.database.state(blockAt(chain, hash));
}
