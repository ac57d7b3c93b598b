import { headerJson, toHex, type Hex } from "@subsembly/chain/internal";
import type { Chain } from "../../chain/chain.js";
import type { Block } from "../../database/database.js";
import { method, unsubscribe, type Method, type Methods } from "../method.js";
import { alsoNamed, hash, list, optional, whole, type Param } from "../params.js";

const numbers: Param<number | number[]> = (value, path) =>
  Array.isArray(value) ? list(whole)(value, path) : whole(value, path);

export function chainMethods(chain: Chain): Methods {
  const { database } = chain;
  const find = (at: Hex | undefined): Block | undefined =>
    at ? database.block(at) : database.head;

  // Each block is final at once, so the three kinds of head are the same.
  const subscribeHeads = (notification: string): Method =>
    method({}, (_, call) => {
      const subscription = call.session.subscribe(notification, call);
      const send = (block: Block): void => subscription.send(headerJson(block.encodedHeader));
      send(database.head);
      subscription.onEnd(chain.onHead(({ block }) => send(block)));
      return subscription.id;
    });

  return {
    chain_getBlockHash: method({ number: alsoNamed("hash", optional(numbers)) }, ({ number }) =>
      Array.isArray(number)
        ? number.map((each) => database.hashAt(each) ?? null)
        : database.hashAt(number ?? database.head.number),
    ),
    chain_getFinalizedHead: method({}, () => database.head.hash),
    chain_getHeader: method({ hash: optional(hash) }, ({ hash }) => {
      const block = find(hash);
      return block && headerJson(block.encodedHeader);
    }),
    chain_getBlock: method({ hash: optional(hash) }, ({ hash }) => {
      const block = find(hash);
      if (!block) return null;
      const extrinsics = database.body(block).map(toHex);
      return {
        block: { header: headerJson(block.encodedHeader), extrinsics },
        justifications: null,
      };
    }),
    chain_subscribeAllHeads: subscribeHeads("chain_allHead"),
    chain_unsubscribeAllHeads: unsubscribe("chain_allHead"),
    chain_subscribeNewHeads: subscribeHeads("chain_newHead"),
    chain_unsubscribeNewHeads: unsubscribe("chain_newHead"),
    chain_subscribeFinalizedHeads: subscribeHeads("chain_finalizedHead"),
    chain_unsubscribeFinalizedHeads: unsubscribe("chain_finalizedHead"),
  };
}
