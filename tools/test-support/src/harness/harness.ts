// A harness is a small module that hands core code to a test. It runs on the host, in the arena.
import { Runtime, State, type CallOptions, type CallResult } from "@subsembly/host";
import asc from "assemblyscript/asc";
import { join, prefixed } from "../scale.js";

const MVP_ONLY = ["mutable-globals", "sign-extension", "nontrapping-f2i", "bulk-memory"];

/** Compiles `assembly/<name>.ts` of a folder of tests to MVP Wasm. It must have core-kernel installed. */
export async function compileHarness(directory: string, name: string): Promise<Runtime> {
  let wasm = new Uint8Array();
  const { error, stderr } = await asc.main(
    [
      `assembly/${name}.ts`,
      // The host wipes a memory that it lends for the next call. Any other costs a new instance.
      ...["--baseDir", directory, "--importMemory", "--noExportMemory"],
      ...["--outFile", "harness.wasm", "--optimizeLevel", "2", "--disable", MVP_ONLY.join()],
      ...["--runtime", "node_modules/@subsembly/test-support/assembly/harness/arena"],
      ...["--use", "abort=~lib/@subsembly/core-kernel/assembly/failure/raise/abort"],
    ],
    { writeFile: (_name, contents) => void (wasm = Uint8Array.from(contents as Uint8Array)) },
  );
  if (error) throw new Error(`The harness ${name} did not compile:\n${stderr.toString()}`);
  return new Runtime(wasm);
}

/** Calls one export of a harness. A trap is thrown as an error. */
export type Harness = (entry: string, input: Uint8Array) => Buffer;

export async function loadHarness(directory: string, name: string): Promise<Harness> {
  const runtime = await compileHarness(directory, name);
  return (entry, input) => Buffer.from(runtime.call(entry, input, State.empty).output);
}

/** Calls an export that takes a row of length-prefixed arguments. */
export type Hosted = (
  entry: string,
  given: (Uint8Array | string)[],
  options?: CallOptions,
) => CallResult & { bytes: Buffer; text: string };

export async function loadHosted(directory: string, name: string): Promise<Hosted> {
  const runtime = await compileHarness(directory, name);
  return (entry, given, options) => {
    const input = join(...given.map((argument) => prefixed(Buffer.from(argument))));
    const result = runtime.call(entry, input, State.empty, options);
    const bytes = Buffer.from(result.output);
    return { ...result, bytes, text: bytes.toString() };
  };
}
