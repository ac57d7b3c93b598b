import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeFragment } from "@subsembly/runtime-builder";
import { afterAll, expect, test, vi } from "vitest";
import { FailureError, testChain } from "../dist/index.js";

// A project that is not strict, with a pallet of its own, and with Brittle installed as a package.
const directory = mkdtempSync(join(tmpdir(), "subsembly-installed-"));
afterAll(() => rmSync(directory, { recursive: true }));
const brittle = join(directory, "node_modules/brittle");
cpSync(join(import.meta.dirname, "strict/assembly/brittle.ts"), join(brittle, "index.ts"));
writeFileSync(
  join(brittle, "package.json"),
  '{ "name": "brittle", "subsembly": { "strict": true } }',
);
const core = "node_modules/@subsembly";
symlinkSync(join(import.meta.dirname, "..", core), join(directory, core), "junction");
writeFragment(brittle);
writeFileSync(
  join(directory, "loose.ts"),
  `import { DispatchResult, Origin } from "@subsembly/core-support";
  export class Loose { static helper(_origin: Origin): DispatchResult { return DispatchResult.ok(); } }`,
);

const options = { directory, pallets: { Brittle: "brittle", Loose: "./loose" } };
const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
const chain = await testChain(options);
await testChain(options);
const warnings = warn.mock.calls.map(([text]) => text);
warn.mockRestore();

test("each of a build's warnings is shown once, but not the list of pallets that are not strict", () => {
  const withCode = (code) => warnings.filter((text) => text.includes(` - warning ${code}: `));
  expect(withCode("call-index-missing")).toEqual([
    expect.stringMatching(/^loose.ts:2:.*Loose.helper/),
  ]);
  expect(withCode("not-strict")).toEqual([]);
});

test.each([
  ["setStorage", (on) => on.setStorage("Brittle.Failing", "Check")],
  [
    "System.setStorage",
    (on) => on.dispatch("Root", "System.setStorage", [[on.storageKey("Brittle.Failing"), "0x06"]]),
  ],
])("after %s, an installed pallet's storage check counts only on request", (_, plant) => {
  const [usual, asked] = [chain.fork(), chain.restart({ checkStorage: true })];
  [usual, asked].forEach(plant);
  expect(usual.advance(2)).toHaveLength(2);
  expect(() => asked.nextBlock()).toThrow(/checkStorage failed: .* \(brittle\/index.ts:\d+\)/);
});

test("an installed pallet's storage check counts while nothing is planted", () => {
  const broken = chain.restart({ genesis: { brittle: { failsIn: "Check" } } });
  expect(() => broken.nextBlock()).toThrow(FailureError);
});
