// A call is something that its author chose to offer: it states its index and its weight.
import { BuildError, quoteAll } from "../../errors.js";
import { as, descendants, textOf } from "../../source/syntax.js";
import { callIndexMissing, protectedMethodsOf } from "../calls.js";
import type { Fragment } from "../format.js";
import type { PalletSource } from "../pallet-source.js";
import { partLike } from "../parts.js";
import { hasMisplacedTag } from "../slips.js";
import { frameWeightsOf } from "../weights.js";
import { isTagged } from "./shapes.js";

export function flagCalls(source: PalletSource, pallet: string, { calls }: Fragment): void {
  const main = source.find(pallet, "class");
  for (const node of source.functionsOf(main)) {
    const call = calls.find(({ name }) => name === node.name.text);
    if (
      main &&
      call &&
      !isTagged(main.module, node, "call_index") &&
      !hasMisplacedTag(main.module, node)
    )
      source.flag(callIndexMissing(source, call));
  }
  flagLeftovers(source, pallet);

  const unweighed = calls.filter(({ weight }) => !weight);
  const [first] = unweighed;
  if (!first || source.resolver.sources.isMeasuring || hasFaultyWeights(source, pallet)) return;
  const names = quoteAll(unweighed.map(({ name }) => name));
  const cause = `${pallet} states no weights, so the fee of ${names} would not follow the work done.`;
  const fix = `Add "export class ${pallet}Weights", with a method for each call, such as "static ${first.name}(): Weight".`;
  source.flag(new BuildError("weight-missing", source.placeOf(first), cause, fix));
}

/** Whether the weights are there, and have been reported for their form, their name or their place. */
function hasFaultyWeights(source: PalletSource, pallet: string): boolean {
  const { faults } = source;
  if (source.find(`${pallet}Weights`, "class") || faults.has("file-unreached")) return true;
  const isWeight = (node: as.DeclarationStatement): boolean =>
    node instanceof as.FunctionDeclaration
      ? /weight|DispatchInfo/i.test(node.name.text + textOf(node.signature.returnType))
      : partLike(node.name.text, pallet) === "Weights";
  return source.modules.some((module) =>
    descendants(module.statements)
      .filter((node) => node instanceof as.DeclarationStatement)
      .some((node) => isWeight(node) && faults.isAt(module.at(node.name))),
  );
}

/** The methods that stand beside a protected method as if it were a call. */
function flagLeftovers(source: PalletSource, pallet: string): void {
  const helpers = protectedMethodsOf(source, pallet);
  const owners = [
    ...["Weights", "Unsigned", "Inherents"].map((part) => source.find(pallet + part, "class")),
    frameWeightsOf(source, pallet),
    source.find(`${pallet}Calls`, "namespace"),
  ];
  const all = owners.flatMap((part) =>
    part ? source.publicFunctionsOf(part).map((node) => ({ part, node })) : [],
  );
  for (const { part, node } of all) {
    const [owner, name] = [part.node.name.text, node.name.text];
    if (!helpers.includes(name) || (owner === `${pallet}Inherents` && name === "create")) continue;
    const cause = `${owner}.${name} is named after ${pallet}.${name}, which is protected and so is not a call.`;
    const fix = `Remove it. If ${name} is meant to be a call, make it public and give it a @call_index.`;
    source.flag(new BuildError("ignored", part.module.at(node.name), cause, fix));
  }
}
