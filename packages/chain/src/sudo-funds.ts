// Whether the holder of a sudo key can use it. Its fee is refunded, but it must be paid in advance.
import type { State } from "@subsembly/host";
import { MockSignatures } from "@subsembly/host/internal";
import { genesisHeader } from "./blocks/header.js";
import { hashOf, NO_BYTES } from "./bytes.js";
import { isRuntimeFault, ValueError } from "./errors.js";
import type { Executor } from "./executor.js";
import type { StorageItem } from "./metadata/storage.js";
import { buildTransaction } from "./transactions/extrinsic.js";
import { mockSigner } from "./transactions/mock-signer.js";
import { refusalIn, validationInput } from "./transactions/validity.js";

/** A sentence for each sudo key, under any pallet's name, whose smallest call block 0 would refuse for its fee. */
export function unfundedSudoKeys(executor: Executor, genesis: State): string[] {
  try {
    const keys = executor
      .metadata(genesis)
      .storage.filter(({ name, keys }) => name === "Key" && keys.length === 0);
    return keys.flatMap((item) => tryKey(executor, genesis, item));
  } catch (error) {
    // Nothing is known of a runtime for which no such transaction can be built.
    if (error instanceof ValueError || isRuntimeFault(error)) return [];
    throw error;
  }
}

function tryKey(executor: Executor, genesis: State, item: StorageItem): string[] {
  const metadata = executor.metadata(genesis);
  const name = `${item.pallet}.sudo`;
  const isSudo = metadata.cases.of(metadata.callType).some((call) => call.name === name);
  const holder: unknown = isSudo ? item.get(genesis) : null;
  if (typeof holder !== "string") return [];

  const call = metadata.encodeCall(name, [{ "System.remark": [NO_BYTES] }]);
  const hash = hashOf(genesisHeader(genesis));
  const terms = { version: executor.version(genesis), genesisHash: hash, nonce: 0 };
  const transaction = buildTransaction(metadata, call, mockSigner(metadata, holder), terms);
  const output = executor.call(
    genesis,
    "TaggedTransactionQueue_validate_transaction",
    validationInput(transaction, "external", { hash }),
    { signatureCache: new MockSignatures() },
  );
  if (!refusalIn(output)?.isUnpaid) return [];
  return [
    `${item.label} is ${holder}, which has too little to pay a fee in advance, so its calls would be refused. Give it funds.`,
  ];
}
