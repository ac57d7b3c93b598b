// The storage that a node or a tool finds without the metadata.
import { Twox128 } from "@polkadot-api/substrate-bindings";
import { concat, utf8 } from "./bytes.js";

export function storagePrefix(...names: string[]): Uint8Array {
  return concat(...names.map((name) => Twox128(utf8(name))));
}

export function versionKey(pallet: string): Uint8Array {
  return storagePrefix(pallet, ":__STORAGE_VERSION__:");
}

export const CODE: Uint8Array = utf8(":code");
export const ACCOUNTS: Uint8Array = storagePrefix("System", "Account");
export const EVENTS: Uint8Array = storagePrefix("System", "Events");
export const NUMBER: Uint8Array = storagePrefix("System", "Number");
export const NOW: Uint8Array = storagePrefix("Timestamp", "Now");
export const CURRENT_SLOT: Uint8Array = storagePrefix("Aura", "CurrentSlot");
