// The last guard, for what comes in through a library that is not a pallet: a node would refuse it.
import { InvalidRuntimeError, type Runtime } from "@subsembly/host";
import { isolatedRuntime } from "@subsembly/host/internal";
import { BuildError, type Place } from "../errors.js";

export function refusalOfWasm(
  module: WebAssembly.Module,
  hasStart: boolean,
  place: Place,
): BuildError | undefined {
  if (hasStart) {
    const cause =
      "A library that the runtime imports runs code outside a function, which nodes do not allow.";
    return new BuildError(
      "module-state",
      place,
      cause,
      "Use a library with no objects or statements at the top of its files.",
    );
  }
  const stray = WebAssembly.Module.imports(module).find(
    ({ module: from, name, kind }) =>
      from !== "env" || (kind === "function" && !name.startsWith("ext_")),
  );
  if (!stray) return undefined;
  const cause = `The runtime calls ${stray.name}, which has no body and which no node provides.`;
  return new BuildError(
    "unknown-import",
    place,
    cause,
    'Give it a body. Only the functions in a pallet\'s Events, Errors, Calls and Reasons namespaces may be "declare"d.',
  );
}

/** The Wasm on a host with no chain, for the build to ask it of its settings and its metadata. */
export function loadCompiled(wasm: Uint8Array, place: Place): Runtime {
  try {
    return isolatedRuntime(wasm);
  } catch (error) {
    if (!(error instanceof InvalidRuntimeError)) throw error;
    const fix = "Mend or remove the library that declares host functions of its own.";
    throw new BuildError("unknown-import", place, error.message, fix);
  }
}
