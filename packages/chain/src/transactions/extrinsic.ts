// Builds and reads extrinsics as a wallet does, from the metadata's list of extensions.
// An extrinsic here always starts with its length, as it does in a block and in a request.
import { Blake2256 } from "@polkadot-api/substrate-bindings";
import type { RuntimeVersion } from "@subsembly/host";
import { concat, NO_BYTES } from "../bytes.js";
import { ValueError } from "../errors.js";
import type { Metadata } from "../metadata/metadata.js";
import { checkKeys, named } from "../names.js";
import { Decoder } from "../values/decode.js";
import { PLAIN, type Notation, type Value } from "../values/notation.js";
import { ScaleReader, withLength } from "../values/scale.js";

const [BARE_4, SIGNED_4, GENERAL_5] = [0x04, 0x84, 0x45];
const [SIGNED, GENERAL] = [0x80, 0x40];
/** A longer payload is signed by its hash. */
const MAX_PLAIN_PAYLOAD = 256;

export interface Signer {
  /** In the plain form of the runtime's address type. */
  readonly address: Value;
  /** Gives the plain form of the runtime's signature type, such as `{ Sr25519: bytes }`. */
  sign(message: Uint8Array): Value;
}

/** What the extensions carry or sign. With no `extensions`, the transaction is immortal. */
export interface Terms {
  readonly version: Pick<RuntimeVersion, "specVersion" | "transactionVersion">;
  readonly genesisHash: Uint8Array | string;
  readonly nonce: number | bigint;
  readonly tip?: number | bigint;
  /** By extension: what it carries, and what it adds to the signed bytes. */
  readonly extensions?: Readonly<Record<string, { value?: Value; implicit?: Value }>>;
}

/** An extension has data that nobody gave, and no usual value. */
export class UnknownExtensionError extends ValueError {
  constructor(
    readonly extension: string,
    readonly part: "value" | "implicit",
  ) {
    super(`The transaction extension ${extension} needs data of its own, which was not given.`);
  }
}

export interface ReadExtrinsic {
  readonly format: "bare" | "signed" | "general";
  /** `null` unless it is signed. */
  readonly address: Value;
  readonly call: Value;
}

/** The parts of a signed transaction, encoded. */
export interface SignedParts {
  readonly address: Uint8Array;
  /** What the extensions carry. */
  readonly carried: Uint8Array;
  /** What they add to the signed bytes. */
  readonly implicit: Uint8Array;
  sign(message: Uint8Array): Uint8Array;
}

export function bareExtrinsic(call: Uint8Array, version = BARE_4): Uint8Array {
  return withLength(concat(Uint8Array.of(version), call));
}

/** It checks no part, so a test can make a transaction that no wallet would. */
export function signedExtrinsic(call: Uint8Array, parts: SignedParts): Uint8Array {
  const { address, carried, implicit } = parts;
  const payload = concat(call, carried, implicit);
  const signature = parts.sign(payload.length > MAX_PLAIN_PAYLOAD ? Blake2256(payload) : payload);
  return withLength(concat(Uint8Array.of(SIGNED_4), address, signature, carried, call));
}

/** It has extensions, and no signature. */
export function generalExtrinsic(
  call: Uint8Array,
  carried: Uint8Array,
  extensionVersion = 0,
): Uint8Array {
  return withLength(concat(Uint8Array.of(GENERAL_5, extensionVersion), carried, call));
}

/**
 * A signed transaction, or with no signer a general one, which has extensions and no signature.
 * @throws ValueError
 */
export function buildTransaction(
  metadata: Metadata,
  call: Uint8Array,
  signer: Signer | undefined,
  terms: Terms,
): Uint8Array {
  for (const [name, given] of Object.entries(terms.extensions ?? {})) {
    named("The runtime has no extension", name, metadata.extensions, (each) => each.identifier);
    checkKeys(name, given, ["value", "implicit"]);
  }
  const encode = (part: "Address" | "Signature", value: Value, where: string): Uint8Array =>
    metadata.encoder.value(metadata.partType(part) ?? -1, value, where);
  const address = signer && encode("Address", signer.address, "The signer");
  const carried = extensionData(metadata, terms, "value");
  if (!address) return generalExtrinsic(call, carried);
  return signedExtrinsic(call, {
    address,
    carried,
    implicit: extensionData(metadata, terms, "implicit"),
    sign: (message) => encode("Signature", signer.sign(message), "The signature"),
  });
}

/** @throws DecodeError */
export function formatOf(extrinsic: Uint8Array): ReadExtrinsic["format"] {
  return readFormat(new ScaleReader(extrinsic, "The extrinsic"));
}

/** @throws DecodeError */
export function readExtrinsic(
  metadata: Metadata,
  extrinsic: Uint8Array,
  notation: Notation = PLAIN,
): ReadExtrinsic {
  const reader = new ScaleReader(extrinsic, "The extrinsic");
  const decoder = new Decoder(metadata, reader, notation);
  const format = readFormat(reader);
  const address = format === "signed" ? decoder.read(metadata.partType("Address") ?? -1) : null;
  if (format === "signed") decoder.read(metadata.partType("Signature") ?? -1);
  const version = format === "general" ? reader.byte() : 0;
  const extensions = metadata.content.extrinsic.extensionsByVersion[version] ?? [];
  if (format !== "bare") for (const { type } of extensions) decoder.read(type);
  const call = decoder.read(metadata.callType);
  reader.finish();
  return { format, address, call };
}

function readFormat(reader: ScaleReader): ReadExtrinsic["format"] {
  reader.length();
  const byte = reader.byte();
  return byte & SIGNED ? "signed" : byte & GENERAL ? "general" : "bare";
}

function extensionData(metadata: Metadata, terms: Terms, part: "value" | "implicit"): Uint8Array {
  const usual = usualData(terms);
  const parts = metadata.extensions.map(({ identifier, type, additionalSigned }) => {
    const id = part === "value" ? type : additionalSigned;
    if (metadata.types.isEmpty(id)) return NO_BYTES;
    const given = { ...usual[identifier], ...terms.extensions?.[identifier] }[part];
    if (given === undefined) throw new UnknownExtensionError(identifier, part);
    return metadata.encoder.value(id, given, `${identifier}.${part}`);
  });
  return concat(...parts);
}

function usualData({
  version,
  genesisHash,
  nonce,
  tip = 0,
}: Terms): NonNullable<Terms["extensions"]> {
  return {
    CheckSpecVersion: { implicit: version.specVersion },
    CheckTxVersion: { implicit: version.transactionVersion },
    CheckGenesis: { implicit: genesisHash },
    CheckMortality: { value: "Immortal", implicit: genesisHash },
    CheckNonce: { value: nonce },
    ChargeTransactionPayment: { value: tip },
    ChargeAssetTxPayment: { value: [tip, null] },
    CheckMetadataHash: { value: ["Disabled"], implicit: null },
  };
}
