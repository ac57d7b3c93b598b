// One story, in order: each test goes on from where the one before it ended.
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { ApiPromise, Keyring, WsProvider } from "@polkadot/api";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { WORKSPACE } from "../src/environment.js";
import { Guide } from "../src/guide.js";
import { startMachine } from "../src/machine.js";
import type { Shell } from "../src/shell.js";
import { download } from "../src/tarball.js";

/** Unless it is, the copy takes this checkout's build, and the runtime is not optimised. */
const isFull = process.env.RELEASE_TESTS === "full";
const releasing = new Guide(
  "releasing.md",
  isFull ? {} : { "pnpm changeset publish": "pnpm exec changeset publish" },
);
const firstRuntime = new Guide(
  "first-runtime.md",
  isFull ? {} : { "pnpm build": "pnpm build --no-optimize" },
);
const publishing = new Guide("publishing.md");
const essentials = new Guide("substrate-essentials.md");

const EXAMPLE = "docs/examples/auction/assembly/auction.ts";
const FOLDERS = readdirSync(`${WORKSPACE}/packages`);
const NAMES = FOLDERS.map((folder) => `@subsembly/${folder}`);

const machine = await startMachine();
const { home, registry } = machine;
const chain = home.cd("my-chain");
/** Changesets would ask npm's registry about a package, unless this variable names another. */
const publisher = (folder: string) => home.cd(folder).with({ npm_config_registry: registry.url });
const versionOf = async (name: string) =>
  JSON.parse((await download(registry.url, name)).get("package.json")!).version;

/** The file of each error that tsc finds. */
async function underlined(project: Shell, folder: string) {
  const output = await project.run(`pnpm tsc -p ${folder} || true`);
  const errors = output.split("\n").filter((line) => /^\S/.test(line));
  return errors.map((line) => line.split("(")[0]);
}

beforeAll(() => home.cd("subsembly").run("pnpm install --frozen-lockfile"));
afterAll(() => machine.close());

describe("a release", () => {
  it("refuses to pack a package that is not built", async () => {
    await expect(home.cd("subsembly/packages/pallet-sudo").run("pnpm pack")).rejects.toThrow(
      '@subsembly/pallet-sudo has no fragment.json. Run "pnpm build" first.',
    );
  });

  it("publishes and tags every package", async () => {
    const built = FOLDERS.flatMap((folder) => [`${folder}/dist`, `${folder}/fragment.json`]);
    for (const path of isFull ? [] : built) {
      const from = `${WORKSPACE}/packages/${path}`;
      if (existsSync(from))
        cpSync(from, home.path(`subsembly/packages/${path}`), { recursive: true });
    }
    await releasing.follow("A release", publisher("subsembly"));

    const tags = (await home.cd("subsembly").run("git tag")).trim().split("\n");
    const published = await Promise.all(NAMES.map(async (n) => `${n}@${await versionOf(n)}`));
    expect(tags.sort()).toEqual(published.sort());
  });

  it("bumps one pallet alone for a changeset of that pallet", async () => {
    const copy = await releasing.follow("Versions", publisher("subsembly"));
    await copy.run("pnpm changeset version");

    expect(await copy.run("git status --porcelain")).toBe(
      " M packages/pallet-nicks/CHANGELOG.md\n M packages/pallet-nicks/package.json\n",
    );
    const before = await versionOf("@subsembly/pallet-nicks");
    const { version } = JSON.parse(copy.read("packages/pallet-nicks/package.json"));
    expect(version).toBe(before.replace(/\d+$/, (patch) => Number(patch) + 1));
    expect(copy.read("packages/pallet-nicks/CHANGELOG.md")).toContain("Explain the deposit.");
  });
});

describe.each(NAMES)("the tarball of %s", (name) => {
  let files: Map<string, string>;
  let manifest;
  beforeAll(async () => {
    files = await download(registry.url, name);
    manifest = JSON.parse(files.get("package.json")!);
  });

  it("has its licence, README and changelog, and each file that its manifest names", () => {
    const targets = JSON.stringify([manifest.exports, manifest.bin]).matchAll(/:"(?:\.\/)?(.*?)"/g);
    const wanted = ["LICENSE", "README.md", ...[...targets].map(([, path]) => path)];
    expect(wanted.filter((path) => !files.has(path))).toEqual([]);
    expect(files.get("CHANGELOG.md")).toContain(`## ${manifest.version}\n`);
    expect(manifest).toMatchObject({ license: "Apache-2.0", engines: { node: ">=20.19.0" } });
  });

  it("holds no test, and no path of the machine that built it", () => {
    const isTest = /(^|\/)(test|golden)\/|\.(test|spec)\.|\.(map|tsbuildinfo)$/;
    const paths = [...files.keys()].filter((path) => !path.startsWith("templates/"));
    expect(paths.filter((path) => isTest.test(path))).toEqual([]);
    const leaks = [home.directory, `${WORKSPACE}/`, "node_modules/.pnpm", '"workspace:'];
    const leaking = [...files].filter(([, text]) => leaks.some((leak) => text.includes(leak)));
    expect(leaking.map(([path]) => path)).toEqual([]);
  });

  const isCases = (path: string) => path.startsWith("benchmarks/");
  const importsOf = (isWanted: (path: string) => boolean) =>
    [...files]
      .filter(([path]) => /\.[jt]s$/.test(path) && isWanted(path))
      .flatMap(([, text]) => ts.preProcessFile(text).importedFiles)
      .map(({ fileName }) => fileName.split("/", fileName.startsWith("@") ? 2 : 1).join("/"))
      .filter((other) => !other.startsWith(".") && !isBuiltin(other) && other !== name);

  it("imports nothing in its benchmarks but the kit, which the command hands them", () => {
    expect(importsOf(isCases).filter((other) => other !== "@subsembly/testing")).toEqual([]);
  });

  it("declares all that it imports, and each core package as a peer", () => {
    const { dependencies = {}, peerDependencies = {} } = manifest;
    const imported = importsOf((path) => !isCases(path));
    expect(imported.filter((other) => !dependencies[other] && !peerDependencies[other])).toEqual(
      [],
    );
    // A runtime has one core-support, and so one kernel, which users need not list.
    expect(
      Object.entries(dependencies).filter(([other]) => /^@subsembly\/core-/.test(other)),
    ).toEqual(
      name === "@subsembly/core-support" ? [["@subsembly/core-kernel", manifest.version]] : [],
    );
    for (const peer of NAMES.filter((other) => other in peerDependencies)) {
      expect(peerDependencies[peer]).toMatch(/^\^\d/);
    }
  });
});

