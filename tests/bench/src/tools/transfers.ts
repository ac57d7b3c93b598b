// Signed transfers for the template's development chain, and the proof that a node carried them out.
import { address, Balances } from "@subsembly/test-support/calls";
import { signed } from "@subsembly/test-support/extrinsics";
import { blake2_256 } from "@subsembly/test-support/hashes";
import { fromHex, readUnsigned, toHex, u32, type Bytes } from "@subsembly/test-support/scale";
import { alice, signer, type Signer } from "@subsembly/test-support/signers";
import { accountKey } from "@subsembly/test-support/storage";
import type { Client } from "@subsembly/test-support/node/client";

const SENDERS = 1000;
const ENDOWMENT = 10n ** 15n;
const AMOUNT = 10n ** 12n;
const FREE_BALANCE_AT = 16;

/** Each pays an account of its own, which does not exist before. */
export interface Transfer {
  readonly extrinsic: string;
  readonly recipient: Bytes;
  readonly amount: bigint;
}

export interface Workload {
  /** Alice pays each sender. */
  readonly funding: readonly Transfer[];
  /** The senders take turns. */
  readonly transfers: readonly Transfer[];
}

export function signWorkload(genesisHash: Bytes, count: number): Workload {
  const pay = (from: Signer, nonce: number, recipient: Bytes, amount: bigint): Transfer => {
    const call = Balances.transfer_keep_alive(address(recipient), amount);
    const extrinsic = signed(from, call, { nonce: BigInt(nonce), genesisHash });
    return { extrinsic: `0x${toHex(extrinsic)}`, recipient, amount };
  };
  const senders = Array.from({ length: SENDERS }, (_, index) => signer("sr25519", `//${index}`));
  return {
    funding: senders.map(({ id }, nonce) => pay(alice, nonce, id, ENDOWMENT)),
    transfers: Array.from({ length: count }, (_, index) => {
      const from = senders[index % SENDERS] as Signer;
      return pay(from, Math.floor(index / SENDERS), blake2_256(u32(index)), AMOUNT);
    }),
  };
}

/** Submits all at once, one request each, and resolves when none is left in the pool. */
export async function submitAll(rpc: Client, transfers: readonly Transfer[]): Promise<void> {
  await Promise.all(
    transfers.map(({ extrinsic }) => rpc.call("author_submitExtrinsic", extrinsic)),
  );
  while ((await rpc.call("author_pendingExtrinsics")).length > 0);
}

/** Throws unless each recipient holds its amount at this block, which only a success gives it. */
export async function checkPaid(
  rpc: Client,
  transfers: readonly Transfer[],
  blockHash: string,
): Promise<void> {
  const check = async ({ recipient, amount }: Transfer): Promise<void> => {
    const key = `0x${toHex(accountKey(recipient))}`;
    const record: string | null = await rpc.call("state_getStorage", key, blockHash);
    const balance = readUnsigned(fromHex(record ?? ""), FREE_BALANCE_AT, 16);
    if (balance !== amount) {
      throw new Error(`0x${toHex(recipient)} was sent ${amount}, but holds ${balance}.`);
    }
  };
  await Promise.all(transfers.map(check));
}
