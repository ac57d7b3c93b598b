// A package's JavaScript as tsc writes it. `verbatimModuleSyntax` makes that independent of any type.
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

// An `import` would have Node search its 9 MB for the names that it exports.
const ts = createRequire(import.meta.url)("typescript");

const WITHOUT_TYPES = {
  noCheck: true,
  noResolve: true,
  noLib: true,
  types: [],
  declaration: false,
};

/** The text of each file of `dist`, by its path. Throws if a source does not parse. */
export function transpile(directory) {
  const { config } = ts.readConfigFile(join(directory, "tsconfig.json"), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, directory);
  const program = ts.createProgram(fileNames, { ...options, ...WITHOUT_TYPES });
  const faults = program.getSyntacticDiagnostics();
  if (faults.length > 0) {
    const host = { ...ts.sys, getCanonicalFileName: (it) => it, getNewLine: () => "\n" };
    throw new SyntaxError(ts.formatDiagnostics(faults, host));
  }
  const files = new Map();
  program.emit(undefined, (path, text) => files.set(path, text));
  return files;
}

export function writeAll(files) {
  for (const [path, text] of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}
