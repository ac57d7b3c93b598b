// Functions through which a runtime tells a node what bears on neither the state nor the call.
import type { CallContext, HostFunctions, Span } from "./call-context.js";

/** Tracing is off, so nothing is enabled, and a span that is entered all the same gets the id 1. */
function untraced<Answer>(answer: Answer): (context: CallContext, subject: Span) => Answer {
  return (context, subject) => {
    context.view(subject);
    return answer;
  };
}

export const unobservedFunctions: HostFunctions = {
  ext_wasm_tracing_enabled_version_1: { signature: "(i64) -> i32", run: untraced(0) },
  ext_wasm_tracing_enter_span_version_1: { signature: "(i64) -> i64", run: untraced(1n) },
  ext_wasm_tracing_event_version_1: { signature: "(i64)", run: untraced(undefined) },
  ext_wasm_tracing_exit_version_1: {
    signature: "(i64)",
    run(_context, id: bigint) {
      if (id === 0n) throw new Error("no span has the id 0");
    },
  },
  // These tell a node's database which data to keep after it prunes the block. The host has none.
  ext_transaction_index_index_version_1: {
    signature: "(i32, i32, i32)",
    run(context, _extrinsic: number, _size: number, hash: number) {
      context.array(hash, 32);
    },
  },
  ext_transaction_index_renew_version_1: {
    signature: "(i32, i32)",
    run(context, _extrinsic: number, hash: number) {
      context.array(hash, 32);
    },
  },
};
