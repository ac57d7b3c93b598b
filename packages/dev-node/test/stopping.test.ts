import { DevNodeError, startDevNode } from "@subsembly/dev-node";
import { expect, inject, test } from "vitest";
import {
  charlie,
  pay,
  startChain,
  storageKey,
  temporaryFolder,
  UNIT,
} from "@subsembly/test-support/node/chain";
import { Wallet } from "@subsembly/test-support/node/chain";
import { DevCommand } from "@subsembly/test-support/node/command";
import { copyTemplate, TEMPLATE } from "@subsembly/test-support/projects";

/** A day, so a node that waited for the runtime would outlast the test. */
const timeLimit = 86_400_000;
const sabotage = (rpc, how) =>
  rpc.request("dev_setStorage", [[[storageKey("Probe.Sabotage"), how]]]);

test.each([
  ["SIGINT", "loops", "0x03"],
  ["SIGTERM", "logs without end", "0x04"],
])("%s ends the command while a hook %s, and no block is lost", async (signal, _, how) => {
  const [wasm, basePath] = [inject("probe"), temporaryFolder()];
  const flags = ["--wasm", wasm, "--base-path", basePath, "--time-limit", `${timeLimit}`];
  const command = new DevCommand([...flags, "--port", "0"]);
  const wallet = await Wallet.connect(await command.url);
  const { finalized } = await wallet.send(pay(charlie, UNIT));
  void sabotage(wallet.rpc, how);
  await expect.poll(() => command.stdout).toContain("Looping.");

  expect([await command.stop(signal), command.stderr]).toEqual([0, ""]);

  const { rpc } = await startChain({ wasm, basePath });
  expect(await rpc.call("chain_getBlockHash")).toBe(finalized);
});

test("a signal ends the command during its build", async () => {
  const project = temporaryFolder();
  copyTemplate(project);
  const command = new DevCommand([project, "--port", "0"]);
  await expect.poll(() => command.stdout).toBe("Building the runtime…\n");

  expect([await command.stop("SIGINT"), command.stderr]).toEqual([0, ""]);
  expect(command.stdout).toBe("Building the runtime…\n");
});

test("a thread that is closed in a loop frees its port and its database", async () => {
  const options = { wasm: inject("probe"), basePath: temporaryFolder(), timeLimit };
  const { node, rpc, lines } = await startChain({ ...options, thread: true });
  const hash = await rpc.call("dev_newBlock");
  await expect(startChain(options)).rejects.toThrow("is locked by process");
  void sabotage(rpc, "0x03");
  await expect.poll(() => lines.at(-1)).toContain("Looping.");

  await node.close();

  const again = await startChain({ ...options, port: node.port });
  expect(await again.rpc.call("chain_getBlockHash")).toBe(hash);
});

test("a thread's fault at the start is a DevNodeError here", async () => {
  const error = await startDevNode({ wasm: "missing.wasm", thread: true }).catch((each) => each);
  expect(error).toBeInstanceOf(DevNodeError);
  expect(error.message).toBe("Cannot read missing.wasm: there is no such file.");
});

test("a start that is given up rejects with the reason, and frees the port", async () => {
  const { node } = await startChain();
  await node.close();
  const project = temporaryFolder();
  copyTemplate(project);
  const [controller, reason] = [new AbortController(), new Error("Enough.")];
  const log = () => setImmediate(() => controller.abort(reason));

  const start = startDevNode({ project, port: node.port, signal: controller.signal, log });

  await expect(start).rejects.toBe(reason);
  await (await startDevNode({ wasm: TEMPLATE, port: node.port })).close();
});
