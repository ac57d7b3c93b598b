// Merges the fragments into one model of the runtime, from which all output is derived.
import type { LoadedConfig } from "../config/load.js";
import type { RuntimeConfig } from "../config/schema.js";
import { BuildError, suggest } from "../errors.js";
import type { Fragment, Setting } from "../fragment/format.js";
import type { Module } from "../source/module.js";
import { CORE_EXECUTIVE } from "../source/packages.js";
import { isWithin } from "../source/sources.js";
import type { TypeResolver } from "../types/reference.js";
import { ROLES, type Member, type Role, type Shape } from "../types/shape.js";
import { TypeTable } from "../types/table.js";
import { classOf, memberOf } from "./aggregates.js";
import { isFaulty, mountLibrary, mountPallets, type Instance, type Unit } from "./instances.js";
import { readPresets, type Presets } from "./presets.js";
import { readProject, runtimeFileOf, type Project, type ProjectFiles } from "./project.js";
import { warnOfLaxPallets } from "./strictness.js";
import { checkStructure } from "./structure.js";
import { checkTypes } from "./types.js";
import { wireNeeds, type Provider } from "./wiring.js";

export interface Extension {
  readonly instance: Instance;
  readonly entry: Fragment["extensions"][number];
  readonly carried: Shape;
  readonly implicit: Shape | undefined;
}

export interface Api {
  readonly unit: Unit;
  readonly entry: Fragment["apis"][number];
}

export interface RuntimeModel {
  readonly version: Required<RuntimeConfig["version"]>;
  readonly token: RuntimeConfig["token"];
  readonly usesFrameWeights: boolean;
  /** The module that FRAME's aggregate types would lie in. polkadot.js wants it to end in `_runtime`. */
  readonly path: string;
  readonly types: TypeTable;
  /** In the order of the config. */
  readonly instances: readonly Instance[];
  readonly byIndex: readonly Instance[];
  readonly inHookOrder: readonly Instance[];
  readonly executive: Unit;
  readonly project: Project;
  readonly needs: ReadonlyMap<Instance, ReadonlyMap<Setting, readonly Provider[]>>;
  /** For each role, the instances that have a part in it, by index. */
  readonly members: ReadonlyMap<Role, ReadonlyMap<Instance, Member>>;
  readonly extensions: readonly Extension[];
  readonly apis: readonly Api[];
  readonly presets: Presets;
}

/** As much of a runtime's source as could be read. */
export interface Mounted {
  readonly resolver: TypeResolver;
  readonly instances: readonly Instance[];
  /** Absent, like `project`, unless every pallet could be read. */
  readonly executive: Unit | undefined;
  readonly project: Project | undefined;
  /** The first file of each local pallet, and the runtime's own. */
  readonly entries: readonly Module[];
}

export function mountRuntime(
  resolver: TypeResolver,
  loaded: LoadedConfig,
  files: ProjectFiles,
): Mounted {
  const { sources } = resolver;
  const { faults } = sources;
  const instances = mountPallets(resolver, loaded);
  const own = runtimeFileOf(sources, files);
  if (own) sources.survey(own);
  const entries = [...sources.localRoots().map((root) => sources.get(root)), ...(own ? [own] : [])];
  const isWhole =
    instances.length === Object.keys(loaded.config.pallets).length && !faults.has("system-missing");
  const rest = isWhole
    ? faults.attempt(() => {
        const executive = mountLibrary(resolver, "Executive", CORE_EXECUTIVE, loaded.at("pallets"));
        sources.reach(executive.source.ownModules());
        const project = readProject(resolver, instances, files);
        faults.attempt(() => checkStructure(instances, project));
        return { executive, project };
      })
    : undefined;
  warnOfLaxPallets(instances, loaded);
  return { resolver, instances, executive: rest?.executive, project: rest?.project, entries };
}

