import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { check } from "prettier";
import { afterEach, beforeEach, expect, it } from "vitest";
import { packages } from "../../../tools/release/workspace.js";
import { WORKSPACE } from "../src/environment.js";

let home: string;
beforeEach(() => void (home = fs.mkdtempSync(join(tmpdir(), "subsembly init "))));
afterEach(() => fs.rmSync(home, { recursive: true }));

const init = (...args: string[]) =>
  spawnSync(process.execPath, [`${WORKSPACE}/packages/cli/bin/subsembly.js`, "init", ...args], {
    cwd: home,
    env: {},
    encoding: "utf8",
  });
const read = (path: string) => fs.readFileSync(join(home, path), "utf8");
const write = (path: string, text: string) => fs.writeFileSync(join(home, path), text);
const listing = () => fs.readdirSync(home, { recursive: true, encoding: "utf8" }).sort();

function expectRefusal(args: string[], message: string) {
  const before = listing();
  expect(init(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(listing()).toEqual(before);
}

it.each([[[]], [["--pallet"]]])(
  "writes tidy files with no gap left to fill, given %j",
  async (flags) => {
    expect(init("scores", ...flags).status).toBe(0);

    const files = listing().filter((path) => /\.(ts|js|json|md|yaml)$/.test(path));
    expect(files.length).toBeGreaterThan(10);
    for (const filepath of files) {
      expect(read(filepath), filepath).not.toContain("{{");
      expect(await check(read(filepath), { filepath, printWidth: 100 }), filepath).toBe(true);
    }
  },
);

it.each([[[]], [["--pallet"]]])("makes the package strict, given %j", (flags) => {
  init("scores", ...flags);

  expect(JSON.parse(read("scores/package.json")).subsembly).toEqual({ strict: true });
});

it("names the project after its folder, and quotes the folder in its advice", () => {
  const { stdout } = init("new/Zoë's Chain");

  expect(JSON.parse(read("new/Zoë's Chain/package.json")).name).toBe("zoe-s-chain");
  expect(read("new/Zoë's Chain/subsembly.config.ts")).toContain('specName: "zoe-s-chain"');
  const cd = /cd .*/.exec(stdout)![0];
  expect(spawnSync("bash", ["-c", `${cd} && test -f package.json`], { cwd: home }).status).toBe(0);
});

it.each([
  ["@acme/pallet-high-scores", "high-scores", "HighScores"],
  ["pallet-2048", "counter", "Counter"],
  ["pallet-weight", "counter", "Counter"],
  ["pallet-count-of", "counter", "Counter"],
])("names the pallet of %s", (name, file, pallet) => {
  init("--pallet", "--name", name);

  expect(read(`assembly/${file}.ts`)).toContain(`export class ${pallet} {`);
});

it.each(["My Chain", 'a"; process.exit(); "', "../up", "", "a".repeat(215)])(
  "refuses the name %j",
  (name) => expectRefusal(["--name", name], "is not a package name"),
);

it("asks for a name when the folder's gives none", () => {
  expectRefusal(["链"], "Give --name");
});

it("writes nothing if one of its files is there", () => {
  write("presets.ts", "mine");

  expectRefusal([], "already has presets.ts");
  expect(read("presets.ts")).toBe("mine");
});

it("does not write through a link that leads nowhere", () => {
  fs.symlinkSync("elsewhere.json", join(home, "package.json"));

  expectRefusal([], "already has package.json");
});

it("refuses a file where it needs a folder", () => {
  write("test", "mine");

  expectRefusal([], "test is not a folder");
  expectRefusal(["test/below"], "test is not a folder");
});

it("takes back what it wrote when a write fails", () => {
  const command = 'ulimit -f 1; trap "" XFSZ; exec "$0" "$1" init new/chain';
  const bin = `${WORKSPACE}/packages/cli/bin/subsembly.js`;
  const { status, stderr } = spawnSync("bash", ["-c", command, process.execPath, bin], {
    cwd: home,
  });

  expect([status, String(stderr)]).toEqual([1, expect.stringContaining("EFBIG")]);
  expect(listing()).toEqual([]);
});

it("keeps the README and .gitignore of a new repository", () => {
  write("README.md", "mine");
  write(".gitignore", "mine");

  expect(init().stdout).toContain("Kept your own README.md");
  expect([read("README.md"), read(".gitignore")]).toEqual(["mine", "mine"]);
  expect(listing()).toContain("subsembly.config.ts");
});

it("names the tarball that is missing", () => {
  expectRefusal(["chain", "--tarballs", "nowhere"], "There is no subsembly-chain-");
});

it("gives a pallet made from tarballs a peer range that can be published", () => {
  for (const { manifest } of packages()) {
    write(`${manifest.name.replace("@subsembly/", "subsembly-")}-${manifest.version}.tgz`, "");
  }
  init("scores", "--pallet", "--tarballs", home);

  const { peerDependencies, devDependencies } = JSON.parse(read("scores/package.json"));
  expect(peerDependencies).toEqual({ "@subsembly/core-support": expect.stringMatching(/^\^\d/) });
  expect(listing()).toContain(devDependencies["@subsembly/host"].replace("file:", "scores/"));
  expect(read("scores/package.json") + read("scores/pnpm-workspace.yaml")).not.toContain(home);
});
