import { Overlay } from "@subsembly/host";
import { expect, test } from "vitest";
import { attempt, runtime } from "@subsembly/test-support/runtimes";
import { fromHex, toHex } from "@subsembly/test-support/scale";
import { replay, scenarios } from "../src/vectors.js";

test("all nine scenarios are there, with their 370 steps", () => {
  expect(scenarios).toHaveLength(9);
  expect(scenarios.flatMap(({ steps }) => steps)).toHaveLength(370);
});

test.for(scenarios)("every step of $name gives what FRAME gave", async (scenario) => {
  await replay(scenario, (step, state, place) => {
    const overlay = new Overlay(state);
    const { output, trap } = attempt(runtime, step.api, fromHex(step.input), overlay);
    if (step.traps) expect(trap, place).toBeDefined();
    else expect(output ? toHex(output) : `a trap: ${trap}`, place).toBe(step.output);
    return overlay.toState();
  });
});
