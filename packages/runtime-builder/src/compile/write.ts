import { rmSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { writeWhole } from "../files.js";
import { GENERATED_DIRECTORY, GENERATED_ROOT } from "../generate/code-file.js";
import type { Generated } from "../generate/generate.js";
import { DATA_FILE } from "../generate/output.js";
import { PROJECT } from "../source/packages.js";
import type { Sources } from "../source/sources.js";

const WASM_FILE = "build/runtime.wasm";

/** Writes a finished build. The generated files are for people: the compiler never reads them. */
export async function writeBuild(
  sources: Sources,
  generated: Generated,
  wasm: Uint8Array,
): Promise<string> {
  const files = await laidOut(generated);
  const { directory } = sources.packages.project;
  const folder = join(directory, GENERATED_DIRECTORY);
  rmSync(folder, { recursive: true, force: true });
  for (const [id, text] of files)
    writeWhole(join(folder, `${id.slice(GENERATED_ROOT.length)}.ts`), text);
  writeWhole(
    join(folder, "tsconfig.json"),
    `${JSON.stringify(editorConfig(sources, folder), null, 2)}\n`,
  );
  writeWhole(join(directory, WASM_FILE), wasm);
  return join(directory, WASM_FILE);
}

async function laidOut({ files }: Generated): Promise<Map<string, string>> {
  const { format } = await import("prettier/standalone");
  const plugins = [
    await import("prettier/plugins/estree"),
    await import("prettier/plugins/typescript"),
  ];
  const result = new Map(files);
  for (const [id, text] of files) {
    if (id !== `${GENERATED_ROOT}/${DATA_FILE}`)
      result.set(id, await format(text, { parser: "typescript", plugins, printWidth: 100 }));
  }
  return result;
}

/** Lets an editor follow the generated imports, which reach past the packages' public entries. */
function editorConfig(sources: Sources, folder: string): object {
  const from = (path: string): string => `./${relative(folder, path).split(sep).join("/")}`;
  const roots = [
    ...sources.packages.all().map(({ name, directory }) => [name, directory] as const),
    ...sources.copiedRoots(),
  ].filter(([name]) => name !== PROJECT);
  const paths = roots.flatMap(([name, directory]) => [
    [name, [from(directory)]],
    [`${name}/*`, [`${from(directory)}/*`]],
  ]);
  const types = new URL("../std/assembly/index.d.ts", import.meta.resolve("assemblyscript"));
  return {
    compilerOptions: {
      target: "esnext",
      module: "preserve",
      moduleResolution: "bundler",
      noLib: true,
      noEmit: true,
      types: [],
      experimentalDecorators: true,
      paths: Object.fromEntries(paths) as object,
    },
    include: ["./**/*.ts", from(fileURLToPath(types))],
  };
}
