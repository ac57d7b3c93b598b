// The places in a pallet's code that the builder completes: each `new` of a storage item, and each
// call of `codecOf` and `instanceName`.
import { BuildError, suggest } from "../errors.js";
import type { Module } from "../source/module.js";
import { builtinOf, lookUp, topLevel } from "../source/scope.js";
import { as, descendants, dottedName, partsOf, returnedValues, textOf } from "../source/syntax.js";
import type { Setting, Sites, StorageSite } from "./format.js";
import { typeText, type PalletSource } from "./pallet-source.js";
import type { Role } from "./returns.js";

const HASHERS = ["Blake2_128Concat", "Twox64Concat", "Identity"] as const;
const KEY_COUNTS = { value: 0, map: 1, countedMap: 1, doubleMap: 2 } as const;

type Item = Omit<StorageSite, "file" | "at" | "end">;

/** `pallet` is absent for the runtime's own files, whose storage items all name their prefix. */
export function readSites(
  source: PalletSource,
  pallet: string | undefined,
  needs: readonly Setting[] = [],
): Sites {
  const sites: Sites = { storage: [], codecs: [], instanceNames: [] };
  for (const module of source.modules) {
    const builtinNamed = (parts: string[]): string | undefined =>
      builtinOf(lookUp(source.resolver.sources, topLevel(module), parts));
    const read = (node: as.Node): void => {
      const site = { file: source.fileOf(module), at: node.range.start, end: node.range.end };
      if (node instanceof as.NewExpression) {
        const [family, kind, variety] = builtinNamed(partsOf(node.typeName))?.split(" ") ?? [];
        if (family !== "storage") return;
        const item =
          kind === "entry"
            ? readEntry(source, module, node, pallet)
            : readStorage(
                module,
                node,
                kind as StorageSite["kind"],
                variety === "withDefault",
                pallet,
              );
        sites.storage.push({ ...site, ...item });
      } else if (node instanceof as.CallExpression) {
        const builtin = builtinNamed(dottedName(node.expression));
        const [type] = node.typeArguments ?? [];
        const isNeed = needs.some(
          ({ file, body }) => file === site.file && body.start <= site.at && site.end <= body.end,
        );
        if (builtin?.startsWith("uses") && !isNeed && !isInDropped(module, node)) {
          const cause = `${builtin} works only as all that a method of a pallet's Config class returns.`;
          throw new BuildError(
            "bad-declaration",
            module.at(node),
            cause,
            "Give the Config class such a method, and call that here.",
          );
        }
        if (builtin === "codecOf" && type) sites.codecs.push({ ...site, type: typeText(type) });
        if (builtin === "instanceName" && pallet !== undefined) sites.instanceNames.push(site);
      }
    };
    for (const node of descendants(module.statements))
      if (source.faults.each([node], read).length === 0) source.faults.drop(node);
  }
  if (pallet !== undefined) markEntries(source, pallet, sites.storage);
  return sites;
}

/** Whether it stands in a function that has been left out for a mistake. */
function isInDropped({ statements, faults }: Module, { range }: as.Node): boolean {
  return descendants(statements).some(
    (it) => faults.isDropped(it) && it.range.start <= range.start && range.end <= it.range.end,
  );
}

function readStorage(
  module: Module,
  node: as.NewExpression,
  kind: StorageSite["kind"],
  hasDefault: boolean,
  pallet: string | undefined,
): Item {
  const keyCount = KEY_COUNTS[kind];
  const types = (node.typeArguments ?? []).map(typeText);
  const value = types[keyCount];
  if (!value || types.length !== keyCount + 1) {
    const names = [...["Key", "SecondKey"].slice(0, keyCount), "Value"].join(", ");
    const cause = "The builder derives a storage item's encoding from the types after its name.";
    throw new BuildError(
      "bad-storage",
      module.at(node),
      cause,
      `Write new ${textOf(node.typeName)}<${names}>(...).`,
    );
  }
  const [prefix, name] = node.args;
  if (
    !(prefix instanceof as.StringLiteralExpression) ||
    !(name instanceof as.StringLiteralExpression)
  ) {
    const cause = "A storage item's key is hashed at build time, so its names must be written out.";
    throw new BuildError(
      "bad-storage",
      module.at(node),
      cause,
      `Start its arguments with two strings: "${pallet ?? "Pallet"}", "Item".`,
    );
  }
  const hashers = node.args.slice(hasDefault ? 3 : 2);
  return {
    kind,
    hasDefault,
    pallet: prefix.value === pallet ? undefined : prefix.value,
    name: name.value,
    keys: types
      .slice(0, keyCount)
      .map((type, index) => ({ type, hasher: readHasher(module, hashers[index]) })),
    value,
  };
}

