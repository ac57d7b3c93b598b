// The RFC-78 hash covers constants, which only the compiled Wasm knows. So the runtime is compiled
// with a marker, asked for its metadata, and the hash is then written over the marker.
import { RuntimeTrapError, State, type Runtime } from "@subsembly/host";
import { NeedsChainError } from "@subsembly/host/internal";
import { Bytes, Option } from "scale-ts";
import type { Token } from "../config/schema.js";
import { BuildError, type Place } from "../errors.js";
import { METADATA_HASH_MARKER } from "../generate/links.js";

const METADATA_VERSION = 15;

export async function embedMetadataHash(
  wasm: Uint8Array,
  compiled: Runtime,
  token: Token,
  place: Place,
): Promise<Uint8Array> {
  const { merkleizeMetadata } = await import("@polkadot-api/merkleize-metadata");
  const metadata = readMetadata(compiled, place);
  const hash = merkleizeMetadata(metadata, {
    tokenSymbol: token.symbol,
    decimals: token.decimals,
  }).digest();
  const patched = Buffer.from(wasm);
  const at = patched.indexOf(METADATA_HASH_MARKER);
  if (at < 0 || patched.lastIndexOf(METADATA_HASH_MARKER) !== at) {
    const cause = "The token is for the metadata hash, which this runtime has no place for.";
    throw new BuildError(
      "config-invalid",
      place,
      cause,
      'Add "CheckMetadataHash" to extensions, or remove the token.',
    );
  }
  patched.set(hash, at);
  return patched;
}

function readMetadata(compiled: Runtime, place: Place): Uint8Array {
  const refuse = (cause: string): never => {
    throw new BuildError(
      "config-invalid",
      place,
      `The metadata cannot be hashed: ${cause}`,
      "Let each constant and storage default be computed from the code alone.",
    );
  };
  try {
    const { output } = compiled.call(
      "Metadata_metadata_at_version",
      Uint8Array.of(METADATA_VERSION, 0, 0, 0),
      State.empty,
    );
    return Option(Bytes()).dec(output) ?? refuse("the runtime has none.");
  } catch (error) {
    if (!(error instanceof RuntimeTrapError)) throw error;
    return refuse(
      error.cause instanceof NeedsChainError
        ? `a constant or a storage default calls ${error.cause.hostFunction}.`
        : error.reason,
    );
  }
}