/** It goes on past a mistake, so the model is fit for use only if `Sources.faults` is empty. */
export function composeRuntime(
  { resolver, instances, executive, project }: Mounted,
  loaded: LoadedConfig,
): RuntimeModel | undefined {
  const { config, at } = loaded;
  const { faults } = resolver.sources;
  const byIndex = instances.toSorted((left, right) => left.index - right.index);
  const path = `${config.version.specName
    .replace(/\W/g, "_")
    .replace(/^(?=\d)/, "_")
    .replace(/_runtime$/, "")}_runtime`;
  const types = new TypeTable(
    resolver,
    (module) =>
      instances.find(({ source }) => isWithin(module.id, source.root))?.fragment.path ?? [path],
  );
  const partsIn = (role: Role): Map<Instance, Member> =>
    new Map(
      faults
        .each(byIndex, (instance) => [instance, memberOf(types, instance, role)] as const)
        .filter(([, { variants }]) => variants.length > 0),
    );
  const members = new Map(ROLES.map((role) => [role, partsIn(role)]));
  checkTypes(types, executive ? [executive, ...instances] : instances, project);
  if (!executive || !project) return undefined;
  const needsOf = (instance: Instance): Map<Setting, Provider[]> =>
    wireNeeds(
      instance,
      byIndex,
      (setting) => project.overrides.get(instance)?.has(setting) ?? false,
      at,
    );

  return {
    version: {
      ...config.version,
      implName: config.version.implName ?? "subsembly",
      implVersion: config.version.implVersion ?? 1,
      authoringVersion: config.version.authoringVersion ?? 1,
    },
    token: config.token,
    usesFrameWeights: config.weights !== "measured",
    path,
    types,
    instances,
    byIndex,
    inHookOrder: config.hookOrder === "declaration" ? instances : byIndex,
    executive,
    project,
    needs: new Map(instances.map((instance) => [instance, needsOf(instance)])),
    members,
    extensions: faults.attempt(() => chooseExtensions(types, byIndex, loaded)) ?? [],
    apis: firstOfEachName(
      [executive, ...byIndex].flatMap((unit) =>
        unit.fragment.apis.map((entry) => ({ unit, entry })),
      ),
    ),
    presets: readPresets(types, instances, loaded),
  };
}

export function membersIn({ members }: RuntimeModel, role: Role): ReadonlyMap<Instance, Member> {
  return members.get(role) ?? new Map();
}

/** An API or an extension has one name in a runtime, so the instance with the lowest index brings it. */
function firstOfEachName<T extends Api | Extension>(all: readonly T[]): T[] {
  return all.filter((item, position) => {
    const first = all.findIndex(({ entry }) => entry.name === item.entry.name);
    const [earlier, own] = [all[first] ?? item, item].map((of) =>
      "unit" in of ? of.unit : of.instance,
    );
    if (first === position || !own || earlier?.declared === own.declared) return first === position;
    const cause = `${earlier?.name} also brings something named ${item.entry.name}.`;
    const fix = 'Rename one, or leave it out with exclude: ["apis"] or ["extensions"].';
    own.source.faults.add(
      new BuildError("name-repeated", own.source.placeOf(item.entry), cause, fix),
    );
    return false;
  });
}

function chooseExtensions(
  types: TypeTable,
  instances: readonly Instance[],
  { config, at }: LoadedConfig,
): Extension[] {
  const all = firstOfEachName(
    instances.flatMap((instance) =>
      instance.fragment.extensions.map((entry) => ({
        instance,
        entry,
        carried: types.shapeOf(classOf(instance.source, entry)),
        implicit: entry.implicit && types.shapeOf(instance.source.typeOf(entry, entry.implicit)),
      })),
    ),
  );
  const { extensions: names } = config;
  if (!names || instances.some(isFaulty))
    return all.sort((left, right) => left.entry.order - right.entry.order);
  return types.resolver.sources.faults.each(names.entries(), ([position, name]) => {
    const place = at("extensions", position);
    if (names.indexOf(name) < position)
      throw new BuildError("name-repeated", place, `${name} is listed twice.`, "Remove one.");
    const found = all.find(({ entry }) => entry.name === name);
    if (found) return found;
    throw new BuildError(
      "config-unknown",
      place,
      `No pallet brings an extension named "${name}".`,
      suggest(
        name,
        all.map(({ entry }) => entry.name),
      ),
    );
  });
}
