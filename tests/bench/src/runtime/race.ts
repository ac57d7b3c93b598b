import { equal, type Bytes } from "@subsembly/test-support/scale";
import { SignatureCache, type CallOptions } from "@subsembly/host";
import type { Contender } from "./contenders.js";
import { moduleUrlOf, timeInModule } from "./profile.js";
import type { Workload } from "./workloads.js";

const ROUNDS = 21;
/** A profiled round repeats its workload until it has lasted this long, to gather samples. */
const MIN_PROFILED_MS = 150;

export interface Entrant {
  readonly contender: Contender;
  readonly workload: Workload;
}

/** Times are in microseconds, one for each round. All figures but the pages are for one unit. */
export interface Measured extends Entrant {
  readonly whole: number[];
  readonly outsideHost: number[];
  readonly hostCalls: Map<string, number>;
  readonly peakPages: number;
  readonly outcome: Bytes;
}

const remembering: CallOptions = { signatureCache: new SignatureCache() };

/** One run that is not timed. It warms the code up, and counts what never varies. */
export function rehearse({ contender, workload }: Entrant): Measured {
  const hostCalls = new Map<string, number>();
  let peakPages = 0;
  const outcome = workload.run((api, input, storage) => {
    const result = contender.runtime.call(api, input, storage, remembering);
    peakPages = Math.max(peakPages, result.peakPages);
    for (const [name, count] of result.hostCalls)
      hostCalls.set(name, (hostCalls.get(name) ?? 0) + count / workload.count);
    return result.output;
  })();
  return { contender, workload, whole: [], outsideHost: [], hostCalls, peakPages, outcome };
}

/** Times the entrants in turn, round after round. Those with the same workload must agree. */
export async function race(entrants: readonly Entrant[]): Promise<Measured[]> {
  const all = entrants.map(rehearse);
  for (const one of all) {
    const odd = all.find((it) => it.workload === one.workload && !equal(it.outcome, one.outcome));
    if (odd)
      throw new Error(
        `${one.workload.name}: ${one.contender.name} and ${odd.contender.name} end differently.`,
      );
  }
  for (let round = 0; round < ROUNDS; round++) for (const one of all) await timeRound(one);
  return all;
}

async function timeRound({ contender, workload, whole, outsideHost }: Measured): Promise<void> {
  const { runtime } = contender;
  const run = (options?: CallOptions): unknown =>
    workload.run((api, input, storage) => runtime.call(api, input, storage, options).output);
  const forOneUnit = 1000 / workload.count;

  const start = performance.now();
  run();
  whole.push((performance.now() - start) * forOneUnit);

  let runs = 0;
  const inModule = await timeInModule(moduleUrlOf(runtime), () => {
    const end = performance.now() + MIN_PROFILED_MS;
    for (; performance.now() < end; runs++) run(remembering);
  });
  outsideHost.push((inModule / runs) * forOneUnit);
}
