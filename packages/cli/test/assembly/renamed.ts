// For a runtime in which Aura is named Slots, and Sudo is named Admin.
import { Bytes, StorageValue, Weight } from "@subsembly/core-support";
import { RawStorage } from "@subsembly/core-support/internal";

export class RuntimeMigrations {
  /** It runs only if the test asks for it. */
  static moveStorage(): Weight {
    if (!RawStorage.exists(Bytes.fromText(":mistake"))) return new Weight(0);
    move(new StorageValue<u8>("Sudo", "Key"), new StorageValue<u8>("Admin", "Key"));
    move(new StorageValue<u8>("Aura", "Authorities"), new StorageValue<u8>("Slots", "Authorities"));
    return new Weight(0);
  }
}

function move(from: StorageValue<u8>, to: StorageValue<u8>): void {
  RawStorage.set(to.prefix, RawStorage.get(from.prefix).value);
  from.remove();
}
