// Imports an authored block as another node would. The author ran each step on a fresh instance and
// an importer runs them all on one, so this finds a runtime that would fork a real chain.
import { compactNumber } from "@polkadot-api/substrate-bindings";
import { RuntimeTrapError, withTimeLimit } from "@subsembly/host";
import { differingKeys, FORK_ADVICE, ImportOverlay } from "@subsembly/host/internal";
import { ForkError } from "../errors.js";
import { toHex } from "../hex.js";
import { Names } from "../report/names.js";
import type { AuthoredBlock } from "./author.js";
import type { Executor } from "./executor.js";
import { decodeHeader } from "./header.js";

/** The longest wait that a timer takes, less some room for the watchdog's delay. */
const LONGEST_LIMIT_MS = 2 ** 31 - 10_000;
const ITEMS_NAMED = 5;

/** @throws ForkError */
export function checkImport(executor: Executor, block: AuthoredBlock<unknown>): void {
  const { runtimeHeader, extrinsics, base } = block;
  const input = Buffer.concat([runtimeHeader, compactNumber.enc(extrinsics.length), ...extrinsics]);
  const overlay = new ImportOverlay(base);
  // The author had the time limit for the block's start, for each extrinsic and for its end.
  const limit = Math.min(executor.timeLimit * (extrinsics.length + 2), LONGEST_LIMIT_MS);
  try {
    // The runtime's logs were shown while the block was authored.
    withTimeLimit(limit, () =>
      executor.call(overlay, "Core_execute_block", input, { onLog: undefined }),
    );
  } catch (cause) {
    if (!(cause instanceof RuntimeTrapError)) throw cause;
    const keys = overlay.atRoot ? differingKeys(overlay.atRoot, block) : [];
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
  let names: Names | undefined;
  try {
    names = new Names(executor.call(base, "Metadata_metadata"));
  } catch {
    // Without the metadata, the keys are shown as they are.
  }
  const items = [...new Set(keys.map((key) => names?.storageItem(key) ?? toHex(key)))];
  const more = items.length - ITEMS_NAMED;
  return items.slice(0, ITEMS_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
