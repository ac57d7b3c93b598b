// Compiles an as-pect spec together with the modules that the builder has bound.
import { createRequire } from "node:module";
import { join } from "node:path";
import { compile, CompileError, type Probes } from "@subsembly/compiler/internal";
import type { PreparedRuntime } from "@subsembly/runtime-builder/internal";
import { probe } from "@subsembly/runtime-builder/internal/config";
import * as asc from "assemblyscript/asc";
import type { Compiled } from "../cache.js";

const ASSERTIONS = "as-pect/";
const ABORT = "@subsembly/testing/assembly/spec-abort";

// `Bytes` holds raw pointers, which a garbage collector would not follow: hence the stub runtime.
const ARGUMENTS = [
  [`${ASSERTIONS}index.ts`, "--use", `abort=~lib/${ABORT}/abort`],
  ["--runtime", "stub", "--exportStart", "_start", "--exportRuntime", "--exportTable"],
].flat();

/** `spec` is a module id. It is compiled as the runtime is, so a strict pallet's arithmetic is checked. */
export async function compileSpec(
  spec: string,
  prepared: PreparedRuntime,
  probes?: Probes,
): Promise<Compiled> {
  const assertions = join(folderOf("@as-pect/assembly", import.meta.url), "assembly");
  const modules = prepared.modules();
  const textOf = (id: string): string | undefined => {
    if (id === ABORT) return prepared.sources.get(id).text;
    if (!id.startsWith(ASSERTIONS)) return modules.get(id);
    const file = join(assertions, `${id.slice(ASSERTIONS.length)}.ts`);
    return probe("content", file)?.toString();
  };

  try {
    const { wasm, sourceMap } = await compile({
      entry: `import "${ABORT}";\nimport ${JSON.stringify(spec)};`,
      textOf,
      rulesOf: prepared.rulesOf,
      mode: "traceable",
      probes,
      elsewhere: { arguments: ARGUMENTS, transforms: [await loadTransform()] },
    });
    return { wasm, sourceMap };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    // An error in generated code follows from one in the author's, if there is any.
    const own = error.diagnostics.filter(
      ({ positions }) => !prepared.generated.files.has(positions[0]?.id ?? ""),
    );
    const lines = (own.length > 0 ? own : error.diagnostics).map(
      ({ cause, positions: [position] }) => {
        if (!position) return cause;
        const line = textOf(position.id)?.slice(0, position.offset).split("\n").length ?? 1;
        return `${position.id.replace(/^project\//, "")}.ts:${line} - ${cause}`;
      },
    );
    throw new Error(`The spec does not compile.\n\n${lines.join("\n")}`, { cause: error });
  }
}

/** as-pect's transform builds syntax trees, so it must load the very compiler that reads them. */
async function loadTransform(): Promise<never> {
  const path = "@as-pect/transform";
  const transform = folderOf(path, import.meta.url);
  // Reading it makes the transform's release one of the build's inputs.
  versionIn(transform);
  const theirs = versionIn(folderOf("assemblyscript", join(transform, "index.js")));
  if (theirs === asc.version) return (await import(path)).default as never;
  throw new Error(
    `as-pect has loaded AssemblyScript ${theirs}, and Subsembly uses ${asc.version}. ` +
      `Add "assemblyscript": "${asc.version}" to the project's overrides, and install again.`,
  );
}

function versionIn(folder: string): string {
  return JSON.parse(String(probe("content", join(folder, "package.json")))).version;
}

/** These packages do not export their own package.json, so they cannot be resolved by it. */
function folderOf(name: string, importer: string): string {
  const roots = createRequire(importer).resolve.paths(name) ?? [];
  const found = roots.map((root) => join(root, name)).find((folder) => probe("exists", folder));
  if (found) return probe("target", found);
  throw new Error(`as-pect specs need the package ${name}. Run: pnpm add -D ${name}`);
}
