// The large state that every workload runs on.
import type { State } from "@subsembly/host";
import type { Entry } from "@subsembly/test-support/calls";
import { blake2_128 } from "@subsembly/test-support/hashes";
import { join, prefixed, u128, u32, type Bytes } from "@subsembly/test-support/scale";
import { alice } from "@subsembly/test-support/signers";
import { accountKey, encodeAccount, keyOf } from "@subsembly/test-support/storage";
import { genesis } from "@subsembly/test-support/template-block";
import { FUNDS, recipient } from "../runtime/accounts.js";

export const MEBIBYTE: number = 2 ** 20;
export const LARGE_VALUES = 16;
/** As long as an account, so that the trie keeps it apart from its node. */
export const ENTRY_BYTES = 80;

export const ACCOUNT: Bytes = encodeAccount({ free: FUNDS });
/** It is from before the current rules, so Balances upgrades it when it is next used. */
export const OLD_ACCOUNT: Bytes = encodeAccount({ free: FUNDS, reserved: FUNDS, flags: 0n });

export function mapKey(item: string, key: number): Bytes {
  return join(keyOf(`Costliest.${item}`), blake2_128(u32(key)), u32(key));
}

/** Hands out accounts and keys of the state. None comes twice until all of its kind have come. */
export class Population {
  private readonly taken = { account: 0, old: 0, unknown: 0, key: 0 };

  constructor(readonly size: number) {}

  account(): Bytes {
    return recipient(2 * (this.taken.account++ % Math.floor(this.size / 2)));
  }

  oldAccount(): Bytes {
    return recipient(2 * (this.taken.old++ % Math.floor(this.size / 2)) + 1);
  }

  unknownAccount(): Bytes {
    return recipient(this.size + this.taken.unknown++);
  }

  /** The first of `count` keys. In the large map, they wrap round at `size`. */
  keys(count: number): number {
    return (this.taken.key += count) - count;
  }
}

/** It has no code yet. */
export function largeState(size: number): State {
  const state = genesis.with(entriesOf(size));
  state.root();
  return state;
}

function* entriesOf(size: number): Generator<Entry> {
  yield [accountKey(alice.id), encodeAccount({ free: 2n ** 100n })];
  yield [keyOf("Balances.TotalIssuance"), u128(2n ** 110n)];
  yield [keyOf("Template.Something"), u32(0)];
  for (let key = 0; key < LARGE_VALUES; key++)
    yield [mapKey("Large", key), prefixed(new Uint8Array(MEBIBYTE).fill(key))];
  const rest = new Uint8Array(ENTRY_BYTES - 4);
  for (let index = 0; index < size; index++) {
    // A node stores and caches equal values once, so each account has a nonce of its own.
    const account = join(u32(index), (index % 2 ? OLD_ACCOUNT : ACCOUNT).subarray(4));
    yield [accountKey(recipient(index)), account];
    yield [mapKey("Entries", index), prefixed(join(u32(index), rest))];
  }
}
