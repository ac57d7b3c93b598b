// Generates the exports through which tools run the pallets' checks. They are not runtime APIs,
// since the runtime's version would then list them.
import { CHECKS, type Method } from "../fragment/format.js";
import type { Instance } from "../model/instances.js";
import { quote } from "../names.js";
import { exportsFile } from "./apis.js";
import type { CodeFile } from "./code-file.js";
import type { Context } from "./context.js";
import { executive, unlessWaiting } from "./hooks.js";

/** Each returns a line for every check that failed, as a vector of strings. */
export const CHECK_EXPORTS = {
  settings: "Subsembly_check_settings",
  storage: "Subsembly_check_storage",
} as const;

interface Check {
  readonly instance: Instance;
  readonly method: Method;
  /** A string literal. */
  readonly name: string;
}

export function generateChecks({ runtime, output }: Context, links: CodeFile): void {
  const file = exportsFile(output);
  const checksOf = (kind: keyof typeof CHECKS): Check[] =>
    runtime.byIndex.flatMap((instance) => {
      const method = instance.fragment.checks[kind];
      return method ? { instance, method, name: quote(`${instance.name}.${CHECKS[kind]}`) } : [];
    });
  const addExport = (name: string, body: string): void =>
    file.add(`export function ${file.declare(name)}(pointer: usize, length: u32): u64 { ${body} }`);
  const finish = (failures: string): string =>
    `return ${executive(file, "outputFailures")}(${failures});`;

  const settings = checksOf("settings");
  const record = links.internal("SettingsCheck");
  const records = settings.map(
    ({ instance, method, name }) =>
      `new ${record}(${instance.index}, ${name}, ${links.method(instance.source, method)})`,
  );
  links.add(`export function settingsChecks(): ${record}[] { return [${records.join(", ")}]; }`);
  // The build checks one pallet's settings at a time, since one that reads storage ends the call.
  if (settings.length > 0) {
    const index = `${executive(file, "openInput")}(pointer, length).int<u8>()`;
    addExport(CHECK_EXPORTS.settings, finish(`${executive(file, "failedSettings")}(${index})`));
  }

  // Such a setting is part of the state, and is checked with it.
  const runs = [...settings, ...checksOf("storage")].map(({ instance, method, name }) => {
    const run = `${executive(file, "runCheck")}(items, ${name}, ${file.method(instance.source, method)});`;
    return unlessWaiting(file, instance, run);
  });
  if (runs.length > 0)
    addExport(
      CHECK_EXPORTS.storage,
      `const items = new Array<string>(); ${runs.join("\n")} ${finish("items")}`,
    );
}
