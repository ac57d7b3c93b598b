import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import ts from "typescript";
import { afterAll, expect, it } from "vitest";
import { WORKSPACE } from "../release/workspace.js";
import { neededPackages } from "../start/needed.js";
import { Stamp } from "../start/stamp.js";
import { transpile } from "../start/transpile.js";

const home = fs.mkdtempSync(join(tmpdir(), "subsembly-start-"));
afterAll(() => fs.rmSync(home, { recursive: true }));
function write(path, text) {
  fs.mkdirSync(dirname(join(home, path)), { recursive: true });
  fs.writeFileSync(join(home, path), text);
}

it("builds what the template needs and no more, each after its own needs", () => {
  const order = neededPackages().map(({ directory }) => basename(directory));
  expect(order).toEqual(expect.arrayContaining(["cli", "dev-node", "compiler", "pallet-sudo"]));
  expect(order).not.toContain("pallet-nicks");
  expect(order.indexOf("core-system")).toBeLessThan(order.indexOf("core-executive"));
});

it("writes the JavaScript that tsc does with its types", () => {
  const directory = join(WORKSPACE, "packages/transaction-pool");
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const config = join(directory, "tsconfig.json");
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
    config,
    { declaration: false },
    host,
  );
  const expected = new Map();
  ts.createProgram(fileNames, options).emit(undefined, (path, text) => expected.set(path, text));
  expect(expected.size).toBeGreaterThan(1);
  expect(transpile(directory)).toEqual(expected);
});

it("names the place of a source that does not parse", () => {
  write("broken/tsconfig.json", '{ "include": ["src"] }');
  write("broken/src/index.ts", "\nexport const = 1;");
  expect(() => transpile(join(home, "broken"))).toThrow(/src\/index.ts\(2,/);
});

it("skips the build only while the sources and the built files are as it left them", () => {
  const files = [
    "pnpm-lock.yaml",
    "tsconfig.base.json",
    "a/src/deep/x.ts",
    "a/dist/x.js",
    "a/fragment.json",
  ];
  files.forEach((file) => write(file, ""));
  const stamp = () => new Stamp([join(home, "a")], home);
  expect(stamp().isCurrent()).toBe(false);
  for (const file of [...files, "a/assembly/new.ts", "a/build/runtime.wasm"]) {
    stamp().write();
    expect(stamp().isCurrent()).toBe(true);
    write(file, "changed");
    expect(stamp().isCurrent(), file).toBe(false);
  }

  const building = stamp();
  write("a/src/deep/x.ts", "saved during the build");
  building.write();
  expect(stamp().isCurrent()).toBe(false);

  stamp().write();
  ["a/test/x.ts", "a/dist/x.d.ts", "a/README.md"].forEach((file) => write(file, ""));
  expect(stamp().isCurrent()).toBe(true);
});
