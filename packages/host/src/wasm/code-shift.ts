import { withGlobalsReset } from "./globals-reset.js";
import { readLayout } from "./layout.js";
import { SECTION, sectionsOf, WasmReader } from "./sections.js";

/** By how much an offset in a trap's stack exceeds the same place in `wasm`, since the host adds to a module. */
export function codeShiftOf(wasm: Uint8Array): number {
  return firstFunctionOffset(withGlobalsReset(readLayout(wasm)).wasm) - firstFunctionOffset(wasm);
}

function firstFunctionOffset(wasm: Uint8Array): number {
  const code = sectionsOf(wasm).find(({ id }) => id === SECTION.code)?.body;
  if (!code) return 0;
  const reader = new WasmReader(code);
  reader.leb();
  return code.byteOffset - wasm.byteOffset + reader.offset;
}
