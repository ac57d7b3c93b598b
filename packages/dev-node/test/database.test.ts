import { mkdirSync, readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { Random } from "@subsembly/test-support/random";
import { Runtime } from "@subsembly/host";
import { open } from "lmdb";
import { expect, test } from "vitest";
import {
  charlie,
  hex,
  pay,
  startChain,
  temporaryFolder,
  UNIT,
} from "@subsembly/test-support/node/chain";
import { DevCommand } from "@subsembly/test-support/node/command";
import { TEMPLATE } from "@subsembly/test-support/projects";
import { importChain } from "@subsembly/test-support/node/replay";

const fileIn = (basePath) => join(basePath, "chain.mdb");

async function closedDatabase() {
  const basePath = temporaryFolder();
  const { node, wallet } = await startChain({ basePath });
  await wallet.send(pay(charlie, UNIT));
  await node.close();
  return basePath;
}

async function expectRefusal(basePath, options, message) {
  const before = readFileSync(fileIn(basePath));
  const error = await startChain({ basePath, ...options }).catch((thrown) => thrown);
  expect([error.name, error.message]).toEqual(["DevNodeError", expect.stringMatching(message)]);
  expect(error.message).not.toContain("\n");
  expect(readFileSync(fileIn(basePath)).equals(before)).toBe(true);
}

test("a block adds to the file what it changed, however large the state is", async () => {
  const basePath = temporaryFolder();
  const { rpc, wallet } = await startChain({ basePath });
  const random = new Random(1);
  await rpc.call(
    "dev_setStorage",
    Array.from({ length: 20_000 }, () => [hex(random.bytes(32)), hex(random.bytes(80))]),
  );
  const before = statSync(fileIn(basePath)).size;

  for (let left = 10; left > 0; left--) await wallet.send(pay(charlie, UNIT));

  expect(before).toBeGreaterThan(2_000_000);
  expect(statSync(fileIn(basePath)).size - before).toBeLessThan(500_000);
});

test("a revert outlives a restart", async () => {
  const basePath = await closedDatabase();
  const { node, rpc, wallet } = await startChain({ basePath });
  const snapshot = await rpc.call("dev_snapshot");
  await wallet.send(pay(charlie, UNIT));
  await rpc.call("dev_revert", snapshot);
  await node.close();

  const again = await startChain({ basePath });

  expect([await again.wallet.height(), await again.wallet.balance(charlie)]).toEqual([1, UNIT]);
});

test("a database of format 1 opens, with its past, and takes new blocks", async () => {
  const basePath = temporaryFolder();
  const fixture = (name) => readFileSync(join(import.meta.dirname, "fixtures", name));
  writeFileSync(fileIn(basePath), gunzipSync(fixture("format-1.mdb.gz")));
  // The chain's runtime is the template of that day, and only the database has it.
  const raw = open({ path: fileIn(basePath), encoding: "binary" });
  const records = raw
    .openDB({ name: "records", encoding: "binary" })
    .getRange()
    .map(({ value }) => Buffer.from(value));
  const wasm = [...records].find((record) => record.toString("latin1", 0, 4) === "\0asm");
  await raw.close();

  const { rpc, wallet } = await startChain({ basePath, wasm });

  expect(await rpc.call("chain_getBlockHash")).toBe(
    "0xa4f39fb6ea52e642d83bf42669427ff7c81546fc75d72a8b2fbf8e0ba151de5b",
  );
  expect(await wallet.balance(charlie, await rpc.call("chain_getBlockHash", 2))).toBe(2n * UNIT);
  await wallet.send(pay(charlie, UNIT));
  const runtime = new Runtime(wasm);
  expect(await importChain(rpc, () => runtime)).toBe(4);
});

test("the numbers that version 0.1.0 left after a revert do not show in a gap", async () => {
  const basePath = await closedDatabase();
  const raw = open({ path: fileIn(basePath), encoding: "binary" });
  for (const name of ["n00000002", "n00000003"]) raw.putSync(name, Buffer.alloc(32, 1));
  await raw.close();
  const { rpc } = await startChain({ basePath });

  await rpc.call("dev_newBlock", { unsafeBlockHeight: 9 });

  expect(await rpc.call("chain_getBlockHash", [2, 3])).toEqual([null, null]);
});

test("a database in use is locked, to this process and to others", async () => {
  const basePath = temporaryFolder();
  const { node, wallet } = await startChain({ basePath });
  // So much is written that the node maps its file afresh for the next block.
  await wallet.rpc.call("dev_setStorage", [["0x01", hex(new Uint8Array(3_000_000))]]);
  await wallet.rpc.call("dev_newBlock");
  const locked = `The database in ${basePath} is locked by process ${process.pid}.`;

  await expectRefusal(basePath, {}, locked);
  const other = new DevCommand(["--wasm", TEMPLATE, "--port", "0", "--base-path", basePath]);

  expect([await other.exited, other.stderr]).toEqual([1, `${locked}\n`]);
  expect(await wallet.send(pay(charlie, UNIT))).toHaveProperty("finalized");
  await node.close();
  expect(await (await startChain({ basePath })).wallet.height()).toBe(3);
});

test("a database of another chain is refused and left as it is", async () => {
  const basePath = await closedDatabase();
  await expectRefusal(
    basePath,
    { chain: "local_testnet" },
    /holds another chain: its genesis is 0x/,
  );
  await expectRefusal(basePath, { chain: "local_testnet", watch: true }, /holds another chain/);
});

test("a database of a newer format is refused and left as it is", async () => {
  const basePath = await closedDatabase();
  const raw = open({ path: fileIn(basePath), encoding: "binary" });
  raw.putSync("format", Buffer.from("3"));
  await raw.close();

  await expectRefusal(basePath, {}, /has the newer format 3, and this node reads up to format 2/);
});

test("a file that is foreign or cut short is refused and left as it is", async () => {
  const basePath = await closedDatabase();
  truncateSync(fileIn(basePath), 100_000);
  await expectRefusal(basePath, {}, /is damaged: its end is missing/);
  writeFileSync(fileIn(basePath), "my notes");
  await expectRefusal(basePath, {}, /is not a database of this node/);

  const foreign = join(basePath, "foreign");
  mkdirSync(foreign);
  const raw = open({ path: fileIn(foreign) });
  raw.putSync("hello", "world");
  await raw.close();
  await expectRefusal(foreign, {}, /is not a database of this node/);
  await expect(startChain({ basePath: fileIn(basePath) })).rejects.toThrow(/cannot be opened/);
});
