// Builds extrinsics as a wallet does, from the metadata's list of extensions.
import { Blake2256 } from "@polkadot-api/substrate-bindings";
import { signAs } from "./accounts.js";
import type { Moment } from "./blocks.js";
import type { Build } from "./build.js";
import { checkKeys, named } from "./names.js";
import { storageItem } from "./storage.js";
import { fromHex, hex, isRecord, join, type Value } from "./values/plain.js";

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

export interface Transaction {
  /** The extrinsic in hex, without its length. */
  readonly extrinsic: string;
  /** Its call, or `null` if the extrinsic came from an offchain worker and is not a bare one. */
  readonly call: Value;
}

const BARE = [0x04, 0x05];
const SIGNED = 0x84;
const GENERAL = 0x45;
/** A longer payload is signed by its hash. */
const MAX_PLAIN_PAYLOAD = 256;

export function makeTransaction(moment: Moment, sender: Sender, call: Uint8Array): Transaction {
  const { build } = moment;
  const extrinsic = hex(join([...preamble(moment, sender, call), call]));
  return { extrinsic, call: build.decode(build.metadata.outerEnums.call, call, "The call") };
}

export function isBare(extrinsic: string): boolean {
  return BARE.includes(Number(extrinsic.slice(0, "0x00".length)));
}

export function readTransaction(build: Build, extrinsic: string): Transaction {
  const bytes = fromHex(extrinsic);
  const call = isBare(extrinsic)
    ? build.decode(build.metadata.outerEnums.call, bytes.subarray(1), "The submitted call")
    : null;
  return { extrinsic, call };
}

function preamble(moment: Moment, sender: Sender, call: Uint8Array): Uint8Array[] {
  if (sender === "None") return [Uint8Array.of(0x04)];
  const terms = typeof sender === "string" ? { signer: sender } : sender;
  if (!isRecord(terms) || terms.signer === "Root")
    throw new TypeError(
      'A transaction comes from an account or "None". Use dispatch for other origins.',
    );
  checkKeys("A sender", terms, ["signer", "nonce", "tip", "extensions"]);

  const { build } = moment;
  const { extrinsic } = build.metadata;
  const extensions = extrinsic.extensionsByVersion[0] ?? [];
  for (const [name, given] of Object.entries(terms.extensions ?? {})) {
    named("The runtime has no extension", name, extensions, ({ identifier }) => identifier);
    checkKeys(name, given, ["value", "implicit"]);
  }
  const isSigned = terms.signer !== "None";
  const address = isSigned && build.encode(extrinsic.address, terms.signer, "The signer");
  const usual = usualTerms(moment, terms);
  const part = (key: "value" | "implicit"): Uint8Array[] =>
    extensions.map(({ identifier, type, additionalSigned }) => {
      const id = key === "value" ? type : additionalSigned;
      if (build.types.isEmpty(id)) return new Uint8Array();
      const given = { ...usual[identifier], ...terms.extensions?.[identifier] }[key];
      if (given !== undefined) return build.encode(id, given, `${identifier}.${key}`);
      throw new TypeError(
        `The kit does not know what ${identifier} needs. Send as { signer, extensions: { ${identifier}: { ${key}: ... } } }.`,
      );
    });

  const carried = part("value");
  if (!address) return [Uint8Array.of(GENERAL, 0), ...carried];
  const payload = join([call, ...carried, ...part("implicit")]);
  const signed = payload.length > MAX_PLAIN_PAYLOAD ? Blake2256(payload) : payload;
  const signature = { Sr25519: signAs(terms.signer, signed) };
  return [
    Uint8Array.of(SIGNED),
    address,
    build.encode(extrinsic.signature, signature, "The signature"),
    ...carried,
  ];
}

/** What makes a valid, immortal transaction. */
function usualTerms({ build, state }: Moment, terms: Terms): NonNullable<Terms["extensions"]> {
  const { signer, nonce, tip = 0 } = terms;
  const { specVersion, transactionVersion } = build.runtime.version;
  const genesis = storageItem(build, "System.BlockHash").get(state, [0]);
  const account =
    signer === "None" ? null : storageItem(build, "System.Account").get(state, [signer]);
  return {
    CheckSpecVersion: { implicit: specVersion },
    CheckTxVersion: { implicit: transactionVersion },
    CheckGenesis: { implicit: genesis },
    CheckMortality: { value: "Immortal", implicit: genesis },
    CheckNonce: { value: nonce ?? account?.nonce ?? 0 },
    ChargeTransactionPayment: { value: tip },
    CheckMetadataHash: { value: ["Disabled"], implicit: null },
  };
}