/** A 2021 `StorageEntry` is a map if the function around it has a `@storage_map` tag. */
function readEntry(
  source: PalletSource,
  module: Module,
  node: as.NewExpression,
  pallet: string | undefined,
): Item {
  const item = readStorage(module, node, "value", true, pallet);
  const owner = descendants(module.statements).find(
    (other) =>
      other instanceof as.FunctionDeclaration &&
      other.range.start <= node.range.start &&
      node.range.end <= other.range.end,
  ) as as.FunctionDeclaration | undefined;
  const text =
    owner && module.docsOf(owner).matching("storage_map", /\S/, "the type of the map's key");
  if (!owner || text === undefined) return item;
  // A tag is not code, so its type is often not imported.
  const { resolver } = source;
  const { declared, name, place } = resolver.fromText(
    topLevel(module),
    text,
    module.at(owner.name),
  );
  const isCore = !declared && resolver.coreExport(name, place) ? true : undefined;
  return {
    ...item,
    kind: "map",
    keys: [{ type: { text, at: place.offset, isCore }, hasher: "Blake2_128Concat" }],
  };
}

function readHasher(module: Module, node: as.Expression | undefined): (typeof HASHERS)[number] {
  if (!node) return "Blake2_128Concat";
  const parts = dottedName(node);
  const hasher = parts.length > 1 ? HASHERS.find((name) => name === parts.at(-1)) : undefined;
  if (hasher) return hasher;
  const fix = suggest(
    textOf(node),
    HASHERS.map((name) => `Hasher.${name}`),
  );
  throw new BuildError(
    "bad-storage",
    module.at(node),
    "The hasher goes in the metadata, so it must be written out.",
    fix,
  );
}

/** Ties each function of the `StorageEntries` namespace to the item that it returns. */
function markEntries(source: PalletSource, pallet: string, sites: StorageSite[]): void {
  const owners = new Map<string, string>();
  source.readEach(
    source.find(`${pallet}StorageEntries`, "namespace"),
    asEntry,
    ({ node, method }) => {
      // This reports a storage class that is not imported.
      source.typeOf(method, method.returns);
      if (descendants([node]).some((it) => source.faults.isDropped(it))) return;
      const [site, more] = sites.filter(
        ({ file, at }) => file === method.file && at >= node.range.start && at < node.range.end,
      );
      if (!site || more || method.params.length > 0 || returnedValues(node).length === 0) {
        const cause = `Each function of ${method.owner} takes nothing, and returns one new storage item.`;
        throw new BuildError(
          "bad-storage",
          source.placeOf(method),
          cause,
          `Return, for example, new StorageValue<u32>("${pallet}", "${method.name}").`,
        );
      }
      if (site.pallet !== undefined) {
        const cause = `This item of ${pallet} would lie in the storage of "${site.pallet}".`;
        throw new BuildError(
          "bad-storage",
          source.placeOf(site),
          cause,
          `Write "${pallet}" as its first argument.`,
        );
      }
      for (const key of site.kind === "countedMap"
        ? [site.name, counterOf(site.name)]
        : [site.name]) {
        const owner = owners.get(key);
        if (owner !== undefined) {
          const cause = `${method.name} and ${owner} are both stored under "${key}", and would overwrite each other.`;
          throw new BuildError(
            "storage-key-repeated",
            source.placeOf(site),
            cause,
            "Give each item a name of its own as its second argument.",
          );
        }
        owners.set(key, method.name);
      }
      site.entry = { ...method, label: site.name };
    },
  );
}

/** The types of its keys and values are kept with the item, and the compiler infers the whole. */
const asEntry: Role = ({ node }) => {
  const [created] = descendants(returnedValues(node)).filter(
    (it) => it instanceof as.NewExpression,
  );
  return { text: created ? textOf(created.typeName) : "void" };
};

/** The name of the item that holds a counted map's size. */
export function counterOf(name: string): string {
  return `CounterFor${name}`;
}
