// The storage items that the metadata declares, and the keys that belong to them.
import {
  Blake2128,
  Blake2256,
  Twox128,
  Twox256,
  Twox64Concat,
} from "@polkadot-api/substrate-bindings";
import { storagePrefix } from "@subsembly/dev-node/internal";
import { toHex } from "../io/hex.js";
import { DecodeError, Decoder } from "./decode.js";
import type { Metadata, Pallet } from "./read.js";
import type { Types } from "./types.js";

const PREFIX_LENGTH = 32;

/** The length of each hasher's hash, and whether the key itself follows it. */
const HASHERS = {
  Blake2128: { length: 16, hash: Blake2128, keepsKey: false },
  Blake2256: { length: 32, hash: Blake2256, keepsKey: false },
  Blake2128Concat: { length: 16, hash: Blake2128, keepsKey: true },
  Twox128: { length: 16, hash: Twox128, keepsKey: false },
  Twox256: { length: 32, hash: Twox256, keepsKey: false },
  Twox64Concat: { length: 8, hash: Twox64Concat, keepsKey: true },
  Identity: { length: 0, hash: (key: Uint8Array) => key, keepsKey: true },
};

export interface StorageItem {
  /** The pallet's name in storage. */
  readonly pallet: string;
  readonly name: string;
  /** `Pallet.Item`. */
  readonly label: string;
  readonly prefix: Uint8Array;
  readonly keys: readonly { readonly hasher: keyof typeof HASHERS; readonly type: number }[];
  readonly value: number;
  /** In hex, what an absent value reads as. Absent itself if it reads as nothing. */
  readonly fallback: string | undefined;
  readonly docs: readonly string[];
}

export function itemsOf(types: Types, { storage }: Pallet): StorageItem[] {
  if (!storage) return [];
  return storage.items.map(({ name, type, modifier, fallback, docs }) => ({
    pallet: storage.prefix,
    name,
    label: `${storage.prefix}.${name}`,
    prefix: storagePrefix(storage.prefix, name),
    keys: (type.tag === "map" ? type.value.hashers : []).map(({ tag }, at, { length }) => {
      const key = type.tag === "map" ? type.value.key : -1;
      return { hasher: tag, type: length === 1 ? key : (types.fields(key)?.[at]?.type ?? -1) };
    }),
    value: type.tag === "map" ? type.value.value : type.value,
    fallback: modifier === 0 ? undefined : fallback,
    docs,
  }));
}

/** Every storage item, by `prefixOf` its keys. */
export function allItems({ content, types }: Metadata): Map<string, StorageItem> {
  const items = content.pallets.flatMap((pallet) => itemsOf(types, pallet));
  return new Map(items.map((item) => [prefixOf(item.prefix), item]));
}

export function prefixOf(key: Uint8Array): string {
  return toHex(key.subarray(0, PREFIX_LENGTH));
}

export function versionKey(pallet: string): Uint8Array {
  return storagePrefix(pallet, ":__STORAGE_VERSION__:");
}

/** Why the runtime would never look under `key`, which starts with the item's prefix. */
export function keyFault(types: Types, item: StorageItem, key: Uint8Array): string | undefined {
  const decoder = new Decoder(types, key);
  try {
    decoder.take(PREFIX_LENGTH);
    for (const { hasher, type } of item.keys) {
      const { length, hash, keepsKey } = HASHERS[hasher];
      const found = decoder.take(length);
      if (!keepsKey) continue;
      const start = decoder.offset;
      decoder.read(type);
      const expected = hash(key.slice(start, decoder.offset)).subarray(0, length);
      if (Buffer.compare(found, expected) !== 0) return `it is not hashed with ${hasher}`;
    }
    decoder.finish();
    return undefined;
  } catch (error) {
    if (error instanceof DecodeError) return error.message;
    throw error;
  }
}
