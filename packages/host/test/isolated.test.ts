import { expect, test } from "vitest";
import { RuntimeTrapError, State } from "../src/index.js";
import { isolatedRuntime, NeedsChainError } from "../src/internal.js";
import { compile, entry, HEAP_BASE, MEMORY, NOTHING } from "./kit.js";

function calling(name: string, result: string): () => unknown {
  const runtime = isolatedRuntime(
    compile(`(import "env" "${name}" (func $host (param i64) (result ${result})))
      ${MEMORY} ${HEAP_BASE} ${entry("run", "(drop (call $host (i64.const 0))) (i64.const 0)")}`),
  );
  return () => runtime.call("run", NOTHING, State.empty).hostCalls.get(name);
}

test("an isolated runtime can hash", () => {
  expect(calling("ext_hashing_blake2_256_version_1", "i32")()).toBe(1);
});

test.for(["storage_get", "offchain_is_validator", "of_some_other_node"])(
  "an isolated runtime that calls %s traps, and the cause names it",
  (hostFunction) => {
    expect.assertions(3);
    try {
      calling(`ext_${hostFunction}_version_1`, "i64")();
    } catch (error) {
      expect(error).toBeInstanceOf(RuntimeTrapError);
      expect(error.cause).toBeInstanceOf(NeedsChainError);
      expect(error.cause.hostFunction).toBe(hostFunction);
    }
  },
);
