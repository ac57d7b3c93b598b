// The runtime that the weights are timed on.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { copyTemplate, edit } from "@subsembly/test-support/projects";
import type { Bytes } from "@subsembly/test-support/scale";
import { subsembly } from "../tools/command.js";
import { withFolder } from "../tools/folder.js";

export const COSTLIEST_SOURCE: string = join(import.meta.dirname, "../../assembly/costliest");
export const NICKS_INDEX = 8;
export const COSTLIEST_INDEX = 9;

/** The template with measured weights, Nicks, and the pallet of costliest loops. */
export function buildRuntime(): Promise<Bytes> {
  return withFolder(async (folder) => {
    copyTemplate(folder);
    cpSync(COSTLIEST_SOURCE, join(folder, "assembly/costliest"), { recursive: true });
    const config = join(folder, "subsembly.config.ts");
    edit(config, `weights: "frame"`, `weights: "measured"`);
    edit(
      config,
      "index: 7 },",
      `index: 7 },
    Nicks: { from: "@subsembly/pallet-nicks", index: ${NICKS_INDEX} },
    Costliest: { from: "./assembly/costliest/index", index: ${COSTLIEST_INDEX} },`,
    );
    await subsembly("compile", folder);
    return readFileSync(join(folder, "build/runtime.wasm"));
  });
}
