// The runtime's own code: `assembly/runtime.ts`, and whatever else of the project no pallet owns.
import { BuildError, suggest } from "../errors.js";
import { requireDeterministic } from "../fragment/determinism.js";
import type { Method, Setting, Sites, TypeText } from "../fragment/format.js";
import { labelled, PalletSource, type Found } from "../fragment/pallet-source.js";
import { forMetadata, returning } from "../fragment/returns.js";
import { readSites } from "../fragment/sites.js";
import {
  refuseFileSlips,
  refuseMisplacedParts,
  refuseMisspelt,
  refuseStrayDeclarations,
  requireStaticMethods,
} from "../fragment/slips.js";
import { Mentions } from "../fragment/structure/mentions.js";
import { meteringOf, refuseStrayUnmetered } from "../fragment/unmetered.js";
import { upperFirst } from "../names.js";
import type { Module } from "../source/module.js";
import { packageNameOf, PROJECT } from "../source/packages.js";
import { declarationsIn, topLevel } from "../source/scope.js";
import type { Sources } from "../source/sources.js";
import { isClass } from "../source/syntax.js";
import { findAdapter } from "../types/adapters.js";
import type { TypeRef, TypeResolver } from "../types/reference.js";
import { isFaulty, type Instance } from "./instances.js";
import { readReplacedWeights, type ReplacedWeights } from "./weights.js";

export const RUNTIME_FILE = "assembly/runtime";

/** Paths from the project's folder, without `.ts`. */
export interface ProjectFiles {
  /** The file with the runtime's own settings. It need not exist. */
  readonly runtime?: string;
  /** Test files, which may use storage and codecs, and need not be deterministic. */
  readonly specs?: readonly string[];
}

export interface Override {
  readonly method: Method;
  /** Converts what it returns, if that is a class of as-scale-codec. */
  readonly adapter: TypeRef | undefined;
}

export interface Project {
  readonly source: PalletSource;
  /** The file with the runtime's own settings, if there is one. */
  readonly runtime: Module | undefined;
  /** The files of `source`, less those that only tests reach. */
  readonly modules: readonly Module[];
  readonly sites: Sites;
  /** The method that replaces each setting, for each instance. */
  readonly overrides: ReadonlyMap<Instance, ReadonlyMap<Setting, Override>>;
  /** The weights that the runtime replaces, for each instance that has some. */
  readonly weights: ReadonlyMap<Instance, ReplacedWeights>;
  /** The constants of local pallets that have no `Config` class of their own. */
  readonly constants: ReadonlyMap<Instance, readonly Method[]>;
  readonly migrations: readonly (Method & { readonly isUnmetered?: true })[];
}

export function runtimeFileOf(sources: Sources, files: ProjectFiles): Module | undefined {
  return sources.exact(`${PROJECT}/${files.runtime ?? RUNTIME_FILE}`);
}

