// A runtime's metadata, in one form whatever its version.
import {
  Bytes,
  metadata as metadataCodec,
  Option,
  u32,
  unifyMetadata,
  type UnifiedMetadata,
} from "@polkadot-api/substrate-bindings";
import { apiVersionIn } from "@subsembly/dev-node/internal";
import { InvalidRuntimeError, State, type Runtime } from "@subsembly/host";
import { fromHex } from "../io/hex.js";
import { decodeWhole, type Value } from "./decode.js";
import { Types } from "./types.js";

/** The newest first. `Metadata_metadata` gives version 14, which lists no runtime API. */
const VERSIONS = [16, 15];

export type Pallet = UnifiedMetadata["pallets"][number];

export interface Metadata {
  readonly encoded: Uint8Array;
  readonly content: UnifiedMetadata;
  readonly types: Types;
}

/** @throws InvalidRuntimeError, RuntimeTrapError */
export function readMetadata(runtime: Runtime): Metadata {
  const call = (method: string, input: Uint8Array): Uint8Array =>
    runtime.call(`Metadata_${method}`, input, State.empty).output;
  const hasVersions = (apiVersionIn(runtime.version, "Metadata") ?? 0) >= 2;
  for (const version of hasVersions ? VERSIONS : []) {
    const output = call("metadata_at_version", u32.enc(version));
    if (output[0] === 1) return decoding(() => Option(Bytes()).dec(output) as Uint8Array);
  }
  const output = call("metadata", new Uint8Array());
  return decoding(() => Bytes().dec(output));
}

function decoding(unwrap: () => Uint8Array): Metadata {
  try {
    const encoded = unwrap();
    const content = unifyMetadata(metadataCodec.dec(encoded));
    return { encoded, content, types: new Types(content.lookup) };
  } catch (cause) {
    const message = `Its metadata does not decode as version 14, 15 or 16: ${(cause as Error).message}`;
    throw new InvalidRuntimeError(message, { cause });
  }
}

export function constantOf({ content, types }: Metadata, pallet: string, name: string): Value {
  const constant = content.pallets
    .find((candidate) => candidate.name === pallet)
    ?.constants.find((candidate) => candidate.name === name);
  const decoded = constant && decodeWhole(types, constant.type, fromHex(constant.value));
  return decoded && "value" in decoded ? decoded.value : null;
}