describe("a user of the registry", () => {
  it("makes a runtime, adds Nicks, and builds, tests and lints it", async () => {
    await firstRuntime.follow("From a registry", home);
    await firstRuntime.follow("2. Install it", home);
    await firstRuntime.follow("With a registry", chain);
    await firstRuntime.follow("4. Put it in the runtime", chain);
    await essentials.follow("The life of a transaction", chain);

    expect(chain.read("build/runtime.wasm")).toContain("NameSet");
    const installed = readdirSync(chain.path("node_modules/.pnpm"));
    const cores = installed.flatMap((folder) => /^@subsembly\+core-\w+/.exec(folder) ?? []);
    expect(cores).toContain("@subsembly+core-support");
    expect(cores).toEqual([...new Set(cores)]);
  });

  it("runs the benchmarks that an installed pallet ships", async () => {
    const output = await chain.run("pnpm subsembly benchmark --check --pallet Nicks");
    expect(output).toContain("Checked 4 weights: none is under");
  });

  it("sees no error in an editor, in either language, until there is one", async () => {
    chain.write("assembly/auction.ts", readFileSync(`${WORKSPACE}/${EXAMPLE}`, "utf8"));
    await chain.run("pnpm typecheck");
    chain.write("assembly/wrong.ts", 'export const count: u32 = "one";\n');

    expect(await underlined(chain, "assembly")).toEqual(["assembly/wrong.ts"]);
  });

  it("lints the example and AssemblyScript's own syntax, and keeps its casts when it fixes", async () => {
    const source =
      "@inline\nexport function wide(n: u32): u64 {\n  let sum = <u64>n;\n  return sum;\n}\n";
    chain.write("assembly/wide.ts", source);
    await chain.run("pnpm lint --fix");

    expect(chain.read("assembly/wide.ts")).toBe(source.replace("let", "const"));
  });

  it("makes a pallet, tests it, and publishes it with changesets", async () => {
    await publishing.follow("1. Make the package", home);
    await publishing.follow("2. Test it", home);
    await publishing.follow("3. Release it", publisher("pallet-scores"));

    expect(await versionOf("@acme/pallet-scores")).toBe("0.1.0");
    expect([...(await download(registry.url, "@acme/pallet-scores")).keys()].sort()).toEqual([
      ...["CHANGELOG.md", "README.md", "assembly/scores.ts", "benchmarks/scores.ts"],
      ...["fragment.json", "index.ts", "package.json"],
    ]);
  });

  it("releases a change to that pallet", async () => {
    await publishing.follow("5. Release a change", publisher("pallet-scores"));

    expect(await versionOf("@acme/pallet-scores")).toBe("0.1.1");
  });

  it("installs it, starts the chain, and calls both pallets with polkadot.js", async (test) => {
    await publishing.follow("4. Use it in a runtime", home.cd("pallet-scores"));
    const node = await chain.serve(firstRuntime.code("5. Run the chain", "sh"));
    test.onTestFinished(() => node.stop());

    await firstRuntime.follow("6. Call it from polkadot.js", chain.with({ CHAIN_URL: node.url }));

    const api = await ApiPromise.create({ provider: new WsProvider(node.url), noInitWarn: true });
    test.onTestFinished(() => api.disconnect());
    const bob = new Keyring({ type: "sr25519" }).addFromUri("//Bob");
    await api.tx.scores.increase(7).signAndSend(bob);
    const countOf = async (pallet) => (await api.query[pallet].countOf(bob.address)).toJSON();
    await expect.poll(() => countOf("scores"), { timeout: 120_000 }).toBe(7);
    expect(await countOf("counter")).toBe(0);
  });

  it.runIf(isFull)("builds the scaffold under npm too", async () => {
    await chain.run("pnpm subsembly init '../with npm'");
    const project = home.cd("with npm");
    await project.run("npm install");

    expect(await project.run("npm run build -- --no-optimize")).toContain("build/runtime.wasm");
  });
});
