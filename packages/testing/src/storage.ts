// Typed storage items, over a raw state.
import { Blake2128, h64, Twox128 } from "@polkadot-api/substrate-bindings";
import type { State, StorageChange } from "@subsembly/host";
import type { Build } from "./build.js";
import { named } from "./names.js";
import { Decoder } from "./values/decode.js";
import { fromHex, hex, join, type Value } from "./values/plain.js";

/** What each hasher puts before the key itself. */
const HASHES: Readonly<Record<string, (key: Uint8Array) => Uint8Array>> = {
  Blake2128Concat: Blake2128,
  Twox64Concat: (key) => new Uint8Array(BigUint64Array.of(h64(key)).buffer),
  Identity: () => new Uint8Array(),
};

const known = new WeakMap<Build, StorageItem[]>();

export function storageItem(build: Build, name: string): StorageItem {
  return named("The runtime has no storage item", name, itemsOf(build));
}

/** The names of the items that differ between two states. */
export function changedItems(build: Build, before: State, after: State): string[] {
  const changed = [...before.entries(), ...after.entries()]
    .map(([key]) => key)
    .filter((key) => before.get(key)?.join() !== after.get(key)?.join())
    .map(hex)
    .map((key) => itemsOf(build).find(({ prefix }) => key.startsWith(hex(prefix)))?.name ?? key);
  return [...new Set(changed)];
}

function itemsOf(build: Build): StorageItem[] {
  const items =
    known.get(build) ??
    build.metadata.pallets.flatMap(({ storage }) =>
      (storage?.items ?? []).map((item) => new StorageItem(build, storage?.prefix ?? "", item)),
    );
  known.set(build, items);
  return items;
}

type Described = NonNullable<Build["metadata"]["pallets"][number]["storage"]>["items"][number];

class StorageItem {
  readonly name: string;
  readonly prefix: Uint8Array;
  private readonly valueType: number;
  private readonly keys: { type: number; hash: (key: Uint8Array) => Uint8Array }[] = [];

  constructor(
    private readonly build: Build,
    pallet: string,
    private readonly described: Described,
  ) {
    const { name, type } = described;
    this.name = `${pallet}.${name}`;
    this.prefix = join([pallet, name].map((part) => Twox128(new TextEncoder().encode(part))));
    this.valueType = type.tag === "plain" ? type.value : type.value.value;
    if (type.tag === "plain") return;
    const { hashers, key } = type.value;
    const { def } = build.types.get(key);
    const types = hashers.length > 1 && def.tag === "tuple" ? def.value : [key];
    this.keys = hashers.map(({ tag }, at) => {
      const hash = HASHES[tag];
      if (!hash) throw new Error(`${this.name} uses the hasher ${tag}, which the kit lacks.`);
      return { type: types[at] ?? key, hash };
    });
  }

  key(keys: readonly unknown[], mayBePartial = false): Uint8Array {
    const due = this.keys.length;
    if (mayBePartial ? keys.length >= due : keys.length !== due) {
      const has = `${this.name} has ${due} key${due === 1 ? "" : "s"}`;
      const advice = mayBePartial ? "Read one value with storage()." : "List a map with entries().";
      throw new TypeError(
        `${has}, and got ${keys.length}.${keys.length <= due ? ` ${advice}` : ""}`,
      );
    }
    const parts = this.keys.slice(0, keys.length).flatMap(({ type, hash }, at) => {
      const encoded = this.build.encode(type, keys[at], `Key ${at + 1} of ${this.name}`);
      return [hash(encoded), encoded];
    });
    return join([this.prefix, ...parts]);
  }

  get(state: State, keys: readonly unknown[]): Value {
    const { modifier, fallback } = this.described;
    const stored = state.get(this.key(keys)) ?? (modifier === 1 ? fromHex(fallback) : undefined);
    return stored ? this.build.decode(this.valueType, stored, this.name) : null;
  }

  /** `undefined` removes the entry. */
  set(state: State, keys: readonly unknown[], value: unknown): State {
    return state.with([this.change(keys, value)]);
  }

  change(keys: readonly unknown[], value: unknown): StorageChange {
    const encoded =
      value === undefined ? value : this.build.encode(this.valueType, value, this.name);
    return [this.key(keys), encoded];
  }

  /** Each entry as all its keys, then its value. */
  entries(state: State, firstKeys: readonly unknown[]): Value[][] {
    return Array.from(state.entries(this.key(firstKeys, true)), ([key, value]) => {
      const rest = key.subarray(this.prefix.length);
      const decoder = new Decoder(this.build.types, rest, `A key of ${this.name}`);
      const keys = this.keys.map(({ type, hash }) => {
        decoder.take(hash(new Uint8Array()).length);
        return decoder.value(type);
      });
      return [...keys, this.build.decode(this.valueType, value, this.name)];
    });
  }
}

export type { StorageItem };
