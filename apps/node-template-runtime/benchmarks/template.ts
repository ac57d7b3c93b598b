import { alice, benchmarkChain } from "@subsembly/testing";

const { chain, benchmark } = await benchmarkChain({ preset: "development" });

benchmark("Template.doSomething", {
  measure: () => chain.dispatch(alice, "Template.doSomething", 1),
});

benchmark("Template.causeError", {
  setup: () => chain.dispatch(alice, "Template.doSomething", 1),
  measure: () => chain.dispatch(alice, "Template.causeError"),
});
