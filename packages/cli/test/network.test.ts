import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, statSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { Keyring } from "@polkadot/api";
import { u8aToHex } from "@polkadot/util";
import { cryptoWaitReady } from "@polkadot/util-crypto";
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { BIN, failureOf, outputOf, scratch, subsembly } from "./support/cli.js";
import { PACKAGE, TEMPLATE } from "./support/fixtures.js";

await cryptoWaitReady();
const MOCK = join(PACKAGE, "support/mock-node.js");
const PHRASE = "caution juice atom organ advance problem want pledge someone senior holiday very";
const PATIENCE = { timeout: 60_000, interval: 20 };

const file = scratch();
const specOf = async (name: string, ...args: string[]) =>
  file(name, await outputOf("spec", "--wasm", TEMPLATE, ...args));
const keysOf = (uri: string) =>
  (["sr25519", "ed25519"] as const).map((type) => new Keyring({ type }).addFromUri(uri));
const local = await specOf("local.json", "--preset", "local_testnet");
const own = await specOf(
  ...(["own.json", "--no-preset"] as const),
  ...[
    "--validator",
    keysOf(PHRASE)
      .map(({ address }) => address)
      .join(),
  ],
  ...[
    "--boot-node",
    "/dns/boot.invalid/tcp/30333/p2p/12D3KooWHdiAxVd8uMQR1hGWXccidmfCwLqcMpGwR6QcTP6QRMuD",
  ],
);

let records: string;
let temporary: string;

beforeEach(() => {
  [records, temporary] = [mkdtempSync(file("records-")), mkdtempSync(file("tmp-"))];
  vi.stubEnv("SUBSTRATE_NODE", MOCK).stubEnv("MOCK_RECORDS", records).stubEnv("TMPDIR", temporary);
});

afterEach(() => {
  vi.unstubAllEnvs();
  for (const { pid } of started()) expect(() => process.kill(pid, 0)).toThrow("ESRCH");
  expect(readdirSync(temporary)).toEqual([]);
});

/** The nodes that have run, in order. */
function started(): { pid: number; args: string[] }[] {
  return readdirSync(records)
    .map((name) => readFileSync(join(records, name), "utf8"))
    .filter((text) => text !== "")
    .map((text) => JSON.parse(text));
}

