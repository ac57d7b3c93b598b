import { blake2b } from "@noble/hashes/blake2.js";
import type { RuntimeVersion } from "@subsembly/host";
import { toHex, utf8, type Hex } from "./bytes.js";

/** Calls an export of one runtime, on one storage. */
export type Caller = (method: string, input: Uint8Array) => Uint8Array;

export function apiId(name: string): Hex {
  return toHex(blake2b(utf8(name), { dkLen: 8 }));
}

/** The version of a runtime API such as `Core`, if the runtime has it. */
export function apiVersionIn({ apis }: RuntimeVersion, name: string): number | undefined {
  const id = apiId(name);
  return apis.find(([other]) => other === id)?.[1];
}
