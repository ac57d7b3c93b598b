// The runtime's verdicts on transactions.
import { concat, fromHex, toHex, type Hex } from "../bytes.js";
import { integerTypes, ScaleReader, type IntegerType } from "../values/scale.js";

const SOURCES = { inBlock: 0, local: 1, external: 2 };

/** By index. Wallets match on these phrases, so they are the ones that Substrate's nodes give. */
const INVALID = [
  "Transaction call is not expected",
  "Inability to pay some fees (e.g. account balance too low)",
  "Transaction will be valid in the future",
  "Transaction is outdated",
  "Transaction has a bad signature",
  "Transaction has an ancient birth block",
  "Transaction would exhaust the block limits",
  "Custom error",
  "A call was labelled as mandatory, but resulted in an Error.",
  "Transaction dispatch is mandatory; transactions must not be validated.",
  "Invalid signing address",
  "The implicit data was unable to be calculated",
  "The transaction extension did not authorize any origin",
];
const UNKNOWN = ["CannotLookup", "NoUnsignedValidator", "Custom"].map(
  (name) => `UnknownTransaction::${name}`,
);
const PAYMENT = 1;
const EXHAUSTS_RESOURCES = 6;
const U64 = integerTypes.get("u64") as IntegerType;

export interface Refusal {
  readonly type: "invalid" | "unknown";
  readonly reason: string;
  /** Whether the transaction may yet fit in another block. */
  readonly isTooLarge: boolean;
  /** Whether its sender cannot pay for it. */
  readonly isUnpaid: boolean;
}

export interface Valid {
  readonly type: "valid";
  readonly priority: bigint;
  readonly requires: readonly Hex[];
  readonly provides: readonly Hex[];
  readonly longevity: bigint;
  readonly propagate: boolean;
}

export function validationInput(
  extrinsic: Uint8Array,
  source: keyof typeof SOURCES,
  at: { readonly hash: string },
): Uint8Array {
  return concat(Uint8Array.of(SOURCES[source]), extrinsic, fromHex(at.hash));
}

/** The error in the output of `validate_transaction` or `apply_extrinsic`, if it has one. */
export function refusalIn([failed, kind, index = 0, custom]: Uint8Array): Refusal | undefined {
  if (failed === 0) return undefined;
  const phrase = (kind === 0 ? INVALID : UNKNOWN)[index] ?? `Error ${index}`;
  const withCode = kind === 0 ? `${phrase}: ${custom}` : `${phrase}(${custom})`;
  return {
    type: kind === 0 ? "invalid" : "unknown",
    reason: custom === undefined ? phrase : withCode,
    isTooLarge: kind === 0 && index === EXHAUSTS_RESOURCES,
    isUnpaid: kind === 0 && index === PAYMENT,
  };
}

export function decodeValidity(output: Uint8Array): Valid | Refusal {
  const refusal = refusalIn(output);
  if (refusal) return refusal;
  const reader = new ScaleReader(output, "The transaction's validity");
  const tags = (): Hex[] => reader.list(() => toHex(reader.prefixed()));
  reader.byte();
  return {
    type: "valid",
    priority: BigInt(reader.integer(U64)),
    requires: tags(),
    provides: tags(),
    longevity: BigInt(reader.integer(U64)),
    propagate: reader.bool(),
  };
}
