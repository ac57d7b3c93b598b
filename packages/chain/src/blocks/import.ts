// Imports an authored block as another node would. The author ran each step on a fresh instance and
// an importer runs them all on one, so this finds a runtime that would fork a real chain.
import { RuntimeTrapError } from "@subsembly/host";
import { differences, FORK_ADVICE, ImportOverlay } from "@subsembly/host/internal";
import { toHex } from "../bytes.js";
import type { Caller } from "../caller.js";
import { ForkError, isRuntimeFault } from "../errors.js";
import type { Executor } from "../executor.js";
import type { AuthoredBlock } from "./author.js";
import { decodeHeader, encodeBlock } from "./header.js";

const ITEMS_NAMED = 5;

/** Traps if the block is not what the runtime would make of its extrinsics. */
export function executeBlock(
  call: Caller,
  header: Uint8Array,
  extrinsics: readonly Uint8Array[],
): void {
  call("Core_execute_block", encodeBlock(header, extrinsics));
}

/** @throws ForkError */
export function checkImport(executor: Executor, block: AuthoredBlock<unknown>): void {
  const { runtimeHeader, extrinsics } = block;
  const overlay = new ImportOverlay(block.overlay);
  // The runtime's logs were shown while the block was authored.
  const call = executor.caller(overlay, { onLog: undefined });
  try {
    // The author had the time limit for the block's start, for each extrinsic and for its end.
    executor.limited(() => executeBlock(call, runtimeHeader, extrinsics), extrinsics.length + 2);
  } catch (cause) {
    if (!(cause instanceof RuntimeTrapError)) throw cause;
    const keys = Array.from(
      differences(overlay.atRoot ?? block.state, block.state),
      ({ key }) => key,
    );
    const what =
      keys.length > 0
        ? `its author and an importer disagree on ${itemsOf(executor, block, keys)}.`
        : `its author built it, and an importer traps: ${cause.reason}`;
    throw new ForkError(
      `Block #${decodeHeader(runtimeHeader).number} would fork the chain: ${what}\n${FORK_ADVICE}`,
      { cause },
    );
  }
}

function itemsOf(executor: Executor, { base }: AuthoredBlock<unknown>, keys: Uint8Array[]): string {
  let items: string[];
  try {
    items = executor.metadata(base).labelsOf(keys);
  } catch (error) {
    if (!isRuntimeFault(error)) throw error;
    items = keys.map(toHex);
  }
  const more = items.length - ITEMS_NAMED;
  return items.slice(0, ITEMS_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
