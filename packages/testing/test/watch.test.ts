import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { BuildError } from "@subsembly/runtime-builder";
import { afterAll, expect, test, vi } from "vitest";
import { openProject } from "../dist/project.js";
import { toolsDigest } from "../dist/tools.js";
import { compileShared } from "../dist/vitest/client.js";
import { pack, unpack } from "../dist/vitest/errors.js";
import { CompilerThread } from "../dist/vitest/thread.js";

const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "subsembly-watch-")));
const directory = join(root, "project");
afterAll(() => fs.rmSync(root, { recursive: true }));

function write(path, text) {
  fs.mkdirSync(dirname(join(directory, path)), { recursive: true });
  fs.writeFileSync(join(directory, path), text);
}
const urlOf = (path) => JSON.stringify(new URL(path, import.meta.url));
const pallet = (units) => `import { tens } from "numbers";
export class TinyConfig { static limit(): u32 { return tens() + ${units}; } }`;
const numbers = (tens) => `export function tens(): u32 { return ${tens}; }`;

write("package.json", '{ "type": "module" }');
write("tiny.ts", pallet(1));
write("version.ts", "export const specVersion = 1;");
write("../numbers/package.json", "{}");
write("../numbers/index.ts", numbers(10));
fs.mkdirSync(join(directory, "node_modules"));
fs.symlinkSync(join(root, "numbers"), join(directory, "node_modules/numbers"), "junction");
write(
  "subsembly.config.ts",
  `import { specVersion } from "./version.ts";
  export default {
    version: { specName: "tiny", specVersion, transactionVersion: 1 },
    pallets: { System: { from: "@subsembly/core-system" }, Tiny: { from: "./tiny" } },
  };`,
);
write(
  "vitest.config.js",
  `const { subsembly } = await import(${urlOf("../dist/vitest/index.js")});
  const server = { deps: { external: [/dist/] } };
  export default { plugins: [subsembly()], test: { globals: true, testTimeout: 300_000, server } };`,
);
// The test's own process may load no compiler, so each build is the plugin's.
write(
  "../hooks.mjs",
  `export const resolve = (name, context, next) =>
    next(name.startsWith("assemblyscript") ? "no-compiler-here" : name, context);`,
);
write(
  "tiny.test.js",
  `import { register } from "node:module";
  register("../hooks.mjs", import.meta.url);
  const { testChain } = await import(${urlOf("../dist/index.js")});
  test("reports", async () => {
    const seen = await testChain().then(
      (chain) => chain.constant("Tiny.Limit") + " v" + chain.api("Core.version").specVersion,
      (error) => [error.constructor.name, error.code, error.file, error.line].join(" "),
    );
    console.log("<" + seen + "|" + process.env.SUBSEMBLY_COMPILER + ">");
  });`,
);

test("in watch mode each save runs the tests again, on one compiler that ends with vitest", async () => {
  const manifest = createRequire(import.meta.url).resolve("vitest/package.json");
  const env = Object.entries(process.env).filter(([name]) => !name.startsWith("VITEST"));
  const child = spawn(process.execPath, [join(dirname(manifest), "vitest.mjs"), "--watch"], {
    cwd: directory,
    env: Object.fromEntries(env),
    stdio: ["ignore", "pipe", "pipe"],
  });
  const exit = once(child, "exit");
  let output = "";
  [child.stdout, child.stderr].forEach((stream) => stream.on("data", (text) => (output += text)));
  const after = async (change, expected) => {
    output = "";
    change();
    await vi.waitFor(() => expect(output).toContain("for file changes"), { timeout: 120_000 });
    const pattern = new RegExp(`<${expected}\\|(.+)>`);
    expect(output).toMatch(pattern);
    return pattern.exec(output)[1];
  };

  let address;
  try {
    address = await after(() => {}, "11 v1");
    expect(await after(() => write("tiny.ts", pallet(2)), "12 v1")).toBe(address);
    await after(() => write("../numbers/index.ts", numbers(20)), "22 v1");
    await after(() => write("version.ts", "export const specVersion = 2;"), "22 v2");
    await after(() => write("tiny.ts", pallet("(")), "BuildError \\S+ tiny.ts 2");
    await after(() => fs.rmSync(join(directory, "tiny.ts")), "BuildError file-not-found .*");
    await after(() => write("tiny.ts", pallet(2)), "22 v2");
  } finally {
    child.kill();
    await exit;
  }
  expect(fs.existsSync(address)).toBe(false);
});

test("a test does without a compiler that is gone", async () => {
  vi.stubEnv("SUBSEMBLY_COMPILER", join(root, "gone"));
  const project = await openProject({ directory });
  expect(await compileShared(project).finally(() => vi.unstubAllEnvs())).toBeUndefined();
});

test("a compiler with other tools than the test's, or one that was stopped, gives no build", async () => {
  const project = await openProject({ directory });
  const thread = new CompilerThread();
  expect(await thread.build({ project, tools: "others" })).toEqual({ kind: "unavailable" });
  const replies = [1, 2].map(() => thread.build({ project, tools: toolsDigest() }));
  await Promise.resolve();
  await thread.close();
  expect(await Promise.all(replies)).toEqual([{ kind: "unavailable" }, { kind: "unavailable" }]);
});

test("an error keeps its class, its fields and the errors in it", () => {
  const error = new BuildError("one", { file: "a.ts", text: "\nx", offset: 1 }, "Cause.", "Fix.");
  Object.assign(error, { all: [error, new TypeError("Other.")] });
  const carried = unpack(structuredClone(pack(error)));
  expect(carried).toBeInstanceOf(BuildError);
  const { message, stack } = error;
  expect(carried).toMatchObject({ name: "BuildError", code: "one", line: 2, message, stack });
  expect(carried.all).toMatchObject([{ code: "one" }, expect.any(TypeError)]);
});
