import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { findEntry } from "../dist/cache.js";
import { testChain } from "../dist/index.js";
import { openProject } from "../dist/project.js";
import { digestOfPackage } from "../dist/tools.js";

// The core packages come from the kit. `numbers` is installed above the project, through a link.
const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "subsembly-testing-")));
const directory = join(root, "project");
afterAll(() => fs.rmSync(root, { recursive: true }));

const giving = (name, value) => `export function ${name}(): u32 { return ${value}; }`;
const PALLET = `import { DispatchResult, Origin } from "@subsembly/core-support";
import { hundreds } from "numbers";
import { tens } from "../tens";
export class TinyConfig { static limit(): u32 { return hundreds() + tens() + 1; } }
export class Tiny {
  /** @call_index 0 */
  static slip(_origin: Origin): DispatchResult { changetype<usize>(_origin); return DispatchResult.ok(); }
}`;
const CONFIG = `import { specVersion } from "./version.ts";
export default {
  version: { specName: process.env.TINY_NAME ?? "tiny", specVersion, transactionVersion: 1 },
  pallets: { System: { from: "@subsembly/core-system" }, Tiny: { from: "./tiny" } },
  presets: { plain: {} },
};`;

let undo = [];
function write(path, text) {
  const file = join(directory, path);
  const old = fs.existsSync(file) ? fs.readFileSync(file) : undefined;
  const made = fs.mkdirSync(dirname(file), { recursive: true });
  if (text === undefined) fs.rmSync(file);
  else fs.writeFileSync(file, text);
  undo.unshift(() =>
    old ? fs.writeFileSync(file, old) : fs.rmSync(made ?? file, { recursive: true }),
  );
}
function link(target) {
  fs.mkdirSync(join(root, "node_modules"), { recursive: true });
  fs.rmSync(join(root, "node_modules/numbers"), { force: true });
  fs.symlinkSync(join(root, target), join(root, "node_modules/numbers"), "junction");
}
function restore() {
  undo.splice(0).forEach((step) => step());
  vi.unstubAllEnvs();
  link("numbers-1");
}

write("package.json", "{}");
write("subsembly.config.ts", CONFIG);
write("version.ts", "export const specVersion: number = 1;");
write("tiny/index.ts", PALLET);
write("tens/index.ts", giving("tens", 10));
for (const release of [1, 2]) {
  write(`../numbers-${release}/package.json`, '{ "version": "1.0.0" }');
  write(`../numbers-${release}/index.ts`, giving("hundreds", release * 100));
}
link("numbers-1");
undo = [];
afterEach(restore);

const kept = async (options = {}) => findEntry(await openProject({ directory, ...options }));
async function limit() {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const chain = await testChain({ directory }).finally(() => warn.mockRestore());
  return chain.constant("Tiny.Limit");
}
const first = await limit();

test.each(
  Object.entries({
    "the pallet": () => write("tiny/index.ts", PALLET.replace("+ 1", "+ 2")),
    "a file that it imports": () => write("tens/index.ts", giving("tens", 20)),
    "a file that is gone": () => write("tens/index.ts", undefined),
    "a file that shadows a folder": () => write("tens.ts", giving("tens", 20)),
    "a new file that the pallet does not reach": () => write("tiny/more.ts", "export {};"),
    "a new file of settings": () => write("assembly/runtime.ts", "export {};"),
    "a dependency's source": () => write("../numbers-1/index.ts", giving("hundreds", 300)),
    "a dependency's manifest": () => write("../numbers-1/package.json", '{ "version": "2.0.0" }'),
    "a dependency's link": () => link("numbers-2"),
    "a nearer copy of a dependency": () => write("node_modules/numbers/package.json", "{}"),
    "a copy of a package that the kit had lent": () =>
      write("node_modules/@subsembly/core-system/package.json", "{}"),
    "the strict flag": () => write("package.json", '{ "subsembly": { "strict": true } }'),
    "a strict flag beside the pallet": () =>
      write("tiny/package.json", '{ "subsembly": { "strict": true } }'),
    "the config": () => write("subsembly.config.ts", CONFIG.replace("plain", "other")),
    "a file that the config imports": () =>
      write("version.ts", "export const specVersion: number = 2;"),
    "a variable that the config reads": () => vi.stubEnv("TINY_NAME", "other"),
  }),
)(
  "a kept build does not outlive a change of %s, and is back once that is undone",
  async (_, change) => {
    change();
    expect(await kept()).toBeUndefined();
    restore();
    expect(await kept()).toBeDefined();
  },
);

