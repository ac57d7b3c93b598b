// Who sends, and who gets paid.
import { address, Balances } from "@subsembly/test-support/calls";
import { genesis } from "@subsembly/test-support/template-block";
import { blake2_256 } from "@subsembly/test-support/hashes";
import { join, toHex, u32, type Bytes } from "@subsembly/test-support/scale";
import { signer, type Signer } from "@subsembly/test-support/signers";
import { accountKey, encodeAccount, EXISTENTIAL_DEPOSIT } from "@subsembly/test-support/storage";
import type { State } from "@subsembly/host";

export const FUNDS = 10n ** 13n;

const senders: Signer[] = [];

export function sender(index: number): Signer {
  return (senders[index] ??= signer("sr25519", `0x${toHex(blake2_256(join(0, u32(index))))}`));
}

export function recipient(index: number): Bytes {
  return blake2_256(join(1, u32(index)));
}

export function transfer(index: number, amount: bigint = EXISTENTIAL_DEPOSIT): Bytes {
  return Balances.transfer_keep_alive(address(recipient(index)), amount);
}

export function fundedIds(senderCount: number, recipientCount: number): Bytes[] {
  return [
    ...Array.from({ length: senderCount }, (_, index) => sender(index).id),
    ...Array.from({ length: recipientCount }, (_, index) => recipient(index)),
  ];
}

/** The vectors' genesis with more accounts, and its root computed, as a parent's always is. */
export function stateWith(senderCount: number, recipientCount: number): State {
  const account = encodeAccount({ free: FUNDS });
  const ids = fundedIds(senderCount, recipientCount);
  const state = genesis.with(ids.map((id) => [accountKey(id), account]));
  state.root();
  return state;
}
