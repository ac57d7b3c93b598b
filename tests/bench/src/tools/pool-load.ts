// Takes transactions through a pool, from submission to a finalized block. Their validity is worked
// out beforehand, so that all the time is the pool's own.
import { createHash } from "node:crypto";
import { TransactionPool, type Validity } from "@subsembly/transaction-pool";

/** About as many transfers as a block holds. */
const BLOCK_SIZE = 2000;
const EXTRINSIC_BYTES = 145;
const PRIORITIES = 1000;

/** How the transactions depend on each other. */
export interface Shape {
  /** How many each sender has, with consecutive nonces. */
  readonly perSender: number;
  /** Whether the last comes first, so that each waits as a future. */
  readonly isReversed?: boolean;
}

interface Prepared {
  readonly extrinsic: Uint8Array;
  readonly validity: Validity & { readonly type: "valid" };
  /** The same, for when the sender's previous transaction is in a block. */
  readonly validityAsNext: Validity;
  readonly previous: number | undefined;
}

export interface Load {
  readonly hashes: readonly string[];
  readonly transactions: readonly Prepared[];
  readonly arrivals: readonly Prepared[];
}

function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}

/** The extrinsics lie in one buffer, in order. */
function positionOf(extrinsic: Uint8Array): number {
  return extrinsic.byteOffset / EXTRINSIC_BYTES;
}

export function prepareLoad(count: number, { perSender, isReversed }: Shape): Load {
  const senders = Math.ceil(count / Math.min(perSender, count));
  const buffer = new ArrayBuffer(count * EXTRINSIC_BYTES);
  const tagOf = (position: number): string => digest(`tag ${position}`).toString("hex");
  const transactions = Array.from({ length: count }, (_, position): Prepared => {
    const extrinsic = new Uint8Array(buffer, position * EXTRINSIC_BYTES, EXTRINSIC_BYTES);
    const previous = position < senders ? undefined : position - senders;
    const validity = {
      type: "valid",
      priority: BigInt(digest(`priority ${position}`).readUInt32LE() % PRIORITIES),
      longevity: 2n ** 64n - 1n,
      requires: previous === undefined ? [] : [tagOf(previous)],
      provides: [tagOf(position)],
      propagate: true,
    } as const;
    const validityAsNext = { ...validity, requires: [] };
    return { extrinsic, validity, validityAsNext, previous };
  });
  const hashes = transactions.map((_, position) => digest(`hash ${position}`).toString("hex"));
  return { hashes, transactions, arrivals: isReversed ? transactions.toReversed() : transactions };
}

/** Fills a new pool with all of them, and empties it block by block. Throws if any is lost. */
export async function runLoad({ hashes, transactions, arrivals }: Load): Promise<void> {
  const isIncluded = new Uint8Array(transactions.length);
  const limit = { count: transactions.length, bytes: Infinity };
  const pool = new TransactionPool({
    head: { hash: "0", number: 0 },
    hash: (extrinsic) => hashes[positionOf(extrinsic)] as string,
    validate(extrinsic) {
      const { previous, validity, validityAsNext } = transactions[
        positionOf(extrinsic)
      ] as Prepared;
      return previous !== undefined && isIncluded[previous] ? validityAsNext : validity;
    },
    now: Date.now,
    readyLimit: limit,
    futureLimit: limit,
  });

  let finalized = 0;
  const onStatus = ({ type }: { type: string }): void => {
    if (type === "finalized") finalized++;
  };
  for (const { extrinsic } of arrivals) await pool.submit(extrinsic, { onStatus });
  for (let number = 1; pool.status().ready > 0; number++) {
    const body: Uint8Array[] = [];
    for (const { data } of pool.ready()) {
      isIncluded[positionOf(data)] = 1;
      if (body.push(data) === BLOCK_SIZE) break;
    }
    await pool.blockImported({ hash: `${number}`, number }, body);
    pool.blockFinalized(number);
  }
  if (finalized !== transactions.length) {
    throw new Error(`Of ${transactions.length} transactions, ${finalized} were finalized.`);
  }
}
