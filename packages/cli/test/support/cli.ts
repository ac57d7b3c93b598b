// Runs the command line in this process, which spares each test the time to start Node.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, vi } from "vitest";
import { PACKAGE } from "./fixtures.js";

const CLI = join(PACKAGE, "..");
export const BIN: string = join(CLI, "bin/subsembly.js");

export interface Outcome {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

export async function subsembly(...args: string[]): Promise<Outcome> {
  const { main } = (await import(join(CLI, "dist/main.js"))) as {
    main: (args: string[]) => Promise<number>;
  };
  const output = { stdout: "", stderr: "" };
  const spies = (["stdout", "stderr"] as const).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text, done) => {
      output[name] += String(text);
      if (typeof done === "function") (done as () => void)();
      return true;
    }),
  );
  const errors = vi
    .spyOn(console, "error")
    .mockImplementation((text) => void (output.stderr += `${text}\n`));
  try {
    return { code: await main(args), ...output };
  } finally {
    for (const spy of [...spies, errors]) spy.mockRestore();
  }
}

/** The standard output of a command that must succeed. */
export async function outputOf(...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await subsembly(...args);
  expect(code, stderr).toBe(0);
  return stdout;
}

/** The message of a command that must fail with no output. */
export async function failureOf(...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await subsembly(...args);
  expect({ code, stdout }, stderr).toEqual({ code: 1, stdout: "" });
  return stderr.trim();
}

export async function onTerminal<T>(run: () => Promise<T>): Promise<T> {
  const streams = [process.stdout, process.stderr].map((stream) => [stream, stream.isTTY] as const);
  for (const [stream] of streams) stream.isTTY = true;
  vi.stubEnv("TERM", "xterm").stubEnv("NO_COLOR", undefined);
  try {
    return await run();
  } finally {
    for (const [stream, isTTY] of streams) stream.isTTY = isTTY;
    vi.unstubAllEnvs();
  }
}

/** A folder for one test file, with a space in its path. Gives a path in it, and writes any content there. */
export function scratch(): (name: string, content?: string | Uint8Array) => string {
  const folder = mkdtempSync(join(tmpdir(), "subsembly tools "));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name, content) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
