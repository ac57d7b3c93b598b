// Compiles an as-pect spec together with the modules that the builder has bound.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import * as asc from "assemblyscript/asc";
import type { Compiled } from "../cache.js";

const ASSERTIONS = "as-pect/";

// `Bytes` holds raw pointers, which a garbage collector would not follow: hence the stub runtime.
const ARGUMENTS = [
  ["entry.ts", `${ASSERTIONS}index.ts`, "--outFile", "spec.wasm", "--lib", "library"],
  ["--runtime", "stub", "--exportStart", "_start", "--exportRuntime", "--exportTable"],
  ["--debug", "--sourceMap"],
].flat();

/** `spec` is a module id, and `modules` holds the text of each module by its id. */
export async function compileSpec(
  spec: string,
  modules: ReadonlyMap<string, string>,
): Promise<Compiled> {
  const assertions = join(folderOf("@as-pect/assembly", import.meta.url), "assembly");
  const textOf = (name: string): string | undefined => {
    if (name === "entry.ts") return `import ${JSON.stringify(spec)};`;
    if (!name.startsWith(ASSERTIONS)) return modules.get(name.replace(/\.ts$/, ""));
    const file = join(assertions, name.slice(ASSERTIONS.length));
    return existsSync(file) ? readFileSync(file, "utf8") : undefined;
  };

  const written = new Map<string, string | Uint8Array>();
  const { error, stderr } = await asc.main(ARGUMENTS, {
    readFile: (name) => textOf(name) ?? null,
    listFiles: () => [],
    writeFile: (name, content) => void written.set(name, content),
    transforms: [await loadTransform()],
  });
  if (error) {
    const report = stderr.toString().replace(/~lib\/(project\/)?/g, "");
    throw new Error(`The spec does not compile.\n\n${report.trim() || error.message}`);
  }
  return {
    wasm: written.get("spec.wasm") as Uint8Array,
    sourceMap: written.get("spec.wasm.map") as string,
  };
}

/** as-pect's transform builds syntax trees, so it must load the very compiler that reads them. */
async function loadTransform(): Promise<never> {
  const path = "@as-pect/transform";
  const compiler = folderOf("assemblyscript", join(folderOf(path, import.meta.url), "index.js"));
  const theirs = JSON.parse(readFileSync(join(compiler, "package.json"), "utf8")).version;
  if (theirs === asc.version) return (await import(path)).default as never;
  throw new Error(
    `as-pect has loaded AssemblyScript ${theirs}, and Subsembly uses ${asc.version}. ` +
      `Add "assemblyscript": "${asc.version}" to the project's overrides, and install again.`,
  );
}

/** These packages do not export their own package.json, so they cannot be resolved by it. */
function folderOf(name: string, importer: string): string {
  const roots = createRequire(importer).resolve.paths(name) ?? [];
  const found = roots.map((root) => join(root, name)).find((folder) => existsSync(folder));
  if (found) return realpathSync(found);
  throw new Error(`as-pect specs need the package ${name}. Run: pnpm add -D ${name}`);
}
