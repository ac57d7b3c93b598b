// When blocks are made, apart from those that a client asks for.
import { ForkError } from "@subsembly/chain/internal";
import { isMigrating } from "@subsembly/host/internal";
import { messageOf } from "../errors.js";
import type { Reporter } from "../report/reporter.js";
import type { Chain } from "./chain.js";

/** The wait before another try, when a block had no room for any transaction. */
const RETRY_MS = 1000;

/** Stops the making of blocks. */
export type Stop = () => void;

function attempt<T>(chain: Chain, reporter: Reporter, seal: () => T): T | undefined {
  if (chain.isStopped) return undefined;
  try {
    return seal();
  } catch (error) {
    // The chain has reported a fork itself.
    if (error instanceof ForkError) return undefined;
    reporter.say(`Block #${chain.database.head.number + 1} failed: ${messageOf(error)}`);
    return undefined;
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

export function sealAtIntervals(chain: Chain, reporter: Reporter, interval: number): Stop {
  const timer = setInterval(() => attempt(chain, reporter, () => chain.seal()), interval);
  return () => clearInterval(timer);
}

export function sealWhenReady(chain: Chain, reporter: Reporter): Stop {
  let soon: NodeJS.Immediate | undefined;
  let later: NodeJS.Timeout | undefined;
  /** New code migrates the state in its first blocks, so those are not left to wait. */
  let mustMigrate = false;

  const schedule = (): void => {
    soon ??= setImmediate(run);
  };
  function run(): void {
    soon = undefined;
    clearTimeout(later);
    if (mustMigrate) {
      mustMigrate = false;
      attempt(chain, reporter, () => chain.seal());
    } else if (attempt(chain, reporter, () => chain.sealReady()) === "empty" && !mustMigrate) {
      clearImmediate(soon);
      soon = undefined;
      later = setTimeout(schedule, RETRY_MS);
    }
  }

  chain.onReady = schedule;
  const unlisten = chain.onHead(({ isUpgrade }) => {
    mustMigrate = isUpgrade || hasStepsLeft(chain);
    schedule();
  });
  return () => {
    chain.onReady = () => {};
    unlisten();
    clearImmediate(soon);
    clearTimeout(later);
  };
}
