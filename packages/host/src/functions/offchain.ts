import { equal } from "../bytes.js";
import type { Offchain } from "../call-options.js";
import { encodeBytes, encodeCompact } from "../scale.js";
import type { CallContext, HostFunction, HostFunctions, Span } from "./call-context.js";

const END_OF_TIME = 2n ** 64n - 1n;

function offchainOf({ options }: CallContext): Offchain {
  if (!options.offchain) throw new Error("only an offchain call may use this function");
  return options.offchain;
}

/** Kind 0 is persistent. Nodes have never implemented kind 1: it stays empty. */
function localStorage(context: CallContext, kind: number): Offchain | undefined {
  const offchain = offchainOf(context);
  if (kind !== 0 && kind !== 1) throw new Error(`expected storage kind 0 or 1, found ${kind}`);
  return kind === 0 ? offchain : undefined;
}

function now(context: CallContext): bigint {
  const time = offchainOf(context).timestamp() + context.slept;
  return time < END_OF_TIME ? time : END_OF_TIME;
}

/** A node that was built with HTTP switched off ends the worker in the same way. */
function withoutHttp(signature: string): HostFunction {
  return {
    signature,
    run(context) {
      offchainOf(context);
      throw new Error("this host makes no HTTP requests, so run this worker on a node");
    },
  };
}

export const offchainFunctions: HostFunctions = {
  ext_offchain_is_validator_version_1: {
    signature: "() -> i32",
    run: (context) => (offchainOf(context).isValidator ? 1 : 0),
  },
  ext_offchain_timestamp_version_1: {
    signature: "() -> i64",
    run: now,
  },
  ext_offchain_sleep_until_version_1: {
    signature: "(i64)",
    run(context, deadline: bigint) {
      const wait = BigInt.asUintN(64, deadline) - now(context);
      if (wait > 0n) context.slept += wait;
    },
  },
  ext_offchain_network_state_version_1: {
    signature: "() -> i64",
    run(context) {
      const { peerId } = offchainOf(context);
      // A node encodes the id twice. The list after it is of its addresses, and here there are none.
      return peerId
        ? context.returnSpan(Uint8Array.of(0), encodeBytes(encodeBytes(peerId)), encodeCompact(0))
        : context.returnSpan(Uint8Array.of(1));
    },
  },
  // There are no peers to let in or keep out, so the list is only checked.
  ext_offchain_set_authorized_nodes_version_1: {
    signature: "(i64, i32)",
    run(context, nodes: Span) {
      offchainOf(context);
      context.reader(nodes).vec((reader) => reader.bytes());
    },
  },
  ext_offchain_http_request_start_version_1: withoutHttp("(i64, i64, i64) -> i64"),
  ext_offchain_http_request_add_header_version_1: withoutHttp("(i32, i64, i64) -> i64"),
  ext_offchain_http_request_write_body_version_1: withoutHttp("(i32, i64, i64) -> i64"),
  ext_offchain_http_response_wait_version_1: withoutHttp("(i64, i64) -> i64"),
  ext_offchain_http_response_headers_version_1: withoutHttp("(i32) -> i64"),
  ext_offchain_http_response_read_body_version_1: withoutHttp("(i32, i64, i64) -> i64"),
  ext_offchain_random_seed_version_1: {
    signature: "() -> i32",
    run(context) {
      const seed = offchainOf(context).randomSeed();
      if (seed.length !== 32) throw new Error(`expected a seed of 32 bytes, found ${seed.length}`);
      return context.returnArray(seed);
    },
  },
  ext_offchain_submit_transaction_version_1: {
    signature: "(i64) -> i64",
    run(context, extrinsic: Span) {
      const accepted = offchainOf(context).submitTransaction(context.view(extrinsic).slice());
      return context.returnSpan(Uint8Array.of(accepted ? 0 : 1));
    },
  },
  ext_offchain_local_storage_get_version_1: {
    signature: "(i32, i64) -> i64",
    run: (context, kind: number, key: Span) =>
      context.returnOptionalBytes(localStorage(context, kind)?.get(context.view(key).slice())),
  },
  ext_offchain_local_storage_set_version_1: {
    signature: "(i32, i64, i64)",
    run(context, kind: number, key: Span, value: Span) {
      localStorage(context, kind)?.set(context.view(key).slice(), context.view(value).slice());
    },
  },
  ext_offchain_local_storage_clear_version_1: {
    signature: "(i32, i64)",
    run(context, kind: number, key: Span) {
      localStorage(context, kind)?.set(context.view(key).slice(), undefined);
    },
  },
  ext_offchain_local_storage_compare_and_set_version_1: {
    signature: "(i32, i64, i64, i64) -> i32",
    run(context, kind: number, keySpan: Span, expectedSpan: Span, value: Span) {
      const storage = localStorage(context, kind);
      const key = context.view(keySpan).slice();
      const expected = context.reader(expectedSpan).option((reader) => reader.bytes());
      const found = storage?.get(key);
      if (!storage || !(expected && found ? equal(expected, found) : expected === found)) return 0;
      storage.set(key, context.view(value).slice());
      return 1;
    },
  },
  ext_offchain_index_set_version_1: {
    signature: "(i64, i64)",
    run(context, key: Span, value: Span) {
      context.overlay.writeIndex(context.hex(key), context.view(value).slice());
    },
  },
  ext_offchain_index_clear_version_1: {
    signature: "(i64)",
    run(context, key: Span) {
      context.overlay.writeIndex(context.hex(key), null);
    },
  },
};
