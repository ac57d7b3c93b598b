// Applies the rules on structure to a runtime's pallets, and to the files that no pallet owns.
import { BuildError, suggest } from "../errors.js";
import { partLike, PARTS } from "../fragment/parts.js";
import { baseKindOf } from "../fragment/structure/classes.js";
import { isCalled } from "../fragment/structure/functions.js";
import { Mentions } from "../fragment/structure/mentions.js";
import { checkPalletStructure } from "../fragment/structure/pallet.js";
import {
  BASES,
  functionsIn,
  interfaceOf,
  isTagged,
  palletsIn,
} from "../fragment/structure/shapes.js";
import type { Module } from "../source/module.js";
import { packageNameOf, PROJECT } from "../source/packages.js";
import { declarationsIn, isExported, topLevel, type Declared } from "../source/scope.js";
import { as, has, isClass, textOf } from "../source/syntax.js";
import type { Instance } from "./instances.js";
import { RUNTIME_FILE, type Project } from "./project.js";
import { weightNamesOf } from "./weights.js";

const INTO_A_PALLET =
  "Move it into a pallet: into its one file, or into its folder, where index.ts must reach it.";

export function checkStructure(instances: readonly Instance[], project: Project): void {
  const { sources } = project.source.resolver;
  const firsts = instances.filter(
    ({ declared }, at) => instances.findIndex((other) => other.declared === declared) === at,
  );
  const local = firsts.filter(({ source }) => packageNameOf(source.root) === PROJECT);
  const owned = local.flatMap(({ source }) => source.ownModules());
  const users = [...owned, ...project.source.modules];
  const specs = project.source.modules.filter((module) => !project.modules.includes(module));
  const accounted = new Set([...owned, ...specs, project.runtime ?? []].flat().map(({ id }) => id));
  // A test may take its settings from another file, and the usual one is then no stray.
  const usual = `${PROJECT}/${RUNTIME_FILE}`;
  accounted.add(usual);

  for (const instance of firsts) {
    const { source, declared } = instance;
    if (local.includes(instance)) checkPalletStructure(source, declared, { users, accounted });
    // A strict package met the rules when its fragment was written, and later ones must not undo that.
    else if (!source.isStrict) checkPalletStructure(source, declared);
  }

  const mentions = new Mentions(sources, users);
  for (const module of project.modules) {
    if (isUnmounted(module, instances) || (module.id === usual && module !== project.runtime))
      continue;
    for (const declared of declarationsIn(topLevel(module))) {
      const error = isRuntimePart(declared, instances, project)
        ? hiddenMethod(declared, instances, project, mentions)
        : (strayClass(declared, project, mentions) ??
          strayHolder(declared, instances, project, mentions));
      if (error) sources.flag(error, sources.isStrict(module.id));
    }
  }
}

/** A runtime may import a type from a pallet that it does not mount. */
function isUnmounted(module: Module, instances: readonly Instance[]): boolean {
  return palletsIn(module).some(
    (name) => !instances.some((instance) => [instance.name, instance.declared.name].includes(name)),
  );
}

function isRuntimePart(
  { module, node }: Declared,
  instances: readonly Instance[],
  { runtime }: Project,
): boolean {
  if (!isClass(node)) return false;
  if (node.name.text === "RuntimeMigrations") return true;
  const names = instances.flatMap(({ name }) => [`${name}Config`, `${name}Weights`]);
  return module === runtime && names.includes(node.name.text);
}

/** A setting, a weight or a migration that is declared as a helper, and that nothing calls. */
function hiddenMethod(
  declared: Declared,
  instances: readonly Instance[],
  { source }: Project,
  mentions: Mentions,
): BuildError | undefined {
  const { module, node } = declared;
  const replaceable = replaceableIn(node.name.text, instances);
  const looksTaken = (method: as.FunctionDeclaration): boolean =>
    replaceable
      ? has(method, "Private") && replaceable.names.includes(method.name.text)
      : (has(method, "Private") || method.name.text.startsWith("_")) &&
        /^(Weight)?$/.test(textOf(method.signature.returnType));
  const hidden = functionsIn(node).find(
    (method) => looksTaken(method) && !isCalled(source, mentions, declared, method),
  );
  if (!hidden) return undefined;
  const cause = `${node.name.text}.${hidden.name.text} looks like ${replaceable?.noun ?? "a migration"}, but neither the builder nor any code would call it.`;
  const fix = has(hidden, "Private") ? 'Drop "private".' : "Drop the underscore, or remove it.";
  return new BuildError("ignored", module.at(hidden.name), cause, fix);
}

