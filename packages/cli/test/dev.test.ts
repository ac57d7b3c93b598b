import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bob } from "@subsembly/test-support/signers";
import { startDevNode } from "@subsembly/dev-node";
import { AccountId } from "polkadot-api";
import { expect, test } from "vitest";
import createWabt from "wabt";
import {
  charlie,
  ENDOWMENT,
  hex,
  pay,
  startChain,
  temporaryFolder,
  UNIT,
  Wallet,
} from "@subsembly/test-support/node/chain";
import { DevCommand } from "@subsembly/test-support/node/command";
import { TEMPLATE } from "@subsembly/test-support/projects";

const CHARLIE = AccountId().dec(charlie.id);

function saved(name, content) {
  const file = join(temporaryFolder(), name);
  writeFileSync(file, content);
  return file;
}

function plainSpec(patch) {
  return `{
  "name": "Zürich", "id": "zurich", "chainType": "Local", "bootNodes": [],
  "properties": { "tokenSymbol": "ZRH", "tokenDecimals": 12 },
  "genesis": { "runtimeGenesis": { "code": "${hex(readFileSync(TEMPLATE))}", "patch": ${patch} } }
}`;
}

async function failure(args, cwd?) {
  const command = new DevCommand(args, cwd);
  return [await command.exited, command.stderr];
}

test("it prints where it is, who is funded and each block, and ends cleanly", async () => {
  const command = new DevCommand(["--wasm", TEMPLATE, "--port", "0"]);
  const url = await command.url;
  await (await Wallet.connect(url)).send(pay(charlie, UNIT));

  expect(await command.stop("SIGTERM")).toBe(0);

  expect(url).toMatch(/^ws:\/\/127\.0\.0\.1:\d+$/);
  expect(command.stdout).toContain(`https://polkadot.js.org/apps/?rpc=${encodeURIComponent(url)}`);
  expect(command.stdout).toMatch(/\/\/Alice +5GrwvaEF\w+ +1,152,921,504,606,846,976\n/);
  expect(command.stdout).toMatch(/\n#1 \S+ +Balances.transfer_allow_death: ok\n$/);
  expect(command.stderr).toBe("");
});

test("a port in use is one line, and no database is made", async () => {
  const { node } = await startChain();
  const basePath = join(temporaryFolder(), "db");

  expect(
    await failure(["--wasm", TEMPLATE, "--port", `${node.port}`, "--base-path", basePath]),
  ).toEqual([
    1,
    `Port ${node.port} is in use on 127.0.0.1. Stop what has it, or pass another --port.\n`,
  ]);
  expect(existsSync(basePath)).toBe(false);
});

test("wrong flags exit with 2, and a folder with no runtime with 1", async () => {
  expect(await failure(["--port", "65536"])).toEqual([
    2,
    expect.stringContaining("from 0 to 65535"),
  ]);
  expect(await failure(["--block-time", "6s"])).toEqual([
    2,
    expect.stringContaining("whole number"),
  ]);
  expect(await failure(["--manual-seal", "--block-time", "1"])).toEqual([
    2,
    expect.stringContaining("cannot be used with"),
  ]);
  expect(await failure(["--port", "0"], temporaryFolder())).toEqual([
    1,
    expect.stringContaining("config-missing"),
  ]);
});

test("what cannot be run is refused in one line", async () => {
  const wabt = await createWabt();
  const module = (fields) =>
    wabt
      .parseWat(
        "a.wat",
        `(module (memory (export "memory") 1) (global (export "__heap_base") i32 (i32.const 8)) ${fields})`,
      )
      .toBinary({}).buffer;
  const looping =
    '(func (export "Core_version") (param i32 i32) (result i64) (loop (br 0)) (i64.const 0))';
  const cases = [
    [
      { wasm: saved("notes.txt", "hello") },
      /notes.txt is not a runtime: The code is neither Wasm nor/,
    ],
    [
      { wasm: saved("cut.wasm", readFileSync(TEMPLATE).subarray(0, 5000)) },
      /cut.wasm is not a runtime/,
    ],
    [{ wasm: module("") }, /is not a runtime: .*Core_version.*no such export/],
    [{ wasm: module(looping), timeLimit: 50 }, /is not a runtime: .*time limit of 50 ms/],
    [{ wasm: "missing.wasm" }, /^Cannot read missing.wasm: there is no such file.$/],
    [{ wasm: temporaryFolder() }, /it is not a file/],
    [{ chain: "nope" }, /no preset "nope". It has "development", "local_testnet".$/],
    [{ chain: "missing.json" }, /^Cannot read missing.json/],
    [{ chain: saved("a.json", '{\n "name": }') }, /a.json: Line 2, column 10/],
    [
      { chain: saved("b.json", plainSpec('{"sudo": {"kee": 1}}')) },
      /b.json: The runtime refused the genesis: .*kee/,
    ],
    [{ allowOrigins: ["example.com"] }, /"example.com" is not an origin/],
    [{ host: "" }, /host is empty/],
    [{ blockTime: 0 }, /block time.* from 1 to/],
    [{ manualSeal: true, blockTime: 1 }, /not both/],
  ];
  for (const [options, message] of cases) {
    const error = await startDevNode({ wasm: TEMPLATE, ...options }).catch((thrown) => thrown);
    expect([error.name, error.message]).toEqual(["DevNodeError", expect.stringMatching(message)]);
    expect(error.message).not.toContain("\n");
  }
});

test("it starts from a preset, a plain spec in UTF-16 with exact balances, or a raw spec", async () => {
  const preset = await startChain({ chain: "local_testnet" });
  expect(await preset.wallet.balance(charlie)).toBe(ENDOWMENT);

  const text = plainSpec(`{"balances": {"balances": [["${CHARLIE}", 1000000000000000000001]]}}`);
  const chain = saved(
    "my spec.json",
    Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  );
  const plain = await startChain({ chain, wasm: undefined });
  expect(await plain.wallet.balance(charlie)).toBe(10n ** 21n + 1n);
  expect(await plain.rpc.call("system_chain")).toBe("Zürich");
  expect(await plain.rpc.call("system_properties")).toEqual({
    tokenSymbol: "ZRH",
    tokenDecimals: 12,
  });

  const top = Object.fromEntries(await plain.rpc.call("state_getPairs", "0x"));
  const spec = JSON.stringify({
    name: "Raw",
    id: "raw",
    genesis: { raw: { top, childrenDefault: {} } },
  });
  const raw = await startChain({ chain: saved("raw.json", spec), wasm: undefined });
  expect(await raw.rpc.call("chain_getBlockHash")).toBe(await plain.rpc.call("chain_getBlockHash"));
  expect(await raw.wallet.send(pay(bob, UNIT), charlie)).toHaveProperty("finalized");
});
