// The two ways to install from a clone. The registry stays empty, so nothing of ours comes from it.
import { readdirSync, rmSync } from "node:fs";
import { ApiPromise, Keyring, WsProvider } from "@polkadot/api";
import { afterEach, beforeEach, expect, it, onTestFinished } from "vitest";
import { Guide } from "../../src/guide.js";
import { startMachine, type Machine } from "../../src/machine.js";
import type { Shell } from "../../src/shell.js";

const guide = new Guide("first-runtime.md");

let machine: Machine;
beforeEach(async () => void (machine = await startMachine()));
afterEach(() => machine.close());

async function install(way: string): Promise<Shell> {
  await guide.follow(way, machine.home);
  rmSync(machine.home.path("subsembly"), { recursive: true });
  return machine.home.cd("my-chain");
}

async function expectChain(project: Shell, command: string): Promise<void> {
  const node = await project.serve(command);
  onTestFinished(() => node.stop());
  const api = await ApiPromise.create({ provider: new WsProvider(node.url), noInitWarn: true });
  onTestFinished(() => api.disconnect());
  const alice = new Keyring({ type: "sr25519" }).addFromUri("//Alice");
  await api.tx.counter.increase(7).signAndSend(alice);
  const count = async () => (await api.query.counter.countOf(alice.address)).toJSON();
  await expect.poll(count, { timeout: 120_000 }).toBe(7);
}

/** With the command that was installed, and not the project's own copy. */
async function expectCommandWorks(project: Shell): Promise<void> {
  const subsembly = "../tools/node_modules/.bin/subsembly";
  expect(await project.run(`${subsembly} compile --no-optimize`)).toContain("build/runtime.wasm");
  await expectChain(project, `${subsembly} dev --wasm build/runtime.wasm --base-path .chain`);
}

it("installs from git, and works under npm", async () => {
  const project = await install("From git");
  await project.run("npm install");
  await expectCommandWorks(project);

  await project.run("npm install ./vendor/subsembly-pallet-nicks-*.tgz");
  await project.run("npm run build && npm test && npm run lint");
  await expectChain(project, "npm run dev --");

  await machine.home.run("tools/node_modules/.bin/subsembly init scores --pallet");
  const pallet = machine.home.cd("scores");
  await pallet.run("npm install && npm test && npm run lint");
  expect(await pallet.run("npm pack")).toContain("fragment.json");

  // npm asks the registry about some of these in advance, and then has no use for the answer.
  const locked = Object.entries<{ resolved: string }>(
    JSON.parse(project.read("package-lock.json")).packages,
  );
  const ours = locked.filter(([path]) => /@subsembly\/[^/]+$/.test(path));
  expect(ours.length).toBeGreaterThan(0);
  for (const [, { resolved }] of ours) expect(resolved).toMatch(/^file:vendor\//);
});

it("installs from tarballs, and works under pnpm", async () => {
  const project = await install("From tarballs");
  machine.registry.requests.length = 0;
  await guide.follow("2. Install it", machine.home);
  await expectCommandWorks(project);

  await guide.follow("With `vendor/`", project);
  await guide.follow("4. Put it in the runtime", project);
  await expectChain(project, "pnpm dev");
  const installed = readdirSync(project.path("node_modules/.pnpm"));
  expect(installed.filter((folder) => folder.startsWith("@subsembly+core-support"))).toHaveLength(
    1,
  );

  await project.run("pnpm subsembly init ../scores --pallet --tarballs vendor");
  await machine.home.cd("scores").run("pnpm install && pnpm test && pnpm pack");
  await project.run("pnpm add ../scores/scores-0.0.0.tgz");
  const line = '    Scores: { from: "scores", index: 9 },\n';
  project.write(
    "subsembly.config.ts",
    project.read("subsembly.config.ts").replace(/^ +Nicks.*\n/m, `$&${line}`),
  );
  await project.run("pnpm build --no-optimize");
  expect(readdirSync(project.path("build/generated"), { recursive: true }).join()).toMatch(
    /scores/i,
  );
  expect(machine.registry.requests).toEqual([]);
});
