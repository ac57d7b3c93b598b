import { concat, fromHex, toHex, toUtf8 } from "./bytes.js";
import { encodeBytes, encodeCompact, encodeU32, Reader } from "./scale.js";
import { customSection } from "./wasm/layout.js";

/** The 8-byte BLAKE2b hash of `Core`. */
const CORE_API = "0xdf6acb689907609b";

export interface RuntimeVersion {
  readonly specName: string;
  readonly implName: string;
  readonly authoringVersion: number;
  readonly specVersion: number;
  readonly implVersion: number;
  /** Each API's id, as `0x` and 16 hex digits, with its version. */
  readonly apis: readonly (readonly [id: string, version: number])[];
  readonly transactionVersion: number;
  /** 0 means that the state is in trie version 0, and anything else in version 1. */
  readonly systemVersion: number;
}

type Apis = RuntimeVersion["apis"];

function readApi(reader: Reader): Apis[number] {
  return [`0x${toHex(reader.take(8))}`, reader.u32()];
}

function coreVersionIn(apis: Apis | undefined): number | undefined {
  return apis?.find(([id]) => id === CORE_API)?.[1];
}

/** @internal The last two fields are there only from Core 3 and Core 4 on. */
export function decodeVersion(encoded: Uint8Array, sectionApis?: Apis): RuntimeVersion {
  const reader = new Reader(encoded);
  const [specName, implName] = [reader.string(), reader.string()];
  const [authoringVersion, specVersion, implVersion] = [reader.u32(), reader.u32(), reader.u32()];
  const inlineApis: Apis[number][] = [];
  for (let left = reader.compact(); left > 0; left--) inlineApis.push(readApi(reader));
  const core = coreVersionIn(sectionApis) ?? coreVersionIn(inlineApis) ?? 0;
  return {
    specName,
    implName,
    authoringVersion,
    specVersion,
    implVersion,
    apis: sectionApis ?? inlineApis,
    transactionVersion: core >= 3 ? reader.u32() : 1,
    systemVersion: core >= 4 ? reader.u8() : 0,
  };
}

/** @internal */
export function encodeVersion(version: RuntimeVersion): Uint8Array {
  return concat([
    ...[version.specName, version.implName].map((name) => encodeBytes(toUtf8(name))),
    ...[version.authoringVersion, version.specVersion, version.implVersion].map(encodeU32),
    encodeCompact(version.apis.length),
    ...version.apis.flatMap(([id, number]) => [fromHex(id.slice(2)), encodeU32(number)]),
    encodeU32(version.transactionVersion),
    Uint8Array.of(version.systemVersion),
  ]);
}

/** @internal The version in the custom sections, if the runtime has them. */
export function embeddedVersion(wasm: Uint8Array): RuntimeVersion | undefined {
  const encoded = customSection(wasm, "runtime_version");
  if (!encoded) return undefined;
  const encodedApis = customSection(wasm, "runtime_apis");
  if (!encodedApis) return decodeVersion(encoded);
  const reader = new Reader(encodedApis);
  const apis: Apis[number][] = [];
  while (reader.remaining > 0) apis.push(readApi(reader));
  return decodeVersion(encoded, apis);
}
