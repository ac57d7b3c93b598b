// The weights that a runtime puts in the place of its pallets', in a class `<Instance>Weights`.
import { BuildError, nearestOf, suggest } from "../errors.js";
import { callOf, readCallWeight } from "../fragment/calls.js";
import type { CallWeight, Method, WeightPart } from "../fragment/format.js";
import { PalletSource, type Found } from "../fragment/pallet-source.js";
import { asWeight, asWeightPart } from "../fragment/returns.js";
import { requireStaticMethods } from "../fragment/slips.js";
import type { Mentions } from "../fragment/structure/mentions.js";
import { readWeightPart, requireSameSignature, weightPartsIn } from "../fragment/weights.js";
import type { Declared } from "../source/scope.js";
import { STRICT_ENTRY } from "../source/strictness.js";
import type { as } from "../source/syntax.js";
import { isFaulty, type Instance } from "./instances.js";

export interface ReplacedPart {
  /** The pallet's `_` method. */
  readonly own: WeightPart;
  readonly replacement: Method;
}

export interface ReplacedWeights {
  /** By the name of the call's method. */
  readonly calls: ReadonlyMap<string, CallWeight>;
  readonly parts: readonly ReplacedPart[];
}

/** `source` holds the runtime's own file alone, and `mentions` all of the project's code. */
export function readReplacedWeights(
  source: PalletSource,
  instances: readonly Instance[],
  mentions: Mentions,
): Map<Instance, ReplacedWeights> {
  const replaced = new Map<Instance, ReplacedWeights>();
  for (const instance of instances) {
    const declared = source.declarations.find(
      ({ node }) => node.name.text === `${instance.name}Weights`,
    );
    if (!declared) continue;
    const weights = declared.module.isStrict()
      ? readClass(source, instance)
      : readIfMeant(source, instance, declared, mentions);
    if (weights) replaced.set(instance, weights);
  }
  return replaced;
}

/** A released runtime may use the name for something else, so here nothing is more than a warning. */
function readIfMeant(
  source: PalletSource,
  instance: Instance,
  { module, node }: Declared,
  mentions: Mentions,
): ReplacedWeights | undefined {
  const { sources } = source.resolver;
  let weights: ReplacedWeights | undefined;
  const misfits = source.faults.apart(() => (weights = readClass(source, instance)));
  if (!mentions.refersTo(module, node)) {
    misfits.forEach((error) => sources.warn(error));
    return misfits.length === 0 ? weights : undefined;
  }
  const cause = `Other code uses ${node.name.text}, so in a project that is not strict it is a helper, and replaces no weight.`;
  const fix = `To make it replace weights, add ${STRICT_ENTRY} to package.json. Otherwise rename it.`;
  if (misfits.length === 0)
    sources.warn(new BuildError("ignored", module.at(node.name), cause, fix));
  return undefined;
}

/** The names under which the instance has a weight. */
export function weightNamesOf(instance: Instance): string[] {
  const parts = partsOf(instance).nodes.map(({ name }) => name.text);
  return [...instance.declared.calls.map(({ name }) => name), ...parts];
}

function readClass(source: PalletSource, instance: Instance): ReplacedWeights {
  const owner = source.find(`${instance.name}Weights`, "class");
  if (owner) requireStaticMethods(owner, false);
  const names = weightNamesOf(instance);
  const [calls, parts] = [new Map<string, CallWeight>(), new Array<ReplacedPart>()];
  const read = ({ method }: Found): void => {
    if (!names.includes(method.name)) throw unknownWeight(source, instance, method, names);
    const own = ownPartOf(instance, method.name);
    if (own) {
      requireSameSignature(source, method, instance.source, own);
      parts.push({ own, replacement: method });
    } else {
      callOf(source, instance.declared.calls, method, 0, instance.source);
      calls.set(method.name, readCallWeight(source, method));
    }
  };
  // A call that has been left out for a mistake of its own is not unknown as well.
  const methods = source
    .functionsOf(owner)
    .filter(({ name }) => names.includes(name.text) || !isFaulty(instance));
  source.readEach(owner, asWeight, read, methods);
  return { calls, parts };
}

/** No fragment lists the `_` methods, so they are found in the source that ships beside it. */
function partsOf({ source, declared }: Instance): {
  pallet: PalletSource;
  owner: Declared | undefined;
  nodes: as.FunctionDeclaration[];
} {
  const pallet = new PalletSource(source.resolver, source.root);
  const owner = pallet.classes.find(({ node }) => node.name.text === `${declared.name}Weights`);
  return { pallet, owner, nodes: weightPartsIn(pallet, owner) };
}

function ownPartOf(instance: Instance, name: string): WeightPart | undefined {
  const { pallet, owner, nodes } = partsOf(instance);
  const node = nodes.find((it) => it.name.text === name);
  return owner && node && readWeightPart(pallet.describe(owner, node, asWeightPart));
}

function unknownWeight(
  source: PalletSource,
  instance: Instance,
  method: Method,
  names: readonly string[],
): BuildError {
  const cause = `${instance.name} has no weight ${method.name} that a runtime can replace.`;
  const ifHelper = nearestOf(method.name, names) ? "" : " If it is a helper, make it private.";
  return new BuildError(
    "config-unknown",
    source.placeOf(method),
    cause,
    suggest(method.name, names) + ifHelper,
  );
}
