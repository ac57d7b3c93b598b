// Merges the fragments into one model of the runtime, from which all output is derived.
import type { LoadedConfig } from "../config/load.js";
import type { RuntimeConfig } from "../config/schema.js";
import { BuildError, suggest } from "../errors.js";
import type { Fragment, Setting } from "../fragment/format.js";
import { CORE_EXECUTIVE } from "../source/packages.js";
import { isWithin } from "../source/sources.js";
import type { TypeResolver } from "../types/reference.js";
import { ROLES, type Member, type Role, type Shape } from "../types/shape.js";
import { TypeTable } from "../types/table.js";
import { classOf, memberOf } from "./aggregates.js";
import { mountLibrary, mountPallets, type Instance, type Unit } from "./instances.js";
import { readPresets, type Presets } from "./presets.js";
import { readProject, type Project, type ProjectFiles } from "./project.js";
import { warnOfLaxPallets } from "./strictness.js";
import { checkStructure } from "./structure.js";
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

export function composeRuntime(
  resolver: TypeResolver,
  loaded: LoadedConfig,
  files: ProjectFiles,
): RuntimeModel {
  const { config, at } = loaded;
  const instances = mountPallets(resolver, loaded);
  const byIndex = instances.toSorted((left, right) => left.index - right.index);
  const executive = mountLibrary(resolver, "Executive", CORE_EXECUTIVE, at("pallets"));
  resolver.sources.reach(executive.source.ownModules());
  const project = readProject(resolver, instances, files);
  checkStructure(instances, project);
  warnOfLaxPallets(instances, loaded);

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
      byIndex
        .map((instance) => [instance, memberOf(types, instance, role)] as const)
        .filter(([, { variants }]) => variants.length > 0),
    );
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
    path,
    types,
    instances,
    byIndex,
    inHookOrder: config.hookOrder === "declaration" ? instances : byIndex,
    executive,
    project,
    needs: new Map(instances.map((instance) => [instance, needsOf(instance)])),
    members: new Map(ROLES.map((role) => [role, partsIn(role)])),
    extensions: chooseExtensions(types, byIndex, loaded),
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
    throw new BuildError(
      "name-repeated",
      own.source.placeOf(item.entry),
      cause,
      'Rename one, or leave it out with exclude: ["apis"] or ["extensions"].',
    );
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
  if (!names) return all.sort((left, right) => left.entry.order - right.entry.order);
  return names.map((name, position) => {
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
