import { Bytes, Reader, Writer } from "@subsembly/core-codec";
import { pallets } from "../links";
import { RawStorage } from "./raw";

/** The version of the layout that a pallet instance's storage has on the chain. */
export namespace StorageVersion {
  export function get(instance: string): u16 {
    return new Reader(RawStorage.get(keyOf(instance)).valueOr(Bytes.empty())).int<u16>();
  }

  export function set(instance: string, version: u16): void {
    const writer = new Writer(2);
    writer.int<u16>(version);
    RawStorage.set(keyOf(instance), writer.finish());
  }
}

function keyOf(instance: string): Bytes {
  const records = pallets();
  for (let i = 0; i < records.length; i++) {
    if (records[i].name == instance) return records[i].storageVersionKey;
  }
  throw new Error("No pallet is mounted as " + instance + ", so it has no storage version.");
}
