// A pallet with nothing but the conventions of 2021.
import {
  AccountIdType,
  Balance,
  Moment,
  ResponseCodes,
  StorageEntry,
  UInt32,
} from "@subsembly/core-compat";
import { PointsConfig } from "../runtime";

export namespace PointsStorageEntries {
  /**
   * @description The points of each account
   * @storage_map AccountId
   */
  export function Account(): StorageEntry<Balance> {
    return new StorageEntry<Balance>("Points", "Account");
  }

  /**
   * @description The latest time that was noted
   */
  export function Noted(): StorageEntry<Moment> {
    return new StorageEntry<Moment>("Points", "Noted");
  }

  /**
   * @storage_map UInt32
   */
  export function Seats(): StorageEntry<AccountIdType> {
    return new StorageEntry<AccountIdType>("Points", "Seats");
  }
}

export class Points {
  /**
   * @description Moves points. It pays before it checks, so only the rollback keeps it honest
   */
  static transfer(source: AccountIdType, dest: AccountIdType, value: Balance): u8[] {
    const owned = PointsStorageEntries.Account().get(source).unwrap();
    Points._add(dest, value);
    if (owned < value.unwrap()) return ResponseCodes.INSUFFICIENT_BALANCE;
    const left = PointsStorageEntries.Account().get(source).unwrap() - value.unwrap();
    PointsStorageEntries.Account().set(instantiate<Balance>(left), source);
    return ResponseCodes.SUCCESS;
  }

  static claim(who: AccountIdType): u8[] {
    Points._add(who, PointsConfig.grant());
    return ResponseCodes.SUCCESS;
  }

  static note(now: Moment): u8[] {
    if (now.unwrap() <= PointsStorageEntries.Noted().take().unwrap())
      return ResponseCodes.dispatchError(3, 0);
    PointsStorageEntries.Noted().set(now);
    return ResponseCodes.SUCCESS;
  }

  static sit(who: AccountIdType, seat: UInt32): u8[] {
    PointsStorageEntries.Seats().set(who, seat);
    return ResponseCodes.SUCCESS;
  }

  static sitWithWrongKey(who: AccountIdType): u8[] {
    PointsStorageEntries.Seats().set(who, who);
    return ResponseCodes.SUCCESS;
  }

  static _add(who: AccountIdType, value: Balance): void {
    const sum = PointsStorageEntries.Account().get(who).unwrap() + value.unwrap();
    PointsStorageEntries.Account().set(instantiate<Balance>(sum), who);
  }
}
