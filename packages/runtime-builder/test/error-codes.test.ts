import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
const readAll = (folder: string, ending: string) =>
  readdirSync(new URL(folder, import.meta.url), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(ending))
    .map((file) => read(folder + file))
    .join("\n");
const found = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, code]) => code).sort();

const source = readAll("../src/", ".ts");
const compiler = readAll("../../compiler/src/", ".ts");
const codes = [
  ...new Set([
    ...found(source, /new BuildError\(\s*"([^"]+)"/g),
    ...found(compiler, /\bcode: "([^"]+)"/g),
  ]),
].sort();
const goldens = readAll("mistakes/__snapshots__/", ".snap");
const page = read("../../../docs/errors.md");

it("lists exactly the builder's codes in docs/errors.md", () => {
  expect(found(page, /^\| `([^`]+)`/gm)).toEqual(codes);
});

it("has a golden message for each of the builder's codes", () => {
  expect([...new Set(found(goldens, / - (?:error|warning) (\S+): /g))]).toEqual(codes);
});

it("shows a real message in docs/errors.md", () => {
  expect(goldens).toContain(`"${found(page, /```text\n([^`]+)\n```/g)[0]}"`);
});
