// Where AssemblyScript compiles what TypeScript would, and does something else.
import {
  AccountId,
  Bytes,
  Pair,
  saturatingSub,
  StorageValueWithDefault,
} from "@subsembly/core-support";

export namespace TrapsStorageEntries {
  export function List(): StorageValueWithDefault<u32[]> {
    return new StorageValueWithDefault<u32[]>("Traps", "List", () => []);
  }
}

/** @runtime_api 1 */
export class TrapsApi {
  static subtract(left: u32, right: u32): u32[] {
    return [left - right, saturatingSub<u32>(left, right)];
  }

  static divide(left: u32, right: u32): u32 {
    return left / right;
  }

  static itemAt(items: u32[], index: i32): u32 {
    return items[index];
  }

  /** Whether two equal accounts are the same to `==`, to `includes`, to a Set and inside a Pair. */
  static compare(one: AccountId, other: AccountId): bool[] {
    const set = new Set<AccountId>();
    set.add(one);
    const pairs = new Pair<AccountId, u8>(one, 0) == new Pair<AccountId, u8>(other, 0);
    return [one == other, [one].includes(other), set.has(other), pairs];
  }

  static pushWithoutPut(): u32[] {
    TrapsStorageEntries.List().get().push(1);
    return TrapsStorageEntries.List().get();
  }

  static lengths(text: string): u32[] {
    return [text.length, Bytes.fromText(text).length];
  }
}
