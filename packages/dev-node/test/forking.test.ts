// A fork of a second dev node.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { Keyring } from "@polkadot/api";
import { Template } from "@subsembly/test-support/calls";
import { alice, bob } from "@subsembly/test-support/signers";
import { smoldotRoot } from "@subsembly/test-support/smoldot";
import { startDevNode, withChainState } from "@subsembly/dev-node";
import { describe, expect, inject, test } from "vitest";
import {
  charlie,
  ENDOWMENT,
  hex,
  pay,
  startChain,
  storageKey,
  temporaryFolder,
  UNIT,
  Wallet,
} from "@subsembly/test-support/node/chain";
import { DevCommand } from "@subsembly/test-support/node/command";
import { connectPapi, papiAlice } from "./support/papi.js";
import { connectPolkadotJs, follow } from "./support/polkadot-js.js";
import { TEMPLATE } from "@subsembly/test-support/projects";
import { proxyTo } from "./support/proxy.js";
import { fetchState } from "@subsembly/test-support/node/replay";

const GUIDE = readFileSync(new URL("../../../docs/forking.md", import.meta.url), "utf8");
const inGuide = (language) => GUIDE.split(`\`\`\`${language}\n`)[1].split("```")[0];
const AsyncFunction = (async () => {}).constructor;
const addressOf = (id) => new Keyring().encodeAddress(id);
const stranger = { id: new Uint8Array(32).fill(7) };
const ACCOUNTS = storageKey("System.Account");

/** At #3, Charlie has two units, and a stranger and 300 others have five. */
async function startSource(options = {}) {
  const source = await startChain(options);
  const others = Array.from({ length: 300 }, (_, at) => `0x${at.toString(16).padStart(64, "a")}`);
  const funded = { providers: 1, data: { free: String(5n * UNIT) } };
  const Account = [hex(stranger.id), ...others].map((id) => [[id], funded]);
  await source.rpc.call("dev_setStorage", { System: { Account }, Template: { Something: 21 } });
  await source.wallet.send(pay(charlie, UNIT));
  await source.wallet.send(pay(charlie, UNIT));
  return source;
}

const startFork = (fork: string, options = {}) => startChain({ wasm: undefined, fork, ...options });

async function startBehindProxy(options = {}) {
  const source = await startSource();
  const proxy = await proxyTo(source.node.url);
  return { source, proxy, fork: await startFork(proxy.url, options) };
}

