// Functions that look like a call, a hook, a weight or the like, and stand where the builder does not
// look for one.
import { distance } from "fastest-levenshtein";
import { BuildError } from "../../errors.js";
import { declarationsBelow, topLevel, type Declared } from "../../source/scope.js";
import { as, has, isClass, textOf } from "../../source/syntax.js";
import { CHECKS, type Fragment } from "../format.js";
import { HOOK_NAMES } from "../hooks.js";
import type { PalletSource } from "../pallet-source.js";
import { folded } from "../parts.js";
import { frameWeightsOf } from "../weights.js";
import { overrides } from "./ancestors.js";
import { isPart } from "./classes.js";
import type { Mentions } from "./mentions.js";
import { firstParameterType, functionsIn, isTagged } from "./shapes.js";

/** What a function looks like, and the part and name under which it would be that. */
interface Likeness {
  readonly noun: string;
  readonly part: string;
  readonly name: string;
}

const FRAME_HOOKS = new Map([
  ["integritytest", CHECKS.settings],
  ["trystate", CHECKS.storage],
  ["onpoll", "onInitialize"],
]);

export function flagIgnoredFunctions(
  source: PalletSource,
  pallet: string,
  fragment: Fragment,
  mentions: Mentions,
  skipped: ReadonlySet<as.Node>,
): void {
  const frameWeights = frameWeightsOf(source, pallet)?.node;
  for (const declared of source.modules.flatMap((module) => declarationsBelow(topLevel(module)))) {
    const { module, node: owner, parents } = declared;
    const isReported = (node: as.DeclarationStatement): boolean =>
      skipped.has(node) ||
      source.faults.isDropped(node) ||
      source.faults.isAt(module.at(node.name));
    if ([owner, ...parents].some(isReported)) continue;
    for (const node of untakenFunctions(declared, pallet, frameWeights).filter(
      (it) => !isReported(it),
    )) {
      const path = [...parents, ...(node === owner ? [] : [owner]), node];
      const shown = path.map(({ name }) => name.text).join(".");
      if (isTagged(module, node, "call_index")) {
        const cause = `${shown} has a @call_index, but only a public static method of ${pallet} is a call.`;
        const fix = "Make it one, or remove the tag.";
        source.flag(new BuildError("ignored", module.at(node.name), cause, fix));
        continue;
      }
      const likeness = likenessOf(node, fragment);
      if (!likeness || isCalled(source, mentions, declared, node)) continue;
      const cause = `${shown} looks like ${likeness.noun}, but neither the builder nor any code would call it.`;
      const fix = `Make it the public static method ${likeness.name} of ${pallet}${likeness.part}, or remove it.`;
      source.flag(new BuildError("ignored", module.at(node.name), cause, fix));
    }
  }
}

/** Whether code may reach a function, by its name or through an interface. */
export function isCalled(
  { resolver }: PalletSource,
  mentions: Mentions,
  declared: Declared,
  node: as.FunctionDeclaration,
): boolean {
  const { module, node: owner } = declared;
  if (!isClass(owner)) return mentions.refersTo(module, node);
  if (node.decorators?.some(({ name }) => textOf(name).startsWith("operator"))) return true;
  if (!has(node, "Static") && overrides(resolver, declared, node.name.text)) return true;
  return mentions.calls(module, owner, node);
}

/** The function itself, or the methods of a class, less those that the builder takes. */
function untakenFunctions(
  declared: Declared,
  pallet: string,
  frameWeights: as.Node | undefined,
): as.FunctionDeclaration[] {
  const { module, node, parents } = declared;
  if (node instanceof as.FunctionDeclaration) {
    const [outer] = parents;
    return outer && isPart({ module, node: outer, parents: [] }, pallet) ? [] : [node];
  }
  if (!isClass(node)) return [];
  const name = node.name.text;
  if (node === frameWeights) return functionsIn(node).filter((method) => has(method, "Private"));
  if (!isPart(declared, pallet)) return functionsIn(node);
  return functionsIn(node).filter(
    (method) =>
      has(method, "Private") ||
      (has(method, "Protected") && name === pallet) ||
      (method.name.text.startsWith("_") && name !== `${pallet}Config`),
  );
}

function likenessOf(node: as.FunctionDeclaration, { calls }: Fragment): Likeness | undefined {
  const own = folded(node.name.text);
  const returns = textOf(node.signature.returnType);
  const call = calls.find(({ name }) =>
    [folded(name), `${folded(name)}weight`, `weightof${folded(name)}`].includes(own),
  )?.name;
  const afterCall = call ?? "that is named after its call";

  const hook = FRAME_HOOKS.get(own) ?? HOOK_NAMES.find((name) => distance(own, folded(name)) <= 1);
  if (hook !== undefined) return { noun: "a hook", part: "Hooks", name: hook };
  const version = /^(?:migrate|migrateto|upgradeto|to)v(\d+)$/.exec(own)?.[1];
  if (version !== undefined && /^(?:Weight|void|Option<.*>|)$/.test(returns))
    return { noun: "a migration", part: "Migrations", name: `toV${version}` };
  const isWeight =
    returns === "" ? own.includes("weight") : /^(?:Weight|DispatchInfo)$/.test(returns);
  if (call !== undefined && isWeight)
    return { noun: `the weight of ${call}`, part: "Weights", name: call };
  if (own === "validateunsigned" || firstParameterType(node) === "TransactionSource")
    return { noun: "the check of an unsigned call", part: "Unsigned", name: afterCall };
  if (firstParameterType(node) !== "InherentData") return undefined;
  return returns.startsWith("RuntimeCall")
    ? { noun: "the maker of an inherent", part: "Inherents", name: "create" }
    : { noun: "the check of an inherent", part: "Inherents", name: afterCall };
}
