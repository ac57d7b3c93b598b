import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { Template } from "@subsembly/test-support/calls";
import {
  charlie,
  pay,
  startChain,
  storageKey,
  temporaryFolder,
  UNIT,
  Wallet,
} from "@subsembly/test-support/node/chain";
import { DevCommand } from "@subsembly/test-support/node/command";
import { TEMPLATE } from "@subsembly/test-support/projects";
import { AccountId } from "polkadot-api";
import { expect, inject, test } from "vitest";
import { connectDedot, followInDedot } from "./support/dedot.js";
import { connectPolkadotJs, follow } from "./support/polkadot-js.js";

const FIXTURE = join(import.meta.dirname, "fixtures/state-1.json.gz");
const FIXTURE_HEAD = "0x72d0302dc4e91a9d23a65aaf064107f10117455c663d610e6c3d8cdae8f9ed74";
const CHARLIE = AccountId().dec(charlie.id);

const newFile = (name = "state.json") => join(temporaryFolder(), name);
const startFrom = (loadState, options?) => startChain({ loadState, wasm: undefined, ...options });

async function childPairs(rpc, childKey) {
  const query = [await rpc.call("chain_getBlockHash"), [{ key: "0x", type: "descendantsValues" }]];
  const operation = await rpc.subscribe("archive_v1_storage", ...query, childKey);
  const pairs = [];
  for (let item; (item = await operation.next()).event === "storage";)
    pairs.push([item.key, item.value]);
  return pairs;
}

test("a saved state of version 1 loads with its child tries, is saved alike, and clients go on", async () => {
  const dumpState = newFile();
  const { node, rpc, wallet } = await startFrom(FIXTURE, { dumpState });

  expect([await wallet.height(), await rpc.call("chain_getBlockHash")]).toEqual([20, FIXTURE_HEAD]);
  expect(await wallet.balance(charlie)).toBe(3n * UNIT);
  expect(await wallet.balance(charlie, await rpc.call("chain_getBlockHash", 18))).toBe(UNIT);
  expect(await rpc.call("chain_getBlockHash", [4, 5])).toEqual([null, expect.any(String)]);
  expect(await childPairs(rpc, "0xc0")).toEqual([
    ["0x01", "0x11"],
    ["0x02", `0x${"22".repeat(40)}`],
  ]);
  expect(await childPairs(rpc, "0xc1")).toEqual([]);
  expect(await rpc.call("system_chain")).toBe("Raw");
  await node.close();
  expect(readFileSync(dumpState).equals(gunzipSync(readFileSync(FIXTURE)))).toBe(true);

  const again = await startFrom(dumpState);
  const api = await connectPolkadotJs(again.node.url);
  await follow(api.tx.balances.transferKeepAlive(CHARLIE, UNIT));
  const dedot = await connectDedot(again.node.url);
  await followInDedot(dedot.tx.balances.transferKeepAlive(CHARLIE, UNIT));
  expect(await again.wallet.balance(charlie)).toBe(5n * UNIT);
});

test("dev_dumpState gives what dev_loadState takes, on that node or another of the same chain", async () => {
  const source = await startChain();
  await source.wallet.send(pay(charlie, UNIT));
  await source.rpc.call("dev_newBlock", { to: 30 });
  const [state, head] = [
    await source.rpc.call("dev_dumpState"),
    await source.rpc.call("chain_getBlockHash"),
  ];
  await source.wallet.send(pay(charlie, UNIT));
  const other = await startChain({ basePath: temporaryFolder() });
  await other.wallet.send(pay(charlie, 9n * UNIT));
  const own = await other.rpc.call("chain_getBlockHash");

  for (const { rpc, wallet } of [source, other]) {
    expect(await rpc.call("dev_loadState", state)).toBe(true);
    expect(await rpc.call("chain_getBlockHash")).toBe(head);
    await wallet.send(pay(charlie, 2n * UNIT));
    expect(await wallet.balance(charlie)).toBe(3n * UNIT);
  }
  expect(await other.rpc.call("chain_getBlockHash", 1)).toBeNull();
  await other.rpc.call("dev_setHead", own);
  expect(await other.wallet.balance(charlie)).toBe(9n * UNIT);

  const file = newFile();
  writeFileSync(file, `"${state}"\n`);
  expect(await (await startFrom(file)).rpc.call("chain_getBlockHash")).toBe(head);
  const stranger = await startChain({ chain: "local_testnet" });
  const { error } = await stranger.rpc.request("dev_loadState", [state]);
  expect(error).toMatchObject({ code: -32602, data: expect.stringContaining("another chain") });
});

