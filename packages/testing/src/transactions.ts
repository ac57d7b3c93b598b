// The transactions of a test, signed with the keys of its accounts.
import {
  bareExtrinsic,
  buildTransaction,
  checkKeys,
  formatOf,
  fromHex,
  isRecord,
  readExtrinsic,
  toBytes,
  UnknownExtensionError,
  withLength,
  withoutLength,
  type Signer,
} from "@subsembly/chain/internal";
import { signAs } from "./accounts.js";
import type { Moment } from "./blocks.js";
import type { Build } from "./build.js";
import type { RuntimeTypes } from "./types/runtimes.js";
import { hex, type Value } from "./values.js";

/** An account, `"None"` for an unsigned transaction, or either with terms. */
export type Sender = string | Terms;

export interface Terms {
  /** `"None"` makes a transaction that has extensions and no signature. */
  readonly signer: string;
  readonly nonce?: number;
  readonly tip?: bigint | number;
  /** By extension: what it carries, and what it adds to the signed bytes. */
  readonly extensions?: Readonly<Record<string, { value?: Value; implicit?: Value }>>;
}

export interface Transaction<R extends RuntimeTypes = RuntimeTypes> {
  /** The extrinsic in hex, without its length. */
  readonly extrinsic: string;
  /** Its call, or `null` if the extrinsic came from an offchain worker and is not a bare one. */
  readonly call: R["call"] | null;
}

export function makeTransaction(moment: Moment, sender: Sender, call: Uint8Array): Transaction {
  const { metadata } = moment.build;
  const encoded = sender === "None" ? bareExtrinsic(call) : withTerms(moment, sender, call);
  return {
    extrinsic: hex(withoutLength(encoded, "The transaction")),
    call: metadata.decode(metadata.callType, call, "The call"),
  };
}

export function readTransaction({ metadata }: Build, extrinsic: string): Transaction {
  const encoded = withLength(fromHex(extrinsic));
  const call = formatOf(encoded) === "bare" ? readExtrinsic(metadata, encoded).call : null;
  return { extrinsic, call };
}

function withTerms({ build, state }: Moment, sender: Sender, call: Uint8Array): Uint8Array {
  const terms = typeof sender === "string" ? { signer: sender } : sender;
  if (!isRecord(terms) || terms.signer === "Root")
    throw new TypeError(
      'A transaction comes from an account or "None". Use dispatch for other origins.',
    );
  checkKeys("A sender", terms, ["signer", "nonce", "tip", "extensions"]);

  const { metadata, runtime } = build;
  const { signer: address, nonce, tip, extensions } = terms as Terms;
  const signer: Signer | undefined =
    address === "None"
      ? undefined
      : { address, sign: (message) => ({ Sr25519: signAs(address, message) }) };
  const account =
    signer && metadata.item("System.Account").get(state, [toBytes(address, 32, "The signer")]);
  try {
    return buildTransaction(metadata, call, signer, {
      version: runtime.version,
      genesisHash: metadata.item("System.BlockHash").get(state, [0]),
      nonce: nonce ?? account?.nonce ?? 0,
      tip,
      extensions,
    });
  } catch (cause) {
    if (!(cause instanceof UnknownExtensionError)) throw cause;
    const { extension, part } = cause;
    throw new TypeError(
      `The kit does not know what ${extension} needs. Send as { signer, extensions: { ${extension}: { ${part}: ... } } }.`,
      { cause },
    );
  }
}
