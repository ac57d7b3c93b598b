// The runtime's own code: `assembly/runtime.ts`, and whatever else of the project no pallet owns.
import { BuildError, suggest } from "../errors.js";
import { requireDeterministic } from "../fragment/determinism.js";
import type { Method, Setting, Sites } from "../fragment/format.js";
import { PalletSource } from "../fragment/pallet-source.js";
import { readSites } from "../fragment/sites.js";
import type { Module } from "../source/module.js";
import { PROJECT } from "../source/packages.js";
import { declarationsIn, topLevel } from "../source/scope.js";
import { isClass } from "../source/syntax.js";
import type { TypeResolver } from "../types/reference.js";
import type { Instance } from "./instances.js";

/** Paths from the project's folder, without `.ts`. */
export interface ProjectFiles {
  /** The file with the runtime's own settings. It need not exist. */
  readonly runtime?: string;
  /** Test files, which may use storage and codecs, and need not be deterministic. */
  readonly specs?: readonly string[];
}

export interface Project {
  readonly source: PalletSource;
  readonly sites: Sites;
  /** The method that replaces each setting, for each instance. */
  readonly overrides: ReadonlyMap<Instance, ReadonlyMap<Setting, Method>>;
  readonly migrations: readonly Method[];
}

export function readProject(
  resolver: TypeResolver,
  instances: readonly Instance[],
  files: ProjectFiles,
): Project {
  const { sources } = resolver;
  const runtime = sources.exact(`${PROJECT}/${files.runtime ?? "assembly/runtime"}`);
  const owned = instances.flatMap(({ source, declared }) =>
    declared.files.map((file) => source.moduleOf(file)),
  );
  const specs = (files.specs ?? []).map((file) => sources.get(`${PROJECT}/${file}`));
  const unowned = (entries: Module[]): Module[] =>
    sources
      .reach(entries)
      .filter((module) => module.owner.name === PROJECT && !owned.includes(module));
  const entries = runtime ? [runtime, ...owned] : owned;
  unowned(entries).forEach((module) => requireDeterministic(sources, module));
  const source = new PalletSource(resolver, PROJECT, unowned([...entries, ...specs]));

  const overrides = new Map<Instance, ReadonlyMap<Setting, Method>>();
  for (const declared of runtime ? declarationsIn(topLevel(runtime)) : []) {
    const name = declared.node.name.text;
    if (!isClass(declared.node) || !name.endsWith("Config")) continue;
    const instance = instances.find((candidate) => `${candidate.name}Config` === name);
    if (!instance) {
      const fix = suggest(
        name,
        instances.map((candidate) => `${candidate.name}Config`),
      );
      throw new BuildError(
        "config-unknown",
        declared.module.at(declared.node.name),
        `No pallet is mounted as ${name.slice(0, -6)}.`,
        fix,
      );
    }
    const methods = source.functionsOf(source.find(name, "class")).map(({ method }) => method);
    overrides.set(
      instance,
      new Map(methods.map((method) => [settingFor(source, instance, method), method])),
    );
  }

  const migrations = source
    .publicFunctionsOf(source.find("RuntimeMigrations", "class"))
    .map(({ method }) => method);
  migrations.forEach((method) => source.expectSignature(method, [], ["Weight"]));
  return { source, sites: readSites(source, undefined), overrides, migrations };
}

function settingFor(source: PalletSource, instance: Instance, method: Method): Setting {
  const settings = instance.fragment.settings.filter(({ isFixed }) => !isFixed);
  const setting = settings.find(({ name }) => name === method.name);
  if (!setting) {
    const cause = `${instance.name} has no setting ${method.name} that a runtime can replace.`;
    throw new BuildError(
      "config-unknown",
      source.placeOf(method),
      cause,
      suggest(
        method.name,
        settings.map(({ name }) => name),
      ),
    );
  }
  const pairs = [
    ...method.params.map(({ type }, index) => [type, setting.params[index]?.type] as const),
    [method.returns, setting.returns] as const,
  ];
  if (method.params.length !== setting.params.length) {
    const params = setting.params.map(({ name, type }) => `${name}: ${type.text}`).join(", ");
    const cause = `${method.name} takes other parameters in ${instance.name}.`;
    throw new BuildError(
      "bad-signature",
      source.placeOf(method),
      cause,
      `Declare it as ${method.name}(${params}): ${setting.returns.text}.`,
    );
  }
  for (const [own, theirs] of pairs) {
    if (theirs)
      source.expectSameType(
        source.typeOf(method, own),
        instance.source.typeOf(setting, theirs),
        `In ${instance.name}, this type of ${method.name}`,
      );
  }
  return setting;
}