/** What the runtime's class of this name can replace, if it is named after an instance. */
function replaceableIn(
  className: string,
  instances: readonly Instance[],
): { noun: string; names: string[] } | undefined {
  for (const instance of instances) {
    if (className === `${instance.name}Weights`)
      return { noun: "a weight", names: weightNamesOf(instance) };
    if (className === `${instance.name}Config`)
      return { noun: "a setting", names: instance.declared.settings.map(({ name }) => name) };
  }
  return undefined;
}

/** An extension, a task, an origin or an API, which only a pallet can bring. */
function strayClass(
  declared: Declared,
  { source }: Project,
  mentions: Mentions,
): BuildError | undefined {
  const { module, node } = declared;
  const kind = has(node, "Abstract") ? undefined : baseKindOf(source.resolver, declared);
  const noun = isTagged(module, node, "runtime_api") ? "a runtime API" : kind && BASES[kind].noun;
  // Code can dispatch with an origin that the builder does not know of.
  if (noun === undefined || (kind === "origin" && mentions.refersTo(module, node)))
    return undefined;
  const cause = `${node.name.text} is ${noun} in a file that belongs to no pallet, so it would be ignored.`;
  return new BuildError("ignored", module.at(node.name), cause, INTO_A_PALLET);
}

/** Functions that nothing uses: those named like a part anywhere, and all that the runtime exports. */
function strayHolder(
  declared: Declared,
  instances: readonly Instance[],
  { runtime }: Project,
  mentions: Mentions,
): BuildError | undefined {
  const { module, node } = declared;
  const name = node.name.text;
  if (functionsIn(node).length === 0 && !(node instanceof as.FunctionDeclaration)) return undefined;
  const isPartOf = (pallet: string | undefined): boolean =>
    pallet !== undefined &&
    (PARTS.some((part) => name === pallet + part) ||
      (name.startsWith(pallet) && partLike(name, pallet) !== undefined));
  const instance = instances.find((other) => [other.name, other.declared.name].some(isPartOf));
  const isOffered = module === runtime && isExported(declared);
  if ((!instance && !isOffered) || mentions.refersTo(module, node)) return undefined;

  const cause = `${name} means nothing to the builder here and no code refers to it, so it would be ignored.`;
  const fix = adviceFor(node, instance, instances, runtime?.file ?? `${RUNTIME_FILE}.ts`);
  return new BuildError("ignored", module.at(node.name), cause, fix);
}

function adviceFor(
  node: as.DeclarationStatement,
  instance: Instance | undefined,
  instances: readonly Instance[],
  runtime: string,
): string {
  if (interfaceOf(node) !== undefined) return INTO_A_PALLET;
  const name = node.name.text;
  if (!instance && /Weights?$/.test(name)) {
    const classes = instances.map((other) => `${other.name}Weights`);
    return `A class that replaces weights is named after a mounted pallet. ${suggest(name, classes)}`;
  }
  if (!instance)
    return "Remove it, or move it into a pallet. A runtime declares a Config and a Weights class for each instance, and RuntimeMigrations.";
  const settings = `the class ${instance.name}Config in ${runtime}`;
  const part = partLike(name, instance.name);
  if (part === "Config") return `Put its methods in ${settings}.`;
  if (part === "Weights")
    return `To replace the weights of ${instance.name}, put its methods in the class ${instance.name}Weights in ${runtime}.`;
  if (packageNameOf(instance.source.root) === PROJECT) return INTO_A_PALLET;
  return `Remove it. A runtime can replace only a pallet's weights, and its settings in ${settings}.`;
}
