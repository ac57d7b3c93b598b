// Each pallet's storage carries the version of its layout, so that a migration knows what it finds.
import { dbWeight, StorageVersion, Weight } from "@subsembly/core-support";
import { pallets, RawStorage } from "@subsembly/core-support/internal";

export function versionAllPallets(): void {
  const records = pallets();
  for (let i = 0; i < records.length; i++)
    StorageVersion.set(records[i].name, records[i].storageVersion);
}

/** A pallet that an upgrade adds has no storage yet, so it starts at its current version. */
export function versionNewPallets(): Weight {
  const records = pallets();
  let written: u64 = 0;
  for (let i = 0; i < records.length; i++) {
    if (RawStorage.hasPrefix(records[i].prefix)) continue;
    StorageVersion.set(records[i].name, records[i].storageVersion);
    written++;
  }
  return dbWeight(records.length, written);
}
