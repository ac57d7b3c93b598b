// Follows a page of the docs as its reader would: saves its files, and runs its commands.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { expect, onTestFinished } from "vitest";
import { BIN, subsembly, type Outcome } from "./cli.js";
import { PACKAGE } from "./fixtures.js";

const ROOT = join(PACKAGE, "../../..");
const DEFAULT_URL = "ws://127.0.0.1:9944";
const run = promisify(execFile);

export interface Followed {
  /** Of each command but `dev`, in order. */
  readonly outcomes: Outcome[];
  /** Of the chain that the page started. */
  url?: string;
}

/** Works in the current folder. `onChain` stands for what the reader does once a chain is running. */
export async function follow(
  page: string,
  onChain?: (url: string) => Promise<void>,
): Promise<Followed> {
  const followed: Followed = { outcomes: [] };
  const text = readFileSync(join(ROOT, "docs", page), "utf8");
  for (const [, language, mark = "", code = ""] of text.matchAll(
    /^```(\w+) ?(.*)\n([^]*?)^```$/gm,
  )) {
    const [action, path = ""] = mark.split("=");
    if (action === "file") save(path, code);
    if (action === "edit") edit(path, code);
    if (action === "patch") patch(path, code);
    if (action === "from") expect(readFileSync(join(ROOT, path), "utf8")).toContain(code);
    if (action === "like") expect(shapeOf(readFileSync(path, "utf8"))).toContain(shapeOf(code));
    if (action === "output") expect(followed.outcomes.at(-1)?.stdout).toContain(code);
    for (const line of language === "sh" ? code.trim().split(/(?<!\\)\n/) : []) {
      await runLine(line, followed, onChain);
    }
  }
  return followed;
}

export function save(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Each line is `name: number`. */
function edit(path: string, lines: string): void {
  const replace = (text: string, line: string): string =>
    text.replace(new RegExp(line.replace(/\d+/, "\\d+")), line);
  save(path, lines.trim().split("\n").reduce(replace, readFileSync(path, "utf8")));
}

/** The lines that start with `-` give way to those that start with `+`. */
function patch(path: string, diff: string): void {
  const side = (sign: string): string =>
    diff
      .split("\n")
      .flatMap((line) => (line.startsWith(sign) ? line.slice(1) : []))
      .join("\n");
  const text = readFileSync(path, "utf8");
  expect(text).toContain(side("-"));
  save(path, text.replace(side("-"), side("+")));
}

/** Code without its figures, which change with the price table, and without its layout. */
function shapeOf(code: string): string {
  return code.replace(/\b\d[\d_]*/g, "0").replace(/\s+/g, "");
}

async function runLine(
  line: string,
  followed: Followed,
  onChain?: (url: string) => Promise<void>,
): Promise<void> {
  if (!line.startsWith("subsembly ")) {
    // The page's chain is on a free port here, and the default one is never dialled.
    if (line.includes(DEFAULT_URL)) expect(followed.url).toBeDefined();
    const output = await run("bash", ["-c", line.replace(DEFAULT_URL, followed.url ?? "")]);
    return void followed.outcomes.push({ code: 0, ...output });
  }
  const [, ...args] = (await run("bash", ["-c", `printf '%s\\0' ${line}`])).stdout
    .split("\0")
    .slice(0, -1);
  if (args[0] === "dev") return onChain?.((followed.url = await startChain(args)));
  // The optimiser would triple the time.
  const outcome = await subsembly(
    ...args,
    ...(["compile", "spec"].includes(args[0] ?? "") ? ["--no-optimize"] : []),
  );
  expect(outcome.code, `${line}\n${outcome.stdout}${outcome.stderr}`).toBe(0);
  followed.outcomes.push(outcome);
}

async function startChain(args: string[]): Promise<string> {
  const node = spawn(process.execPath, [BIN, ...args, "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exit = once(node, "exit");
  onTestFinished(async () => {
    node.kill();
    await exit;
  });
  for await (const line of createInterface(node.stdout)) {
    const url = /^RPC +(\S+)/.exec(line)?.[1];
    if (url) return url;
  }
  throw new Error("The chain did not start.");
}
