// A pallet that offers each program as a runtime API. The benchmark builds it once with
// `everyday/` as its folder `side/`, and once with `by-hand/`.
import { StorageMap } from "@subsembly/core-support";
import { amounts, numberMap, numbers, numberSet, repeat } from "./inputs";
import * as arrays from "./side/arrays";
import * as balances from "./side/balances";
import * as data from "./side/data";
import * as loops from "./side/loops";

export namespace FormsStorageEntries {
  export function Numbers() {
    return new StorageMap<u32, u32>("Forms", "Numbers");
  }
}

/** @runtime_api 1 */
export class Programs {
  static sums(rounds: u32): u64 {
    return repeat(rounds, amounts(), balances.sums);
  }

  static shares(rounds: u32): u64 {
    return repeat(rounds, amounts(), balances.shares);
  }

  static map(rounds: u32): u64 {
    return repeat(rounds, numbers(), arrays.map);
  }

  static filter(rounds: u32): u64 {
    return repeat(rounds, numbers(), arrays.filter);
  }

  static reduce(rounds: u32): u64 {
    return repeat(rounds, numbers(), arrays.reduce);
  }

  static some(rounds: u32): u64 {
    return repeat(rounds, numbers(), arrays.some);
  }

  static find(rounds: u32): u64 {
    return repeat(rounds, numbers(), arrays.find);
  }

  static forEach(rounds: u32): u64 {
    return repeat(rounds, numbers(), arrays.forEach);
  }

  static chain(rounds: u32): u64 {
    return repeat(rounds, numbers(), arrays.chain);
  }

  static sort(rounds: u32): u64 {
    return repeat(rounds, numbers(), arrays.sort);
  }

  static array(rounds: u32): u64 {
    return repeat(rounds, numbers(), loops.overArray);
  }

  static set(rounds: u32): u64 {
    return repeat(rounds, numberSet(), loops.overSet);
  }

  static table(rounds: u32): u64 {
    return repeat(rounds, numberMap(), loops.overMap);
  }

  static storage(rounds: u32): u64 {
    for (const it of numbers()) FormsStorageEntries.Numbers().insert(it, it % 7);
    return repeat(rounds, FormsStorageEntries.Numbers(), loops.overStorage);
  }

  static records(rounds: u32): u64 {
    return repeat(rounds, numbers(), data.records);
  }

  static unions(rounds: u32): u64 {
    return repeat(rounds, numbers(), data.unions);
  }

  static optionals(rounds: u32): u64 {
    return repeat(rounds, numbers(), data.optionals);
  }

  static closures(rounds: u32): u64 {
    return repeat(rounds, numbers(), data.closures);
  }
}
