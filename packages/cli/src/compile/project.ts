import { compileRuntime, type CompiledRuntime } from "@subsembly/runtime-builder";
import { printBuildWarning, withProgress } from "../io/terminal.js";

/** Builds a project, with its progress on a terminal, and prints its warnings. */
export async function compileProject(
  directory: string,
  optimize: boolean,
): Promise<CompiledRuntime> {
  const steps = {
    compose: "[1/3] Composing the pallets…",
    compile: optimize ? "[2/3] Compiling and optimising…" : "[2/3] Compiling…",
    write: "[3/3] Writing the build…",
  };
  const compiled = await withProgress((show) =>
    compileRuntime(directory, { optimize, onProgress: (step) => show(steps[step]) }),
  );
  compiled.warnings.forEach(printBuildWarning);
  return compiled;
}
