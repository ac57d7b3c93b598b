import { benchmarkChain } from "@subsembly/testing";

const { chain, benchmark } = await benchmarkChain({ pallets: { Timestamp: "." } });

const NOW = 1_800_000_000_000n;

// The weight includes the runtime's listeners, so measure it in a runtime that has Aura.
benchmark("Timestamp.set", {
  setup: () => chain.nextBlock({ time: NOW, inherents: false }),
  measure: () => chain.dispatch("None", "Timestamp.set", NOW),
});

benchmark("Timestamp._onFinalize", { hook: "onFinalize", measure: () => chain.nextBlock() });
