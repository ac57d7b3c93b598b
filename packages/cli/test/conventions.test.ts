import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify, stripVTControlCharacters } from "node:util";
import { describe, expect, it, vi } from "vitest";
import { BIN, failureOf, onTerminal, outputOf, scratch, subsembly } from "./support/cli.js";
import { PACKAGE, TEMPLATE, wasmOf } from "./support/fixtures.js";

const file = scratch();
const help = await outputOf("--help");
const commands = help.slice(help.indexOf("Commands:")).match(/(?<=^ {2})(?!help)[a-z-]+/gm)!;

/** Runs the real command, as `"$@"` in a line of shell. */
const shell = (line: string, ...args: string[]) =>
  promisify(execFile)(
    "bash",
    ["-o", "pipefail", "-c", line, "bash", process.execPath, BIN, ...args],
    {
      env: { ...process.env, CI: "true", TERM: "xterm", NO_COLOR: "" },
    },
  );

it("lists the commands", () => {
  expect(commands).toEqual(expect.arrayContaining(["compile", "spec", "inspect", "check-upgrade"]));
});

describe.each(commands)("%s", (command) => {
  it("has help with an example, and the reference has it and all its flags", async () => {
    const text = await outputOf(command, "--help");
    expect(text).toMatch(new RegExp(`^Examples?:\\n  subsembly ${command}\\b`, "m"));
    const read = (page: string) => readFileSync(join(PACKAGE, "../../../docs", page), "utf8");
    const section =
      read("cli.md")
        .split(/^## /m)
        .find((part) => part.startsWith(`${command}\n`)) ?? "";
    const linked = /^\[.*its flags\]\(([\w-]+\.md)/im.exec(section)?.[1];
    expect(section).toContain(`subsembly ${command}`);
    const flags = text.match(/(?<=^ {2})--[a-z-]+/gm) ?? [];
    expect(
      flags.filter((flag) => !(linked ? read(linked) : section).includes(`\`${flag}`)),
    ).toEqual([]);
  });

  it("exits with 2 on an unknown flag", async () => {
    const { code, stdout, stderr } = await subsembly(command, "--no-such-flag");
    expect([code, stdout]).toEqual([2, ""]);
    expect(stderr).toContain("error: ");
  });
});

it.each([["inspect"], ["spec", "--wasm"], ["spec", "--chain"], ["check-upgrade", TEMPLATE]])(
  "exits with 1 and one line when a file for %s is missing",
  async (...args) => {
    expect(await failureOf(...args, file("absent"))).toBe(
      `Cannot read ${file("absent")}: there is no such file.`,
    );
  },
);

it("colours a terminal, unless NO_COLOR is set", async () => {
  const plain = await outputOf("inspect", TEMPLATE);
  const coloured = await onTerminal(() => outputOf("inspect", TEMPLATE));
  expect(coloured).not.toBe(plain);
  expect(stripVTControlCharacters(coloured)).toBe(plain);
  const declined = await onTerminal(() => {
    vi.stubEnv("NO_COLOR", "1");
    return outputOf("inspect", TEMPLATE);
  });
  expect(declined).toBe(plain);
});

it("shows a file's control characters, and does not send them", async () => {
  const spec = file("spec.json", await outputOf("spec", "--wasm", TEMPLATE, "--name", "a\x1b[2Jb"));
  expect(await outputOf("inspect", spec)).toContain("a\\x1b[2Jb");
});

it("gives a pipe no colour, and the shell its exit code", async () => {
  const failure = await shell(
    '"$@" 2>&1 | cat',
    "check-upgrade",
    wasmOf("before"),
    wasmOf("broken"),
  ).catch((error) => error);
  expect(failure.code).toBe(1);
  expect(failure.stdout).toContain("break");
  expect(failure.stdout).toBe(stripVTControlCharacters(failure.stdout));
});

it("stops quietly when its reader does", async () => {
  expect(await shell('"$@" | head -c 1', "spec", "--wasm", TEMPLATE)).toEqual({
    stdout: "{",
    stderr: "",
  });
});
