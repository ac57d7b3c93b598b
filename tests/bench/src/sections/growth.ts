// The runtime at its usual size and at ten times it.
import { readPreset } from "@subsembly/host/internal";
import { buildState, mergeJson } from "@subsembly/test-support/genesis";
import { encodeAddress } from "@polkadot/util-crypto";
import type { Row } from "../report.js";
import { FUNDS, fundedIds, stateWith, transfer } from "../runtime/accounts.js";
import { ours } from "../runtime/contenders.js";
import { race } from "../runtime/race.js";
import { author, importing, type Authored } from "../runtime/workloads.js";
import { figure, median, pairedRatio } from "../statistics.js";

/** "Flat" and "no faster than the input" allow this much for noise. */
const FLAT = 1.1;
const GENESIS_ROUNDS = 7;

export async function measure(): Promise<Row[]> {
  const state = stateWith(1900, 1900);
  const among = (accounts: number): Authored =>
    author(stateWith(1000, accounts - 1000), 1000, transfer);
  return [
    ...(await imports(
      "190 to 1,900 in a block",
      [author(state, 190, transfer), author(state, 1900, transfer)],
      FLAT,
    )),
    ...(await imports("10,000 to 100,000 accounts", [among(10_000), among(100_000)], 1.5)),
    growth("Genesis, for each account, 10,000 to 100,000", genesisTimes([10_000, 100_000]), FLAT),
  ];
}

async function imports(what: string, blocks: readonly Authored[], limit: number): Promise<Row[]> {
  const results = await race(
    blocks.map((block) => ({ contender: ours, workload: importing(what, "transfer", block) })),
  );
  const whole = results.map((one) => one.whole);
  const outsideHost = results.map((one) => one.outsideHost);
  return [
    growth(`A transfer's whole time, ${what}`, whole, limit),
    growth(`Its time outside host functions, ${what}`, outsideHost, limit),
  ];
}

/** Microseconds for each account, to build the state and its root. */
function genesisTimes(sizes: readonly number[]): number[][] {
  const defaults = readPreset(ours.runtime, undefined) ?? "{}";
  const largest = Math.max(...sizes);
  const runs = sizes.map((size) => {
    const balances = fundedIds(0, size).map((id) => `["${encodeAddress(id)}",${FUNDS}]`);
    const json = mergeJson(defaults, `{"balances":{"balances":[${balances.join(",")}]}}`);
    return { size, json, times: new Array<number>() };
  });
  for (let round = 0; round < GENESIS_ROUNDS; round++) {
    for (const { size, json, times } of runs) {
      const start = performance.now();
      // The small one is repeated, so that each sample has as many accounts and collects its garbage.
      for (let built = 0; built < largest; built += size) {
        const { state, error, trap } = buildState(ours.runtime, json);
        if (error ?? trap) throw new Error(`Genesis failed: ${error ?? trap}`);
        state.root();
      }
      times.push(((performance.now() - start) * 1000) / largest);
    }
  }
  return runs.map(({ times }) => times);
}

function growth(what: string, [usual = [], tenfold = []]: number[][], limit: number): Row {
  const ratio = pairedRatio(tenfold, usual);
  return {
    what,
    figure: `${figure(median(usual))} to ${figure(median(tenfold))} µs, ${figure(ratio)} times`,
    bar: `at most ${limit} times`,
    holds: ratio <= limit,
  };
}
