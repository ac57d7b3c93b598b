import { test } from "vitest";
import { results } from "./results.js";

test("the results", async ({ task }) => {
  task.meta.results = await results();
});
