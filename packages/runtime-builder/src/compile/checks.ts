// The last guard, for what comes in through a library that is not a pallet: a node would refuse it.
import { BuildError, type Place } from "../errors.js";

const HEADER_SIZE = 8;
const START_SECTION = 8;

export function checkWasm(wasm: Uint8Array, place: Place): void {
  if (sectionIds(wasm).includes(START_SECTION)) {
    const cause =
      "A library that the runtime imports runs code outside a function, which nodes do not allow.";
    throw new BuildError(
      "module-state",
      place,
      cause,
      "Use a library with no objects or statements at the top of its files.",
    );
  }
  const stray = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(wasm))).find(
    ({ module, name, kind }) =>
      module !== "env" || (kind === "function" && !name.startsWith("ext_")),
  );
  if (!stray) return;
  const cause = `The runtime calls ${stray.name}, which has no body and which no node provides.`;
  throw new BuildError(
    "unknown-import",
    place,
    cause,
    'Give it a body. Only the functions in a pallet\'s Events, Errors, Calls and Reasons namespaces may be "declare"d.',
  );
}

function sectionIds(wasm: Uint8Array): number[] {
  const ids: number[] = [];
  let at = HEADER_SIZE;
  while (at < wasm.length) {
    ids.push(wasm[at++] ?? 0);
    let size = 0;
    for (let shift = 0, byte = 0x80; byte >= 0x80; shift += 7) {
      byte = wasm[at++] ?? 0;
      size += (byte & 0x7f) * 2 ** shift;
    }
    at += size;
  }
  return ids;
}
