// The methods of an extension, a task or a genesis config that are not among the steps which the
// runtime calls, and that no code calls either.
import { distance } from "fastest-levenshtein";
import { BuildError, quoteAll } from "../../errors.js";
import { as, has } from "../../source/syntax.js";
import { BARE_STEPS, type Fragment, type Named } from "../format.js";
import type { PalletSource } from "../pallet-source.js";
import { folded } from "../parts.js";
import { isCalled } from "./functions.js";
import type { Mentions } from "./mentions.js";
import { functionsIn, isHelper } from "./shapes.js";

interface Steps {
  readonly instance: readonly string[];
  readonly statics: readonly string[];
  /** The step that each of FRAME's names stands for. */
  readonly inFrame: Readonly<Record<string, string>>;
}

const EXTENSION: Steps = {
  instance: ["implicit", "weight", "validate", "prepare", "postDispatch"],
  statics: BARE_STEPS,
  inFrame: {
    additional_signed: "implicit",
    pre_dispatch: "prepare",
    post_dispatch_details: "postDispatch",
    validate_unsigned: "validateBare",
    bare_validate: "validateBare",
    pre_dispatch_unsigned: "prepareBare",
    bare_validate_and_prepare: "prepareBare",
    bare_post_dispatch: "postDispatchBare",
  },
};
const TASK: Steps = { instance: ["isValid", "weight", "run"], statics: [], inFrame: {} };
const GENESIS: Steps = { instance: ["build", "check"], statics: [], inFrame: {} };

/** Returns the classes that it has judged. */
export function flagIgnoredSteps(
  source: PalletSource,
  { extensions, tasks, genesis }: Fragment,
  mentions: Mentions,
): as.Node[] {
  const kinds: [Steps, readonly Named[]][] = [
    [EXTENSION, extensions],
    [TASK, tasks],
    [GENESIS, genesis ? [genesis] : []],
  ];
  return source.classes.flatMap((declared) => {
    const { module, node: owner } = declared;
    const isThis = ({ file, name }: Named): boolean =>
      file === source.fileOf(module) && name === owner.name.text;
    const [steps] = kinds.find(([, classes]) => classes.some(isThis)) ?? [];
    if (!steps) return [];
    for (const method of functionsIn(owner)) {
      const fix = adviceFor(method, steps);
      if (fix === undefined || isCalled(source, mentions, declared, method)) continue;
      const cause = `Neither the runtime nor any code would call ${owner.name.text}.${method.name.text}.`;
      source.flag(new BuildError("ignored", module.at(method.name), cause, fix));
    }
    return [owner];
  });
}

/** Nothing for a step that is declared rightly, and for a helper that is not named like one. */
function adviceFor(method: as.FunctionDeclaration, steps: Steps): string | undefined {
  const name = method.name.text;
  const all = [...steps.instance, ...steps.statics];
  const meant =
    Object.entries(steps.inFrame).find(([other]) => folded(other) === folded(name))?.[1] ??
    all.find((step) => distance(folded(name), folded(step)) <= (step.length > 6 ? 2 : 0));
  if (meant === undefined) {
    if (isHelper(method) || has(method, "Get") || has(method, "Set")) return undefined;
    return `Name it after one of the steps ${quoteAll(all)}, or remove it.`;
  }
  const mustBeStatic = steps.statics.includes(meant);
  const changes = [
    ...(name === meant ? [] : [`name it "${meant}"`]),
    ...(mustBeStatic === has(method, "Static")
      ? []
      : [mustBeStatic ? 'add "static"' : 'drop "static"']),
    ...(mustBeStatic && has(method, "Private") ? ['drop "private"'] : []),
  ];
  return changes.length === 0 ? undefined : `To make it a step, ${changes.join(" and ")}.`;
}
