// The storage that the node itself reads or writes.
import { Twox128 } from "@polkadot-api/substrate-bindings";
import { concat } from "../hex.js";

export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function storagePrefix(...names: string[]): Uint8Array {
  return concat(...names.map((name) => Twox128(utf8(name))));
}

export const CODE: Uint8Array = utf8(":code");
export const ACCOUNTS: Uint8Array = storagePrefix("System", "Account");
export const EVENTS: Uint8Array = storagePrefix("System", "Events");
export const NOW: Uint8Array = storagePrefix("Timestamp", "Now");
export const CURRENT_SLOT: Uint8Array = storagePrefix("Aura", "CurrentSlot");
