// Facts about a runtime's pallets, which generated code hands to the executive.
import { Bytes, Option } from "@subsembly/core-codec";

export class PalletRecord {
  constructor(
    readonly name: string,
    /** The hash of the instance's name, with which all its storage keys start. */
    readonly prefix: Bytes,
    readonly storageVersionKey: Bytes,
    readonly storageVersion: u16,
  ) {}
}

export class SessionKey {
  constructor(
    readonly keyType: Bytes,
    readonly length: u32,
    /** Makes a key in the node's keystore, and returns its public half. */
    readonly generate: (keyType: Bytes, seed: Option<Bytes>) => Bytes,
  ) {}
}
