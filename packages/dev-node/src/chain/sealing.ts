// When blocks are made, apart from those that a client asks for.
import { ForkError } from "@subsembly/chain/internal";
import { StateUnavailableError } from "@subsembly/host";
import { isMigrating } from "@subsembly/host/internal";
import { DiskFullError, messageOf } from "../errors.js";
import type { BuildMode } from "../options.js";
import type { Reporter } from "../report/reporter.js";
import type { Chain } from "./chain.js";

/** The wait before another try, when a block had no room for any transaction, or was held up. */
const RETRY_MS = 1000;
/** As in Chopsticks, a batch ends after this long with no new transaction, or at the latest this long. */
const BATCH_LULL_MS = 100;
const BATCH_LIMIT_MS = 1000;

/** A number is the milliseconds between blocks. `Ready` takes all that is ready, with no wait. */
export type Mode = BuildMode | "Ready" | number;

const IN_WORDS = {
  Ready: "as soon as a transaction is ready",
  Instant: "for each transaction",
  Batch: "for each batch of transactions",
  Manual: "on dev_newBlock",
};

export class Sealer {
  /** True while a block that no client asked for is made and announced. */
  isAtWork = false;
  private soon: NodeJS.Immediate | undefined;
  private later: NodeJS.Timeout | undefined;
  private batchStart: number | undefined;
  /** Even with no transaction. New code migrates in its first blocks, so those are not left to wait. */
  private isBlockDue = false;
  /** A full disk, or a source that is down, is reported once, however often the block is tried. */
  private isHeldUp = false;
  private hasAdvised = false;
  private isClosed = false;

  constructor(
    private readonly chain: Chain,
    private readonly reporter: Reporter,
    private mode: Mode,
  ) {
    chain.onReady = () => (this.mode === "Batch" ? this.extendBatch() : this.schedule());
    chain.onHead(({ isUpgrade }) => {
      this.isBlockDue = isUpgrade || hasStepsLeft(chain);
      this.isHeldUp = false;
      if (this.batchStart === undefined || this.isBlockDue) this.schedule();
    });
    this.start();
  }

  /** When blocks are made, in words. */
  get description(): string {
    return typeof this.mode === "number" ? `every ${this.mode} ms` : IN_WORDS[this.mode];
  }

  /** Transactions that were waiting then go in as the new mode has it. */
  switchTo(mode: Mode): void {
    this.mode = mode;
    this.start();
    this.reporter.say(`Blocks are now made ${this.description}`);
  }

  /** At once, for a client that cannot start from the head. Blocks at an interval come anyway. */
  provideBlock(): void {
    if (this.isOnDemand) this.attempt(() => this.chain.sealUnseen());
    if (this.mode !== "Manual" || this.hasAdvised) return;
    this.hasAdvised = true;
    this.reporter.say(
      "A client may be waiting for dev_newBlock: Dedot does while the head has no parent, and PAPI may after the head has gone back.",
    );
  }

  /** For a client that waits for news. Blocks at an interval come anyway. */
  requestBlock(): void {
    this.isBlockDue ||= this.isOnDemand;
    this.schedule();
  }

  close(): void {
    this.isClosed = true;
    this.cancel();
  }

  private get isOnDemand(): boolean {
    return !this.isClosed && typeof this.mode === "string" && this.mode !== "Manual";
  }

  private start(): void {
    this.cancel();
    if (typeof this.mode === "number" && !this.isClosed) {
      this.later = setInterval(() => this.attempt(() => this.chain.seal()), this.mode);
    }
    this.schedule();
  }

  private cancel(): void {
    clearImmediate(this.soon);
    clearTimeout(this.later);
    this.soon = this.batchStart = undefined;
  }

  private schedule(): void {
    if (this.isOnDemand) this.soon ??= setImmediate(() => this.run());
  }

  private extendBatch(): void {
    const left = (this.batchStart ??= performance.now()) + BATCH_LIMIT_MS - performance.now();
    this.runIn(Math.max(0, Math.min(BATCH_LULL_MS, left)));
  }

  private runIn(milliseconds: number): void {
    clearTimeout(this.later);
    if (this.isOnDemand) this.later = setTimeout(() => this.run(), milliseconds);
  }

  private run(): void {
    this.cancel();
    const { chain, isBlockDue } = this;
    this.isBlockDue = false;
    const most = this.mode === "Instant" ? 1 : undefined;
    const made = this.attempt(() => (isBlockDue ? chain.seal({ most }) : chain.sealReady(most)));
    if (made === undefined && this.isHeldUp) {
      this.isBlockDue = isBlockDue;
      this.runIn(RETRY_MS);
    } else if (made === "empty" && !this.isBlockDue) {
      this.cancel();
      this.runIn(RETRY_MS);
    }
  }

  private attempt<T>(seal: () => T): T | undefined {
    const { chain, reporter } = this;
    if (chain.isStopped) return undefined;
    this.isAtWork = true;
    try {
      return seal();
    } catch (error) {
      const mayPass = error instanceof DiskFullError || error instanceof StateUnavailableError;
      const isKnown = this.isHeldUp && mayPass;
      this.isHeldUp = mayPass;
      // The chain has reported a fork itself.
      if (isKnown || error instanceof ForkError) return undefined;
      reporter.say(`Block #${chain.database.head.number + 1} failed: ${messageOf(error)}`);
      return undefined;
    } finally {
      this.isAtWork = false;
    }
  }
}

function hasStepsLeft({ database }: Chain): boolean {
  try {
    return isMigrating(database.state());
  } catch {
    // The block's report says that the list cannot be read.
    return false;
  }
}
