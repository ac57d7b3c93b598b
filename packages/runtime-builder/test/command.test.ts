import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readRuntimeVersion } from "@subsembly/host";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { refusalOf } from "./support/mistakes.js";
import { Project, withProject } from "./support/project.js";
import { inCall, inConfig, inPallet, PALLET, SAMPLE } from "./support/sample.js";

function subsembly(project: Project, ...args: string[]) {
  const bin = project.path("node_modules/@subsembly/cli/bin/subsembly.js");
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    cwd: project.directory,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

describe("the subsembly command", () => {
  let project: Project;
  let first: ReturnType<typeof subsembly>;

  const build = () =>
    readdirSync(project.path("build"), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name))
      .map((file) => [file, readFileSync(file, "base64")]);

  beforeAll(() => {
    project = new Project(SAMPLE);
    first = subsembly(project, "compile", "--no-optimize");
  });
  afterAll(() => project.remove());

  it("writes the Wasm, and says where", () => {
    const wasm = readFileSync(project.path("build/runtime.wasm"));
    expect(first.status).toBe(0);
    expect(first.stdout).toContain(
      `build/runtime.wasm (${wasm.length.toLocaleString("en")} bytes)`,
    );
    expect(readRuntimeVersion(wasm).specName).toBe("sample");
  });

  it("prints the build's warnings, and nothing else, on stderr", () => {
    expect(first.stderr).toContain("subsembly.config.ts:7:5 - warning not-strict: Scores is");
    expect(first.stderr).toMatch(/^(?:\S+ - warning not-strict: .+\n\n.+\n.+\n\nFix: .+\n\n)+$/);
  });

  it("prints a fragment's warnings on stderr, and still writes it", () =>
    withProject({ "index.ts": inPallet({ "/** @call_index 0 */": "" })[PALLET] }, (pallet) => {
      const { status, stdout, stderr } = subsembly(pallet, "fragment");
      expect([status, stdout]).toEqual([0, "Wrote fragment.json\n"]);
      expect(stderr).toMatch(/^index.ts:26:10 - warning call-index-missing: /);
    }));

  it("prints a mistake's message alone on stderr, exits with 1, and keeps the last build", async () => {
    const before = build();
    project.write({ ...SAMPLE, ...inConfig({ "index: 1": "index: 0" }) });
    const { message } = await refusalOf(() => project.compile());
    expect(subsembly(project, "compile")).toEqual({
      status: 1,
      stdout: "",
      stderr: `${message}\n`,
    });
    expect(build()).toEqual(before);
  });

  it("keeps the last build when the compiler refuses code that was generated anew", async () => {
    const before = build();
    project.write({ ...SAMPLE, ...inConfig({ "Scores:": "Points:" }), ...inCall("missing();") });
    const error = await refusalOf(() => project.compile());
    expect(error).toMatchObject({ code: "compile", file: PALLET, line: 27, column: 5 });
    expect(build()).toEqual(before);
  });

  it("names the config when the folder does not exist", () => {
    const { status, stderr } = subsembly(project, "compile", "elsewhere");
    expect(status).toBe(1);
    expect(stderr).toMatch(/^\S*subsembly.config.ts:1:1 - error config-missing: .*\nFix: .*\n$/);
  });

  it("exits with 2 on an unknown option, and suggests the near one", () => {
    const { status, stderr } = subsembly(project, "compile", "--no-optimise");
    expect(status).toBe(2);
    expect(stderr).toContain("--no-optimize");
  });

  it("lists its commands under --help", () => {
    const { status, stdout } = subsembly(project, "--help");
    expect(status).toBe(0);
    expect(stdout).toMatch(/^ +compile [^]*^ +fragment /m);
  });

  it("writes a pallet's fragment, and keeps it after a mistake", () =>
    withProject({ "index.ts": SAMPLE[PALLET] }, (pallet) => {
      expect(subsembly(pallet, "fragment")).toEqual({
        status: 0,
        stdout: "Wrote fragment.json\n",
        stderr: "",
      });
      const before = readFileSync(pallet.path("fragment.json"), "utf8");
      pallet.write({ "index.ts": inCall("Date.now();")[PALLET] });
      const { status, stderr } = subsembly(pallet, "fragment");
      expect(status).toBe(1);
      expect(stderr).toMatch(/^index.ts:27:5 - error clock: /);
      expect(readFileSync(pallet.path("fragment.json"), "utf8")).toBe(before);
    }));
});
