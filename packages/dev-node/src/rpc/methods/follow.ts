// One `chainHead_v1_follow` subscription: its pinned blocks and its operations.
import type { Hex } from "@subsembly/chain/internal";
import type { Chain, HeadChange } from "../../chain/chain.js";
import { messageOf } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { CODE, RpcError } from "../errors.js";
import { newId, type Call, type Subscription } from "../session.js";

export const FOLLOW_EVENT = "chainHead_v1_followEvent";
export const LIMIT_REACHED = { result: "limitReached" } as const;

/** A storage query waits for `chainHead_v1_continue` after about this much. */
const PAGE_BYTES = 1024 * 1024;

export class Follow {
  private readonly pinned = new Set<Hex>();
  /** The storage queries that wait to be continued. */
  private readonly paused = new Map<string, Iterator<object>>();

  constructor(
    private readonly chain: Chain,
    private readonly subscription: Subscription,
    readonly withRuntime: boolean,
  ) {
    const { hash } = chain.database.head;
    this.pinned.add(hash);
    subscription.send({
      event: "initialized",
      finalizedBlockHashes: [hash],
      finalizedBlockRuntime: withRuntime ? this.runtime() : undefined,
    });
    subscription.send({ event: "bestBlockChanged", bestBlockHash: hash });
    subscription.onEnd(chain.onHead((change) => this.advance(change)));
  }

  checkPinned(hash: Hex): void {
    if (!this.pinned.has(hash)) {
      throw new RpcError(CODE.invalidBlock, "Invalid block hash", `${hash} is not pinned.`);
    }
  }

  unpin(hashes: readonly Hex[]): void {
    if (new Set(hashes).size < hashes.length) {
      throw new RpcError(CODE.duplicateHashes, "Received duplicate hashes");
    }
    for (const hash of hashes) this.checkPinned(hash);
    for (const hash of hashes) this.pinned.delete(hash);
  }

  /** Starts an operation that ends in one event. */
  startOperation(call: Call, event: string, run: () => object): object {
    const operationId = newId();
    this.afterReply(call, operationId, () =>
      this.subscription.send({ event, operationId, ...run() }),
    );
    return { result: "started", operationId };
  }

  startStorage(call: Call, items: Iterator<object>): object {
    if (this.paused.size >= LIMITS.operations) return LIMIT_REACHED;
    const operationId = newId();
    this.afterReply(call, operationId, () => this.sendPage(operationId, items));
    return { result: "started", operationId, discardedItems: 0 };
  }

  continueStorage(call: Call, operationId: string): void {
    const items = this.paused.get(operationId);
    if (!items)
      throw new RpcError(CODE.invalidContinue, "The operation is not waiting to continue");
    this.paused.delete(operationId);
    this.afterReply(call, operationId, () => this.sendPage(operationId, items));
  }

  stopOperation(operationId: string): void {
    this.paused.delete(operationId);
  }

  private afterReply(call: Call, operationId: string, task: () => void): void {
    call.afterReply(() => {
      try {
        task();
      } catch (error) {
        this.subscription.send({ event: "operationError", operationId, error: messageOf(error) });
      }
    });
  }

  private sendPage(operationId: string, source: Iterator<object>): void {
    const items: object[] = [];
    let size = 0;
    while (size < PAGE_BYTES) {
      const next = source.next();
      if (next.done) break;
      items.push(next.value);
      size += JSON.stringify(next.value).length;
    }
    const { subscription } = this;
    if (items.length > 0) subscription.send({ event: "operationStorageItems", operationId, items });
    if (size < PAGE_BYTES) return subscription.send({ event: "operationStorageDone", operationId });
    this.paused.set(operationId, source);
    subscription.send({ event: "operationWaitingForContinue", operationId });
  }

  private advance({ block: { hash, parentHash }, isChild, hasNewCode }: HeadChange): void {
    const { subscription } = this;
    // The protocol cannot take back a final block. A client that is stopped follows afresh.
    if (!isChild || this.pinned.size >= LIMITS.pinnedBlocks) {
      subscription.send({ event: "stop" });
      return subscription.end();
    }
    this.pinned.add(hash);
    const newRuntime = this.withRuntime ? (hasNewCode ? this.runtime() : null) : undefined;
    subscription.send({
      event: "newBlock",
      blockHash: hash,
      parentBlockHash: parentHash,
      newRuntime,
    });
    subscription.send({ event: "bestBlockChanged", bestBlockHash: hash });
    subscription.send({ event: "finalized", finalizedBlockHashes: [hash], prunedBlockHashes: [] });
  }

  private runtime(): object {
    try {
      const { specName, implName, specVersion, implVersion, transactionVersion, apis } =
        this.chain.executor.version(this.chain.database.state());
      const spec = { specName, implName, specVersion, implVersion, transactionVersion };
      return { type: "valid", spec: { ...spec, apis: Object.fromEntries(apis) } };
    } catch (error) {
      return { type: "invalid", error: messageOf(error) };
    }
  }
}
