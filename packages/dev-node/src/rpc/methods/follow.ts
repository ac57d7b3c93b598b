// One `chainHead_v1_follow` subscription: its pinned blocks and its operations.
import type { Hex } from "@subsembly/chain/internal";
import type { Chain, HeadChange } from "../../chain/chain.js";
import type { Database } from "../../database/database.js";
import { messageOf } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { CODE, RpcError } from "../errors.js";
import { pagesOf, type Page } from "../pages.js";
import { newId, type Call, type Subscription } from "../session.js";

export const FOLLOW_EVENT = "chainHead_v1_followEvent";
export const LIMIT_REACHED = { result: "limitReached" } as const;

/** As many as a Substrate node lists when a client starts to follow. */
const RECENT_BLOCKS = 16;

/** An operation that has not yet sent its last event. */
interface Operation {
  /** Set while it waits for `chainHead_v1_continue`. */
  resume?: () => void;
}

/**
 * The last few blocks, oldest first. Clients count their numbers, so a gap ends the list.
 * @param held The list ends before any of these, too.
 */
export function recentBlocks(database: Database, held?: ReadonlySet<Hex>): Hex[] {
  const hashes: Hex[] = [];
  for (const { hash, number } of database.lineage()) {
    if (number !== database.head.number - hashes.length || held?.has(hash)) break;
    if (hashes.unshift(hash) === RECENT_BLOCKS) break;
  }
  return hashes;
}

export interface FollowOptions {
  readonly withRuntime: boolean;
  /** The blocks to start with, which end in the head. */
  readonly recent: readonly Hex[];
  /** Runs a task when the block just announced may be called final. */
  readonly whenFinal: (task: () => void) => void;
  /** Gets the blocks that were pinned when a move of the head stopped the subscription. */
  readonly onMove: (pinned: ReadonlySet<Hex>) => void;
}

export class Follow {
  readonly withRuntime: boolean;
  private readonly pinned: Set<Hex>;
  /** The blocks that were announced, and not yet called final. */
  private readonly unfinalized: Hex[] = [];
  private readonly operations = new Map<string, Operation>();

  constructor(
    private readonly chain: Chain,
    private readonly subscription: Subscription,
    private readonly options: FollowOptions,
  ) {
    const { withRuntime, recent } = options;
    this.withRuntime = withRuntime;
    const { hash } = chain.database.head;
    this.pinned = new Set(recent);
    subscription.send({
      event: "initialized",
      finalizedBlockHashes: recent,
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
    const operationId: string = this.start(call, () => this.finish(operationId, event, run()));
    return { result: "started", operationId };
  }

  /** @param mayPause The specification lets only a query for descendants wait to be continued. */
  startStorage(call: Call, items: Iterable<object>, mayPause: boolean): object {
    const waiting = [...this.operations.values()].filter(({ resume }) => resume);
    if (waiting.length >= LIMITS.operations) return LIMIT_REACHED;
    const pages = pagesOf(items);
    const operationId: string = this.start(call, () => this.sendPage(operationId, pages, mayPause));
    return { result: "started", operationId, discardedItems: 0 };
  }

  /** An operation can end at any moment, so one that is unknown is no error. */
  continueStorage(call: Call, operationId: string): void {
    const operation = this.operations.get(operationId);
    if (!operation) return;
    if (!operation.resume) {
      throw new RpcError(CODE.invalidContinue, "The operation is not waiting to continue");
    }
    call.afterReply(operation.resume);
    operation.resume = undefined;
  }

  stopOperation(operationId: string): void {
    this.operations.delete(operationId);
  }

  private start(call: Call, task: () => void): string {
    const operationId = newId();
    this.operations.set(operationId, {});
    call.afterReply(this.step(operationId, task));
    return operationId;
  }

  /** A part of an operation's work, which does nothing if the operation was stopped meanwhile. */
  private step(operationId: string, task: () => void): () => void {
    return () => {
      try {
        if (this.operations.has(operationId)) task();
      } catch (error) {
        this.finish(operationId, "operationError", { error: messageOf(error) });
      }
    };
  }

  private finish(operationId: string, event: string, rest?: object): void {
    this.operations.delete(operationId);
    this.subscription.send({ event, operationId, ...rest });
  }

  private sendPage(operationId: string, pages: Iterator<Page<object>>, mayPause: boolean): void {
    const { subscription } = this;
    const { items, isLast } = pages.next().value as Page<object>;
    if (items.length > 0) subscription.send({ event: "operationStorageItems", operationId, items });
    if (isLast) return this.finish(operationId, "operationStorageDone");
    const resume = this.step(operationId, () => this.sendPage(operationId, pages, mayPause));
    if (!mayPause) return subscription.whenDrained(resume);
    this.operations.set(operationId, { resume });
    subscription.send({ event: "operationWaitingForContinue", operationId });
  }

  private advance({ block: { hash, parentHash }, isChild, hasNewCode }: HeadChange): void {
    const { subscription } = this;
    // The protocol cannot take back a final block. A client that is stopped follows afresh.
    if (!isChild || this.pinned.size >= LIMITS.pinnedBlocks) {
      if (!isChild) this.options.onMove(this.pinned);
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
    this.unfinalized.push(hash);
    this.options.whenFinal(() => this.finalizeUpTo(hash));
  }

  private finalizeUpTo(hash: Hex): void {
    const finalizedBlockHashes = this.unfinalized.splice(0, this.unfinalized.indexOf(hash) + 1);
    if (finalizedBlockHashes.length === 0) return;
    this.subscription.send({ event: "finalized", finalizedBlockHashes, prunedBlockHashes: [] });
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
