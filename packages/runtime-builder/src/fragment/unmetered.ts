// The `@unmetered` tag, which frees a call, a hook or a migration from its budget.
import type { Found, SourceRoot } from "./pallet-source.js";

export const UNMETERED = "unmetered";

/** What the tag adds to a method's entry. Code that is not strict has no budget to be freed from. */
export function meteringOf(
  { resolver }: SourceRoot,
  { module, node }: Omit<Found, "method">,
): { isUnmetered?: true } {
  const isTagged = module.docsOf(node).tag(UNMETERED) !== undefined;
  return isTagged && resolver.sources.isStrict(module.id) ? { isUnmetered: true } : {};
}
