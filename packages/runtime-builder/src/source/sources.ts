// The files of a build, by module id. No id holds a path of the machine, so the same source gives
// the same Wasm in any folder.
import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import { libraryFiles } from "assemblyscript/asc";
import { BuildError, warningOf, type BuildWarning, type Place } from "../errors.js";
import { Faults } from "../faults.js";
import { readText } from "../files.js";
import { Module } from "./module.js";
import { packageNameOf, Packages, PROJECT, type Package } from "./packages.js";
import { nearestFlag, recordedFlag } from "./strictness.js";
import type { as } from "./syntax.js";

export class Sources {
  readonly packages: Packages;
  readonly faults = new Faults();
  /** The types and values that the builder has refused in authors' code, such as floats. */
  readonly refusedNodes: [Module, as.Node][] = [];
  private readonly modules = new Map<string, Module | undefined>();
  private readonly followed = new Map<as.StringLiteralExpression, Module>();
  private readonly copies = new Map<string, string>();
  /** Whether each local pallet is strict, by its root. */
  private readonly localPallets = new Map<string, boolean>();
  private readonly ofPallets = new Set<string>();
  private readonly installed = new Map<Package, boolean>();
  private readonly flagged = new Map<string, BuildWarning>();

  constructor(
    projectDirectory: string,
    fallbacks?: Readonly<Record<string, string>>,
    /** Whether the build is for measuring weights, so that a call need not have one yet. */
    readonly isMeasuring = false,
  ) {
    this.packages = new Packages(projectDirectory, fallbacks);
  }

  /** In the order in which they were found. */
  get warnings(): BuildWarning[] {
    return [...this.flagged.values()];
  }

  /** `error` is a fault in strict code. For other code it is a warning, given once for its place. */
  flag(error: BuildError, isStrict: boolean): void {
    if (isStrict) this.faults.add(error);
    else this.warn(error);
  }

  /** Records a warning, once for its place, its code and its subject. */
  warn(error: BuildError, subject = ""): void {
    const key = `${error.file}:${error.line}:${error.column} ${error.code} ${subject}`;
    if (!this.flagged.has(key)) this.flagged.set(key, warningOf(error));
  }

  /** Whether a module, or the root of a pallet, is strict. What belongs to no package is not. */
  isStrict(moduleId: string): boolean {
    const id = this.originalOf(moduleId);
    const owner = this.packages.get(packageNameOf(id));
    if (!owner) return false;
    if (owner.name === PROJECT) {
      const [innermost] = [...this.localPallets]
        .filter(([root]) => isWithin(id, root))
        .sort(([left], [right]) => right.length - left.length);
      return innermost?.[1] ?? owner.statesStrict;
    }
    const isStrict =
      this.installed.get(owner) ?? recordedFlag(owner.directory) ?? owner.statesStrict;
    this.installed.set(owner, isStrict);
    return isStrict;
  }

  /** Makes the project's folder or file `root` a pallet, which a package.json near it may govern. */
  addLocalPallet(root: string): void {
    this.localPallets.set(root, this.flagOfLocalPallet(root).isStrict);
  }

  localRoots(): string[] {
    return [...this.localPallets.keys()];
  }

  /** Records the files of a pallet, or the runtime's own. Any other is a library's or a test's. */
  markOfPallet(modules: readonly Module[]): void {
    modules.forEach(({ id }) => this.ofPallets.add(this.originalOf(id)));
  }

  isOfPallet(id: string): boolean {
    return this.ofPallets.has(this.originalOf(id));
  }

  /** The package.json that decides whether a local pallet is strict, and what it says. */
  flagOfLocalPallet(root: string): { file: string; isStrict: boolean } {
    const entry = this.get(this.originalOf(root));
    return nearestFlag(this.packages.project.directory, posix.dirname(entry.file));
  }

  /** Serves the folder or file `root` under another id too, as modules with state of their own. */
  copy(root: string, copyRoot: string): void {
    this.copies.set(copyRoot, root);
  }

  /** Each copy's id, with the path of the folder or file that it is served from. */
  copiedRoots(): [id: string, path: string][] {
    return [...this.copies].flatMap(([copyRoot, root]): [string, string][] => {
      const owner = this.packages.get(packageNameOf(root));
      return owner ? [[copyRoot, join(owner.directory, root.slice(owner.name.length))]] : [];
    });
  }

  /** The module with exactly this id. */
  exact(id: string): Module | undefined {
    if (!this.modules.has(id)) this.modules.set(id, this.read(id));
    return this.modules.get(id);
  }

