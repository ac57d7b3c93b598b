import { toHex, toUtf8 } from "../bytes.js";
import type { Removal } from "../storage/trie-writes.js";
import { trieVersionOf, type CallContext, type HostFunctions, type Span } from "./call-context.js";
import {
  cursorAt,
  limitAt,
  nextKey,
  readInto,
  returnCounts,
  returnOutcome,
} from "./trie-access.js";

/** A node ignores, with no trap, a direct write or a removal that reaches into child tries. */
const CHILD_STORAGE = toHex(toUtf8(":child_storage:"));

function clearPrefix(context: CallContext, span: Span, limit?: number, cursor?: string): Removal {
  const prefix = context.hex(span);
  return prefix.startsWith(CHILD_STORAGE) || CHILD_STORAGE.startsWith(prefix)
    ? { cursor: undefined, visited: 0, stored: 0, written: 0 }
    : context.overlay.top.clearPrefix(prefix, limit, cursor);
}

function root(context: CallContext, version: number): Span {
  return context.returnSpan(context.overlay.toState(trieVersionOf(version)).root());
}

function closeTransaction(context: CallContext): void {
  if (context.openTransactions === 0) throw new Error("the runtime has no open transaction");
  context.openTransactions--;
}

export const storageFunctions: HostFunctions = {
  ext_storage_get_version_1: {
    signature: "(i64) -> i64",
    run: (context, key: Span) =>
      context.returnOptionalBytes(context.overlay.top.read(context.hex(key))),
  },
  ext_storage_read_version_1: {
    signature: "(i64, i64, i32) -> i64",
    run: (context, key: Span, out: Span, offset: number) =>
      readInto(context, context.overlay.top.read(context.hex(key)), out, offset),
  },
  ext_storage_exists_version_1: {
    signature: "(i64) -> i32",
    run: (context, key: Span) => (context.overlay.top.read(context.hex(key)) ? 1 : 0),
  },
  ext_storage_next_key_version_1: {
    signature: "(i64) -> i64",
    run: (context, key: Span) => nextKey(context, context.overlay.top, key),
  },
  ext_storage_set_version_1: {
    signature: "(i64, i64)",
    run(context, keySpan: Span, valueSpan: Span) {
      const [key, value] = [context.hex(keySpan), context.view(valueSpan)];
      if (!key.startsWith(CHILD_STORAGE)) context.overlay.top.write(key, value.slice());
    },
  },
  ext_storage_append_version_1: {
    signature: "(i64, i64)",
    run(context, key: Span, item: Span) {
      context.overlay.top.append(context.hex(key), context.view(item));
    },
  },
  ext_storage_clear_version_1: {
    signature: "(i64)",
    run(context, keySpan: Span) {
      const key = context.hex(keySpan);
      if (!key.startsWith(CHILD_STORAGE)) context.overlay.top.write(key, null);
    },
  },
  ext_storage_clear_prefix_version_1: {
    signature: "(i64)",
    run(context, prefix: Span) {
      clearPrefix(context, prefix);
    },
  },
  ext_storage_clear_prefix_version_2: {
    signature: "(i64, i64) -> i64",
    run: (context, prefix: Span, limit: Span) =>
      returnOutcome(context, clearPrefix(context, prefix, limitAt(context, limit))),
  },
  ext_storage_clear_prefix_version_3: {
    signature: "(i64, i64, i64) -> i64",
    run(context, prefix: Span, limit: Span, cursor: Span) {
      const bounds = [limitAt(context, limit), cursorAt(context, cursor)] as const;
      return returnCounts(context, clearPrefix(context, prefix, ...bounds));
    },
  },
  ext_storage_root_version_1: { signature: "() -> i64", run: (context) => root(context, 0) },
  ext_storage_root_version_2: { signature: "(i32) -> i64", run: root },
  // Nodes no longer keep a trie of changes, and tell old runtimes that there is none.
  ext_storage_changes_root_version_1: {
    signature: "(i64) -> i64",
    run: (context) => context.returnOptionalBytes(undefined),
  },
  // Only parachains' nodes have this. One that records no proof answers with the largest `u64`.
  ext_storage_proof_size_storage_proof_size_version_1: { signature: "() -> i64", run: () => -1n },
  ext_storage_start_transaction_version_1: {
    signature: "()",
    run(context) {
      context.openTransactions++;
      context.overlay.startTransaction();
    },
  },
  ext_storage_commit_transaction_version_1: {
    signature: "()",
    run(context) {
      closeTransaction(context);
      context.overlay.commitTransaction();
    },
  },
  ext_storage_rollback_transaction_version_1: {
    signature: "()",
    run(context) {
      closeTransaction(context);
      context.overlay.rollbackTransaction();
    },
  },
};
