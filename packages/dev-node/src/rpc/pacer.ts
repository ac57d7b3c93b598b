// A move of the head stops each `chainHead_v1` follower. PAPI takes three stops, each within a second
// of the one before, for a broken node, and its reconnection then hangs. A test suite that reverts
// after each test would meet that, so the third move waits.
import { setTimeout as sleep } from "node:timers/promises";
import type { Chain } from "../chain/chain.js";
import type { Session, Subscription } from "./session.js";

/** A second, and room for the rounding of the client's clock. */
const CALM_MS = 1020;
const QUICK_STOPS = 2;

interface Follower {
  readonly session: Session;
  /** The client had read its last stop by this time, however slow it is. */
  readonly since: number;
}

export class Pacer {
  private readonly followers = new Set<Follower>();
  /** How many stops in quick succession each client has had. */
  private readonly streaks = new WeakMap<Session, number>();

  /** It must hear of a move before the followers do, since they then end. */
  constructor(chain: Chain) {
    chain.onHead(({ isChild }) => {
      if (isChild) return;
      for (const follower of this.followers) {
        this.streaks.set(follower.session, this.streakOf(follower) + 1);
      }
    });
  }

  add(session: Session, subscription: Subscription): void {
    const follower = { session, since: performance.now() };
    this.followers.add(follower);
    subscription.onEnd(() => this.followers.delete(follower));
  }

  /** Runs `move` as soon as every follower can take a stop, which is mostly at once. */
  paced<T>(move: () => T): T | Promise<T> {
    const weary = [...this.followers].find((each) => this.streakOf(each) >= QUICK_STOPS);
    if (!weary) return move();
    const wait = Math.max(1, weary.since + CALM_MS - performance.now());
    return sleep(wait, undefined, { ref: false }).then(() => this.paced(move));
  }

  private streakOf({ session, since }: Follower): number {
    return performance.now() - since < CALM_MS ? (this.streaks.get(session) ?? 0) : 0;
  }
}
