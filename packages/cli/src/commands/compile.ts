import { relative } from "node:path";
import type { Command } from "commander";
import { counted, print, printJson } from "../io/terminal.js";

const EXAMPLES = `
Examples:
  subsembly compile
  subsembly compile my-chain --metadata build/metadata.scale --metadata build/metadata.json`;

interface Flags {
  readonly optimize: boolean;
  readonly metadata?: readonly string[];
  readonly json?: boolean;
}

export function addCompileCommand(root: Command): void {
  root
    .command("compile")
    .description("build a runtime into build/runtime.wasm")
    .argument("[dir]", "the folder that holds subsembly.config.ts", ".")
    .option("--no-optimize", "build more quickly, to a larger and slower Wasm")
    .option(
      "--metadata <file>",
      "write the metadata too: for polkadot.js if the name ends in .json, else for PAPI; may be repeated",
      (file, earlier: string[] = []) => [...earlier, file],
    )
    .option("--json", "print JSON")
    .addHelpText("after", EXAMPLES)
    .action(compile);
}

async function compile(directory: string, { optimize, metadata = [], json }: Flags): Promise<void> {
  const { compileProject } = await import("../compile/project.js");
  const { hashOf } = await import("@subsembly/chain/internal");
  const { file, wasm } = await compileProject(directory, optimize);
  const [path, hash] = [relative(".", file), hashOf(wasm)];
  if (metadata.length > 0) {
    const { writeMetadata } = await import("../compile/metadata.js");
    writeMetadata(wasm, path, metadata);
  }
  if (json) return printJson({ file: path, size: wasm.length, hash, metadata });
  const lines = [`Wrote ${path} (${counted(wasm.length, "byte")})`, `Hash  ${hash}`];
  await print([...lines, ...metadata.map((name) => `Wrote ${name}`)].join("\n"));
}
