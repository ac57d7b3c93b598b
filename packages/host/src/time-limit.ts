// Stops a runtime that runs too long, on the thread that called it.
//
// A runtime that calls the host is stopped there, by an ordinary exception. One that does not is cut
// off by V8's watchdog a little later. That order matters: the watchdog skips every `finally` block,
// and so must not strike in the middle of a host function.
import { createContext, Script, type Context } from "node:vm";

const WATCHDOG_DELAY_MS = 250;
/** How long the calls under one limit may wait for a remote state, unless the limit is longer. */
const WAITING_MS = 120_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Cleans up after a call that was cut off, and returns the error for it. */
type Abandon = (reason: string) => Error;

const script = new Script("run()");
let sandbox: Context | undefined;
let limit: { deadline: number; mayWait: number; readonly reason: string } | undefined;
/** How many remote states are open on this thread. */
let waiters = 0;
/** @internal The calls in progress, outermost first. */
export const activeCalls: Abandon[] = [];

/**
 * Runs `run`, whose calls of runtimes may take this long in all. A call that passes the limit is
 * undone, and this throws its `RuntimeTrapError`: catch it outside `run`, which may be cut off where
 * it stands. Each use costs about as much as a small call, so many calls may share one.
 * Inside another limit, the outer one holds.
 */
export function withTimeLimit<T>(milliseconds: number, run: () => T): T {
  if (limit) return run();
  const reason = `it ran past the time limit of ${milliseconds} ms`;
  const mayWait = waiters > 0 ? Math.max(WAITING_MS, milliseconds) : 0;
  const timeout = Math.min(Math.ceil(milliseconds + mayWait) + WATCHDOG_DELAY_MS, LONGEST_TIMER_MS);
  sandbox ??= createContext();
  sandbox.run = run;
  limit = { deadline: performance.now() + milliseconds, mayWait, reason };
  try {
    return script.runInContext(sandbox, { timeout, displayErrors: false }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException | null)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT")
      throw error;
    const errors = activeCalls
      .splice(0)
      .reverse()
      .map((abandon) => abandon(reason));
    throw errors.at(-1) ?? error;
  } finally {
    limit = undefined;
    sandbox.run = undefined;
  }
}

/**
 * Until the returned function is called, each limit leaves room for `whileWaiting`. The watchdog
 * cannot be put off once it is armed, so a loop that never calls the host is then cut off later.
 */
export function allowWaiting(): () => void {
  waiters++;
  return () => void waiters--;
}

/** Runs `wait`, whose time is not the runtime's. It gets the milliseconds that it may take. */
export function whileWaiting<T>(wait: (most: number) => T): T {
  const [current, start] = [limit, performance.now()];
  try {
    return wait(current?.mayWait ?? Infinity);
  } finally {
    if (current) {
      const waited = performance.now() - start;
      current.deadline += waited;
      current.mayWait -= waited;
    }
  }
}

/** @internal */
export function checkTimeLimit(): void {
  if (limit && performance.now() > limit.deadline) throw new Error(limit.reason);
}
