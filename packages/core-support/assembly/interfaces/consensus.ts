import { Bytes, Option, Pair } from "@subsembly/core-codec";
import { DispatchResult } from "../dispatch/result";
import { BlockNumber } from "../types/primitives";

/** Chooses who authors blocks. */
export interface BlockAuthors {
  /** Takes effect from the next block. An empty list is ignored, and a long one is cut. */
  changeAuthorities(publicKeys: Bytes[]): void;
}

/** Chooses who finalizes blocks. */
export interface Finality {
  /**
   * Hands over to `authorities`, each a public key and its voting weight, after `delay` blocks.
   * With `forcedAfter`, the last block known to be final, the nodes do not wait for finality.
   */
  scheduleChange(
    authorities: Pair<Bytes, u64>[],
    delay: BlockNumber,
    forcedAfter: Option<BlockNumber>,
  ): DispatchResult;
  /**
   * Starts a session, and with `changed` or after `note_stalled` schedules the change itself. Use
   * this for a regular rotation: unlike `scheduleChange`, it also advances the set id.
   */
  startSession(index: u32, publicKeys: Bytes[], changed: bool): void;
  schedulePause(delay: BlockNumber): DispatchResult;
  scheduleResume(delay: BlockNumber): DispatchResult;
}
