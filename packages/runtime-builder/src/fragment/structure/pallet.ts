// The rules on a pallet's structure that a strict package must keep, and any other is warned of.
import type { Module } from "../../source/module.js";
import type { Fragment } from "../format.js";
import { PalletSource, type SourceRoot } from "../pallet-source.js";
import { flagCalls } from "./calls.js";
import { flagIgnoredClasses } from "./classes.js";
import { flagUnreachedFiles } from "./files.js";
import { flagIgnoredFunctions } from "./functions.js";
import { Mentions } from "./mentions.js";
import { flagIgnoredSteps } from "./steps.js";

/** The rest of the project that a local pallet lies in. */
export interface Surroundings {
  /** The files whose code may use the pallet's helpers. */
  readonly users: readonly Module[];
  /** The ids of the files that are another pallet's, the runtime's or a test's. */
  readonly accounted: ReadonlySet<string>;
}

const ALONE: Surroundings = { users: [], accounted: new Set() };

export function checkPalletStructure(
  { resolver, root }: SourceRoot,
  fragment: Fragment,
  { users, accounted }: Surroundings = ALONE,
): void {
  const { name } = fragment;
  if (name === undefined) return;
  const source = new PalletSource(resolver, root);
  const mentions = new Mentions(resolver.sources, [...new Set([...source.modules, ...users])]);
  // What is ignored comes first: a misnamed class of weights is the reason for a missing weight.
  flagUnreachedFiles(source, name, accounted);
  const judged = flagIgnoredClasses(source, name, mentions);
  flagIgnoredSteps(source, fragment, mentions).forEach((node) => judged.add(node));
  flagIgnoredFunctions(source, name, fragment, mentions, judged);
  flagCalls(source, name, fragment);
}
