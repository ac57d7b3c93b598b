// The RFC-78 hash covers constants, which only the compiled Wasm knows. So the runtime is compiled
// with a marker, asked for its metadata, and the hash is then written over the marker.
import { blake2b } from "@noble/hashes/blake2.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { Bytes, Option } from "scale-ts";
import type { Token } from "../config/schema.js";
import { BuildError, type Place } from "../errors.js";
import { METADATA_HASH_MARKER } from "../generate/links.js";
import { loadTwox } from "../generate/twox.js";

const PAGES = 1024;
const METADATA_VERSION = 15;

export async function embedMetadataHash(
  wasm: Uint8Array,
  token: Token,
  place: Place,
): Promise<Uint8Array> {
  const { merkleizeMetadata } = await import("@polkadot-api/merkleize-metadata");
  const metadata = await readMetadata(wasm, place);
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

/** Runs the Wasm with an allocator and hashes, which is all that a constant may need. */
async function readMetadata(wasm: Uint8Array, place: Place): Promise<Uint8Array> {
  const memory = new WebAssembly.Memory({ initial: PAGES });
  const bytesAt = (span: bigint): Uint8Array =>
    new Uint8Array(memory.buffer, Number(span & 0xffff_ffffn), Number(span >> 32n));
  let top = 0;
  const allocate = (size: number): number => (top += (size + 7) & ~7) - ((size + 7) & ~7);
  const give = (bytes: Uint8Array): number => {
    const pointer = allocate(bytes.length);
    new Uint8Array(memory.buffer).set(bytes, pointer);
    return pointer;
  };
  const refuse = (cause: string): never => {
    throw new BuildError(
      "config-invalid",
      place,
      `The metadata cannot be hashed: ${cause}`,
      "Let each constant and storage default be computed from the code alone.",
    );
  };

  const twox = await loadTwox();
  const provided: Record<string, (span: bigint) => unknown> = {
    allocator_malloc: (size) => allocate(Number(size)),
    allocator_free: () => undefined,
    hashing_blake2_128: (span) => give(blake2b(bytesAt(span), { dkLen: 16 })),
    hashing_blake2_256: (span) => give(blake2b(bytesAt(span), { dkLen: 32 })),
    hashing_keccak_256: (span) => give(keccak_256(bytesAt(span))),
    hashing_sha2_256: (span) => give(sha256(bytesAt(span))),
    hashing_twox_64: (span) => give(twox(bytesAt(span), 8)),
    hashing_twox_128: (span) => give(twox(bytesAt(span), 16)),
    hashing_twox_256: (span) => give(twox(bytesAt(span), 32)),
    panic_handler_abort_on_panic: (span) => refuse(Buffer.from(bytesAt(span)).toString()),
  };
  const module = new WebAssembly.Module(new Uint8Array(wasm));
  const functions = WebAssembly.Module.imports(module).map(({ name }) => {
    const plain = name.replace(/^ext_|_version_\d+$/g, "");
    return [
      name,
      provided[plain] ?? ((): never => refuse(`a constant or a storage default calls ${plain}.`)),
    ] as const;
  });
  const { exports } = new WebAssembly.Instance(module, {
    env: { ...Object.fromEntries(functions), memory },
  });

  top = ((exports.__heap_base as WebAssembly.Global).value + 7) & ~7;
  const call = exports.Metadata_metadata_at_version as (pointer: number, length: number) => bigint;
  const output = call(give(Uint8Array.of(METADATA_VERSION, 0, 0, 0)), 4);
  return Option(Bytes()).dec(bytesAt(output).slice()) ?? refuse("the runtime has none.");
}
