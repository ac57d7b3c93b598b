// Projects for the compiler to be timed on.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { copyTemplate } from "@subsembly/test-support/projects";

/** The template's own pallet, within a project. */
export const TEMPLATE_PALLET = "assembly/pallets/template.ts";

/** A runtime of System and copies of the template's pallet, each in a file and with names of its own. */
export function writeProjectOf(pallets: number, folder: string): void {
  copyTemplate(folder);
  rmSync(join(folder, "assembly/runtime.ts"));
  const source = readFileSync(join(folder, TEMPLATE_PALLET), "utf8");
  const lines = Array.from({ length: pallets - 1 }, (_, at) => {
    const [name, index] = [`Copy${at + 1}`, at + 1];
    writeFileSync(join(folder, `assembly/pallets/${name}.ts`), source.replaceAll("Template", name));
    return `    ${name}: { from: "./assembly/pallets/${name}", index: ${index} },`;
  });
  const config = `import { defineRuntime } from "@subsembly/cli";

export default defineRuntime({
  version: { specName: "many-pallets", specVersion: 1, transactionVersion: 1 },
  pallets: {
    System: { from: "@subsembly/core-system", index: 0 },
${lines.join("\n")}
  },
});
`;
  writeFileSync(join(folder, "subsembly.config.ts"), config);
}
