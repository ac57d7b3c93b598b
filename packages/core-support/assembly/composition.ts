// Facts about a runtime's pallets, which generated code hands to the executive.
import { Bytes, Option, Reader, Writer } from "@subsembly/core-codec";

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

export class SettingsCheck {
  constructor(
    readonly palletIndex: u8,
    /** With its instance's name before it, for messages. */
    readonly name: string,
    readonly run: () => void,
  ) {}
}

export class ViewFunction {
  constructor(
    /** The 32 bytes by which a client asks for it. */
    readonly id: Bytes,
    /** With its instance's name before it, for messages. */
    readonly name: string,
    /** Reads the arguments, calls the function, and writes its result. */
    readonly run: (reader: Reader, writer: Writer) => void,
  ) {}
}
