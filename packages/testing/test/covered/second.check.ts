import { test } from "vitest";
import { runSpec } from "../../dist/as-pect/index.js";
import { testChain } from "../../dist/index.js";
import { options } from "./results.js";

test("the other ways", async () => {
  const chain = await testChain(options);
  for (const way of [1, 2]) chain.dispatch("Root", "Gauge.choose", way);
});

test.each(await runSpec("./gauge.spec.ts", options))("$name", ({ check }) => check());
