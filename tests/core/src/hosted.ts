import { Runtime, State, type CallOptions, type CallResult } from "@subsembly/host";
import { Bytes } from "scale-ts";
import { compileHarness } from "./harness.js";

/** Compiles a harness that runs on the real host, with the arena as its allocator. */
export async function loadHosted(name: string): Promise<Runtime> {
  const wasm = await compileHarness(name, [
    ...["--runtime", "assembly/arena"],
    ...["--use", "abort=~lib/@subsembly/core-kernel/assembly/failure/raise/abort"],
  ]);
  return new Runtime(wasm);
}

const runtime = await loadHosted("hosted");

/** Calls an entry of the hosted harness on a fresh instance, as a node would. */
export function callHosted(
  entry: string,
  given: (Uint8Array | string)[],
  options?: CallOptions,
): CallResult & { bytes: Buffer; text: string } {
  const input = Buffer.concat(given.map((argument) => Bytes().enc(Buffer.from(argument))));
  const result = runtime.call(entry, input, State.empty, options);
  const bytes = Buffer.from(result.output);
  return { ...result, bytes, text: bytes.toString() };
}
