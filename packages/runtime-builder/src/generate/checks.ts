// Generates the exports through which tools run the pallets' checks. They are not runtime APIs,
// since the runtime's version would then list them.
import { CHECKS } from "../fragment/format.js";
import { exportsFile } from "./apis.js";
import { quote } from "./code-file.js";
import type { Context } from "./context.js";
import { executive, unlessWaiting } from "./hooks.js";

/** Each returns a line for every check that failed, as a vector of strings. */
export const CHECK_EXPORTS = {
  settings: "Subsembly_check_settings",
  storage: "Subsembly_check_storage",
} as const;

export function generateChecks({ runtime, output }: Context): void {
  const file = exportsFile(output);
  for (const kind of ["settings", "storage"] as const) {
    const statements = runtime.byIndex.flatMap((instance) => {
      const method = instance.fragment.checks[kind];
      if (!method) return [];
      const subject = quote(`${instance.name}.${CHECKS[kind]}`);
      const run = `${executive(file, "runCheck")}(items, ${subject}, ${file.method(instance.source, method)});`;
      // The build checks one pallet's settings at a time, since one that reads storage ends the call.
      return kind === "storage"
        ? unlessWaiting(file, instance, run)
        : `if (load<u8>(pointer) == ${instance.index}) ${run}`;
    });
    if (statements.length === 0) continue;
    file.add(`export function ${file.declare(CHECK_EXPORTS[kind])}(pointer: usize, length: u32): u64 {
      const items = new Array<string>();
      ${statements.join("\n")}
      return ${executive(file, "outputFailures")}(items);
    }`);
  }
}
