// Mounts the pallets that the config names.
import type { LoadedConfig } from "../config/load.js";
import type { PalletConfig, Part } from "../config/schema.js";
import { BuildError, quoteAll, suggest, type Place } from "../errors.js";
import { extractFragment } from "../fragment/extract.js";
import { loadFragment } from "../fragment/file.js";
import type { Fragment } from "../fragment/format.js";
import { SourceRoot } from "../fragment/pallet-source.js";
import { Indices } from "../indices.js";
import { camelCase } from "../names.js";
import { CORE_SYSTEM, packageNameOf, PROJECT } from "../source/packages.js";
import type { TypeResolver } from "../types/reference.js";

/** Source that comes with a fragment. */
export interface Unit {
  readonly name: string;
  readonly source: SourceRoot;
  /** All that the source declares. */
  readonly declared: Fragment;
  /** The same, less what this runtime leaves out. */
  readonly fragment: Fragment;
}

export interface Instance extends Unit {
  readonly index: number;
  readonly config: PalletConfig;
}

/** The instances, in the order of the config. One that cannot be read is left out. */
export function mountPallets(resolver: TypeResolver, { config, at }: LoadedConfig): Instance[] {
  const { faults } = resolver.sources;
  const indices = new Indices();
  const fragments = new Map<string, Fragment>();
  const instances: Instance[] = [];
  const mount = (name: string, pallet: PalletConfig): void => {
    faults.attempt(() => checkName(name, instances, at("pallets", name)));
    const assign = (): number => indices.assign(name, pallet.index, at("pallets", name, "index"));
    const index = faults.attempt(assign) ?? 0;
    const place = at("pallets", name, "from");
    const root = rootOf(resolver, pallet.from, place);
    if ((name === "System") !== (root === CORE_SYSTEM)) {
      const cause = `Clients look for ${CORE_SYSTEM} under the name System, and for nothing else there.`;
      const fix = `Mount it once, as System: { from: "${CORE_SYSTEM}" }.`;
      throw new BuildError("system-missing", at("pallets", name), cause, fix);
    }

    // The first instance is the pallet itself, so a type that the runtime imports from it is the same type.
    const known = fragments.get(root);
    const ownRoot = known ? `${root}__${name}` : root;
    if (known) resolver.sources.copy(root, ownRoot);
    const declared = known ?? fragmentOf(resolver, root, place);
    fragments.set(root, declared);
    if (declared.name === undefined) {
      const cause = `"${pallet.from}" declares no pallet.`;
      const fix = `Give it a call with a @call_index, or a namespace such as ${name}StorageEntries.`;
      throw new BuildError("pallet-name", place, cause, fix);
    }
    const source = new SourceRoot(resolver, ownRoot);
    const instance = {
      name,
      index,
      config: pallet,
      source,
      declared,
      fragment: select(declared, pallet),
    };
    instances.push(instance);
    if (!isFaulty(instance))
      checkFeatures(declared, pallet, (position) => at("pallets", name, "features", position));
  };
  faults.each(Object.entries(config.pallets), ([name, pallet]) => mount(name, pallet));
  const isNamed = ([name, { from }]: [string, PalletConfig]): boolean =>
    name === "System" || from === CORE_SYSTEM;
  if (!Object.entries(config.pallets).some(isNamed)) {
    const cause = "Every runtime needs the System pallet.";
    const fix = `Add System: { from: "${CORE_SYSTEM}", index: 0 } to pallets.`;
    faults.add(new BuildError("system-missing", at("pallets"), cause, fix));
  }
  return instances;
}

/** Whether a mistake has been found in its files, so that its fragment may lack a part. */
export function isFaulty({ source, declared }: Unit): boolean {
  const { faults } = source;
  if (faults.isEmpty) return false;
  const files = declared.files.map((file) => source.moduleOf(file).file);
  return faults.all.some(({ file }) => files.includes(file));
}

/** A package that is not a pallet, and is mounted in every runtime. */
export function mountLibrary(
  resolver: TypeResolver,
  name: string,
  packageName: string,
  place: Place,
): Unit {
  const declared = fragmentOf(resolver, rootOf(resolver, packageName, place), place);
  return { name, source: new SourceRoot(resolver, packageName), declared, fragment: declared };
}

