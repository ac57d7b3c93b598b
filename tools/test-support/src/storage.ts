// The template's storage keys, and the values that tests read or plant.
import { storagePrefix } from "@subsembly/chain/internal";
import type { Overlay, State } from "@subsembly/host";
import { blake2_128, twox_64 } from "./hashes.js";
import { join, readUnsigned, u128, u32, type Bytes } from "./scale.js";

export const EXISTENTIAL_DEPOSIT = 1_000_000_000n;
/** The flag of an account that is on the current balance logic. */
export const NEW_LOGIC = 1n << 127n;

export type Storage = State | Overlay;

const prefixes = new Map<string, Bytes>();

/** The key of `Pallet.Item`, or the prefix of `Pallet`. */
export function keyOf(item: string): Bytes {
  const key = prefixes.get(item) ?? storagePrefix(...item.split("."));
  prefixes.set(item, key);
  return key;
}

export function accountKey(id: Bytes, item = "System.Account"): Bytes {
  return join(keyOf(item), blake2_128(id), id);
}

export function numberedKey(item: string, number: number): Bytes {
  return join(keyOf(item), twox_64(u32(number)), u32(number));
}

export function readNumber(storage: Storage, item: string, length: number): bigint {
  return readUnsigned(storage.get(keyOf(item)) ?? new Uint8Array(), 0, length);
}

export function readBlockHash(storage: Storage, number: number): Bytes {
  const hash = storage.get(numberedKey("System.BlockHash", number));
  return hash && hash.length >= 32 ? hash.subarray(0, 32) : new Uint8Array(32);
}

export interface Account {
  readonly nonce: bigint;
  readonly consumers: bigint;
  readonly providers: bigint;
  readonly sufficients: bigint;
  readonly free: bigint;
  readonly reserved: bigint;
  readonly frozen: bigint;
  readonly flags: bigint;
}

export function readAccount(storage: Storage, id: Bytes): Account {
  const stored = storage.get(accountKey(id));
  const bytes = stored && stored.length >= 80 ? stored : encodeAccount({ providers: 0n });
  const field = (offset: number, length: number): bigint => readUnsigned(bytes, offset, length);
  return {
    nonce: field(0, 4),
    consumers: field(4, 4),
    providers: field(8, 4),
    sufficients: field(12, 4),
    free: field(16, 16),
    reserved: field(32, 16),
    frozen: field(48, 16),
    flags: field(64, 16),
  };
}

export function encodeAccount(account: Partial<Account>): Bytes {
  const { nonce = 0n, consumers = 0n, providers = 1n, sufficients = 0n } = account;
  const { free = 0n, reserved = 0n, frozen = 0n, flags = NEW_LOGIC } = account;
  return join(
    ...[nonce, consumers, providers, sufficients].map(u32),
    ...[free, reserved, frozen, flags].map(u128),
  );
}
