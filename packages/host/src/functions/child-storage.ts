// Each function takes the child's key first, without `:child_storage:default:`.
import type { TrieWrites } from "../storage/trie-writes.js";
import { trieVersionOf, type CallContext, type HostFunctions, type Span } from "./call-context.js";
import {
  cursorAt,
  limitAt,
  nextKey,
  readInto,
  returnCounts,
  returnOutcome,
} from "./trie-access.js";

function trieOf(context: CallContext, child: Span): TrieWrites {
  return context.overlay.child(context.hex(child));
}

function root(context: CallContext, child: Span, version: number): Span {
  return context.returnSpan(context.overlay.childRoot(context.hex(child), trieVersionOf(version)));
}

export const childStorageFunctions: HostFunctions = {
  ext_default_child_storage_get_version_1: {
    signature: "(i64, i64) -> i64",
    run: (context, child: Span, key: Span) =>
      context.returnOptionalBytes(trieOf(context, child).read(context.hex(key))),
  },
  ext_default_child_storage_read_version_1: {
    signature: "(i64, i64, i64, i32) -> i64",
    run: (context, child: Span, key: Span, out: Span, offset: number) =>
      readInto(context, trieOf(context, child).read(context.hex(key)), out, offset),
  },
  ext_default_child_storage_exists_version_1: {
    signature: "(i64, i64) -> i32",
    run: (context, child: Span, key: Span) =>
      trieOf(context, child).read(context.hex(key)) ? 1 : 0,
  },
  ext_default_child_storage_next_key_version_1: {
    signature: "(i64, i64) -> i64",
    run: (context, child: Span, key: Span) => nextKey(context, trieOf(context, child), key),
  },
  ext_default_child_storage_set_version_1: {
    signature: "(i64, i64, i64)",
    run(context, child: Span, key: Span, value: Span) {
      trieOf(context, child).write(context.hex(key), context.view(value).slice());
    },
  },
  ext_default_child_storage_clear_version_1: {
    signature: "(i64, i64)",
    run(context, child: Span, key: Span) {
      trieOf(context, child).write(context.hex(key), null);
    },
  },
  ext_default_child_storage_clear_prefix_version_1: {
    signature: "(i64, i64)",
    run(context, child: Span, prefix: Span) {
      trieOf(context, child).clearPrefix(context.hex(prefix));
    },
  },
  ext_default_child_storage_clear_prefix_version_2: {
    signature: "(i64, i64, i64) -> i64",
    run(context, child: Span, prefix: Span, limit: Span) {
      const trie = trieOf(context, child);
      return returnOutcome(context, trie.clearPrefix(context.hex(prefix), limitAt(context, limit)));
    },
  },
  ext_default_child_storage_clear_prefix_version_3: {
    signature: "(i64, i64, i64, i64) -> i64",
    run(context, child: Span, prefix: Span, limit: Span, cursor: Span) {
      const bounds = [limitAt(context, limit), cursorAt(context, cursor)] as const;
      return returnCounts(
        context,
        trieOf(context, child).clearPrefix(context.hex(prefix), ...bounds),
      );
    },
  },
  ext_default_child_storage_storage_kill_version_1: {
    signature: "(i64)",
    run(context, child: Span) {
      trieOf(context, child).clearPrefix("");
    },
  },
  ext_default_child_storage_storage_kill_version_2: {
    signature: "(i64, i64) -> i32",
    run(context, child: Span, limit: Span) {
      const { cursor } = trieOf(context, child).clearPrefix("", limitAt(context, limit));
      return cursor === undefined ? 1 : 0;
    },
  },
  ext_default_child_storage_storage_kill_version_3: {
    signature: "(i64, i64) -> i64",
    run: (context, child: Span, limit: Span) =>
      returnOutcome(context, trieOf(context, child).clearPrefix("", limitAt(context, limit))),
  },
  ext_default_child_storage_storage_kill_version_4: {
    signature: "(i64, i64, i64) -> i64",
    run(context, child: Span, limit: Span, cursor: Span) {
      const bounds = [limitAt(context, limit), cursorAt(context, cursor)] as const;
      return returnCounts(context, trieOf(context, child).clearPrefix("", ...bounds));
    },
  },
  ext_default_child_storage_root_version_1: {
    signature: "(i64) -> i64",
    run: (context, child: Span) => root(context, child, 0),
  },
  ext_default_child_storage_root_version_2: { signature: "(i64, i32) -> i64", run: root },
};
