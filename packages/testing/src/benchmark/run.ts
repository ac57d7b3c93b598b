// `subsembly benchmark`, but for its terminal.
import { existsSync, mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { named } from "@subsembly/chain/internal";
import { writeFragment } from "@subsembly/runtime-builder";
import { shortfallsOf } from "./check.js";
import { BenchmarkError, messageOf } from "./errors.js";
import { DISPATCH_TIME, fit } from "./fit.js";
import type { Formula } from "./formula.js";
import { FOLDER, Suite } from "./load.js";
import { callsWithNoCase, casesLeftOut, curvesOf } from "./notes.js";
import type { PalletOutline } from "./outline.js";
import { isMounted } from "./plan.js";
import { pointsOf } from "./points.js";
import { reportOf } from "./report.js";
import { takeSample } from "./sample.js";
import { Draft } from "./source/draft.js";
import { writeWeight } from "./source/write.js";
import { groupCases, type Weighed } from "./weighed.js";
import { formulaText } from "./words.js";

export interface BenchmarkOptions {
  /** Compares the weights with the samples, and writes no source. */
  readonly check?: boolean;
  /** Also runs the cases that installed pallets ship. */
  readonly installed?: boolean;
  /** Writes into the source of an installed pallet that is linked from a workspace. */
  readonly linked?: boolean;
  /** The only instances to measure, installed or not. */
  readonly pallets?: readonly string[];
  /** Called before each sample. */
  readonly onProgress?: (weight: string, done: number, total: number) => void;
}

export interface BenchmarkResult {
  readonly weights: readonly { readonly name: string; readonly lines: readonly string[] }[];
  readonly warnings: readonly string[];
  /** With `check`, the weights that are too low. */
  readonly shortfalls: readonly string[];
  /** The source files that have changed. */
  readonly written: readonly string[];
  readonly report: string;
}

const REPORT = "build/benchmarks.html";

/** @throws BenchmarkError */
export async function runBenchmarks(
  folder: string,
  options: BenchmarkOptions = {},
): Promise<BenchmarkResult> {
  if (!existsSync(folder)) throw new BenchmarkError(`The folder ${folder} does not exist.`);
  const directory = realpathSync(folder);
  const suite = new Suite(directory);
  const pallets = await load(suite, directory, options);
  const plans = suite.plans.filter((plan) => pallets.includes(plan.pallet) && isMounted(plan));
  if (plans.length === 0)
    throw new BenchmarkError(
      `There is no case to run. Write one with benchmarkChain, in a .ts file in ${join(folder, FOLDER)}.`,
    );

  const weights = groupCases(new Draft(), plans, {
    directory,
    linked: options.linked ?? false,
    isConfigured: ({ pallet }) => suite.configured.has(pallet),
  });
  await measure(weights, options);

  // The source is read anew, as its author may have saved it meanwhile.
  const draft = new Draft();
  const warnings = [
    ...callsWithNoCase(suite, pallets),
    ...casesLeftOut(suite, pallets),
    ...curvesOf(weights),
  ];
  const shortfalls = options.check ? weights.flatMap((each) => shortfallsOf(draft, each)) : [];
  const refusals: string[] = [];
  const fitted = weights.map((each) => {
    const isDispatched = each.cases.some(
      ({ plan }) => !plan.definition.hook && !plan.definition.extension,
    );
    const formula = fit(
      each.cases.map(({ samples }) => samples),
      isDispatched ? DISPATCH_TIME : 0,
    );
    const cases = each.cases.map(({ plan, samples }) => ({ name: plan.title, samples }));
    return {
      name: each.name,
      cases,
      formula: options.check ? formula : edit(draft, each, formula, refusals),
    };
  });

  const report = join(directory, REPORT);
  const skips = suite.skipped.map(({ name, reason }) => `${name} is skipped: ${reason}`);
  mkdirSync(dirname(report), { recursive: true });
  writeFileSync(report, reportOf(fitted, [...refusals, ...shortfalls, ...warnings, ...skips]));
  if (refusals.length > 0)
    throw new BenchmarkError([...refusals, "No weight was written."].join("\n"));
  const written = draft.save();
  refreshFragments(pallets, written);
  const texts = fitted.map(({ name, formula }) => ({ name, lines: formulaText(formula) }));
  return { weights: texts, warnings, shortfalls, written, report };
}

/** Loads the cases, and returns the pallets that the run is about. */
async function load(
  suite: Suite,
  directory: string,
  { installed, pallets: names = [] }: BenchmarkOptions,
): Promise<PalletOutline[]> {
  await suite.loadOwn();
  const isOwn = (pallet: PalletOutline): boolean => pallet.directory === directory;
  const isNamed = ({ instance }: PalletOutline): boolean => names.includes(instance);
  const mayHost =
    installed || (names.length > 0 && existsSync(join(directory, "subsembly.config.ts")));
  const guests = (mayHost ? (await suite.host()).pallets : []).filter(
    (pallet) => !isOwn(pallet) && (names.length === 0 || isNamed(pallet)),
  );
  for (const each of new Set(guests.map((pallet) => pallet.directory)))
    await suite.loadInstalled(each);

  try {
    for (const name of names)
      named("The runtime has no pallet", name, suite.pallets, (each) => each.instance);
  } catch (cause) {
    throw new BenchmarkError(messageOf(cause), { cause });
  }
  const hasCase = (pallet: PalletOutline): boolean =>
    suite.plans.some((plan) => plan.pallet === pallet);
  return suite.pallets.filter((pallet) =>
    names.length > 0
      ? isNamed(pallet)
      : isOwn(pallet) || guests.includes(pallet) || hasCase(pallet),
  );
}

async function measure(
  weights: readonly Weighed[],
  { onProgress }: BenchmarkOptions,
): Promise<void> {
  const runs = weights.flatMap(({ name, cases }) =>
    cases.flatMap((series) =>
      pointsOf(series.plan.variables).map((values) => ({ name, series, values })),
    ),
  );
  for (const [done, { name, series, values }] of runs.entries()) {
    onProgress?.(name, done, runs.length);
    series.samples.push(await takeSample(series.plan, values));
  }
}

/** Adds to `refusals` if it cannot, so that one run names every such weight. */
function edit(
  draft: Draft,
  { target, cases }: Weighed,
  formula: Formula,
  refusals: string[],
): Formula {
  const ranges = cases.flatMap(({ plan }) => plan.variables.map(({ of }) => of));
  try {
    return writeWeight(draft, target, formula, ranges);
  } catch (error) {
    if (!(error instanceof BenchmarkError)) throw error;
    refusals.push(error.message);
    return formula;
  }
}

/** A runtime refuses a package whose fragment is older than its source. */
function refreshFragments(pallets: readonly PalletOutline[], written: readonly string[]): void {
  const changed = pallets.filter(({ paths }) => paths.some((path) => written.includes(path)));
  for (const directory of new Set(changed.map((pallet) => pallet.directory)))
    if (existsSync(join(directory, "fragment.json"))) writeFragment(directory);
}