test("other options are another build", async () => {
  expect(await kept({ version: { specVersion: 2 } })).toBeUndefined();
  expect(await kept({ hookOrder: "declaration" })).toBeUndefined();
  expect(await kept({ settings: "tens/index.ts" })).toBeUndefined();
  expect(await kept({ presets: { plain: { tiny: 1n } } })).toBeUndefined();
  expect(await kept({ presets: { plain: {} } })).toBeDefined();
  await expect(kept({ presets: { plain: { tiny: undefined } } })).rejects.toMatchObject({
    code: "config-invalid",
  });
});

test("a file that the build has no use for changes nothing", async () => {
  write("tiny/notes.md", "Notes.");
  write("tiny/tiny.test.ts", "export {};");
  write("other.ts", "export {};");
  expect(await kept()).toBeDefined();
});

test("after a change the new code runs, and the old build is still kept", async () => {
  write("tens.ts", giving("tens", 20));
  expect([first, await limit()]).toEqual([111, 121]);
  restore();
  expect(await kept()).toBeDefined();
  expect(await limit()).toBe(111);
});

test("a warning that comes up while compiling is kept with the Wasm", async () => {
  expect((await kept()).warnings).toContainEqual(
    expect.objectContaining({ code: "raw-memory", file: "tiny/index.ts", line: 7 }),
  );
});

test("a test with a kept build loads no compiler and no formatter", () => {
  write(
    "../hooks.mjs",
    `export function resolve(specifier, context, next) {
      if (/^(assemblyscript|binaryen|typescript|prettier|@subsembly\\/compiler)/.test(specifier))
        throw new Error(specifier + " was loaded.");
      return next(specifier, context);
    }`,
  );
  const entryOf = (name) => JSON.stringify(new URL(`../../${name}/dist/index.js`, import.meta.url));
  write(
    "../run.mjs",
    `import { register } from "node:module";
    register("./hooks.mjs", import.meta.url);
    await import(${entryOf("cli")});
    const { testChain } = await import(${entryOf("testing")});
    console.log((await testChain()).constant("Tiny.Limit") + "");`,
  );
  const options = { cwd: directory, encoding: "utf8", stdio: "pipe" };
  expect(execFileSync(process.execPath, [join(root, "run.mjs")], options)).toBe("111\n");
});

test("a damaged entry is passed over", async () => {
  const folder = "node_modules/.cache/subsembly-testing";
  for (const entry of fs.readdirSync(join(directory, folder), { withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const bytes = fs.readFileSync(join(directory, folder, entry.name));
    bytes[1000] ^= 1;
    write(join(folder, entry.name), bytes);
  }
  expect(await kept()).toBeUndefined();
});

test("the tools differ if our code does, or the release of anything under it", () => {
  const manifest = (name, need) => JSON.stringify({ name, dependencies: { [need]: "*" } });
  write("../kit/package.json", manifest("@subsembly/kit", "@subsembly/lower"));
  write(
    "../kit/node_modules/@subsembly/lower/package.json",
    manifest("@subsembly/lower", "numbers"),
  );
  const digests = [
    () => {},
    () => write("../kit/dist/index.js", "1"),
    () => write("../kit/node_modules/@subsembly/lower/dist/deep/file.js", "1"),
    () => write("../kit/node_modules/@subsembly/lower/dist/deep/file.js", "2"),
    () => write("../numbers-1/package.json", '{ "version": "1.0.1" }'),
  ].map((change) => (change(), digestOfPackage(join(root, "kit"))));
  expect(new Set(digests).size).toBe(digests.length);
  expect(digestOfPackage(join(root, "kit"))).toBe(digests.at(-1));
});
