// The extrinsic that a command line asks for.
import { bareExtrinsic, readExtrinsic, ValueError, type Metadata } from "@subsembly/chain/internal";
import type { Head, Sandbox } from "../runtime/sandbox.js";
import { decoding } from "../runtime/values.js";
import { RootCourier } from "./as-root.js";
import type { TraceFlags } from "./flags.js";
import { CallWords, encodedIn, senderOf } from "./words.js";

export interface Request {
  readonly head: Head;
  /** What goes in the block. */
  readonly sent: Uint8Array;
  /** What the report is of. For Root, that is the call alone. */
  readonly shown: Uint8Array;
  readonly courier?: RootCourier;
}

/** @throws ValueError */
export function requestOf(
  sandbox: Sandbox,
  head: Head,
  words: readonly string[],
  { from, root, unsigned, tip }: TraceFlags,
): Request {
  const metadata = sandbox.executor.metadata(head.state);
  const encoded = encodedIn(words[0] ?? "");
  const hasSender = from !== undefined || root === true || unsigned === true;
  if (encoded) checkEncoded(metadata, encoded, hasSender);
  if (encoded && !hasSender) return { head, sent: encoded, shown: encoded };

  const call = encoded ?? new CallWords(metadata).call(words);
  if (root) {
    const courier = new RootCourier(metadata, head.state);
    const planted = { ...head, state: courier.state };
    const sent = sandbox.transaction(planted, courier.wrap(call), courier.address);
    return { head: planted, sent, shown: bareExtrinsic(call), courier };
  }
  const sent =
    from === undefined ? bareExtrinsic(call) : sandbox.transaction(head, call, senderOf(from), tip);
  return { head, sent, shown: sent };
}

function checkEncoded(metadata: Metadata, bytes: Uint8Array, hasSender: boolean): void {
  const asCall = decoding(() => metadata.decode(metadata.callType, bytes, "The call"));
  const asExtrinsic = decoding(() => readExtrinsic(metadata, bytes));
  const [wanted, other] = hasSender ? [asCall, asExtrinsic] : [asExtrinsic, asCall];
  if ("value" in wanted) return;
  if ("fault" in other) {
    const kind = hasSender ? "call" : "whole extrinsic";
    throw new ValueError(`The hex is no ${kind} of this runtime: ${wanted.fault}.`);
  }
  throw new ValueError(
    hasSender
      ? "The hex is a whole extrinsic, which says who sends it. Leave out --from, --root and --unsigned."
      : "The hex is a call, not a whole extrinsic. Say who sends it, with --from, --root or --unsigned.",
  );
}
