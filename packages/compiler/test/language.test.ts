import { alice, testChain } from "@subsembly/testing";
import { expect, test } from "vitest";
import { writeProject } from "./support/project.js";

const chain = await testChain({
  directory: import.meta.dirname,
  pallets: { Language: "./assembly/language" },
});
const [LOWEST, HIGHEST] = [-(2 ** 31), 2 ** 31 - 1];

test.each([
  ["targets", 0, "5 3 6 4 1 5,20,4,4"],
  ["switch", -1, "minus one"],
  ["switch", -2, "other"],
  ["keys", 0, "20,21,nobody,back"],
  ["loops", 0, "1+4/55 4+9/55 9+16/55 16+25/55 5 10 true 9"],
  ["abs", -HIGHEST, `${HIGHEST}`],
  ["unsigned", 7, "7"],
  ["field", 1, "255"],
  ["pad", 3, "  a"],
])("%s of %i gives %s", (name, value, answer) => {
  chain.dispatch(alice, "Language.ask", name, value);
  expect(chain.storage("Language.Answer")).toBe(answer);
});

test.each([
  ["abs", LOWEST, "Arithmetic.Overflow"],
  ["unsigned", -1, "Arithmetic.Underflow"],
  ["field", 2, "Arithmetic.Overflow"],
  ["pad", HIGHEST, "Exhausted"],
  ["array", 100_000_000, "Exhausted"],
  ["array", -1, "Other"],
  ["early", 0, "Other"],
  ["unreachable", 0, "Other"],
])("%s of %i fails with %s, at a line of the pallet", (name, value, error) => {
  const outcome = chain.tryDispatch(alice, "Language.ask", name, value);
  expect(outcome).toMatchObject({ error, failure: { place: { file: "assembly/language.ts" } } });
});

test("a build with no optimiser accepts what only the optimiser can work out", async () => {
  const directory = writeProject("folded", false, {
    "subsembly.config.ts": `export default { version: { specName: "folded", specVersion: 1, transactionVersion: 1 },
      pallets: { System: { from: "@subsembly/core-system" } } };`,
    "node_modules/units/package.json": "{}",
    "node_modules/units/index.ts": "const BASE: u32 = 60;\nexport let HOUR: u32 = BASE * BASE;\n",
    "assembly/runtime.ts": `import { HOUR } from "units";
      const UNIT: u64 = 10 ** 12;
      export class SystemConfig { static blockHashCount(): u32 { return HOUR + <u32>(UNIT / 10 ** 10); } }`,
  });
  expect((await testChain({ directory })).constant("System.BlockHashCount")).toBe(3700);
});
