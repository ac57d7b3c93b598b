import { Bytes, Writer } from "@subsembly/core-codec";
import { AccountId } from "./types/primitives";

/**
 * An account that has no key, in which a pallet can hold funds. It is the one that FRAME derives
 * from a `PalletId`. Pallets that use the same id, and instances of one pallet, share the account.
 * @param id Exactly 8 bytes of text, such as `"py/trsry"`.
 * @param index Numbers a sub-account. Number 0 is the pallet's main account.
 */
export function palletAccount(id: string, index: u64 = 0): AccountId {
  const name = Bytes.fromText(id);
  if (name.length != 8)
    throw new Error(`palletAccount takes an id of 8 bytes, but "${id}" has ${name.length}.`);
  const writer = new Writer(32);
  writer.raw(Bytes.fromText("modl"));
  writer.raw(name);
  // Zeros follow, so an index of any narrower type gives these same bytes.
  writer.int<u64>(index);
  writer.raw(Bytes.repeat(0, 12));
  return AccountId.from(writer.finish());
}
