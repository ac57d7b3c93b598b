import { testChain } from "../../dist/index.js";

export const options = {
  directory: import.meta.dirname,
  pallets: { Gauge: "./assembly/gauge" },
  settings: "./assembly/settings",
};

/** All that must be the same with coverage and without. */
export async function results() {
  const chain = await testChain(options);
  const mostFor = (call) => {
    let [fits, fails] = [0, 2 ** 28];
    while (fails - fits > 1) {
      const middle = (fits + fails) / 2;
      if (chain.fork().tryDispatch("Root", call, middle).error) fails = middle;
      else fits = middle;
    }
    return { fits, error: chain.fork().tryDispatch("Root", call, fails).failure };
  };
  const limits = { depth: mostFor("Gauge.recurse"), memory: mostFor("Gauge.allocate") };
  const outcomes = [
    chain.tryDispatch("Root", "Gauge.raise", 10),
    chain.tryDispatch("Root", "Gauge.choose", 0),
  ];
  return { ...limits, outcomes, hash: chain.nextBlock().hash, logs: chain.logs };
}
