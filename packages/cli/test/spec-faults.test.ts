// The host's tests have each kind of fault. These show that the commands act on them, and alike.
import { readFileSync } from "node:fs";
import { startDevNode } from "@subsembly/dev-node";
import { describe, expect, it } from "vitest";
import { failureOf, outputOf, scratch, subsembly } from "./support/cli.js";
import { ALICE_GRANDPA, BOB, RUNTIMES, TEMPLATE } from "./support/fixtures.js";

const file = scratch();
const HERE = "/ip4/127.0.0.1/tcp/30333/p2p";
const PEER = `${HERE}/12D3KooWEyoppNCUx8Yx66oV9fJnriXwCcXwDDUA2kj6vnc6iDEp`;
const RIVAL = `${HERE}/12D3KooWHdiAxVd8uMQR1hGWXccidmfCwLqcMpGwR6QcTP6QRMuD`;
const plain = await outputOf("spec", "--wasm", TEMPLATE);

function edited({ patch = {}, ...fields }, text = plain) {
  const spec = JSON.parse(text);
  Object.assign(spec.genesis.runtimeGenesis.patch, patch);
  return file("plain.json", JSON.stringify({ ...spec, ...fields }));
}

async function devWarnings(chain) {
  const warnings = [];
  await (await startDevNode({ chain, onWarning: (text) => warnings.push(text) })).close();
  return warnings;
}

it.each([
  [{ bootNodes: [PEER.slice(0, -2)] }, "bootNodes[0]: expected a whole peer id"],
  [{ bootNodes: [PEER, RIVAL] }, "bootNodes[1]: it has the address of bootNodes[0]"],
  [{ telemetryEndpoints: ["wss://telemetry.example.com/submit"] }, "telemetryEndpoints[0]: "],
  [{ telemetryEndpoints: [["telemetry.example.com", 0]] }, "telemetryEndpoints[0][0]: "],
  [{ patch: { grandpa: { authorities: [] } } }, "no GRANDPA authority"],
  [{ patch: { grandpa: { authorities: [[ALICE_GRANDPA, 0]] } } }, "has the weight 0"],
])("spec refuses %j, and dev warns of it in the same words", async (edit, cause) => {
  const path = edited(edit);
  const message = await failureOf("spec", "--chain", path, "--raw");
  expect(message).toContain(cause);
  expect(await devWarnings(path)).toContain(`Warning: ${message}`);
});

it.each([
  [{ codeSubstitutes: { [`0x${"ab".repeat(32)}`]: "0x00" } }, "a block's number"],
  [{ codeSubstitutes: { 1: "0x00" } }, "codeSubstitutes.1 is not a runtime"],
  [{ genesis: { runtime: {} } }, "the older plain form"],
  [{ genesis: { stateRootHash: `0x${"ab".repeat(32)}` } }, "a light client's spec"],
])("spec and dev refuse %j in the same words", async (edit, cause) => {
  const path = edited(edit);
  const message = await failureOf("spec", "--chain", path, "--raw");
  expect(message).toContain(cause);
  await expect(startDevNode({ chain: path })).rejects.toMatchObject({ message });
});

it.each([[[PEER.slice(0, -2)]], [[PEER, RIVAL]]])(
  "--boot-node refuses %j as a misuse",
  async (nodes) => {
    const flags = nodes.flatMap((node) => ["--boot-node", node]);
    const { code, stdout, stderr } = await subsembly("spec", "--wasm", TEMPLATE, ...flags);
    expect([code, stdout, stderr]).toEqual([2, "", expect.stringContaining("--boot-node")]);
  },
);

it("a sound spec keeps its telemetry, its substitutes and its child tries", async () => {
  const fields = {
    bootNodes: [PEER],
    telemetryEndpoints: [["wss://telemetry.example.com/submit", 0]],
    codeSubstitutes: { 7: `0x${readFileSync(TEMPLATE, "hex")}` },
  };
  const raw = JSON.parse(await outputOf("spec", "--chain", edited(fields), "--raw"));
  expect(raw).toMatchObject(fields);
  raw.genesis.raw.childrenDefault = { "0x01": { "0x02": "0x03" } };
  const { stdout, stderr } = await subsembly(
    "spec",
    "--chain",
    file("raw.json", JSON.stringify(raw)),
  );
  expect([JSON.parse(stdout), stderr]).toEqual([raw, ""]);
});

describe.each(RUNTIMES)("the sudo key of %s", (_, wasm) => {
  const withFunds = async (...balances) =>
    edited(
      { patch: { sudo: { key: BOB }, balances: { balances } } },
      await outputOf("spec", "--wasm", wasm),
    );

  it.each([
    ["no account", []],
    ["only the existential deposit", [[BOB, 1e9]]],
  ])("is warned of if it has %s", async (_, balances) => {
    const path = await withFunds(...balances);
    const { code, stderr } = await subsembly("spec", "--chain", path, "--raw");
    expect([code, stderr]).toEqual([
      0,
      expect.stringContaining(`Sudo.Key is ${BOB}, which has too little`),
    ]);
    expect(await devWarnings(path)).toEqual([stderr.trim()]);
  });

  it("is not if it can pay", async () => {
    expect((await subsembly("spec", "--chain", await withFunds([BOB, 1e12]))).stderr).toBe("");
  });
});