test("--state saves at Ctrl-C, even after a wait for the runtime, and other code is swapped in", async () => {
  const state = newFile("state.json.gz");
  const flags = [
    "--wasm",
    inject("probe"),
    "--port",
    "0",
    "--state",
    state,
    "--time-limit",
    "2000",
  ];
  const command = new DevCommand(flags);
  const wallet = await Wallet.connect(await command.url);
  await wallet.send(Template.do_something(7n));
  void wallet.rpc.request("dev_setStorage", [[[storageKey("Probe.Sabotage"), "0x03"]]]);
  await expect.poll(() => command.stdout).toContain("Looping.");

  expect([await command.stop("SIGINT"), command.stderr]).toEqual([0, ""]);

  expect(command.stdout).toContain(`Saved the state of #1 to ${state}\n`);
  const again = await startChain({ state, wasm: TEMPLATE });
  expect(await again.wallet.read("Template.Something")).toBe(7);
  expect((await again.rpc.call("state_getRuntimeVersion")).specVersion).toBe(100);
  await again.node.close();
});

test("a second Ctrl-C ends a node that waits to save", async () => {
  const state = newFile();
  const flags = ["--wasm", inject("probe"), "--port", "0", "--state", state];
  const command = new DevCommand([...flags, "--time-limit", "86400000"]);
  const { rpc } = await Wallet.connect(await command.url);
  void rpc.request("dev_setStorage", [[[storageKey("Probe.Sabotage"), "0x03"]]]);
  await expect.poll(() => command.stdout).toContain("Looping.");

  void command.stop("SIGINT");
  await expect.poll(() => command.stdout).toContain("Another Ctrl-C stops without it.");

  expect([await command.stop("SIGINT"), existsSync(state)]).toEqual([null, false]);
});

test("a database that has loaded a state goes on from its own head", async () => {
  const basePath = temporaryFolder();
  const { node, rpc } = await startFrom(FIXTURE, { basePath });
  const hash = await rpc.call("dev_newBlock");
  await node.close();

  expect(await (await startFrom(FIXTURE, { basePath })).rpc.call("chain_getBlockHash")).toBe(hash);
});

test("a file that is damaged is refused by place, and is not written over", async () => {
  const text = gunzipSync(readFileSync(FIXTURE)).toString();
  const edited = (edit) => {
    const json = JSON.parse(text);
    edit(json);
    return JSON.stringify(json);
  };
  const cases = [
    [text.slice(0, 1000), "it is not JSON"],
    [readFileSync(FIXTURE).subarray(0, 1000), "it cannot be unpacked"],
    ['{"name": "A chain spec"}', 'it has no "format"'],
    [
      edited((json) => (json.version = 2)),
      "it has the newer version 2, and this node reads version 1",
    ],
    [edited((json) => (json.blocks = [])), "blocks: there is none"],
    [edited((json) => json.blocks.shift()), "blocks[0]: it is not genesis"],
    [
      edited((json) => json.blocks.splice(3, 1)),
      "blocks[3]: it does not follow the block before it",
    ],
    [edited((json) => json.blocks[2].top.pop()), "blocks[2]: its storage does not have the root"],
    [
      edited((json) => json.blocks[0].childrenDefault[0][1].pop()),
      "blocks[0]: its storage does not",
    ],
    [
      edited((json) => json.blocks[4].extrinsics.pop()),
      "blocks[4]: its extrinsics do not have the root",
    ],
    [edited((json) => (json.blocks[1].header = "0x00")), "blocks[1]: its header does not decode"],
    [
      edited((json) => (json.blocks[1].top[0][1] = "zz")),
      "blocks[1].top[0][1]: expected bytes in hex",
    ],
  ];
  for (const [content, cause] of cases) {
    const [state, basePath] = [newFile(), newFile("db")];
    writeFileSync(state, content);

    const error = await startChain({ state, basePath }).catch((thrown) => thrown);

    expect([error.name, error.message]).toEqual([
      "DevNodeError",
      expect.stringContaining(`Cannot load the state in ${state}: ${cause}`),
    ]);
    expect([readFileSync(state).equals(Buffer.from(content)), existsSync(basePath)]).toEqual([
      true,
      false,
    ]);
  }
});

test("a path that cannot be saved to is refused at the start", async () => {
  const folder = temporaryFolder();
  await expect(startChain({ dumpState: folder })).rejects.toThrow("it is not a file");
  await expect(startChain({ state: join(folder, "no/state.json") })).rejects.toThrow(
    "its folder does not exist",
  );
  await expect(startFrom(join(folder, "state.json"))).rejects.toThrow("there is no such file");
  await expect(startChain({ state: "a", loadState: "b" })).rejects.toThrow("cannot be given with");
});
