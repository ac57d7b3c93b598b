// From a pallet's source to its fragment.
import { BuildError } from "../errors.js";
import { snakeCase } from "../names.js";
import { Docs } from "../source/docs.js";
import { docsOf, type Declared } from "../source/scope.js";
import { as, has, isClass, methodsOf, textOf } from "../source/syntax.js";
import type { TypeResolver } from "../types/reference.js";
import { readCalls } from "./calls.js";
import { readClasses } from "./classes.js";
import { readDeclarations, readEvents } from "./declarations.js";
import { requireDeterministic } from "./determinism.js";
import { FORMAT_VERSION, type Fragment } from "./format.js";
import { readGenesis, readHooks, readMigrations } from "./hooks.js";
import { PalletSource } from "./pallet-source.js";
import { readSettings } from "./settings.js";
import { readSites } from "./sites.js";
import {
  hasMisplacedTag,
  refuseFileSlips,
  refusePalletSlips,
  refuseStrayDeclarations,
} from "./slips.js";
import { refuseStrayUnmetered } from "./unmetered.js";
import { readViews } from "./views.js";
import { readFrameParts } from "./weights.js";

export function extractFragment(resolver: TypeResolver, root: string): Fragment {
  resolver.sources.addLocalPallet(root);
  const { faults } = resolver.sources;
  const source = new PalletSource(resolver, root);
  const name = findPalletName(source);
  if (name !== undefined) {
    source.modules.forEach((module) => refuseFileSlips(module, source.isStrict));
    refusePalletSlips(source, name);
    const metered = [name, `${name}Hooks`, `${name}Migrations`];
    source.modules.forEach((module) => refuseStrayUnmetered(module, metered));
    source.modules.forEach((module) => requireDeterministic(resolver.sources, module));
  }

  // No class has the empty name, and none of the executive's is named by a bare suffix.
  const pallet = name ?? "";
  const main = source.find(pallet, "class");
  const docs = main ? docsOf(main) : new Docs("", resolver.sources.get(root).at(0));
  const storageVersion = faults.attempt(() => docs.number("storage_version", 65_535) ?? 0);
  const isMainKnown = main ? !hasMisplacedTag(main.module, main.node) : !faults.has("pallet-name");
  const settings = readSettings(source, pallet);
  const fragment: Fragment = {
    formatVersion: FORMAT_VERSION,
    strict: source.isStrict,
    name,
    path: faults.attempt(() => docs.path()) ?? [`pallet_${snakeCase(pallet)}`],
    docs: docs.lines,
    files: source.modules.map((module) => source.fileOf(module)),
    sourceHash: source.hashOf(source.modules),
    storageVersion: storageVersion ?? 0,
    sessionKey: faults.attempt(() => readSessionKey(docs)),
    ...readCalls(source, pallet),
    frameParts: readFrameParts(source, pallet),
    ...readSites(
      source,
      name,
      settings.filter(({ need }) => need),
    ),
    events: readEvents(source, pallet),
    errors: readDeclarations(source, `${pallet}Errors`, "DispatchResult", false),
    holdReasons: readDeclarations(source, `${pallet}HoldReasons`, "RuntimeHoldReason", false),
    freezeReasons: readDeclarations(source, `${pallet}FreezeReasons`, "RuntimeFreezeReason", false),
    settings,
    ...readHooks(source, pallet),
    migrations: readMigrations(source, pallet, isMainKnown ? storageVersion : undefined),
    ...readGenesis(source, pallet),
    views: readViews(source, pallet),
    ...readClasses(source),
  };
  const { events, errors, callBuilders, holdReasons, freezeReasons } = fragment;
  const completed = [...events, ...errors, ...callBuilders, ...holdReasons, ...freezeReasons];
  for (const module of source.modules) {
    refuseStrayDeclarations(module, ({ range }) =>
      completed.some(({ file, at }) => file === source.fileOf(module) && at === range.start),
    );
  }
  return fragment;
}

/** The name that the pallet's parts start with. The surest signs are tried first. */
function findPalletName({ declarations, classes }: PalletSource): string | undefined {
  const namespaces = declarations.filter(({ node }) => node instanceof as.NamespaceDeclaration);
  const withCalls = classes.filter(
    ({ module, node }) =>
      isClass(node) &&
      methodsOf(node).some((method) => module.docsOf(method).tag("call_index") !== undefined),
  );
  const surest = [
    ...prefixes(namespaces, /^(.+)(?:StorageEntries|Events|Errors)$/),
    ...prefixes(withCalls, /^(.+)$/),
  ];
  const returningResults = classes.filter(
    (declared) =>
      isClass(declared.node) &&
      methodsOf(declared.node).some(
        (method) =>
          has(method, "Static") &&
          /^(DispatchResult|u8\[\])$/.test(textOf(method.signature.returnType)),
      ),
  );
  const returningNothing = classes.filter(
    (declared) =>
      isClass(declared.node) &&
      docsOf(declared).tag("runtime_api") === undefined &&
      !/.(Weights|ViewFunctions)$/.test(declared.node.name.text) &&
      methodsOf(declared.node).some(
        (method) =>
          has(method, "Static") &&
          /^(void)?$/.test(textOf(method.signature.returnType)) &&
          method.signature.parameters
            .slice(0, 1)
            .some(({ type }) => /^(AccountId|Origin)$/.test(textOf(type))),
      ),
  );
  for (const found of [
    surest,
    prefixes(classes, /^(.+)(?:Hooks|Config)$/),
    prefixes(returningResults, /^(.+)$/),
    prefixes(returningNothing, /^(.+)$/),
    prefixes(classes, /^(.+)ViewFunctions$/),
  ]) {
    // The name that most parts have is taken for the pallet's, and the others for slips.
    const count = (name: string): number => found.filter((it) => it.name === name).length;
    const [first] = found.toSorted((left, right) => count(right.name) - count(left.name));
    if (!first) continue;
    for (const { module, node } of found.flatMap((it) =>
      it.name === first.name ? [] : it.declared,
    )) {
      const cause = `${node.name.text} and ${first.declared.node.name.text} name two different pallets.`;
      const fix = "Start both with one name, or give each pallet a folder or file of its own.";
      module.faults.add(new BuildError("pallet-name", module.at(node.name), cause, fix));
    }
    return first.name;
  }
  return undefined;
}

function prefixes(
  candidates: readonly Declared[],
  pattern: RegExp,
): { name: string; declared: Declared }[] {
  return candidates.flatMap((declared) => {
    const name = pattern.exec(declared.node.name.text)?.[1];
    return name === undefined ? [] : [{ name, declared }];
  });
}

function readSessionKey(docs: Docs): Fragment["sessionKey"] {
  const tag = docs.matching(
    "session_key",
    /^[!-~]{4} (sr25519|ed25519|ecdsa)$/,
    "a 4-letter key type, then sr25519, ed25519 or ecdsa",
  );
  if (tag === undefined) return undefined;
  return { keyType: tag.slice(0, 4), scheme: tag.slice(5) as "sr25519" | "ed25519" | "ecdsa" };
}
