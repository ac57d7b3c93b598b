import { fromHex, toHex, toUtf8 } from "../bytes.js";
import { encodeOption, encodeU32 } from "../scale.js";
import { trieVersionOf, type CallContext, type HostFunctions, type Span } from "./call-context.js";

/** A node ignores, with no trap, a direct write or a removal that reaches into child tries. */
const CHILD_STORAGE = toHex(toUtf8(":child_storage:"));

function closeTransaction(context: CallContext): void {
  if (context.openTransactions === 0) throw new Error("the runtime has no open transaction");
  context.openTransactions--;
}

export const storageFunctions: HostFunctions = {
  ext_storage_get_version_1: {
    signature: "(i64) -> i64",
    run: (context, key: Span) =>
      context.returnOptionalBytes(context.overlay.read(context.hex(key))),
  },
  ext_storage_read_version_1: {
    signature: "(i64, i64, i32) -> i64",
    run(context, key: Span, out: Span, offset: number) {
      const target = context.view(out);
      const rest = context.overlay.read(context.hex(key))?.subarray(offset >>> 0);
      if (rest) target.set(rest.subarray(0, target.length));
      return context.returnSpan(encodeOption(rest && encodeU32(rest.length)));
    },
  },
  ext_storage_exists_version_1: {
    signature: "(i64) -> i32",
    run: (context, key: Span) => (context.overlay.read(context.hex(key)) ? 1 : 0),
  },
  ext_storage_next_key_version_1: {
    signature: "(i64) -> i64",
    run(context, key: Span) {
      const next = context.overlay.keyAfter(context.hex(key));
      return context.returnOptionalBytes(next === undefined ? undefined : fromHex(next));
    },
  },
  ext_storage_set_version_1: {
    signature: "(i64, i64)",
    run(context, keySpan: Span, valueSpan: Span) {
      const [key, value] = [context.hex(keySpan), context.view(valueSpan)];
      if (!key.startsWith(CHILD_STORAGE)) context.overlay.write(key, value.slice());
    },
  },
  ext_storage_append_version_1: {
    signature: "(i64, i64)",
    run(context, key: Span, item: Span) {
      context.overlay.append(context.hex(key), context.view(item));
    },
  },
  ext_storage_clear_version_1: {
    signature: "(i64)",
    run(context, keySpan: Span) {
      const key = context.hex(keySpan);
      if (!key.startsWith(CHILD_STORAGE)) context.overlay.write(key, null);
    },
  },
  ext_storage_clear_prefix_version_2: {
    signature: "(i64, i64) -> i64",
    run(context, prefixSpan: Span, limitSpan: Span) {
      const prefix = context.hex(prefixSpan);
      const limit = context.reader(limitSpan).option((reader) => reader.u32());
      const { visited, done } =
        prefix.startsWith(CHILD_STORAGE) || CHILD_STORAGE.startsWith(prefix)
          ? { visited: 0, done: true }
          : context.overlay.clearPrefix(prefix, limit);
      return context.returnSpan(Uint8Array.of(done ? 0 : 1), encodeU32(visited));
    },
  },
  ext_storage_root_version_2: {
    signature: "(i32) -> i64",
    run: (context, version: number) =>
      context.returnSpan(context.overlay.toState(trieVersionOf(version)).root()),
  },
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
