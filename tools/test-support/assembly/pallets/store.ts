// Every kind of storage item, and an API that reaches each of their methods.
import {
  CountedStorageMap,
  CountedStorageMapWithDefault,
  Hasher,
  Option,
  Pair,
  StorageCursor,
  StorageDoubleMap,
  StorageDoubleMapWithDefault,
  StorageMap,
  StorageMapWithDefault,
  StorageValue,
  StorageValueWithDefault,
  Triple,
  u128,
} from "@subsembly/core-support";

/** Made of integers alone, so the builder loads and stores it with no Reader or Writer. */
export class Reading {
  constructor(
    public tiny: i8,
    public wide: u128,
    public range: Pair<i16, Triple<u8, i32, u16>>,
    public long: i64,
  ) {}
}

export namespace StoreStorageEntries {
  export function Plain(): StorageValue<string> {
    return new StorageValue<string>("Store", "Plain");
  }

  export function Seven(): StorageValueWithDefault<u32> {
    return new StorageValueWithDefault<u32>("Store", "Seven", () => 7);
  }

  export function Flat(): StorageValue<Reading> {
    return new StorageValue<Reading>("Store", "Flat");
  }

  export function Blake(): StorageMap<u32, u32> {
    return new StorageMap<u32, u32>("Store", "Blake");
  }

  export function Twox(): StorageMapWithDefault<u32, u32> {
    return new StorageMapWithDefault<u32, u32>("Store", "Twox", () => 8, Hasher.Twox64Concat);
  }

  export function Counted(): CountedStorageMap<u32, u32> {
    return new CountedStorageMap<u32, u32>("Store", "Counted", Hasher.Identity);
  }

  export function Tally(): CountedStorageMapWithDefault<u32, u32> {
    return new CountedStorageMapWithDefault<u32, u32>("Store", "Tally", () => 9);
  }

  export function Grid(): StorageDoubleMap<string, u32, u32> {
    return new StorageDoubleMap<string, u32, u32>(
      "Store",
      "Grid",
      Hasher.Twox64Concat,
      Hasher.Identity,
    );
  }

  export function Sheet(): StorageDoubleMapWithDefault<string, u32, u32> {
    return new StorageDoubleMapWithDefault<string, u32, u32>(
      "Store",
      "Sheet",
      () => 10,
      Hasher.Blake2_128Concat,
      Hasher.Twox64Concat,
    );
  }
}

export type Entry = Pair<u32, u32>;

/** @runtime_api 1 */
export class ValuesApi {
  static put(text: string, count: u32): void {
    StoreStorageEntries.Plain().put(text);
    StoreStorageEntries.Seven().put(count);
  }

  static remove(): void {
    StoreStorageEntries.Plain().remove();
    StoreStorageEntries.Seven().remove();
  }

  static get(): Triple<Option<string>, u32, Option<u32>> {
    const seven = StoreStorageEntries.Seven();
    return new Triple<Option<string>, u32, Option<u32>>(
      StoreStorageEntries.Plain().get(),
      seven.get(),
      seven.find(),
    );
  }

  static putFlat(reading: Reading): void {
    StoreStorageEntries.Flat().put(reading);
  }

  static getFlat(): Option<Reading> {
    return StoreStorageEntries.Flat().get();
  }

  static isFlatNegative(): bool[] {
    const flat = StoreStorageEntries.Flat().get().value;
    return [flat.tiny < 0, flat.range.first < 0, flat.range.second.second < 0, flat.long < 0];
  }

  static exist(): bool[] {
    return [StoreStorageEntries.Plain().exists(), StoreStorageEntries.Seven().exists()];
  }
}

/**
 * Each method acts on Blake, Twox, Counted and Tally, in that order.
 * @runtime_api 1
 */
export class MapsApi {
  static insert(key: u32, value: u32): void {
    StoreStorageEntries.Blake().insert(key, value);
    StoreStorageEntries.Twox().insert(key, value);
    StoreStorageEntries.Counted().insert(key, value);
    StoreStorageEntries.Tally().insert(key, value);
  }

