// The cases are written with the testing kit, and the kit that runs them must be that same one. So it
// comes from the project. It also needs this command to build, and so cannot be a dependency.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { CommandError } from "../errors.js";

const KIT = "@subsembly/testing";

/** What the command uses of the kit's `runBenchmarks`. */
export interface Kit {
  readonly runBenchmarks: (
    directory: string,
    options: {
      readonly check?: boolean;
      readonly installed?: boolean;
      readonly linked?: boolean;
      readonly pallets?: readonly string[];
      readonly onProgress: (weight: string, done: number, total: number) => void;
    },
  ) => Promise<Measured>;
}

export interface Measured {
  readonly weights: readonly { readonly name: string; readonly lines: readonly string[] }[];
  readonly warnings: readonly string[];
  readonly shortfalls: readonly string[];
  readonly written: readonly string[];
  readonly report: string;
}

/** The project's kit, or else that of the working folder, as a workspace may have one for all. */
export async function loadKit(directory: string): Promise<Kit> {
  if (!existsSync(directory)) throw new CommandError(`The folder ${directory} does not exist.`);
  try {
    const paths = [resolve(directory), resolve(".")];
    const entry = createRequire(import.meta.url).resolve(`${KIT}/internal`, { paths });
    return (await import(pathToFileURL(entry).href)) as Kit;
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const isOld = code === "ERR_PACKAGE_PATH_NOT_EXPORTED";
    if (!isOld && code !== "MODULE_NOT_FOUND") throw cause;
    const fault = isOld ? "is too old for benchmarks" : "is not installed";
    const fix = `Run: pnpm add -D ${KIT}${isOld ? "@latest" : ""}`;
    throw new CommandError(`${KIT} ${fault} in ${resolve(directory)}. ${fix}`, { cause });
  }
}
