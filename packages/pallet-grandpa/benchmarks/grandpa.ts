import { benchmarkChain } from "@subsembly/testing";

const { chain, benchmark, skip } = await benchmarkChain({ pallets: { Grandpa: "." } });

skip("Grandpa.reportEquivocation", "It cannot be sent.");
skip("Grandpa.reportEquivocationUnsigned", "It cannot be sent.");

benchmark("Grandpa.noteStalled", {
  measure: () => chain.dispatch("Root", "Grandpa.noteStalled", 1000, 1),
});
