import path from "node:path";
import asc from "assemblyscript/asc";

const MVP_ONLY = ["mutable-globals", "sign-extension", "nontrapping-f2i", "bulk-memory"];

/** Compiles `assembly/<name>.ts` to MVP Wasm. */
export async function compileHarness(
  name: string,
  options: string[],
): Promise<Uint8Array<ArrayBuffer>> {
  let wasm = new Uint8Array();
  const { error, stderr } = await asc.main(
    [
      `assembly/${name}.ts`,
      ...["--baseDir", path.resolve(import.meta.dirname, "..")],
      ...["--outFile", "harness.wasm", "--optimizeLevel", "2", "--disable", MVP_ONLY.join()],
      ...options,
    ],
    { writeFile: (_name, contents) => void (wasm = Uint8Array.from(contents as Uint8Array)) },
  );
  if (error) throw new Error(`The harness ${name} did not compile:\n${stderr.toString()}`);
  return wasm;
}

/** Calls one export of a harness. A trap is thrown as an error. */
export type Harness = (entry: string, input: Uint8Array) => Buffer;

interface Exports {
  memory: WebAssembly.Memory;
  __new(size: number, classId: number): number;
}

/** Loads a harness that needs no host function, on one instance for all calls. */
export async function loadHarness(name: string): Promise<Harness> {
  const wasm = await compileHarness(name, ["--runtime", "stub", "--exportRuntime"]);
  const abort = (): never => {
    throw new Error(`The harness ${name} trapped.`);
  };
  const { instance } = await WebAssembly.instantiate(wasm, { env: { abort } });
  const { memory, __new } = instance.exports as unknown as Exports;

  return (entry, input) => {
    const run = instance.exports[entry] as (pointer: number, length: number) => bigint;
    const pointer = __new(input.length, 1);
    new Uint8Array(memory.buffer).set(input, pointer);
    const span = run(pointer, input.length);
    const output = new Uint8Array(memory.buffer, Number(span & 0xffffffffn), Number(span >> 32n));
    return Buffer.from(output);
  };
}
