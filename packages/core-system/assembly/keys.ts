import { Bytes } from "@subsembly/core-support";
import { entropyKey, extrinsicIndexKey } from "@subsembly/core-support/internal";

/** Storage keys that belong to the protocol, not to a pallet. */
export namespace WellKnownKeys {
  export function code(): Bytes {
    return Bytes.fromText(":code");
  }

  export function heapPages(): Bytes {
    return Bytes.fromText(":heappages");
  }

  export function extrinsicIndex(): Bytes {
    return extrinsicIndexKey();
  }

  export function entropy(): Bytes {
    return entropyKey();
  }
}
