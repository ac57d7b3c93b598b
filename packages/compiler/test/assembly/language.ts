// Everyday expressions, each of which must give what it gives in Node, or fail its call.
import {
  AccountId,
  Bytes,
  Hasher,
  StorageMap,
  StorageValue,
  u128,
  Weight,
} from "@subsembly/core-support";

export namespace LanguageStorageEntries {
  export function Answer(): StorageValue<string> {
    return new StorageValue<string>("Language", "Answer");
  }

  export function Squares(): StorageMap<u8, u128> {
    return new StorageMap<u8, u128>("Language", "Squares", Hasher.Identity);
  }
}

class Counter {
  count: i32 = 0;
  looks: i32 = 0;
  small: u8 = 254;

  self(): Counter {
    this.looks++;
    return this;
  }
}

abstract class Base {
  size: i32;

  constructor() {
    this.size = 0;
    this.size = this.measure();
  }

  abstract measure(): i32;
}

class Early extends Base {
  name: string;

  constructor() {
    super();
    this.name = "late";
  }

  measure(): i32 {
    return this.name.length;
  }
}

class Largest {
  readonly value: u128;

  constructor() {
    this.value = u128.zero();
    const cursor = LanguageStorageEntries.Squares().iterate();
    while (cursor.next()) {
      if (cursor.key == 3) this.value = cursor.value;
      Bytes.repeat(255, 300);
    }
  }
}

function targets(): string {
  const counter = new Counter();
  counter.self().count += 5;
  counter.self().count++;
  const before = counter.self().count--;
  const grid = [
    [1, 2],
    [3, 4],
  ];
  let i = 0;
  grid[i++][i++] *= 10;
  const after = ++grid[--i][0];
  grid[--i][i++] |= 4;
  return `${counter.count} ${counter.looks} ${before} ${after} ${i} ${grid.flat().join()}`;
}

function choose(value: i32): string {
  switch (value) {
    case -1:
      return "minus one";
    case 0:
      return "zero";
  }
  return "other";
}

function keys(): string {
  const map = new Map<AccountId | null, string>();
  for (let i: u8 = 0; i < 40; i++)
    map.set(AccountId.from(Bytes.repeat(200 - (i % 20), 32)), `${i}`);
  map.set(null, "nobody");
  for (let i: u8 = 2; i < 20; i++) map.delete(AccountId.from(Bytes.repeat(200 - i, 32)));
  map.set(AccountId.from(Bytes.repeat(190, 32)), "back");
  return map.values().join();
}

function loops(): string {
  const squares = LanguageStorageEntries.Squares();
  for (let i: u8 = 1; i < 6; i++) squares.insert(i, u128.from(i * i));
  const first = squares.iterate();
  const second = squares.iterate();
  second.next();
  let pairs = "";
  let weight = Weight.zero();
  let same = weight;
  while (first.next() && second.next()) {
    const inner = squares.iterate();
    let sum = u128.zero();
    while (inner.next()) sum = sum.saturatingAdd(inner.value);
    pairs += `${first.value}+${second.value}/${sum} `;
    same = weight = weight.plus(new Weight(first.key));
    Bytes.repeat(255, 300);
  }
  return `${pairs}${first.key} ${weight.refTime} ${same == weight} ${new Largest().value}`;
}

function answer(name: string, value: i32): string {
  if (name == "targets") return targets();
  if (name == "switch") return choose(value);
  if (name == "keys") return keys();
  if (name == "loops") return loops();
  if (name == "abs") return `${abs(value)}`;
  if (name == "unsigned") {
    const count: u32 = value;
    return `${count}`;
  }
  if (name == "field") {
    const counter = new Counter();
    for (let i = 0; i < value; i++) counter.small++;
    return `${counter.small}`;
  }
  if (name == "pad") return "a".padStart(value);
  if (name == "array") return `${new Array<u64>(value).length}`;
  if (name == "early") return `${new Early().size}`;
  return unreachable();
}

export class Language {
  /** @call_index 0 */
  static ask(_who: AccountId, name: string, value: i32): void {
    LanguageStorageEntries.Answer().put(answer(name, value));
  }
}

export class LanguageWeights {
  static ask(): Weight {
    return new Weight(1_000_000_000_000);
  }
}