export function excludes({ config }: Pick<Instance, "config">, part: Part): boolean {
  return config.exclude?.includes(part) ?? false;
}

function checkName(name: string, earlier: readonly Instance[], place: Place): void {
  if (!/^[A-Z][A-Za-z0-9]{0,63}$/.test(name)) {
    const cause = `${JSON.stringify(name)} cannot be an instance's name, which clients use as an identifier.`;
    throw new BuildError(
      "config-invalid",
      place,
      cause,
      "Use up to 64 ASCII letters and digits, starting with a capital.",
    );
  }
  const twin = earlier.find(
    (other) => camelCase(other.name).toLowerCase() === camelCase(name).toLowerCase(),
  );
  if (twin)
    throw new BuildError(
      "name-repeated",
      place,
      `${name} and ${twin.name} differ only in case.`,
      "Rename one of them.",
    );
}

function rootOf({ sources }: TypeResolver, from: string, place: Place): string {
  if (!from.startsWith(".") && packageNameOf(from) !== from) {
    const cause = `"${from}" is neither a package's name nor a relative path.`;
    throw new BuildError(
      "config-invalid",
      place,
      cause,
      (sources.exact(`${PROJECT}/${from}`) ?? sources.exact(`${PROJECT}/${from}/index`))
        ? `Write "./${from}".`
        : `Write "${packageNameOf(from)}" for a package, or start a path with "./".`,
    );
  }
  const { packages } = sources;
  const owner = from.startsWith(".") ? undefined : packages.find(from, packages.project, place);
  return (
    owner?.name ??
    sources
      .open(from.replace(/\.ts$/, ""), packages.project, PROJECT, place)
      .id.replace(/\/index$/, "")
  );
}

function fragmentOf(resolver: TypeResolver, root: string, place: Place): Fragment {
  const { sources } = resolver;
  const owner = sources.packages.get(root);
  if (owner && root !== PROJECT) return loadFragment(resolver, owner, place);
  sources.survey(sources.get(root));
  return extractFragment(resolver, root);
}

function checkFeatures(
  fragment: Fragment,
  config: PalletConfig,
  at: (position: number) => Place,
): void {
  const members = [...fragment.calls, ...fragment.events, ...fragment.errors, ...fragment.views];
  const known = [...new Set(members.flatMap(({ feature }) => feature ?? []))];
  config.features?.forEach((feature, position) => {
    if (known.includes(feature)) return;
    throw new BuildError(
      "config-unknown",
      at(position),
      `${config.from} has no feature ${quoteAll([feature])}.`,
      suggest(feature, known),
    );
  });
}

function select(fragment: Fragment, config: PalletConfig): Fragment {
  const has = (part: Part): boolean => !excludes({ config }, part);
  const kept = <T>(part: Part, items: T[]): T[] => (has(part) ? items : []);
  const enabled = <T extends { feature?: string | undefined }>(items: T[]): T[] =>
    items.filter(({ feature }) => feature === undefined || config.features?.includes(feature));
  const calls = kept("calls", enabled(fragment.calls)).map((call) => ({
    ...call,
    unsigned: has("unsigned") ? call.unsigned : undefined,
    inherent: has("inherents") ? call.inherent : undefined,
  }));
  return {
    ...fragment,
    calls,
    callBuilders: fragment.callBuilders.filter(({ name }) =>
      calls.some((call) => call.name === name),
    ),
    judgesUnsigned: has("unsigned") && fragment.judgesUnsigned,
    createInherent: has("inherents") && has("calls") ? fragment.createInherent : undefined,
    events: kept("events", enabled(fragment.events)),
    errors: enabled(fragment.errors),
    storage: kept("storage", fragment.storage),
    genesis: has("genesis") ? fragment.genesis : undefined,
    presets: kept("genesis", fragment.presets),
    hooks: kept("hooks", fragment.hooks),
    origins: kept("origins", fragment.origins),
    tasks: kept("tasks", fragment.tasks),
    extensions: kept("extensions", fragment.extensions),
    apis: kept("apis", fragment.apis),
    views: kept("views", enabled(fragment.views)),
  };
}