/** Runs the real command, in a process group of its own, until it has shown its nodes. */
async function launch(...args: string[]) {
  const child = spawn(process.execPath, [BIN, "network", "--port", "0", ...args], {
    detached: true,
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.on("data", (text) => (output.stdout += text));
  child.stderr.on("data", (text) => (output.stderr += text));
  const ended = once(child, "close").then(([code]) => ({ code, ...output }));
  onTestFinished(() => void child.kill());
  await expect.poll(() => output.stdout + output.stderr, PATIENCE).toContain("Finalized");
  return { pid: child.pid!, ended };
}

describe("a network", () => {
  it("shows its nodes, which stay on loopback, and Ctrl-C ends them all", async () => {
    const { pid, ended } = await launch(local, "--nodes", "3");
    process.kill(-pid, "SIGINT");
    const { code, stdout, stderr } = await ended;
    expect([code, stderr]).toEqual([0, ""]);
    expect(stdout).toContain("Chain  Local Testnet\nNode   mock-node 1.2.3\n");

    const lines = started().map(({ args }) => args.join(" "));
    expect(stdout.match(/^node-.*/gm)!.map((row) => row.split(/ +/))).toEqual(
      ["validator", "validator", "full"].map((role, at) => {
        const url = `ws://127.0.0.1:${/--rpc-port (\d+)/.exec(lines[at])![1]}`;
        return [`node-${at + 1}`, role, url, "2", "#18", "#16"];
      }),
    );
    expect(lines.map((line) => line.includes("--validator"))).toEqual([true, true, false]);
    for (const line of lines) {
      expect(line).toContain("--listen-addr /ip4/127.0.0.1/tcp/");
      expect(line).toContain("--no-mdns --no-telemetry --no-prometheus");
    }
  });

  it("puts a secret in its keystore alone, and keeps its folder to one chain", async () => {
    const base = file("base; path");
    mkdirSync(join(base, "node-1"), { recursive: true });
    file("base; path/node-1/node-key", "1".padStart(64, "0"));
    const secret = file("secret", `${PHRASE}\r\n`);
    const { pid, ended } = await launch(own, "--base-path", base, "--secret-file", secret);
    process.kill(pid, "SIGTERM");
    const { code, stdout, stderr } = await ended;
    expect(code).toBe(0);

    const read = (path: string) => readFileSync(join(base, path), "utf8");
    const holders = readdirSync(base, { recursive: true, encoding: "utf8" }).filter(
      (path) => statSync(join(base, path)).isFile() && read(path).includes(PHRASE),
    );
    const [aura, grandpa] = keysOf(PHRASE).map(({ publicKey }) => u8aToHex(publicKey).slice(2));
    expect(holders.sort()).toEqual([
      `node-1/keystore/61757261${aura}`,
      `node-1/keystore/6772616e${grandpa}`,
    ]);
    for (const path of holders) expect(statSync(join(base, path)).mode & 0o777).toBe(0o600);
    expect(JSON.stringify([stdout, stderr, started()])).not.toContain("caution");
    // The peer id that a node gives for this key.
    expect(JSON.parse(read("network-spec.json")).bootNodes).toEqual([
      expect.stringMatching(
        /^\/ip4\/127.0.0.1\/tcp\/\d+\/p2p\/12D3KooWEyoppNCUx8Yx66oV9fJnriXwCcXwDDUA2kj6vnc6iDEp$/,
      ),
    ]);

    expect(await failureOf("network", local, "--port", "0", "--base-path", base)).toContain(
      `${base} holds a chain whose genesis is not that of ${local}.`,
    );
    expect(existsSync(join(base, "node-2"))).toBe(false);
  });

  it("warns of absent validators, and kills a slow node at the second signal", async () => {
    vi.stubEnv("MOCK_FAULT", "deaf");
    const base = file("deaf");
    const { pid, ended } = await launch(local, "--nodes", "1", "--base-path", base);
    process.kill(pid, "SIGHUP");
    const log = () => readFileSync(join(base, "node-1.log"), "utf8");
    await expect.poll(log, PATIENCE).toContain("Not now.");
    const signalled = performance.now();
    process.kill(pid, "SIGTERM");
    const { code, stderr } = await ended;
    expect(performance.now() - signalled).toBeLessThan(8000);
    expect([code, stderr]).toEqual([0, expect.stringContaining("starts 1 of the 2 validators")]);
  });

  it("stops when a node is killed, and shows the end of its log", async () => {
    const { ended } = await launch(local);
    process.kill(started()[0].pid, "SIGKILL");
    const { code, stderr } = await ended;
    expect([code, ...stderr.trim().split("\n")]).toEqual([
      1,
      "node-1 was ended by SIGKILL, so the network was stopped.",
      "The end of node-1's log:",
      ...Array.from({ length: 20 }, (_, at) => `  node-1 line ${at + 11}`),
    ]);
  });

  it.each([
    ["exit", /^node-2 exited with code 3, so the network was stopped\.\n[^]*node-2 line 30$/],
    ["stranger", /^Port \d+ is in use on 127\.0\.0\.1\.[^]*line 30$/],
  ])("stops when a node fails as it starts: %s", async (fault, message) => {
    vi.stubEnv("MOCK_FAULT", fault);
    const { code, stderr } = await subsembly("network", local, "--port", "0");
    expect([code, stderr.trim()]).toEqual([1, expect.stringMatching(message)]);
  });
});

describe("no node is started", () => {
  const refusalOf = (...args: string[]) => failureOf("network", "--port", "0", ...args);
  afterEach(() => expect(started()).toEqual([]));

  it("with no binary", async () => {
    vi.stubEnv("SUBSTRATE_NODE", "");
    const { code, stderr } = await subsembly("network", local);
    expect([code, stderr]).toEqual([2, expect.stringContaining("--node or SUBSTRATE_NODE")]);
  });

  it.each([
    [file("absent"), "there is no such file"],
    [local, "it is not a file that may be run"],
    [MOCK, "--version failed.\n  libc is too old"],
  ])("with a binary that does not run: %#", async (binary, cause) => {
    vi.stubEnv("MOCK_FAULT", "broken");
    expect(await refusalOf(local, "--node", binary)).toContain(
      `Cannot run the node ${binary}: ${cause}`,
    );
  });

  it("on a busy port", async () => {
    const server = createServer().listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    const { port } = server.address() as AddressInfo;
    expect(await refusalOf(local, "--port", `${port}`)).toBe(
      `Port ${port} is in use on 127.0.0.1. Stop what has it, or pass another --port.`,
    );
  });

  it.each([
    [[TEMPLATE], "is a runtime, not a spec"],
    [[local, "--port", "65535"], "leaves no room for 2 nodes"],
    [
      [own],
      `Validator 1 has the Aura key ${keysOf(PHRASE)[0].address}, which is not a development`,
    ],
    [[own, "--secret-file", PHRASE], "--secret-file number 1: expected the path"],
    [[own, "--secret-file", file("typo", `${PHRASE}x`)], "number 1: expected a secret phrase"],
    [[own, "--secret-file", file("empty", "\n")], "number 1: expected a secret phrase"],
  ])("with bad input, and no secret is printed: %#", async (args, cause) => {
    const message = await refusalOf(...args);
    expect(message).toContain(cause);
    expect(message).not.toContain("caution");
  });

  it("from a spec with no authority", async () => {
    const spec = JSON.parse(readFileSync(own, "utf8"));
    spec.genesis.runtimeGenesis.patch = {};
    expect(await refusalOf(file("none.json", JSON.stringify(spec)))).toContain(
      "none.json has no Aura authority",
    );
  });

  it.each([
    ["--nodes", "0"],
    ["--nodes", "17"],
    ["--nodes", "two"],
    ["--port", "65536"],
    ["--node", ""],
    ["--base-path", " "],
  ])("with %s %j", async (flag, value) => {
    const { code, stdout, stderr } = await subsembly("network", local, flag, value);
    expect([code, stdout, stderr]).toEqual([2, "", expect.stringContaining(flag)]);
  });
});
