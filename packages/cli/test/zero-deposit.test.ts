import { existsSync } from "node:fs";
import { join } from "node:path";
import { DevCommand } from "@subsembly/test-support/node/command";
import { copyTemplate, edit } from "@subsembly/test-support/projects";
import { beforeAll, expect, test } from "vitest";
import { failureOf, scratch } from "./support/cli.js";

const REFUSAL = /error bad-setting: .*ExistentialDeposit must be above zero/;
const project = scratch()("project");

beforeAll(() => {
  copyTemplate(project);
  edit(join(project, "assembly/runtime.ts"), "1_000_000_000n", "0n");
});

test("spec refuses an existential deposit of zero, and leaves no Wasm to upgrade to", async () => {
  expect(await failureOf("spec", project)).toMatch(REFUSAL);
  expect(existsSync(join(project, "build"))).toBe(false);
});

test("dev refuses it too, and starts no chain", async () => {
  const command = new DevCommand(["--port", "0"], project);
  expect(await command.exited).toBe(1);
  expect(command.stderr).toMatch(REFUSAL);
});
