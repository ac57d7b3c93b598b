import { execFile } from "node:child_process";
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { promisify } from "node:util";
import { testChain } from "@subsembly/testing";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { complaintsIn, openInEditor } from "@subsembly/test-support/editor";

const root = join(import.meta.dirname, "../../..");
const read = (path: string) => readFileSync(join(root, path), "utf8");

function blocksOf(page: string) {
  return [...read(`docs/${page}`).matchAll(/^```(?:ts|json) ?(.*)\n([^]*?)^```$/gm)].map(
    ([, mark, code]) => ({ path: mark.replace(/^(file|from)=/, ""), code }),
  );
}

describe("the guide", () => {
  // Outside the workspace, so that it has only the packages that the guide installs.
  const project = mkdtempSync(join(tmpdir(), "subsembly-guide-"));
  const require = createRequire(import.meta.url);
  const inProject = (path: string) => {
    mkdirSync(dirname(join(project, path)), { recursive: true });
    return join(project, path);
  };

  beforeAll(() => {
    expect(read("docs/first-pallet.md")).toContain("pnpm pkg set --json subsembly.strict=true");
    const manifest = { name: "nicks", type: "module", subsembly: { strict: true } };
    appendFileSync(inProject("package.json"), JSON.stringify(manifest));
    for (const { path, code } of blocksOf("first-pallet.md"))
      appendFileSync(inProject(path), `${code}\n`);
    const installs = read("docs/first-pallet.md").match(/(?<=^pnpm add (-D )?)[@\w].*/gm)!;
    for (const name of installs.join(" ").split(" ")) {
      const folder = name.startsWith("@")
        ? join(root, "packages", basename(name))
        : dirname(require.resolve(`${name}/package.json`));
      symlinkSync(folder, inProject(`node_modules/${name}`), "junction");
    }
  });

  afterAll(() => rmSync(project, { recursive: true, force: true }));

  it("has a pallet that passes the guide's own tests", async () => {
    const vitest = join(project, "node_modules/vitest/vitest.mjs");
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [vitest, "run", "--reporter=json"],
      { cwd: project },
    );
    expect(JSON.parse(stdout)).toMatchObject({ success: true, numPassedTests: 4 });
  });

  it("has a pallet in which an editor underlines nothing", () => {
    const program = openInEditor(join(project, "assembly/tsconfig.json"));
    expect(complaintsIn(program, join(project, "assembly/nicks.ts"))).toEqual([]);
  });

  describe("subsembly types", () => {
    const types = () =>
      promisify(execFile)(
        process.execPath,
        [join(root, "packages/cli/bin/subsembly.js"), "types"],
        {
          cwd: project,
        },
      );
    const written = () => readdirSync(join(project, "build/types")).sort();

    it("writes types in which the test has no error and a typo has one, and runs no test", async () => {
      rmSync(join(project, "build"), { recursive: true, force: true });
      appendFileSync(inProject("build/types/old.d.ts"), "// @subsembly/testing wrote this.");
      appendFileSync(inProject("build/types/own.d.ts"), "export {};");
      const test = readFileSync(join(project, "test/nicks.test.ts"), "utf8");
      appendFileSync(inProject("test/typo.test.ts"), test.replace("clearName", "cleanName"));

      const { stdout } = await types();
      expect(written()).toEqual([expect.stringMatching(/^Balances-Nicks\./), "own.d.ts"]);
      expect(stdout).toBe(`Wrote ${join("build/types", written()[0])}\n`);
      const program = openInEditor(join(project, "test/tsconfig.json"));
      expect(complaintsIn(program, join(project, "test/nicks.test.ts"))).toEqual([]);
      expect(complaintsIn(program, join(project, "test/typo.test.ts"))).toMatchObject([
        { text: expect.stringContaining("Nicks.cleanName") },
      ]);
    });

    it("fails, and removes nothing, if a test file does not load", async () => {
      appendFileSync(inProject("build/types/old.d.ts"), "// @subsembly/testing wrote this.");
      appendFileSync(inProject("test/typo.test.ts"), 'throw new Error("It does not load.");');

      await expect(types()).rejects.toMatchObject({
        code: 1,
        stderr: expect.stringMatching(/It does not load[^]*vitest could not load the tests/),
      });
      expect(written()).toContain("old.d.ts");
    });
  });

  it("has a runtime that mounts the pallet, and replaces its default", async () => {
    const chain = await testChain({ directory: project });
    expect(["MinLength", "MaxNames"].map((name) => chain.constant(`Nicks.${name}`))).toEqual([
      3, 200,
    ]);
  });
});

describe.each(["auction.md", "pallets.md", "runtimes.md", "strict.md", "weights.md"])(
  "the code in %s",
  (page) => {
    const squeezed = (code: string) => code.replace(/\s+/g, "").replace(/,(?=[)\]}])/g, "");

    it.each(blocksOf(page))("is an excerpt of $path", ({ path, code }) => {
      let rest = squeezed(read(path));
      for (const piece of code.split("// …").map(squeezed)) {
        const wanted = piece.replace(/,$/, "");
        expect(rest).toContain(wanted);
        rest = rest.slice(rest.indexOf(wanted) + wanted.length);
      }
    });
  },
);

describe("the table of names", () => {
  it("gives only names that the packages have", () => {
    const source = readdirSync(join(root, "packages"))
      .flatMap((name) => ["assembly", "src"].map((folder) => join("packages", name, folder)))
      .filter((folder) => existsSync(join(root, folder)))
      .flatMap((folder) =>
        readdirSync(join(root, folder), { recursive: true }).map((file) =>
          join(folder, String(file)),
        ),
      )
      .filter((file) => file.endsWith(".ts"))
      .map(read);
    const known = new Set(source.join(" ").match(/\w+/g));
    const ours = [...read("docs/names.md").matchAll(/^\|.*\|(.*)\|$/gm)].map(([, cell]) => cell);
    const names = ours
      .flatMap((cell) => cell.match(/`.*?`/g) ?? [])
      .flatMap((code) => code.match(/\w{2,}/g) ?? []);
    expect(names.length).toBeGreaterThan(200);
    expect(names.filter((name) => !known.has(name.replace(/^X(?=[A-Z])/, "")))).toEqual([]);
  });
});
