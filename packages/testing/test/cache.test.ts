import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { cached } from "../dist/cache.js";
import { openProject } from "../dist/project.js";

// Nothing is installed here, so the core packages come from the kit.
const directory = mkdtempSync(join(tmpdir(), "subsembly-testing-"));
afterAll(() => rmSync(directory, { recursive: true }));

function open(limit) {
  const source = `export class TinyConfig { static limit(): u32 { return ${limit}; } }`;
  writeFileSync(join(directory, "tiny.ts"), source);
  return openProject({ directory, pallets: { Tiny: "./tiny" } });
}

test("Wasm is compiled again only if a source, the version or a flag changes, or the entry is damaged", async () => {
  let compiles = 0;
  const compile = async () => ({ wasm: Uint8Array.of(++compiles), sourceMap: "" });
  const numberOf = async (project) => (await cached(project, "runtime", compile)).wasm[0];

  const project = await open(1);
  expect([await numberOf(project), await numberOf(await open(1))]).toEqual([1, 1]);
  expect(await numberOf(await open(2))).toBe(2);
  const version = { ...project.config.version, specVersion: 2 };
  expect(await numberOf({ ...project, config: { ...project.config, version } })).toBe(3);

  writeFileSync(join(directory, "package.json"), '{ "subsembly": { "strict": true } }');
  expect(await numberOf(await open(1))).toBe(4);

  const folder = join(directory, "node_modules/.cache/subsembly-testing");
  for (const name of readdirSync(folder))
    writeFileSync(join(folder, name), '{"wasm":"AA==","sourceMap":""}');
  expect([await numberOf(project), await numberOf(project)]).toEqual([5, 5]);
});

test("a warning that comes up while compiling is kept with the Wasm", async () => {
  const warnings = [];
  const project = await open(3);
  const sources = Object.create(project.prepared.sources, {
    warnings: { get: () => [...warnings] },
  });
  const watched = { ...project, prepared: { ...project.prepared, sources } };
  const warning = { code: "late", file: "tiny.ts", line: 1, column: 1, message: "It came late." };
  const compile = async () => {
    warnings.push(warning);
    return { wasm: Uint8Array.of(1), sourceMap: "" };
  };

  expect((await cached(watched, "runtime", compile)).warnings).toEqual([warning]);
  expect((await cached(await open(3), "runtime", compile)).warnings).toEqual([warning]);
  expect(warnings).toHaveLength(1);
});
