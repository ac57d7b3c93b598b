import { toHex } from "@subsembly/chain/internal";
import { writeOutput } from "../io/write.js";
import { Code } from "../runtime/code.js";

/** PAPI's generator reads the bare bytes, and polkadot.js's a saved answer to `state_getMetadata`. */
export function writeMetadata(wasm: Uint8Array, source: string, files: readonly string[]): void {
  const { encoded } = new Code(wasm, source).metadata;
  const answer = `${JSON.stringify({ jsonrpc: "2.0", id: 1, result: toHex(encoded) })}\n`;
  for (const file of files) writeOutput(file, /\.json$/i.test(file) ? answer : encoded);
}
