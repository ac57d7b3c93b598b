// Brings together the cases that serve one weight.
import { sep } from "node:path";
import { BenchmarkError } from "./errors.js";
import type { Plan } from "./plan.js";
import type { Sample } from "./sample.js";
import type { Draft } from "./source/draft.js";
import { homeOf, overrideOf, RUNTIME_FILE, type Target } from "./source/target.js";

export interface Series {
  readonly plan: Plan;
  readonly samples: Sample[];
}

export interface Weighed {
  /** Such as `Auction.open`. */
  readonly name: string;
  readonly target: Target;
  readonly cases: Series[];
}

export interface Placing {
  /** The project's real folder. */
  readonly directory: string;
  /** Whether a pallet that is linked from a workspace is written to, as the project's own are. */
  readonly linked: boolean;
  /** Whether the case runs on the runtime of the project's config. */
  readonly isConfigured: (plan: Plan) => boolean;
}

/** The weights in the order of their first cases, with no samples yet. */
export function groupCases(draft: Draft, plans: readonly Plan[], placing: Placing): Weighed[] {
  const weights = new Map<string, Weighed>();
  for (const plan of plans) {
    const target = targetOf(draft, plan, placing);
    const key = [target.path, target.owner, target.method].join("\n");
    const name = `${plan.pallet.instance}.${plan.method}`;
    const weighed = weights.get(key) ?? { name, target, cases: [] };
    weighed.cases.push({ plan, samples: [] });
    weights.set(key, weighed);
  }
  return [...weights.values()];
}

function targetOf(draft: Draft, plan: Plan, { directory, linked, isConfigured }: Placing): Target {
  const { pallet, method, call, title } = plan;
  const home = homeOf(draft, pallet);
  const common = { method, call, paths: pallet.paths };
  const isLinked = linked && !pallet.directory.split(sep).includes("node_modules");
  if (pallet.directory === directory || isLinked)
    return { ...home, ...common, replaces: undefined };
  if (isConfigured(plan)) return { ...overrideOf(directory, pallet), ...common, replaces: home };
  throw new BenchmarkError(
    `${title} is of an installed pallet, so its weight goes in ${RUNTIME_FILE}. Run it on the project's runtime: give benchmarkChain no pallets or settings.`,
  );
}
