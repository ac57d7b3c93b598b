// Runs a freshly compiled runtime during the build, with an allocator and hashes and no chain.
import { blake2b } from "@noble/hashes/blake2.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { loadTwox } from "../generate/twox.js";

const PAGES = 2048;

/** The runtime trapped, or asked for what only a node has. */
export class SandboxError extends Error {
  constructor(
    message: string,
    /** The host function that it asked for, if that is why. */
    readonly missing?: string,
  ) {
    super(message);
  }
}

export async function callInSandbox(
  module: WebAssembly.Module,
  entry: string,
  input: Uint8Array,
): Promise<Uint8Array> {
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
  const refuse = (cause: string, missing?: string): never => {
    throw new SandboxError(cause, missing);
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
    logging_max_level: () => 0,
    logging_log: () => undefined,
    panic_handler_abort_on_panic: (span) => refuse(Buffer.from(bytesAt(span)).toString()),
  };
  const functions = WebAssembly.Module.imports(module).map(({ name }) => {
    const plain = name.replace(/^ext_|_version_\d+$/g, "");
    return [name, provided[plain] ?? ((): never => refuse(`It calls ${plain}.`, plain))] as const;
  });
  const { exports } = new WebAssembly.Instance(module, {
    env: { ...Object.fromEntries(functions), memory },
  });

  top = ((exports.__heap_base as WebAssembly.Global).value + 7) & ~7;
  const call = exports[entry] as (pointer: number, length: number) => bigint;
  return bytesAt(call(give(input), input.length)).slice();
}