  static remove(key: u32): void {
    StoreStorageEntries.Blake().remove(key);
    StoreStorageEntries.Twox().remove(key);
    StoreStorageEntries.Counted().remove(key);
    StoreStorageEntries.Tally().remove(key);
  }

  static get(key: u32): Option<u32>[] {
    return [
      StoreStorageEntries.Blake().get(key),
      Option.some(StoreStorageEntries.Twox().get(key)),
      StoreStorageEntries.Counted().get(key),
      Option.some(StoreStorageEntries.Tally().get(key)),
    ];
  }

  static has(key: u32): bool[] {
    return [
      StoreStorageEntries.Blake().has(key),
      StoreStorageEntries.Twox().find(key).isSome,
      StoreStorageEntries.Counted().has(key),
      StoreStorageEntries.Tally().find(key).isSome,
    ];
  }

  static counts(): u32[] {
    return [StoreStorageEntries.Counted().count(), StoreStorageEntries.Tally().count()];
  }

  static entries(after: Option<u32>): Entry[][] {
    return [
      drain(StoreStorageEntries.Blake().iterate(after)),
      drain(StoreStorageEntries.Twox().iterate(after)),
      drain(StoreStorageEntries.Counted().iterate(after)),
      drain(StoreStorageEntries.Tally().iterate(after)),
    ];
  }

  static clear(limit: u32): bool[] {
    return [
      StoreStorageEntries.Blake().clear(limit),
      StoreStorageEntries.Twox().clear(limit),
      StoreStorageEntries.Counted().clear(limit),
      StoreStorageEntries.Tally().clear(limit),
    ];
  }

  /** In Counted alone, while it iterates. */
  static dropOddKeys(): void {
    const cursor = StoreStorageEntries.Counted().iterate();
    while (cursor.next()) if (cursor.key % 2 == 1) StoreStorageEntries.Counted().remove(cursor.key);
  }
}

/**
 * Each method acts on Grid and Sheet, in that order.
 * @runtime_api 1
 */
export class DoubleMapsApi {
  static insert(row: string, column: u32, value: u32): void {
    StoreStorageEntries.Grid().insert(row, column, value);
    StoreStorageEntries.Sheet().insert(row, column, value);
  }

  static remove(row: string, column: u32): void {
    StoreStorageEntries.Grid().remove(row, column);
    StoreStorageEntries.Sheet().remove(row, column);
  }

  static get(row: string, column: u32): Option<u32>[] {
    return [
      StoreStorageEntries.Grid().get(row, column),
      Option.some(StoreStorageEntries.Sheet().get(row, column)),
    ];
  }

  static has(row: string, column: u32): bool[] {
    return [
      StoreStorageEntries.Grid().has(row, column),
      StoreStorageEntries.Sheet().find(row, column).isSome,
    ];
  }

  static row(row: string, after: Option<u32>): Entry[][] {
    return [
      drain(StoreStorageEntries.Grid().iteratePrefix(row, after)),
      drain(StoreStorageEntries.Sheet().iteratePrefix(row, after)),
    ];
  }

  static cells(): string[][] {
    const cursors = [StoreStorageEntries.Grid().iterate(), StoreStorageEntries.Sheet().iterate()];
    const cells: string[][] = [[], []];
    for (let i = 0; i < cursors.length; i++) {
      const cursor = cursors[i];
      while (cursor.next()) cells[i].push(`${cursor.firstKey}${cursor.secondKey}=${cursor.value}`);
    }
    return cells;
  }

  static clearRow(row: string, limit: u32): bool[] {
    return [
      StoreStorageEntries.Grid().clearPrefix(row, limit),
      StoreStorageEntries.Sheet().clearPrefix(row, limit),
    ];
  }

  static clear(limit: u32): bool[] {
    return [StoreStorageEntries.Grid().clear(limit), StoreStorageEntries.Sheet().clear(limit)];
  }
}

function drain(cursor: StorageCursor<u32, u32>): Entry[] {
  const entries: Entry[] = [];
  while (cursor.next()) entries.push(new Pair<u32, u32>(cursor.key, cursor.value));
  return entries;
}
