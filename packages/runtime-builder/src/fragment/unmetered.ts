// The `@unmetered` tag, which frees a call, a hook or a migration from its budget.
import { BuildError } from "../errors.js";
import { knownTagLike } from "../source/docs.js";
import type { Module } from "../source/module.js";
import { as, descendants, isClass, methodsOf } from "../source/syntax.js";
import { CHECKS } from "./format.js";
import type { Found } from "./pallet-source.js";
import { isHelper } from "./structure/shapes.js";

const TAG = "unmetered";

/** What the tag adds to a method's entry. Code that is not strict has no budget to be freed from. */
export function meteringOf({ module, node }: Omit<Found, "method">): { isUnmetered?: true } {
  return module.isStrict() && module.docsOf(node).tag(TAG) !== undefined
    ? { isUnmetered: true }
    : {};
}

/** Refuses the tag on anything but the methods that the builder takes from the classes `owners`. */
export function refuseStrayUnmetered(module: Module, owners: readonly string[]): void {
  if (!module.isStrict()) return;
  const checks: readonly string[] = Object.values(CHECKS);
  const taken: as.Node[] = module.statements.flatMap((node) => {
    if (!isClass(node) || !owners.includes(node.name.text)) return [];
    const isCheck = (name: string): boolean =>
      node.name.text.endsWith("Hooks") && checks.includes(name);
    return methodsOf(node).filter((method) => !isHelper(method) && !isCheck(method.name.text));
  });
  for (const node of descendants(module.statements)) {
    if (!(node instanceof as.DeclarationStatement) || taken.includes(node)) continue;
    const tags = [...module.docCommentOf(node).matchAll(/(?<=[\s*]@)\w+/g)];
    if (!tags.some(([tag]) => knownTagLike(tag, true) === TAG)) continue;
    const owner = module.statements.filter(isClass).find(({ members }) => members.includes(node));
    const name = owner ? `${owner.name.text}.${node.name.text}` : node.name.text;
    const cause = `${name} is not a call, a hook or a migration, so @${TAG} would have no effect on it.`;
    const fix =
      "Move the tag to the call, hook or migration that may run past its budget, or remove it.";
    module.faults.add(new BuildError("bad-tag", module.at(node.name), cause, fix));
  }
}
