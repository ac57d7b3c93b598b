// What an author should know of a run, although it stops nothing.
import { curvesIn } from "./fit.js";
import type { Suite } from "./load.js";
import type { CallOutline, PalletOutline } from "./outline.js";
import { isMounted } from "./plan.js";
import type { Weighed } from "./weighed.js";
import { MEASURE_NAMES } from "./words.js";

/** Two instances of a pallet share their calls, and so their cases. */
export function callsWithNoCase(
  { plans, skipped }: Suite,
  pallets: readonly PalletOutline[],
): string[] {
  const keyOf = ({ path, name }: CallOutline): string => `${path} ${name}`;
  const seen = new Set([...plans, ...skipped].flatMap(({ call }) => (call ? keyOf(call) : [])));
  return pallets.flatMap(({ instance, calls }) =>
    calls.flatMap((call) => {
      if (!call.isMounted || seen.has(keyOf(call))) return [];
      seen.add(keyOf(call));
      return `${instance}.${call.name} has no case, so its weight is not measured.`;
    }),
  );
}

export function casesLeftOut({ plans }: Suite, pallets: readonly PalletOutline[]): string[] {
  return plans
    .filter((plan) => pallets.includes(plan.pallet) && !isMounted(plan))
    .map(({ title }) => `${title} was not run, since this runtime leaves out what it measures.`);
}

export function curvesOf(weights: readonly Weighed[]): string[] {
  return weights
    .flatMap(({ cases }) => cases)
    .flatMap(({ plan, samples }) => {
      const measures = curvesIn(samples).map((measure) => MEASURE_NAMES[measure]);
      if (measures.length === 0) return [];
      return `${plan.title} is not linear in ${new Intl.ListFormat("en").format(measures)}. Its weight covers every sample, but may be too low past the ranges.`;
    });
}
