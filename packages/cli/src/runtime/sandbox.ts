// Runs a chain in memory, where any account can send with no key.
import {
  ACCOUNTS,
  buildTransaction,
  earliestTime,
  Executor,
  genesisHeader,
  hashOf,
  mockSigner,
  NUMBER,
  openingOn,
  refusalIn,
  slotDurationOf,
  UnknownExtensionError,
  validationInput,
  type Hex,
  type Metadata,
  type Opening,
  type Parent,
  type Refusal,
  type Terms,
  type Value,
} from "@subsembly/chain/internal";
import type { StateBlock } from "@subsembly/dev-node";
import type { LogRecord, State, StorageChange } from "@subsembly/host";
import { MockSignatures } from "@subsembly/host/internal";
import { TIME_LIMIT_MS, type Code } from "./code.js";
import { decoding } from "./values.js";

const VALIDATE = "TaggedTransactionQueue_validate_transaction";

/** A block that another can be built on. */
export interface Head {
  readonly state: State;
  readonly parent: Parent;
}

/** @param block Absent for a spec, whose state is taken to be a genesis. */
export function headOf(state: State, block: StateBlock | undefined): Head {
  const stored = state.get(NUMBER);
  const number = stored && stored.length >= 4 ? Buffer.from(stored).readUInt32LE() : 0;
  const hash = (block?.hash as Hex | undefined) ?? hashOf(genesisHeader(state));
  return { state, parent: { hash, number: block?.number ?? number, timestamp: 0 } };
}

export class Sandbox {
  readonly executor: Executor;

  /** @param code The runtime of the states that it will run on. */
  constructor({ bytes, runtime, metadata }: Code, onLog?: (record: LogRecord) => void) {
    const signatureCache = new MockSignatures();
    this.executor = new Executor(TIME_LIMIT_MS, { signatureCache, onLog, logLevel: "info" });
    this.executor.adopt(bytes, runtime, metadata);
  }

  /** The next slot that the runtime would take. */
  opening({ state, parent }: Head): Opening {
    const duration = slotDurationOf(this.executor, state);
    // The stored time stands still if the pallet that kept it was renamed.
    const time = Math.max(earliestTime(parent, state, duration), parent.timestamp + duration);
    return openingOn(this.executor, parent, state, time);
  }

  /** Why a node's pool would not take the extrinsic from a peer, if it would not. */
  poolRefusal({ state, parent }: Head, extrinsic: Uint8Array): Refusal | undefined {
    const input = validationInput(extrinsic, "external", parent);
    return refusalIn(this.executor.call(state, VALIDATE, input));
  }

  /**
   * A transaction with the mock signature. An extension that has no usual data gets zeros.
   * @throws ValueError
   */
  transaction({ state, parent }: Head, call: Uint8Array, sender: string, tip = 0n): Uint8Array {
    const metadata = this.executor.metadata(state);
    const signer = mockSigner(metadata, sender);
    const extensions: Record<string, { value?: Value; implicit?: Value }> = {};
    // What is only signed, such as the genesis hash, is never looked at.
    const terms: Terms = {
      version: this.executor.version(state),
      genesisHash: parent.hash,
      nonce: accountOf(metadata, state, sender)?.nonce ?? 0,
      tip,
      extensions,
    };
    for (;;) {
      try {
        return buildTransaction(metadata, call, signer, terms);
      } catch (error) {
        if (!(error instanceof UnknownExtensionError)) throw error;
        const { extension, part } = error;
        const found = metadata.extensions.find(({ identifier }) => identifier === extension);
        const type = (part === "value" ? found?.type : found?.additionalSigned) ?? -1;
        const zero = metadata.looseEncoder.value(type, undefined, extension);
        const given = metadata.decode(type, zero, extension);
        extensions[extension] = { ...extensions[extension], [part]: given };
      }
    }
  }
}

/** The write that gives an account more than any fee. None if the runtime keeps funds elsewhere. */
export function funding(metadata: Metadata, state: State, address: string): StorageChange[] {
  const account = accountOf(metadata, state, address);
  if (typeof account?.data?.free !== "bigint") return [];
  const item = metadata.item("System.Account");
  const typeOf = (type: number, name: string): number =>
    metadata.types.fields(type)?.find((field) => field.name === name)?.type ?? -1;
  const isWide = metadata.types.primitive(typeOf(typeOf(item.value, "data"), "free")) === "u128";
  const data = { ...account.data, free: isWide ? 2n ** 120n : 2n ** 62n };
  return [item.change([address], { ...account, providers: account.providers || 1, data })];
}

/** As the runtime reads it: an entry that does not decode is absent. */
function accountOf(metadata: Metadata, state: State, address: string): Value {
  const item = metadata.itemAt(ACCOUNTS);
  const stored = decoding(() => item?.get(state, [address]));
  return "value" in stored ? stored.value : item?.get({ get: () => undefined }, [address]);
}
