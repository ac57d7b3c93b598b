// Classes and namespaces that look like a part of the pallet, which the builder does not take for
// one and no code refers to.
import { distance } from "fastest-levenshtein";
import { BuildError } from "../../errors.js";
import {
  builtinOf,
  declarationsBelow,
  isExported,
  topLevel,
  type Declared,
} from "../../source/scope.js";
import { STRICT_ENTRY } from "../../source/strictness.js";
import { as, has, isClass, textOf } from "../../source/syntax.js";
import { refTo, typeParametersOf, type TypeResolver } from "../../types/reference.js";
import type { PalletSource } from "../pallet-source.js";
import { folded, FRAME_WEIGHTS, partLike, PARTS } from "../parts.js";
import { frameWeightsOf } from "../weights.js";
import { ancestorsOf } from "./ancestors.js";
import type { Mentions } from "./mentions.js";
import {
  BASES,
  firstParameterType,
  functionsIn,
  interfaceOf,
  isBaseKind,
  isHelper,
  isTagged,
  takesArguments,
  type BaseKind,
} from "./shapes.js";

type Finding = readonly [cause: string, fix: string];

const IF_SHARED = "If it is for other packages, export it by name from index.ts.";

/** Returns what it has flagged, so that their methods are not reported again. */
export function flagIgnoredClasses(
  source: PalletSource,
  pallet: string,
  mentions: Mentions,
): Set<as.Node> {
  const shared = namedExportsOf(source);
  const frameWeights = frameWeightsOf(source, pallet);
  const flagged = new Set<as.Node>();
  for (const declared of source.modules.flatMap((module) => declarationsBelow(topLevel(module)))) {
    const { module, node } = declared;
    if (isPart(declared, pallet) || node === frameWeights?.node) continue;
    const finding =
      misplaced(source.resolver, declared) ??
      (shared.has(node.name.text)
        ? undefined
        : (idleProvider(declared) ?? misnamed(source, declared, pallet)));
    if (!finding || mentions.refersTo(module, node)) continue;
    flagged.add(node);
    source.flag(new BuildError("ignored", module.at(node.name), ...finding));
  }
  return flagged;
}

/** Whether the builder finds it by its name or by its tag. */
export function isPart({ module, node, parents }: Declared, pallet: string): boolean {
  if (parents.length > 0) return false;
  if (isClass(node) && isTagged(module, node, "runtime_api")) return true;
  return PARTS.some((part) => node.name.text === pallet + part);
}

/** Whether a class descends from the base of extensions, of tasks or of origins. */
export function baseKindOf(resolver: TypeResolver, declared: Declared): BaseKind | undefined {
  return ancestorsOf(resolver, declared).map(builtinOf).find(isBaseKind);
}

/** An extension, task, origin or API in a form that the builder does not look for. */
function misplaced(resolver: TypeResolver, declared: Declared): Finding | undefined {
  const { module, node, parents } = declared;
  const name = node.name.text;
  if (isTagged(module, node, "runtime_api")) {
    const cause = `Only a class at the top of a file is a runtime API, so ${name} would be ignored.`;
    return [cause, "Make it such a class, with static methods."];
  }
  const kind = has(node, "Abstract") ? undefined : baseKindOf(resolver, declared);
  if (!kind) return undefined;
  const { base, noun } = BASES[kind];
  const ignored = (reason: string): string =>
    `${name} would be ignored, because ${noun} ${reason}.`;
  if (parents.length > 0)
    return [ignored("must stand at the top of a file"), "Move it out of its namespace."];
  if (typeParametersOf(declared).length > 0)
    return [ignored("cannot have type parameters"), "Write it for one type."];
  if (resolver.builtinBaseOf(refTo(declared)) === kind) return undefined;
  const fix = `Write "extends ${base}", and share code through functions.`;
  return [ignored(`must extend ${base} directly`), fix];
}

/** A class that implements an interface, and that the builder would wire to no pallet. */
function idleProvider(declared: Declared): Finding | undefined {
  const { node, parents } = declared;
  const provided = interfaceOf(node);
  if (provided === undefined || !isClass(node)) return undefined;
  const ignored = (reason: string): string =>
    `${node.name.text} ${reason}, so it would provide ${provided} to no pallet.`;
  if (parents.length > 0) return [ignored("stands in a namespace"), "Move it out."];
  if (!isExported(declared)) return [ignored("is not exported"), 'Put "export" before it.'];
  if (!takesArguments(node) && !node.isGeneric) return undefined;
  return [ignored("takes parameters"), `Remove them. ${IF_SHARED}`];
}

function misnamed(source: PalletSource, declared: Declared, pallet: string): Finding | undefined {
  const { node, parents } = declared;
  const name = node.name.text;
  if (!holdsOnlyFunctions(node)) return undefined;
  const cause = `${name} means nothing to the builder and no code refers to it, so it would be ignored.`;
  if (/(?:Api|API)$/.test(name))
    return [cause, `To make it a runtime API, put /** @runtime_api 1 */ above it. ${IF_SHARED}`];

  const frameWeights = pallet + FRAME_WEIGHTS;
  if (parents.length === 0 && distance(folded(name), folded(frameWeights)) <= 2) {
    if (source.isStrict) return [cause, `Name it ${frameWeights}.`];
    return [
      cause,
      `Only a strict pallet can have ${frameWeights}. Add ${STRICT_ENTRY} to package.json.`,
    ];
  }

  const part = looksLikeCalls(node) ? "" : partLike(name, pallet);
  if (part === undefined) return undefined;
  const meant = pallet + part;
  if (parents.length > 0 && name === meant) return [cause, "Move it out of its namespace."];
  const isPresent = source.declarations.some((other) => other.node.name.text === meant);
  const fix = isPresent ? `Move its members into ${meant}.` : `Name it ${meant}.`;
  return [cause, part === "" ? `${fix} ${IF_SHARED}` : fix];
}

/** A genesis config is the one part that has fields too. */
function holdsOnlyFunctions(node: as.DeclarationStatement): boolean {
  const functions = functionsIn(node);
  if (!isClass(node)) return functions.length > 0;
  if (functions.length === 0 || node.extendsType || node.implementsTypes) return false;
  const hasFields = node.members.some(
    (member) => member instanceof as.FieldDeclaration && !has(member, "Static"),
  );
  const isGenesis = functions.some(({ name }) => name.text === "build");
  return isGenesis || !(hasFields || takesArguments(node));
}

function looksLikeCalls(node: as.DeclarationStatement): boolean {
  const offered = functionsIn(node).filter((method) => !isHelper(method));
  return (
    offered.length > 0 &&
    offered.every(
      (method) =>
        /^(?:AccountId|\w*Origin)$/.test(firstParameterType(method)) &&
        /^(?:DispatchResult|void|)$/.test(textOf(method.signature.returnType)),
    )
  );
}

/** What the pallet's entry files list in an `export { … }`, and so offer to other code. */
function namedExportsOf(source: PalletSource): Set<string> {
  const statements = source.modules
    .filter((module) => ["", "index", "internal"].includes(source.fileOf(module)))
    .flatMap((module) => module.statements);
  return new Set(
    statements.flatMap((statement) =>
      statement instanceof as.ExportStatement
        ? (statement.members ?? []).map(({ localName }) => localName.text)
        : [],
    ),
  );
}
