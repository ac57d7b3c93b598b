// The runtime's version, as a node reads it from the Wasm's custom sections without running it.
import { blake2b } from "@noble/hashes/blake2.js";
import { compact, str, Struct, u32, u8 } from "scale-ts";
import type { RuntimeModel } from "./runtime.js";

/** The state trie is V1, and the extrinsics trie V0. smoldot knows no later system version. */
export const SYSTEM_VERSION = 1;

const versionSection = Struct({
  specName: str,
  implName: str,
  authoringVersion: u32,
  specVersion: u32,
  implVersion: u32,
  apiCount: compact,
  transactionVersion: u32,
  systemVersion: u8,
});

export function apiId(name: string): Uint8Array {
  return blake2b(Buffer.from(name), { dkLen: 8 });
}

/** To be appended to the Wasm. The APIs have a section of their own, with no count. */
export function versionSections({ version, apis }: RuntimeModel): Uint8Array {
  return Buffer.concat([
    customSection(
      "runtime_version",
      versionSection.enc({ ...version, apiCount: 0, systemVersion: SYSTEM_VERSION }),
    ),
    customSection(
      "runtime_apis",
      Buffer.concat(apis.flatMap(({ entry }) => [apiId(entry.name), u32.enc(entry.version)])),
    ),
  ]);
}

function customSection(name: string, content: Uint8Array): Uint8Array {
  const body = Buffer.concat([leb128(name.length), Buffer.from(name), content]);
  return Buffer.concat([Uint8Array.of(0), leb128(body.length), body]);
}

function leb128(value: number): Uint8Array {
  return value < 0x80
    ? Uint8Array.of(value)
    : Uint8Array.of(0x80 | (value & 0x7f), ...leb128(value >>> 7));
}
