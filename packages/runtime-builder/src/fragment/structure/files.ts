// Files that lie with a pallet and declare a part of it, but that the pallet does not reach. They are
// read apart from the build's sources, so nothing that they import can fail the build.
import { join, posix } from "node:path";
import { BuildError } from "../../errors.js";
import { readText } from "../../files.js";
import { isSourceFile, probe } from "../../inputs.js";
import { Module } from "../../source/module.js";
import { PROJECT, type Package } from "../../source/packages.js";
import { declarationsIn, isExported, topLevel, type Declared } from "../../source/scope.js";
import { has, isClass, textOf } from "../../source/syntax.js";
import type { PalletSource } from "../pallet-source.js";
import { FRAME_WEIGHTS, PARTS } from "../parts.js";
import { BASES, functionsIn, interfaceOf, isTagged, palletsIn, takesArguments } from "./shapes.js";

/** A folder with one of these is a project of its own, such as an example. */
const PROJECT_FILES = ["package.json", "subsembly.config.ts"];

/** `accounted` has the ids of the files that the build uses for something else. */
export function flagUnreachedFiles(
  source: PalletSource,
  pallet: string,
  accounted: ReadonlySet<string>,
): void {
  const entry = source.resolver.sources.get(source.root);
  const isFolder = entry.id !== source.root;
  const folder = posix.dirname(entry.id);
  const known = new Set([...accounted, ...source.modules.map(({ id }) => id)]);
  for (const module of unreachedIn(entry.owner, folder, pallet, known, isFolder)) {
    const declarations = declarationsIn(topLevel(module));
    // Beside a pallet of one file may lie another version of it, with parts of its own.
    if (!isFolder && declarations.some(({ node }) => node.name.text === pallet)) continue;
    for (const declared of declarations) {
      const noun =
        namedPart(source, declared, pallet) ?? (isFolder ? classPart(source, declared) : undefined);
      if (noun === undefined) continue;
      const { name } = declared.node;
      const path = `./${module.id.slice(folder.length + 1)}`;
      const [reason, fix] = isFolder
        ? [`${entry.file} does not reach this file`, `Add import "${path}"; to ${entry.file}.`]
        : [
            `that pallet is the one file ${entry.file}`,
            "Move it into that file, or move both into a folder whose index.ts imports them.",
          ];
      const cause = `${name.text} is ${noun}, and would be ignored, because ${reason}.`;
      source.flag(new BuildError("file-unreached", module.at(name), cause, fix));
      break;
    }
  }
}

function namedPart(source: PalletSource, { node }: Declared, pallet: string): string | undefined {
  const name = node.name.text;
  if (
    functionsIn(node).length === 0 ||
    !(source.isStrict ? [...PARTS, FRAME_WEIGHTS] : PARTS).some((part) => name === pallet + part)
  )
    return undefined;
  // A second class of this name replaces settings or weights, for a runtime or for a test.
  const isOverride =
    [`${pallet}Config`, `${pallet}Weights`].includes(name) &&
    source.find(name, "class") !== undefined;
  return isOverride ? undefined : `a part of ${pallet}`;
}

function classPart(source: PalletSource, declared: Declared): string | undefined {
  const { module, node } = declared;
  if (!isClass(node) || has(node, "Abstract")) return undefined;
  if (isTagged(module, node, "runtime_api")) return "a runtime API";
  // A package may also hold TypeScript for Node, whose classes are no concern of the builder.
  const usesCore = module.specifiers().some(({ value }) => value.startsWith("@subsembly/core-"));
  const parent = node.extendsType && textOf(node.extendsType);
  const extended = Object.values(BASES).find(({ base }) => base === parent);
  if (extended && usesCore) return extended.noun;
  const provided = interfaceOf(node);
  if (provided === undefined || !isExported(declared) || takesArguments(node)) return undefined;
  const isOwn = source.declarations.some((other) => other.node.name.text === provided);
  return usesCore || isOwn ? `a provider of ${provided}` : undefined;
}

/** Leaves out the files of any other pallet, and the folders below `folder` that hold one. */
function unreachedIn(
  owner: Package,
  folder: string,
  pallet: string,
  known: ReadonlySet<string>,
  isDeep: boolean,
): Module[] {
  const walk = (id: string): Module[] => {
    const directory = join(owner.directory, id.slice(owner.name.length));
    const isTop = id === folder;
    if (!isTop && PROJECT_FILES.some((file) => probe("exists", join(directory, file)))) return [];
    const entries = probe("sources", directory);
    const modules = entries
      .filter(({ name }) => isSourceFile(name))
      .map(({ name }) => `${id}/${name.slice(0, -".ts".length)}`)
      .flatMap((file) => (known.has(file) ? [] : (parsedApart(owner, file) ?? [])));
    const own = modules.filter((module) => palletsIn(module).every((name) => name === pallet));
    const holdsOwn = [...known].some((file) => posix.dirname(file) === id);
    if (own.length < modules.length && !isTop && !holdsOwn) return [];
    const folders = isDeep ? entries.filter(({ isFolder }) => isFolder) : [];
    return [...own, ...folders.flatMap(({ name }) => walk(`${id}/${name}`))];
  };
  return walk(folder);
}

/** Nothing for a file that is not AssemblyScript. */
function parsedApart(owner: Package, id: string): Module | undefined {
  const path = `${id.slice(owner.name.length + 1)}.ts`;
  const text = readText(join(owner.directory, path)) ?? "";
  const module = new Module(id, owner, owner.name === PROJECT ? path : `${id}.ts`, text);
  try {
    return module.statements.length > 0 ? module : undefined;
  } catch (error) {
    if (error instanceof BuildError) return undefined;
    throw error;
  }
}
