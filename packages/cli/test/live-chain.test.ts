// check-upgrade and trace on a running node, which is a dev node on a thread of its own.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { promisify } from "node:util";
import { startDevNode } from "@subsembly/dev-node";
import { afterAll, expect, it, onTestFinished, vi } from "vitest";
import { downloadProgress } from "../dist/io/progress.js";
import { send, withClient } from "./support/chain.js";
import { BIN, failureOf, onTerminal, outputOf, subsembly } from "./support/cli.js";
import { wasmOf } from "./support/fixtures.js";
import { check, found } from "./support/upgrades.js";

const [before, harmless] = ["before", "harmless"].map(wasmOf);
const node = await startDevNode({ wasm: before, thread: true });
afterAll(() => node.close());
await withClient(node.url, (api) => send(api.tx.ledger.award(77, 1)));
const http = node.url.replace("ws:", "http:");
const AWARD = ["Ledger.award", "77", "2", "--from", "//Alice"];

async function post(body: string) {
  const headers = { "content-type": "application/json" };
  return (await fetch(http, { method: "POST", headers, body })).json();
}

const head = () => post('{"jsonrpc":"2.0","id":1,"method":"chain_getHeader","params":[]}');

it("an upgrade is tried on the best block or a chosen one, and the node is left as it was", async () => {
  const first = await head();
  const best = await check(node.url, harmless);
  expect(best.notes).toContainEqual(found("storage-type", "Ledger.Points", "its 3 entries"));
  expect(best).toMatchObject({ ok: true, trial: { upgradedAgain: "Sudo.sudo" } });
  const genesis = await check(http, harmless, "--block", "0");
  expect(genesis.notes).toContainEqual(found("storage-type", "Ledger.Points", "its 2 entries"));
  expect(await head()).toEqual(first);
});

it("a terminal gets a bar, which is cleared before the report", async () => {
  const { stderr } = await onTerminal(() => subsembly("check-upgrade", node.url, harmless));
  expect(stderr.split("\r\x1b[2K")).toEqual([
    "",
    expect.stringMatching(/^Listing the state's keys: \d+ so far$/),
    expect.stringMatching(/^\[#{30}\] 100% of \d+ entries$/),
    "",
  ]);
});

it("a pipe gets a few plain lines, however large the state", () => {
  const lines: string[] = [];
  const spy = vi
    .spyOn(process.stderr, "write")
    .mockImplementation((line) => !!lines.push(String(line)));
  const { show, end } = downloadProgress();
  for (const total of [undefined, 1_000_000])
    for (let done = 1000; done <= 1_000_000; done += 1000) show(done, total);
  end();
  spy.mockRestore();
  expect(lines).toHaveLength(12);
  expect(lines.at(-1)).toBe("Downloaded 1,000,000 of 1,000,000 entries\n");
  expect(lines.join("")).toMatch(/^[ -~\n]+$/);
});

it("a call is traced on the node's state, which is left as it was", async () => {
  const first = await head();
  const points = async (...flags) => {
    const report = JSON.parse(await outputOf("trace", node.url, ...AWARD, "--json", ...flags));
    return report.changes.find(({ item }) => item === "Ledger.Points");
  };
  expect(await points()).toMatchObject({ keys: [77], before: 1, after: 2 });
  expect(await points("--block", "0")).toMatchObject({ before: null, after: 2 });
  expect(await failureOf("trace", node.url, ...AWARD, "--block", "9")).toContain("9");
  expect(await head()).toEqual(first);
});

it.each([
  ["check-upgrade", [harmless]],
  ["trace", AWARD],
])("%s ends with the cause if a read fails while the runtime runs", async (command, rest) => {
  // With no keys listed, nothing is downloaded ahead, and the first few proofs only start a block.
  let proofs = 0;
  const server = createServer(async (request, response) => {
    const body = await text(request);
    const { id, method } = JSON.parse(body);
    const answer = await post(body);
    const isLost = method === "state_getReadProof" && ++proofs > 6;
    const error = { code: 4003, message: "State already discarded" };
    if (method === "state_getKeysPaged") answer.result = [];
    response.end(JSON.stringify(isLost ? { jsonrpc: "2.0", id, error } : answer));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const failure = await promisify(execFile)(process.execPath, [BIN, command, url, ...rest]).catch(
    (error) => error,
  );
  expect(failure).toMatchObject({ code: 1, stdout: "" });
  expect(failure.stderr).toMatch(/^[^\n]*State already discarded[^\n]*\n$/);
});