  /** The modules that have been read so far. */
  loaded(): Module[] {
    return [...this.modules.values()].filter((module) => module !== undefined);
  }

  /** A module that is known to exist. */
  get(id: string): Module {
    const module = this.exact(id) ?? this.exact(`${id}/index`);
    if (!module) throw new Error(`The module ${id} is gone.`);
    return module;
  }

  /** What `specifier` means inside the package `owner` and the folder `base`. */
  open(specifier: string, owner: Package, base: string, place: Place): Module {
    const isRelative = specifier.startsWith(".");
    const id = isRelative ? posix.join(base, specifier).replace(/\/$/, "") : specifier;
    const name = packageNameOf(id);
    if (isRelative && name !== packageNameOf(base)) {
      const cause = `"${specifier}" leads out of its package.`;
      throw new BuildError(
        "import-outside",
        place,
        cause,
        "Move the file in, or make it a package and import it by name.",
      );
    }
    if (
      specifier.startsWith("node:") ||
      (isBuiltin(specifier) && !this.packages.find(name, owner, place))
    ) {
      throw new BuildError(
        "not-installed",
        place,
        "A runtime runs inside a node's Wasm sandbox, and has none of Node's modules.",
        "Remove the import.",
      );
    }
    if (!isRelative && !this.packages.find(name, owner, place)) {
      throw new BuildError(
        "not-installed",
        place,
        `The package ${name} is not installed.`,
        `Run: pnpm add ${name}`,
      );
    }
    const module = this.exact(id) ?? this.exact(`${id}/index`);
    if (module) return module;
    const cause = `There is no file for "${specifier}".`;
    throw new BuildError(
      "file-not-found",
      place,
      cause,
      /\.[jt]s$/.test(specifier)
        ? `Write "${specifier.slice(0, -3)}".`
        : "Name a .ts file, without its ending, or a folder with an index.ts.",
    );
  }

  /** The module that an import leads to, or nothing for the standard library. */
  follow(from: Module, specifier: as.StringLiteralExpression): Module | undefined {
    const { value } = specifier;
    if (Object.hasOwn(libraryFiles, value) || Object.hasOwn(libraryFiles, `${value}/index`))
      return undefined;
    // Each look for a name follows the same imports again, thousands of times in a build.
    let module = this.followed.get(specifier);
    if (!module) {
      module = this.open(value, from.owner, posix.dirname(from.id), from.at(specifier));
      this.followed.set(specifier, module);
    }
    return module;
  }

  /** `entries` and all that they import, dependencies last, as far as `isInside` allows. */
  reach(entries: readonly Module[], isInside: (module: Module) => boolean = () => true): Module[] {
    const found = new Set(entries);
    for (const module of found) {
      for (const specifier of module.specifiers()) {
        const next = this.follow(module, specifier);
        if (next && isInside(next)) found.add(next);
      }
    }
    return [...found];
  }

  /** Records each file that does not parse and each import that leads nowhere, from `entry` on. */
  survey(entry: Module): void {
    const found = new Set([entry]);
    for (const module of found) {
      const specifiers = this.faults.attempt(() => module.specifiers()) ?? [];
      for (const next of this.faults.each(specifiers, (it) => this.follow(module, it)))
        if (next?.owner.name === PROJECT) found.add(next);
    }
  }

  /** The id that a module of a copy has in the pallet's first instance. */
  private originalOf(id: string): string {
    const [copyRoot = "", root = ""] =
      [...this.copies].find(([prefix]) => isWithin(id, prefix)) ?? [];
    return root + id.slice(copyRoot.length);
  }

  private read(id: string): Module | undefined {
    const original = this.originalOf(id);
    const owner = this.packages.get(packageNameOf(original));
    if (!owner || original === owner.name) return undefined;
    const path = `${original.slice(owner.name.length + 1)}.ts`;
    const text = readText(join(owner.directory, path)) ?? libraryEntry(owner, path);
    const file = owner.name === PROJECT ? path : `${original}.ts`;
    return text === undefined
      ? undefined
      : new Module(id, owner, file, text, this.faults, () => this.isStrict(id));
  }
}

export function isWithin(id: string, root: string): boolean {
  return id === root || id.startsWith(`${root}/`);
}

/** AssemblyScript libraries commonly start at `assembly/index.ts`, where asc no longer looks. */
function libraryEntry({ name, directory }: Package, path: string): string | undefined {
  if (name === PROJECT || path !== "index.ts") return undefined;
  const hasEntry = readText(join(directory, "assembly", "index.ts")) !== undefined;
  return hasEntry ? 'export * from "./assembly/index";' : undefined;
}
