// Runs the next block twice, with an extrinsic and with none.
import {
  BlockError,
  formatOf,
  refusalIn,
  startBlock,
  type DraftBlock,
} from "@subsembly/chain/internal";
import type { LogRecord, Overlay, State } from "@subsembly/host";
import { attempt, CommandError } from "../errors.js";
import type { Head, Sandbox } from "../runtime/sandbox.js";

export interface Ended {
  readonly overlay: Overlay;
  readonly state: State;
}

export interface Run {
  readonly empty: Ended;
  /** Its place in the block. */
  readonly index: number;
  /** Why no block would include it, or else the output of `apply_extrinsic`. */
  readonly verdict: string | Uint8Array;
  readonly logs: readonly LogRecord[];
  /** Just before the extrinsic. */
  readonly before: State;
  /** Just after it. */
  readonly after: State;
  readonly overlay: Overlay;
  /** The state at the end of the block, or why the block cannot end. */
  readonly end: State | Error;
}

/** @param logs Where the sandbox puts the runtime's logs. */
export function runBlocks(
  sandbox: Sandbox,
  head: Head,
  extrinsic: Uint8Array,
  logs: LogRecord[],
): Run {
  const start = (): ReturnType<typeof startBlock> =>
    startBlock(sandbox.executor, sandbox.opening(head));
  const finish = (draft: DraftBlock): Ended => {
    draft.finish();
    return { overlay: draft.overlay, state: draft.overlay.toState() };
  };
  const empty = attempt(() => finish(start().draft));
  if (empty instanceof Error) {
    throw new CommandError(
      `No block can be made on this chain, even an empty one, so no call can be tried. It may need more than Aura and a clock. ${empty.message}`,
    );
  }

  const { draft, takesTransactions } = start();
  const { overlay } = draft;
  const [index, before] = [draft.extrinsics.length, overlay.toState()];
  logs.length = 0;
  const output = attempt(() => {
    if (!takesTransactions)
      throw new BlockError("Blocks take no transactions while a migration runs");
    // With no signature, a block takes more than the pool would ever let through to it.
    const refusal =
      formatOf(extrinsic) === "signed" ? undefined : sandbox.poolRefusal(head, extrinsic);
    if (refusal) throw new BlockError(`The pool refuses it: ${refusal.reason}`);
    return draft.apply(extrinsic);
  });
  const verdict = output instanceof Error ? output.message : (refusalIn(output)?.reason ?? output);
  const own = { logs: [...logs], after: overlay.toState() };
  return {
    empty,
    index,
    verdict,
    before,
    ...own,
    overlay,
    end: attempt(() => finish(draft).state),
  };
}
