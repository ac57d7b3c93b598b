// The declarations of the packages whose source is AssemblyScript. tsc derives them without
// checking that source, which is not all valid TypeScript.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, posix, relative, sep } from "node:path";
import ts from "typescript";
import { readManifest, WORKSPACE } from "../release/workspace.js";
import { reshape } from "./reshape.js";
import { SPELLINGS } from "./spellings.js";

const GLOBALS = join(WORKSPACE, "packages/core-support/editor/globals.d.ts");
const OPTIONS = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  lib: ["lib.es2023.d.ts"],
  types: [],
  strict: true,
  experimentalDecorators: true,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  newLine: ts.NewLineKind.LineFeed,
  // The source, and never the declarations of an earlier run.
  paths: {
    "@subsembly/*/internal": [join(WORKSPACE, "packages/*/internal.ts")],
    "@subsembly/*": [join(WORKSPACE, "packages/*/index.ts")],
  },
};

/** For each of these packages that ships declarations, a map from their paths in dist/ to their text. */
export function declarationsOf(packages) {
  const entries = packages.flatMap(entriesOf);
  // tsc emits nothing for a file in node_modules unless it is named here.
  const roots = new Set(entries);
  for (const file of roots) {
    const imports = importsOf(readFileSync(file, "utf8"));
    // Those from the compiler's own library lead nowhere.
    for (const { fileName } of imports) roots.add(resolve(fileName, file) ?? file);
  }
  const program = ts.createProgram([GLOBALS, ...roots], OPTIONS);
  return new Map(
    packages
      .filter((found) => entriesOf(found).length > 0)
      .map((found) => [found, declarePackage(program, found)]),
  );
}

function entriesOf({ directory, manifest }) {
  return Object.values(manifest.exports)
    .filter((target) => target.types && target.default.endsWith(".ts"))
    .map((target) => join(directory, target.default));
}

function declarePackage(program, found) {
  const files = new Map();
  const sources = new Set(entriesOf(found));
  const unused = new Set(Object.keys(SPELLINGS[found.manifest.name] ?? {}));
  const spellingOf = (name) => {
    unused.delete(name);
    return SPELLINGS[found.manifest.name]?.[name];
  };
  for (const source of sources) {
    const stem = stemOf(source, found);
    let text = reshape(emit(program, source), spellingOf);
    for (const { fileName, pos } of importsOf(text).reverse()) {
      if (fileName.startsWith("@subsembly/")) continue;
      const target = resolve(fileName, source);
      if (!target) throw new Error(`${source} imports "${fileName}", which is not there.`);
      sources.add(target);
      const path = posix.relative(posix.dirname(stem), stemOf(target, found));
      const specifier = `${path.startsWith("../") ? "" : "./"}${path}.js`;
      text = text.slice(0, pos + 1) + specifier + text.slice(pos + 1 + fileName.length);
    }
    files.set(`${stem}.d.ts`, text);
  }
  if (unused.size > 0) {
    throw new Error(
      `tools/declarations/spellings.js names ${[...unused].join(" and ")}, which ${found.manifest.name} does not declare.`,
    );
  }
  return files;
}

function emit(program, source) {
  let text;
  const keep = (_path, output) => (text = output);
  const { diagnostics } = program.emit(program.getSourceFile(source), keep, undefined, true);
  if (text !== undefined) return text;
  const causes = diagnostics.map((it) => ts.flattenDiagnosticMessageText(it.messageText, " "));
  throw new Error(`tsc derives no declarations from ${source}. ${causes.join(" ")}`);
}

function importsOf(text) {
  return ts.preProcessFile(text).importedFiles.sort((left, right) => left.pos - right.pos);
}

function resolve(specifier, importer) {
  const { resolvedModule } = ts.resolveModuleName(specifier, importer, OPTIONS, ts.sys);
  return resolvedModule && join(resolvedModule.resolvedFileName);
}

/** A library that ships only AssemblyScript is declared inside the package that exports from it. */
function stemOf(source, { directory }) {
  let root = dirname(source);
  while (!existsSync(join(root, "package.json"))) root = dirname(root);
  const path = relative(root, source).replaceAll(sep, "/").replace(/\.ts$/, "");
  if (root === directory) return path;
  const { name, version } = readManifest(root);
  return `libraries/${name}@${version}/${path}`;
}
