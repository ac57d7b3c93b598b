// A storage item that the metadata declares: its keys, and its values in a state.
import * as scale from "@polkadot-api/substrate-bindings";
import type { State, StorageChange } from "@subsembly/host";
import { concat, equal, fromHex, toHex } from "../bytes.js";
import { ValueError } from "../errors.js";
import { storagePrefix } from "../keys.js";
import { Decoder } from "../values/decode.js";
import type { Encoder } from "../values/encode.js";
import { PLAIN, type Notation, type Value } from "../values/notation.js";
import { ScaleReader } from "../values/scale.js";
import type { Metadata, Pallet } from "./metadata.js";

export const PREFIX_LENGTH = 32;

/** The length of each hasher's hash, and whether the key itself follows it. */
const HASHERS = {
  Blake2128: { length: 16, keepsKey: false },
  Blake2256: { length: 32, keepsKey: false },
  Blake2128Concat: { length: 16, keepsKey: true },
  Twox128: { length: 16, keepsKey: false },
  Twox256: { length: 32, keepsKey: false },
  Twox64Concat: { length: 8, keepsKey: true },
  Identity: { length: 0, keepsKey: true },
};

type Described = NonNullable<Pallet["storage"]>["items"][number];

export class StorageItem {
  /** `Pallet.Item`. */
  readonly label: string;
  readonly name: string;
  readonly prefix: Uint8Array;
  readonly keys: readonly { readonly hasher: keyof typeof HASHERS; readonly type: number }[];
  /** The type of its values. */
  readonly value: number;
  /** In hex, what an absent value reads as. Absent itself if it reads as nothing. */
  readonly fallback: string | undefined;
  readonly docs: readonly string[];

  constructor(
    private readonly metadata: Metadata,
    /** The pallet's name in storage. */
    readonly pallet: string,
    { name, type, modifier, fallback, docs }: Described,
  ) {
    this.label = `${pallet}.${name}`;
    this.name = name;
    this.prefix = storagePrefix(pallet, name);
    const { hashers, key, value } =
      type.tag === "map" ? type.value : { hashers: [], key: -1, value: type.value };
    this.keys = hashers.map(({ tag }, at) => ({
      hasher: tag,
      type: hashers.length === 1 ? key : (metadata.types.fields(key)?.[at]?.type ?? -1),
    }));
    this.value = value;
    this.fallback = modifier === 0 ? undefined : fallback;
    this.docs = docs;
  }

  /**
   * @param entry Names the entry in an error, where there are many.
   * @throws ValueError
   */
  key(
    keys: readonly unknown[],
    encoder: Encoder = this.metadata.encoder,
    entry?: string,
  ): Uint8Array {
    if (keys.length !== this.keys.length) throw this.miscount(keys, "List a map with entries().");
    return this.hashed(keys, encoder, entry);
  }

  /** The start of the entries that have these first keys. */
  keyPrefix(keys: readonly unknown[], encoder: Encoder = this.metadata.encoder): Uint8Array {
    if (keys.length >= this.keys.length)
      throw this.miscount(keys, "Read one value with storage().");
    return this.hashed(keys, encoder);
  }

  /**
   * The keys of an entry. One whose hasher does not keep it is given as its hash.
   * @throws DecodeError if the runtime would never look under `key`.
   */
  readKeys(key: Uint8Array, notation: Notation = PLAIN): Value[] {
    const reader = new ScaleReader(key, `A key of ${this.label}`);
    const decoder = new Decoder(this.metadata, reader, notation);
    reader.take(PREFIX_LENGTH);
    const keys = this.keys.map(({ hasher, type }) => {
      const { length, keepsKey } = HASHERS[hasher];
      const hash = reader.take(length);
      if (!keepsKey) return toHex(hash);
      const start = reader.offset;
      const value = decoder.read(type);
      if (equal(hash, scale[hasher](reader.since(start).slice()).subarray(0, length))) return value;
      throw reader.refusal(`it is not hashed with ${hasher}`);
    });
    reader.finish();
    return keys;
  }

  /** The stored value, else the default, else `null`. */
  get(state: Pick<State, "get">, keys: readonly unknown[] = [], notation?: Notation): Value {
    const stored = state.get(this.key(keys)) ?? (this.fallback && fromHex(this.fallback));
    return stored ? this.metadata.decode(this.value, stored, this.label, notation) : null;
  }

  /** `undefined` removes the entry. */
  change(keys: readonly unknown[], value: unknown): StorageChange {
    const encoded =
      value === undefined ? value : this.metadata.encoder.value(this.value, value, this.label);
    return [this.key(keys), encoded];
  }

  /** Each entry as all its keys, then its value. */
  entries(state: State, firstKeys: readonly unknown[] = []): Value[][] {
    return Array.from(state.entries(this.keyPrefix(firstKeys)), ([key, value]) => [
      ...this.readKeys(key),
      this.metadata.decode(this.value, value, this.label),
    ]);
  }

  private hashed(keys: readonly unknown[], encoder: Encoder, entry?: string): Uint8Array {
    const where = (at: number): string =>
      entry ? `${entry}'s key ${at + 1}` : `Key ${at + 1} of ${this.label}`;
    const parts = this.keys
      .slice(0, keys.length)
      .map(({ hasher, type }, at) => scale[hasher](encoder.value(type, keys[at], where(at))));
    return concat(this.prefix, ...parts);
  }

  private miscount({ length }: readonly unknown[], advice: string): ValueError {
    const due = this.keys.length;
    const has = `${this.label} has ${due} key${due === 1 ? "" : "s"}, and got ${length}.`;
    return new ValueError(length <= due ? `${has} ${advice}` : has);
  }
}
