import { Bytes } from "@subsembly/core-support";

/** Storage keys that belong to the protocol, not to a pallet. */
export namespace WellKnownKeys {
  export function code(): Bytes {
    return Bytes.fromText(":code");
  }

  export function heapPages(): Bytes {
    return Bytes.fromText(":heappages");
  }

  export function extrinsicIndex(): Bytes {
    return Bytes.fromText(":extrinsic_index");
  }

  export function entropy(): Bytes {
    return Bytes.fromText(":intrablock_entropy");
  }
}
