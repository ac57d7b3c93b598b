// A pallet in the conventions of the 2021 Subsembly. It gets fees, rollback and metadata like any
// other. Write new pallets as template.ts is written.
import {
  AccountIdType,
  ResponseCodes,
  ScaleString,
  StorageEntry,
  UInt32,
} from "@subsembly/core-compat";

export class GuestbookConfig {
  /**
   * @description The most UTF-16 units in a message
   */
  static maxLength(): UInt32 {
    return instantiate<UInt32>(64);
  }
}

export namespace GuestbookStorageEntries {
  /**
   * @description The latest message of each guest
   * @storage_map AccountId
   */
  export function Message(): StorageEntry<ScaleString> {
    return new StorageEntry<ScaleString>("Guestbook", "Message");
  }

  /**
   * @description How often the book has been signed
   */
  export function Visits(): StorageEntry<UInt32> {
    return new StorageEntry<UInt32>("Guestbook", "Visits");
  }
}

export class Guestbook {
  /**
   * @description Leaves a message, in place of the guest's last one
   */
  static sign(guest: AccountIdType, message: ScaleString): u8[] {
    if (message.unwrap().length > <i32>GuestbookConfig.maxLength().unwrap())
      return ResponseCodes.CALL_ERROR;
    GuestbookStorageEntries.Message().set(message, guest);
    Guestbook._countVisit();
    return ResponseCodes.SUCCESS;
  }

  static _countVisit(): void {
    const visits = GuestbookStorageEntries.Visits().get().unwrap();
    GuestbookStorageEntries.Visits().set(instantiate<UInt32>(<u32>visits + 1));
  }
}
