import { InvalidRuntimeError } from "../errors.js";
import { encodeVersion } from "../version.js";
import type { HostFunction, HostFunctions, Span } from "./call-context.js";
import { childStorageFunctions } from "./child-storage.js";
import { cryptoFunctions } from "./crypto.js";
import { hashingFunctions } from "./hashing.js";
import { loggingFunctions } from "./logging.js";
import { offchainFunctions } from "./offchain.js";
import { storageFunctions } from "./storage.js";
import { trieFunctions } from "./trie.js";
import { unobservedFunctions } from "./unobserved.js";

const executorFunctions: HostFunctions = {
  ext_allocator_malloc_version_1: {
    signature: "(i32) -> i32",
    run: (context, size: number) => context.allocator.allocate(size >>> 0),
  },
  ext_allocator_free_version_1: {
    signature: "(i32)",
    run(context, pointer: number) {
      context.allocator.free(pointer >>> 0);
    },
  },
  ext_misc_runtime_version_version_1: {
    signature: "(i64) -> i64",
    run(context, code: Span) {
      let encodedVersion: Uint8Array | undefined;
      try {
        encodedVersion = encodeVersion(context.readVersion(context.view(code)));
      } catch (error) {
        if (!(error instanceof InvalidRuntimeError)) throw error;
      }
      return context.returnOptionalBytes(encodedVersion);
    },
  },
};

export const hostFunctions: ReadonlyMap<string, HostFunction> = new Map(
  Object.entries({
    ...executorFunctions,
    ...storageFunctions,
    ...childStorageFunctions,
    ...hashingFunctions,
    ...trieFunctions,
    ...cryptoFunctions,
    ...loggingFunctions,
    ...offchainFunctions,
    ...unobservedFunctions,
  }),
);
