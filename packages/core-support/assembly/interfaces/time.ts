import { Moment } from "../types/primitives";

/** The chain's time. */
export interface Clock {
  /** The time of the current block, or of its parent until the timestamp is set. */
  now(): Moment;
  /** The least time between two blocks. */
  minimumPeriod(): Moment;
}

/**
 * A pallet that wants to know when a block's time is set. In a strict pallet this runs as a hook.
 * @listener
 */
export interface TimestampListener {
  onTimestampSet(now: Moment): void;
}
