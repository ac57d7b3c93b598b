import { copyFileSync, cpSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Sudo, System, Template } from "@subsembly/test-support/calls";
import { utf8 } from "@subsembly/test-support/scale";
import { Runtime } from "@subsembly/host";
import { expect, inject, test } from "vitest";
import {
  charlie,
  hex,
  pay,
  startChain,
  temporaryFolder,
  UNIT,
  Wallet,
} from "@subsembly/test-support/node/chain";
import { DevCommand } from "@subsembly/test-support/node/command";
import { connectPapi, papiAlice } from "./support/papi.js";
import { connectPolkadotJs, follow } from "./support/polkadot-js.js";
import { copyTemplate, edit, TEMPLATE } from "@subsembly/test-support/projects";
import { importChain } from "@subsembly/test-support/node/replay";

const PROBE = inject("probe");

test("an upgrade migrates the state, and connected clients then call the new pallet", async () => {
  const { node, rpc, wallet, lines } = await startChain({ basePath: temporaryFolder() });
  const api = await connectPolkadotJs(node.url);
  const { client } = connectPapi(node.url);
  const papi = client.getUnsafeApi();
  const versions = await rpc.subscribe("state_subscribeRuntimeVersion");
  const { block } = await papi.tx.Template.do_something({ something: 21 }).createAndSubmit(
    papiAlice,
  );
  expect(api.tx.probe).toBeUndefined();

  await follow(api.tx.sudo.sudo(api.tx.system.setCode(hex(readFileSync(PROBE)))));

  expect([(await versions.next()).specVersion, (await versions.next()).specVersion]).toEqual([
    100, 101,
  ]);
  await expect.poll(() => api.tx.probe).toBeDefined();
  await expect.poll(() => wallet.read("Probe.Number")).toBe(42);
  await follow(api.tx.probe.add(8));
  await expect.poll(async () => (await client.getFinalizedBlock()).number).toBe(5);
  expect((await papi.tx.Probe.add({ amount: 50 }).createAndSubmit(papiAlice)).ok).toBe(true);

  expect((await api.query.probe.number()).unwrap().toNumber()).toBe(100);
  expect((await rpc.call("state_getRuntimeVersion", block.hash)).specVersion).toBe(100);
  expect(lines).toContain("The runtime is now solochain-template-runtime 101");
  expect(lines).toContain("[info runtime::probe] The sum is 50.");
  expect(lines.join()).not.toContain("A detail.");
  expect(await importChain(rpc, (state) => new Runtime(state.get(utf8(":code"))))).toBe(6);
});

test("after an upgrade to code that cannot run, the node says so and can go back", async () => {
  const { rpc, wallet, lines } = await startChain();
  const snapshot = await rpc.call("dev_snapshot");

  await wallet.send(Sudo.sudo(System.set_code_without_checks(utf8("not code"))));

  expect(lines).toContain(
    "The new code cannot run. The code is neither Wasm nor a compressed runtime.",
  );
  await expect(rpc.call("state_getMetadata")).rejects.toMatchObject({ code: 4003 });
  await expect(rpc.call("dev_newBlock")).rejects.toThrow("neither Wasm");
  await rpc.call("dev_setStorage", [[hex(utf8(":code")), hex(readFileSync(TEMPLATE))]]);
  expect(await wallet.send(pay(charlie, UNIT))).toHaveProperty("finalized");
  expect(await rpc.call("dev_revert", snapshot)).toBe(true);
});

test("with --watch, a save swaps the code and keeps the state, and a mistake does not", async () => {
  const project = temporaryFolder();
  copyTemplate(project);
  const pallet = join(project, "assembly/pallets/template.ts");
  const token = 'token: { symbol: "UNIT", decimals: 12 }, pallets:';
  edit(join(project, "subsembly.config.ts"), "pallets:", token);
  writeFileSync(join(project, "assembly/pallets/package.json"), '{ "subsembly": {} }');
  const build = join(project, "build");
  cpSync(TEMPLATE, join(build, "runtime.wasm"));
  const command = new DevCommand(["--watch", "--port", "0"], project);
  const wallet = await Wallet.connect(await command.url);
  expect(await wallet.rpc.call("system_properties")).toEqual({
    tokenDecimals: 12,
    tokenSymbol: "UNIT",
  });
  await wallet.send(Template.do_something(5n));

  edit(pallet, ".put(something)", ".put(somethin * 10)");
  await expect.poll(() => command.stdout).toContain("The chain keeps its old code.");
  expect(command.stdout).toMatch(/template\.ts:\d+:\d+ - error .*somethin/);
  await wallet.send(Template.cause_error());
  expect(await wallet.read("Template.Something")).toBe(6);

  edit(pallet, "somethin *", "something *");
  await expect.poll(() => command.stdout).toContain("The runtime is now");
  expect(await wallet.read("Template.Something")).toBe(6);
  await wallet.send(Template.do_something(5n));
  expect(await wallet.read("Template.Something")).toBe(50);
  expect(command.stdout).not.toContain("no longer fits");

  writeFileSync(pallet, readFileSync(pallet, "utf8").replaceAll("u32", "u64"));
  await expect
    .poll(() => command.stdout)
    .toContain("Template.Something no longer fits. Its type changed: u32 became u64");
  expect(command.stdout.match(/Building/g)).toHaveLength(4);
  expect(await command.stop("SIGINT")).toBe(0);
  // Each of the three builds that succeeded printed its warnings.
  expect(command.stderr.match(/warning not-strict: Template is/g)).toHaveLength(3);
  // What `compile` wrote is left alone.
  expect(readdirSync(build)).toEqual(["runtime.wasm"]);
  expect(readFileSync(join(build, "runtime.wasm")).equals(readFileSync(TEMPLATE))).toBe(true);
});

test("a watched Wasm file is swapped in, also when it changed while the node was down", async () => {
  const folder = temporaryFolder();
  const options = { wasm: join(folder, "runtime.wasm"), basePath: join(folder, "db"), watch: true };
  copyFileSync(TEMPLATE, options.wasm);
  const { node, wallet, lines } = await startChain(options);
  await wallet.send(Template.do_something(3n));

  writeFileSync(options.wasm, "half a file");
  await expect.poll(() => lines.at(-1)).toMatch(/is not a runtime.*\nThe chain keeps its old code/);
  copyFileSync(PROBE, options.wasm);
  await expect.poll(() => wallet.read("Probe.Number")).toBe(6);
  await node.close();

  await expect(startChain({ ...options, watch: false })).rejects.toThrow(/another chain.*--watch/);
  const again = await startChain(options);
  expect(await again.wallet.read("Probe.Number")).toBe(6);
});