test("a fork goes on from the head, with true roots, and only reads its source", async () => {
  const { source, proxy, fork } = await startBehindProxy();
  const before = await source.rpc.call("state_getPairs", "0x");
  expect(await fork.rpc.call("chain_getBlock")).toEqual(await source.rpc.call("chain_getBlock"));
  expect(fork.lines).toContainEqual(expect.stringMatching(/^Fork of {3}ws:\/\/127.*block #3 0x/));

  expect(await fork.wallet.send(pay(charlie, UNIT))).toHaveProperty("finalized");

  expect([await fork.wallet.height(), await fork.wallet.balance(charlie)]).toEqual([4, 3n * UNIT]);
  expect(proxy.methods.length).toBeLessThan(80);
  const { stateRoot } = await fork.rpc.call("chain_getHeader");
  expect(hex(await smoldotRoot(await fetchState(fork.rpc), 1))).toBe(stateRoot);
  expect(await source.rpc.call("state_getPairs", "0x")).toEqual(before);
  expect(
    proxy.methods.filter((name) => !/^(chain|state)_get|^system_(chain|prop)/.test(name)),
  ).toEqual([]);
});

test("a fork keeps to its block while the source moves, and shows the blocks before it", async () => {
  const source = await startSource();
  const hashes = await source.rpc.call("chain_getBlockHash", [0, 1, 2, 3]);
  const fork = await startFork(source.node.url.replace("ws", "http"), { forkBlock: 2 });
  await source.wallet.send(pay(charlie, UNIT));

  expect(await fork.wallet.balance(charlie)).toBe(UNIT);
  expect(await fork.rpc.call("chain_getBlockHash", [0, 1, 2, 3])).toEqual([
    ...hashes.slice(0, 3),
    null,
  ]);
  expect(await fork.rpc.call("chain_getHeader", hashes[3])).toBeNull();
  expect(await fork.rpc.call("chain_getBlock", hashes[1])).toEqual(
    await source.rpc.call("chain_getBlock", hashes[1]),
  );
  expect(await fork.wallet.balance(alice, hashes[0])).toBe(ENDOWMENT);

  await fork.wallet.send(pay(charlie, UNIT));
  expect(await fork.rpc.call("dev_setHead", 2)).toBe(hashes[2]);
  await expect(fork.rpc.call("dev_setHead", 1)).rejects.toThrow("#1 is from before the fork");
  await expect(fork.rpc.call("dev_dumpState")).rejects.toThrow("Keep a fork with --base-path");
});

test("a fork of a block that the source has left has that block's ancestors", async () => {
  const source = await startChain();
  const snapshot = await source.rpc.call("dev_snapshot");
  await source.wallet.send(pay(charlie, UNIT));
  await source.rpc.call("dev_newBlock", { count: 3 });
  const left = await source.rpc.call("chain_getBlockHash", [1, 2, 3, 4]);
  await source.rpc.call("dev_revert", snapshot);
  await source.rpc.call("dev_newBlock", { count: 5 });

  const { rpc, wallet } = await startFork(source.node.url, { forkBlock: left[3] });

  expect(await rpc.call("chain_getBlockHash", [1, 2, 3, 4])).toEqual(left);
  expect(
    await rpc.call("chain_getHeader", await source.rpc.call("chain_getBlockHash", 2)),
  ).toBeNull();
  expect(await wallet.balance(charlie)).toBe(UNIT);
});

test("stock clients send on a fork, and as any account only behind the flag", async () => {
  const source = await startSource();
  const sendAsStranger = async ({ node }) => {
    const api = await connectPolkadotJs(node.url);
    const run = new AsyncFunction("api", "sender", "recipient", inGuide("ts"));
    await run(api, addressOf(stranger.id), addressOf(charlie.id));
    return api;
  };
  await expect(sendAsStranger(await startFork(source.node.url))).rejects.toThrow("bad signature");

  const fork = await startFork(source.node.url, { mockSignatureHost: true });
  const { client } = connectPapi(fork.node.url);
  const call = client.getUnsafeApi().tx.Template.do_something({ something: 1 });
  expect((await call.createAndSubmit(papiAlice)).ok).toBe(true);
  const api = await sendAsStranger(fork);
  await expect.poll(() => fork.wallet.balance(charlie)).toBe(3n * UNIT);
  expect((await follow(api.tx.system.remark("0x01"))).at(-1).isFinalized).toBe(true);
});

test("with new code, a fork runs the upgrade and its migration, and the source does not", async () => {
  const source = await startSource();
  const { rpc, wallet, lines } = await startFork(source.node.url, { wasm: inject("probe") });

  expect((await rpc.call("state_getRuntimeVersion")).specVersion).toBe(101);
  expect(await wallet.read("Probe.Number")).toBe(42);
  expect(await wallet.send(pay(charlie, UNIT))).toHaveProperty("finalized");
  expect(lines.join()).not.toContain("would refuse");
  expect((await source.rpc.call("state_getRuntimeVersion")).specVersion).toBe(100);

  const upgraded = await startChain({ wasm: inject("probe") });
  const back = await startFork(upgraded.node.url, { wasm: TEMPLATE });
  expect(back.lines).toContain(
    "The real chain would refuse this upgrade: its specVersion, 100, is not above 101.",
  );
});

describe("a source", () => {
  test("that hangs up, stalls or is busy is asked again", async () => {
    const { proxy, fork } = await startBehindProxy({ forkTimeout: 3000 });
    const faults = ["drop", "stall", { error: { code: -32009, message: "Server is busy" } }];
    proxy.spoil = (answer) => faults.shift() ?? answer;

    expect(await fork.wallet.balance(stranger)).toBe(5n * UNIT);
    expect(faults).toEqual([]);
  });

  test("that gives short pages, or no large answer, is read whole", async () => {
    const { source, proxy, fork } = await startBehindProxy();
    proxy.spoil = (answer, { method, params }) => {
      if (method === "state_getKeysPaged") return { result: answer.result.slice(0, 20) };
      return params[0].length > 8 ? { error: { code: -32008, message: "Too big" } } : answer;
    };

    expect(await fork.rpc.call("state_getPairs", ACCOUNTS)).toEqual(
      await source.rpc.call("state_getPairs", ACCOUNTS),
    );
  });

  test.each([
    [
      "has pruned the block",
      () => ({ error: { code: 4003, message: "State already discarded" } }),
      /"State already discarded"\. It may have pruned the state of #3/,
    ],
    [
      "has no proofs",
      () => ({ error: { code: -32601, message: "Method not found" } }),
      /use a node that gives them/,
    ],
    [
      "changes a value",
      ({ result }) => ({
        result: { proof: result.proof.map((item) => item.replace("005039278c04", "005039278c05")) },
      }),
      /does not fit the block's state root/,
    ],
    ["answers with nothing", () => ({ result: null }), /gave a wrong answer to state_getReadProof/],
  ])("that %s gives an error, and no value", async (_, spoil, message) => {
    const { proxy, fork } = await startBehindProxy();
    proxy.spoil = spoil;

    await expect(fork.wallet.balance(stranger)).rejects.toThrow(message);

    proxy.spoil = (answer) => answer;
    expect(await fork.wallet.balance(stranger)).toBe(5n * UNIT);
  });

  test("that is down holds up a block, and loses no transaction", async () => {
    const { proxy, fork } = await startBehindProxy({ manualSeal: true });
    await fork.rpc.call("author_submitExtrinsic", fork.wallet.sign(pay(stranger, UNIT), 2));
    proxy.spoil = () => "drop";
    await fork.rpc.call("dev_setBlockBuildMode", "Instant");

    await expect.poll(() => fork.lines.join()).toMatch(/Block #4 failed: ws:.* did not answer/);
    proxy.spoil = (answer) => answer;

    await expect.poll(() => fork.wallet.balance(stranger)).toBe(6n * UNIT);
  });
});

test("a fork on disk goes on after a restart, and asks only for what it lacks", async () => {
  const basePath = temporaryFolder();
  const { source, proxy, fork } = await startBehindProxy({ basePath });
  await fork.wallet.send(pay(charlie, UNIT));
  await fork.wallet.balance(bob);
  await fork.node.close();
  await source.wallet.send(pay(stranger, UNIT));
  proxy.methods.length = 0;

  await expect(startChain({ basePath })).rejects.toThrow("holds a fork. Pass --fork");
  await expect(startFork(proxy.url, { basePath, forkBlock: 1 })).rejects.toThrow(
    /a fork of block #3 .*, not of 1/,
  );
  const { wallet } = await startFork(proxy.url, { basePath });

  expect([await wallet.height(), await wallet.balance(charlie), await wallet.balance(bob)]).toEqual(
    [4, 3n * UNIT, ENDOWMENT],
  );
  expect(proxy.methods).toEqual([]);
  expect(await wallet.balance(stranger)).toBe(5n * UNIT);
});

test("a fork's database of format 2 opens, and takes new blocks with no source", async () => {
  const basePath = temporaryFolder();
  const fixture = readFileSync(new URL("fixtures/format-2.mdb.gz", import.meta.url));
  writeFileSync(join(basePath, "chain.mdb"), gunzipSync(fixture));
  const proxy = await proxyTo((await startChain()).node.url);

  const { rpc, wallet } = await startFork(proxy.url, { basePath });

  expect([await wallet.height(), await wallet.balance(charlie)]).toEqual([4, 3n * UNIT]);
  expect(await wallet.send(pay(charlie, UNIT))).toHaveProperty("finalized");
  const [state, { stateRoot }] = [await fetchState(rpc), await rpc.call("chain_getHeader")];
  expect(hex(await smoldotRoot(state, 1))).toBe(stateRoot);
  expect(proxy.methods).toEqual([]);
});

test("a start that cannot fork says why", async () => {
  const source = await startChain();
  const gone = await startChain();
  await gone.node.close();
  const basePath = temporaryFolder();
  await (await startChain({ basePath })).node.close();
  const fork = source.node.url;

  for (const [options, message] of [
    [{ fork: "127.0.0.1:9944" }, "is written as ws://127.0.0.1:9944"],
    [{ fork, chain: "local_testnet" }, "not both"],
    [{ forkBlock: 1 }, "no URL to fork"],
    [{ fork, forkBlock: "0x12" }, 'a hash of 0x and 64 hex digits, not "0x12"'],
    [{ fork, forkBlock: 9 }, `${fork} has no block 9.`],
    [{ fork, dumpState: join(basePath, "state.json") }, "Keep a fork with --base-path"],
    [{ fork, basePath }, "holds a chain of its own"],
    [
      { fork: `${gone.node.url}/secret` },
      `${gone.node.url} did not answer chain_getBlockHash: connect ECONNREFUSED`,
    ],
  ]) {
    await expect(startDevNode(options)).rejects.toMatchObject({
      name: "DevNodeError",
      message: expect.stringContaining(message),
    });
  }
});

test("a tool reads a node's whole state, and follows the download", async () => {
  const { node, rpc } = await startSource({ thread: true });
  const pairs = await rpc.call("state_getPairs", "0x");
  const steps = [];
  const onProgress = (done, total) => steps.push([done, total]);

  const read = await withChainState(
    node.url,
    async (state, { number }) => {
      await node.close();
      return [number, Array.from(state.entries(), (pair) => pair.map(hex))];
    },
    { whole: true, onProgress },
  );

  expect(read).toEqual([3, pairs]);
  expect(steps.at(-1)).toEqual([pairs.length, pairs.length]);
});

describe("storage from a file", () => {
  const fileOf = (name, text) => {
    const file = join(temporaryFolder(), name);
    writeFileSync(file, text);
    return file;
  };

  test("is written at the start, from a config of Chopsticks", async () => {
    const source = await startSource();
    const key = "0x00".padEnd(66, "ab");
    const config = [
      "mock-signature-host: true",
      "import-storage:",
      "  Sudo:",
      `    Key: ${key}`,
      "  System:",
      "    Account:",
      `      - - - ${addressOf(charlie.id)}`,
      "        - providers: 1",
      "          data:",
      "            free: 1000000000000000000001",
    ].join("\r\n");
    const flags = [
      "--fork",
      source.node.url,
      "--fork-block",
      "1",
      "--import-storage",
      fileOf("a.yml", config),
    ];
    const wallet = await Wallet.connect(await new DevCommand([...flags, "--port", "0"]).url);

    expect(await wallet.balance(charlie)).toBe(10n ** 21n + 1n);
    expect(await wallet.rpc.call("state_getStorage", storageKey("Sudo.Key"))).toBe(key);
    expect(await wallet.send(Template.do_something(1), charlie)).toHaveProperty("finalized");
  });

  test("is written as the guide shows it, with no fork too", async () => {
    const { wallet } = await startChain({ importStorage: fileOf("a.yml", inGuide("yaml")) });

    expect([await wallet.height(), await wallet.balance(alice)]).toEqual([1, 10n ** 21n]);
  });

  test.each([
    [
      "a.json",
      '{ "Sudo": { "Kee": null } }',
      'a.json: Sudo has no storage item "Kee". Did you mean "Key"?',
    ],
    ["a.json", '[["0x00"]]', "a.json: values[0]: expected a key and a value"],
    ["a.json", "{ oops", "a.json: Expected property name"],
    ["a.yaml", "Sudo:\n\tKey: 1", "a.yaml: Tabs are not allowed as indentation at line 2"],
    ["a.yaml", "", "a.yaml: values: expected an array of pairs, or an object"],
  ])("that is wrong is named (%#)", async (name, text, message) => {
    await expect(startChain({ importStorage: fileOf(name, text) })).rejects.toThrow(message);
  });
});
