// Tells the compiler which statements are the author's own, and numbers their lines.
import { join } from "node:path";
import type { Probes } from "@subsembly/compiler/internal";
import type { PreparedRuntime } from "@subsembly/runtime-builder/internal";
import { REACH, type Line } from "./recording.js";

/**
 * `lines` fills as the compiler asks.
 * @param spec The module of an as-pect spec, whose own lines do not count.
 */
export function probesFor(
  { sources, generated }: PreparedRuntime,
  spec?: string,
): Probes & { readonly lines: Line[] } {
  const lines: Line[] = [];
  const numbers = new Map<string, number>();
  const numbersIn: Probes["numbersIn"] = (id) => {
    const module =
      id === `project/${spec}` || generated.files.has(id) ? undefined : sources.exact(id);
    if (module?.owner !== sources.packages.project) return undefined;
    const path = join(module.owner.directory, module.file);
    const edited = generated.edited.get(id);
    return (offset) => {
      const origin = edited?.origin(offset) ?? offset;
      // All of a text that the builder put in, such as an event's body, comes from one place.
      if (edited?.origin(offset - 1) === origin) return undefined;
      const line = module.text.slice(0, origin).split("\n").length;
      const key = `${path}:${line}`;
      if (!numbers.has(key)) numbers.set(key, lines.push({ path, line }) - 1);
      return numbers.get(key);
    };
  };
  return { importName: REACH, numbersIn, lines };
}
