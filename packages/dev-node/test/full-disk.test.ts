import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startDevNode } from "@subsembly/dev-node";
import {
  charlie,
  pay,
  startChain,
  temporaryFolder,
  UNIT,
  Wallet,
} from "@subsembly/test-support/node/chain";
import { DevCommand } from "@subsembly/test-support/node/command";
import { TEMPLATE } from "@subsembly/test-support/projects";
import { expect, onTestFinished, test } from "vitest";

const DISK_BYTES = 3 * 1024 * 1024;
const flags = (basePath) => ["--wasm", TEMPLATE, "--port", "0", "--base-path", basePath];
const full = (basePath, cause = "the disk is full") =>
  `The database in ${basePath} cannot be written: ${cause}. What it holds is safe.`;

/** A small disk of the test's own. It skips the test where that cannot be mounted. */
function smallDisk(skip) {
  const folder = mkdtempSync(join(tmpdir(), "subsembly-disk-"));
  const { status } = spawnSync("mount", [
    "-t",
    "tmpfs",
    "-o",
    `size=${DISK_BYTES}`,
    "tmpfs",
    folder,
  ]);
  onTestFinished(() => {
    if (status === 0) spawnSync("umount", ["-l", folder]);
    rmdirSync(folder);
  });
  if (status !== 0) skip();
  const ballast = join(folder, "ballast");
  return {
    folder,
    fill: () =>
      expect(() => writeFileSync(ballast, Buffer.alloc(DISK_BYTES + 1))).toThrow("ENOSPC"),
    free: () => rmSync(ballast),
  };
}

test("a start on a full disk is one line, and a later one works", async ({ skip }) => {
  const { folder, fill, free } = smallDisk(skip);
  const basePath = join(folder, "db");
  fill();

  const command = new DevCommand(flags(basePath));

  expect([await command.exited, command.stderr]).toEqual([1, `${full(basePath)}\n`]);
  free();
  const { wallet } = await startChain({ basePath });
  expect(await wallet.send(pay(charlie, UNIT))).toHaveProperty("finalized");
});

test("a disk that fills is named, and a transaction waits until there is room", async ({
  skip,
}) => {
  const { folder, fill, free } = smallDisk(skip);
  const command = new DevCommand(flags(folder));
  const wallet = await Wallet.connect(await command.url);
  const { rpc } = wallet;
  const { finalized } = await wallet.send(pay(charlie, UNIT));
  fill();

  for (const request of [
    ["dev_newBlock"],
    ["dev_setHead", -1],
    ["offchain_localStorageSet", "PERSISTENT", "0x01", "0x02"],
  ]) {
    await expect(rpc.call(...request)).rejects.toMatchObject({
      code: -32000,
      message: full(folder),
    });
  }
  const waiting = wallet.send(pay(charlie, UNIT));
  await expect.poll(() => command.stdout).toContain(`Block #2 failed: ${full(folder)}\n`);
  expect([await rpc.call("chain_getBlockHash"), await wallet.balance(charlie)]).toEqual([
    finalized,
    UNIT,
  ]);
  free();
  const second = (await waiting).finalized;

  fill();
  expect([await command.stop("SIGINT"), command.stderr]).toEqual([0, ""]);
  await expect(startChain({ basePath: folder })).rejects.toThrow(full(folder));
  free();
  const again = await startChain({ basePath: folder });
  expect(await again.rpc.call("chain_getBlockHash", [1, 2, 3])).toEqual([finalized, second, null]);
  expect(await again.wallet.balance(charlie)).toBe(2n * UNIT);
});

test("a state that has no room leaves the old file, and the database opens again", async ({
  skip,
}) => {
  const { folder, fill, free } = smallDisk(skip);
  const dumpState = join(folder, "state.json");
  writeFileSync(dumpState, "the old state");
  const node = await startDevNode({ wasm: TEMPLATE, basePath: folder, dumpState });
  fill();

  await expect(node.close()).rejects.toThrow(
    `Cannot save the state to ${dumpState}: the disk is full.`,
  );

  free();
  expect(readFileSync(dumpState, "utf8")).toBe("the old state");
  expect(readdirSync(folder).sort()).toEqual(["chain.mdb", "chain.mdb-lock", "state.json"]);
  expect(await (await startChain({ basePath: folder })).wallet.height()).toBe(0);
});

test.skipIf(process.platform === "win32")("a limit on a file's size is named too", async () => {
  const basePath = temporaryFolder();
  const limited = (kib) =>
    new DevCommand(flags(basePath), undefined, ["bash", "-c", `ulimit -f ${kib}; exec "$@"`, "-"]);
  const message = full(basePath, "the file has reached the largest size allowed");
  const early = limited(4);
  expect([await early.exited, early.stderr]).toEqual([1, `${message}\n`]);

  const command = limited(1023);
  const { rpc } = await Wallet.connect(await command.url);
  const hash = await rpc.call("dev_newBlock");
  const large = [["0x01", `0x${"11".repeat(1024 * 1024)}`]];
  await expect(rpc.call("dev_setStorage", large)).rejects.toThrow(message);
  await command.stop("SIGKILL");

  expect(await (await startChain({ basePath })).rpc.call("chain_getBlockHash")).toBe(hash);
});
