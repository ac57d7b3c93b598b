// Finds installed packages. A runtime gets one copy of each: the compiler knows a module by its
// import name alone, and would silently mix two versions.
import { dirname, join } from "node:path";
import satisfies from "semver/functions/satisfies.js";
import validRange from "semver/ranges/valid.js";
import { z } from "zod";
import { BuildError, placeOfFile, type Place } from "../errors.js";
import { readText } from "../files.js";
import { probe } from "../inputs.js";
import { statedFlag } from "./strictness.js";

/** The name under which the project's own files are compiled, wherever they lie. */
export const PROJECT = "project";
export const CORE_SUPPORT = "@subsembly/core-support";
export const CORE_CRYPTO = "@subsembly/core-crypto";
export const CORE_COMPAT = "@subsembly/core-compat";
export const CORE_SYSTEM = "@subsembly/core-system";
export const CORE_EXECUTIVE = "@subsembly/core-executive";

/** Whether a package is part of the framework itself, and so may use raw memory. */
export function isTrusted(packageName: string): boolean {
  return /^@subsembly\/(core-|testing$)/.test(packageName);
}

const ranges = z.record(z.string(), z.string()).optional();
const manifestSchema = z.object({
  version: z.string().optional(),
  dependencies: ranges,
  peerDependencies: ranges,
});

export interface Package extends z.infer<typeof manifestSchema> {
  readonly name: string;
  readonly directory: string;
  /** What its package.json says. `Sources.isStrict` also knows of fragments and local pallets. */
  readonly statesStrict: boolean;
}

export class Packages {
  readonly project: Package;
  private readonly known = new Map<string, Package>();

  constructor(
    projectDirectory: string,
    /** Where to find packages that the project has not installed, by name. */
    private readonly fallbacks: Readonly<Record<string, string>> = {},
  ) {
    this.project = readPackage(PROJECT, projectDirectory);
    this.known.set(PROJECT, this.project);
  }

  get(name: string): Package | undefined {
    return this.known.get(name);
  }

  all(): Package[] {
    return [...this.known.values()];
  }

  /** The project's copy of a package or else the importer's, if it suits the importer. */
  find(name: string, importer: Package, place: Place): Package | undefined {
    const found =
      this.known.get(name) ??
      search(name, this.project) ??
      search(name, importer) ??
      this.fallback(name);
    if (!found) return undefined;
    this.known.set(name, found);
    const range = importer.peerDependencies?.[name] ?? importer.dependencies?.[name];
    if (importer === this.project || !range || !found.version || !validRange(range)) return found;
    if (satisfies(found.version, range, { includePrerelease: true })) return found;
    throw new BuildError(
      "version-conflict",
      place,
      `${importer.name} needs ${name} ${range}, but the runtime has ${found.version}, and can hold only one copy.`,
      `Install versions of ${importer.name} and ${name} that agree.`,
    );
  }

  private fallback(name: string): Package | undefined {
    const directory = Object.hasOwn(this.fallbacks, name) ? this.fallbacks[name] : undefined;
    return directory === undefined ? undefined : readPackage(name, directory);
  }
}

/** The package that a module id or a bare import starts with. */
export function packageNameOf(id: string): string {
  return id.split("/", id.startsWith("@") ? 2 : 1).join("/");
}

function search(name: string, from: Package): Package | undefined {
  for (let directory = from.directory; ; directory = dirname(directory)) {
    const candidate = join(directory, "node_modules", name);
    if (probe("exists", join(candidate, "package.json"))) return readPackage(name, candidate);
    if (dirname(directory) === directory) return undefined;
  }
}

export function readPackage(name: string, link: string): Package {
  // pnpm links packages, and puts their own dependencies beside the real folder.
  const directory = probe("target", link);
  const file = name === PROJECT ? "package.json" : `${name}/package.json`;
  const manifest = readManifest(directory, placeOfFile(file));
  return { ...manifest, name, directory, statesStrict: statedFlag(directory, file) ?? false };
}

function readManifest(directory: string, place: Place): z.infer<typeof manifestSchema> {
  try {
    return manifestSchema.parse(JSON.parse(readText(join(directory, "package.json")) ?? "{}"));
  } catch {
    throw new BuildError(
      "bad-package",
      place,
      "This is not a valid package.json.",
      "Correct its JSON.",
    );
  }
}
