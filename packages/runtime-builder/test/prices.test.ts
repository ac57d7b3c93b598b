import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
const UNITS = { ps: 1, ns: 1e3, µs: 1e6, ms: 1e9, bytes: 1 };

test("the docs have every price of the table, at its figure", () => {
  const inSource = [
    ...read("../../core-kernel/assembly/meter/prices.ts").matchAll(/const (\w+): u64 = (\w+);/g),
  ].map(([, name, figure]) => [name, Number(figure.replaceAll("_", ""))]);
  const inDocs = [
    ...read("../../../docs/weights.md").matchAll(/^\| `([A-Z_]+)` +\| (\S+) (\S+)/gm),
  ].map(([, name, figure, unit]) => [
    name,
    Math.round(Number(figure.replaceAll(",", "")) * UNITS[unit]),
  ]);
  expect(inSource.length).toBeGreaterThan(10);
  expect(inDocs).toEqual(inSource);
});