export function readProject(
  resolver: TypeResolver,
  instances: readonly Instance[],
  files: ProjectFiles,
): Project {
  const { sources } = resolver;
  const runtime = runtimeFileOf(sources, files);
  const owned = instances.flatMap(({ source, declared }) =>
    declared.files.map((file) => source.moduleOf(file)),
  );
  const specs = (files.specs ?? []).map((file) => sources.get(`${PROJECT}/${file}`));
  const unowned = (entries: Module[]): Module[] =>
    sources
      .reach(entries)
      .filter((module) => module.owner.name === PROJECT && !owned.includes(module));
  const entries = runtime ? [runtime, ...owned] : owned;
  const modules = unowned(entries);
  sources.markOfPallet([...owned, ...modules]);
  for (const module of modules) {
    refuseFileSlips(module, sources.isStrict(module.id));
    refuseStrayDeclarations(module, () => false);
    refuseStrayUnmetered(module, ["RuntimeMigrations"]);
    requireDeterministic(sources, module);
  }
  const source = new PalletSource(resolver, PROJECT, unowned([...entries, ...specs]));

  const parts = [...instances.map(({ name }) => `${name}Config`), "RuntimeMigrations"];
  const own = new PalletSource(resolver, PROJECT, runtime ? [runtime] : []);
  refuseMisspelt(own, "", parts);
  const strictParts = source.isStrict ? instances.map(({ name }) => `${name}Weights`) : [];
  if (!runtime)
    refuseMisplacedParts(sources.exact(`${PROJECT}/runtime`), [...parts, ...strictParts]);
  own.classes
    .filter(({ node }) => parts.includes(node.name.text))
    .forEach((declared) => requireStaticMethods(declared, false));

  const overrides = new Map<Instance, ReadonlyMap<Setting, Override>>();
  const constants = new Map<Instance, Method[]>();
  for (const declared of runtime ? declarationsIn(topLevel(runtime)) : []) {
    const name = declared.node.name.text;
    if (!isClass(declared.node) || !name.endsWith("Config")) continue;
    const instance = instances.find((candidate) => `${candidate.name}Config` === name);
    if (!instance) {
      const fix = suggest(
        name,
        instances.map((candidate) => `${candidate.name}Config`),
      );
      sources.faults.add(
        new BuildError(
          "config-unknown",
          declared.module.at(declared.node.name),
          `No pallet is mounted as ${name.slice(0, -6)}.`,
          fix,
        ),
      );
      continue;
    }
    const owner = source.find(name, "class");
    // In 2021 a pallet had no defaults: the runtime declared its constants, and it imported them.
    if (
      instance.declared.settings.length === 0 &&
      packageNameOf(instance.source.root) === PROJECT
    ) {
      const published = source
        .publicFunctionsOf(owner)
        .filter(({ signature }) => signature.parameters.length === 0);
      constants.set(
        instance,
        source.readEach(
          owner,
          forMetadata,
          ({ method }) => labelled(method, upperFirst),
          published,
        ),
      );
    } else {
      const dropped = droppedSettingsOf(instance);
      const methods = source.functionsOf(owner).filter((it) => !dropped.includes(it.name.text));
      // A type that is left out is the setting's own, which this file may have no name for.
      const read = ({ method }: Found): [Setting, Override] => overrideOf(source, instance, method);
      overrides.set(instance, new Map(source.readEach(owner, returning("void"), read, methods)));
    }
  }

  const migrations = source.readEach(
    source.find("RuntimeMigrations", "class"),
    returning("Weight"),
    ({ method, ...found }) => {
      source.expectSignature(method, [], ["Weight"]);
      return { ...method, ...meteringOf(found) };
    },
  );
  return {
    source,
    runtime,
    modules,
    sites: readSites(source, undefined),
    overrides,
    // If the file is a pallet too, the weights in it are that pallet's own.
    weights: readReplacedWeights(
      own,
      runtime && owned.includes(runtime) ? [] : instances,
      new Mentions(sources, [...owned, ...modules]),
    ),
    constants,
    migrations,
  };
}

function droppedSettingsOf(instance: Instance): string[] {
  if (!isFaulty(instance)) return [];
  const source = new PalletSource(instance.source.resolver, instance.source.root);
  return source.droppedIn(source.find(`${instance.declared.name}Config`, "class"));
}

function overrideOf(source: PalletSource, instance: Instance, method: Method): [Setting, Override] {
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
  const expect = (own: TypeRef, theirs: TypeText, what: string): void =>
    source.expectSameType(
      own,
      instance.source.typeOf(setting, theirs),
      `In ${instance.name}, ${what}`,
    );
  method.params.forEach(({ name, type }, at) => {
    expect(
      source.typeOf(method, type),
      setting.params[at]?.type ?? type,
      `the parameter ${name} of ${method.name}`,
    );
  });

  if (source.lacksReturnType(method)) return [setting, { method, adapter: undefined }];
  const { resolver } = source;
  const returned = source.typeOf(method, method.returns);
  const isSame =
    resolver.identity(returned) ===
    resolver.identity(instance.source.typeOf(setting, setting.returns));
  const adapted = isSame ? undefined : findAdapter(resolver, resolver.concrete(returned));
  expect(
    adapted ? { ...adapted.plain, place: returned.place } : returned,
    setting.returns,
    `what ${method.name} returns`,
  );
  return [setting, { method, adapter: adapted?.adapter }];
}
