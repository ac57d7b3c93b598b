// Nx replays a task's result until one of its inputs changes, so an input that it lacks hides a fault.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { readNxJson } from "nx/src/config/nx-json";
import { HashPlanInspector } from "nx/src/hasher/hash-plan-inspector";
import { createProjectGraphAsync } from "nx/src/project-graph/project-graph";
import { describe, expect, it } from "vitest";
import { layerOf, tagsOf } from "../eslint/layers.js";
import { packages, readManifest, WORKSPACE } from "../release/workspace.js";

const read = (file) => readFileSync(join(WORKSPACE, file), "utf8");
const found = (text, pattern) => [...new Set([...text.matchAll(pattern)].map(([, it]) => it))];
const list = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
const files = execFileSync("git", list, { cwd: WORKSPACE, encoding: "utf8" })
  .split("\0")
  .filter((file) => file && existsSync(join(WORKSPACE, file)));

const graph = await createProjectGraphAsync();
const inspector = new HashPlanInspector(graph, WORKSPACE, readNxJson(WORKSPACE));
await inspector.init();

const projects = Object.values(graph.nodes).map(({ name, data }) => ({ ...data, name }));
const projectOf = (file) =>
  projects
    .filter(({ root }) => file.startsWith(`${root}/`))
    .sort((left, right) => right.root.length - left.root.length)[0];
const filesOf = (project) => files.filter((file) => projectOf(file) === project);
const cachedTests = projects.filter(({ targets }) => targets?.test?.cache);

/** Those of these files and variables that Nx does not hash for the task. */
function unknownTo(project: string, target: string, wanted: string[]) {
  const tasks = inspector.inspectTaskInputs({ project, target }, {}, {}, true);
  const { files, environment } = tasks[`${project}:${target}`];
  const known = new Set([...files, ...environment]);
  return wanted.filter((each) => !known.has(each));
}

describe("the layers", () => {
  it.each(packages())("hold $manifest.name above all that it needs", ({ directory, manifest }) => {
    const folder = basename(directory);
    expect(layerOf(folder), "its layer").toBeTypeOf("number");
    expect(tagsOf(folder).includes("pallet")).toBe(folder.startsWith("pallet-"));
    const notBelow = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
      .filter((name) => name.startsWith("@subsembly/"))
      .filter((name) => !(layerOf(basename(name)) < layerOf(folder)));
    expect(notBelow).toEqual([]);
  });

  it("leave no cycle among the projects, tests included", () => {
    const cleared = new Set();
    const visit = (name, path) => {
      expect(path, "a cycle").not.toContain(name);
      if (cleared.has(name) || !graph.nodes[name]) return;
      for (const { target } of graph.dependencies[name]) visit(target, [...path, name]);
      cleared.add(name);
    };
    for (const { name } of projects) visit(name, []);
  });
});

describe("where tests stand", () => {
  const tests = files.filter((file) => /\.(test|spec)\.ts$/.test(file) && !/templates/.test(file));

  it("is in each package", () => {
    const bare = packages()
      .map(({ directory }) => `packages/${basename(directory)}/test/`)
      .filter((folder) => !tests.some((file) => file.startsWith(folder)));
    expect(bare).toEqual([]);
  });

  it("is under tests/ only for what crosses packages", () => {
    const folders = files.filter((file) => file.startsWith("tests/")).map((it) => it.split("/")[1]);
    expect([...new Set(folders)].sort()).toEqual(["bench", "conformance", "network", "release"]);
  });

  it("is in a project that `pnpm test` runs, unless they need a stock node", () => {
    const idle = tests.filter((file) => !projectOf(file)?.targets?.test);
    expect(idle.filter((file) => !file.startsWith("tests/network/"))).toEqual([]);
  });

  it("makes no suite run twice", () => {
    const twice = projects.filter(
      ({ root, targets }) => targets?.test && projects.some((it) => it.root === `${root}/test`),
    );
    expect(twice.map(({ name }) => name)).toEqual([]);
  });
});

// Mend a failure here with `nx.namedInputs.readByTests`, in that project's package.json.
describe.each(cachedTests)("the inputs of $name:test", (project) => {
  const own = filesOf(project).filter((file) => file.includes("/test/") || /^tests/.test(file));
  const code = own
    .filter((file) => /\.[jt]s$/.test(file) && !/\/(assembly|golden)\//.test(file))
    .map((file) => read(file).replace(/^\s*(\/\/|\/?\*).*$/gm, ""))
    .join("\n");
  const unknown = (wanted) => unknownTo(project.name, "test", wanted);

  it("have its own tests and fixtures", () => {
    expect(own.length).toBeGreaterThan(0);
    expect(unknown(own)).toEqual([]);
  });

  it("have each page of the docs that it names", () => {
    const pages = found(code, /([\w-]+\.md)\b/g).map((name) => `docs/${name}`);
    expect(unknown(pages.filter((page) => files.includes(page)))).toEqual([]);
  });

  it("have each variable of the environment that it reads", () => {
    const names = [
      ...found(code, /process\.env\.([A-Z_]+)/g),
      ...(found(code, /\{([^{}]*)\} = (?:process\.)?env\b/g)
        .join()
        .match(/[A-Z_]{2,}/g) ?? []),
    ];
    const ofTheMachine = ["INIT_CWD", "NO_COLOR", "FORCE_COLOR", "PATH", "TERM"];
    const setByTests = found(code, /(?:stubEnv\("|\b(?=\w+: ))([A-Z_]+)/g);
    const given = names.filter((name) => ![...ofTheMachine, ...setByTests].includes(name));
    expect(unknown(given)).toEqual([]);
  });
});

describe("Nx knows", () => {
  it("each tool that a cached script runs", () => {
    const tasks = projects.flatMap(({ name, root, targets = {} }) =>
      Object.keys(targets)
        .filter((target) => targets[target].cache)
        .map((target) => {
          const owner = root.replace(/\/test$/, "");
          const script = readManifest(join(WORKSPACE, owner)).scripts[target];
          const tools = found(script, /(\.\.\/\S+)/g).map((path) => posix.join(owner, path));
          return { tools, missing: tools.length > 0 ? unknownTo(name, target, tools) : [] };
        }),
    );
    expect(tasks.flatMap(({ tools }) => tools)).toContain("tools/release/write-versions.js");
    expect(tasks.flatMap(({ missing }) => missing)).toEqual([]);
  });

  it("each file that the references quote", () => {
    const pages = readdirSync(join(WORKSPACE, "docs")).filter((name) => name.endsWith(".md"));
    const quoted = pages.flatMap((name) => found(read(`docs/${name}`), /^```\w+ from=(\S+)/gm));
    expect(quoted.length).toBeGreaterThan(0);
    expect(unknownTo("@subsembly/runtime-builder-tests", "test", quoted)).toEqual([]);
  });

  it.each([
    ["cli", "build", "packages/cli/templates/"],
    ["cli", "build", "packages/pallet-nicks/package.json"],
    ["cli-tests", "test", "packages/cli/vitest.config.js"],
    ["compiler-tests", "test", "tests/conformance/frame-vectors/01-empty-blocks.json"],
    ["conformance-tests", "test", "tests/conformance/frame-vectors/"],
    ["core-codec-tests", "test", "tools/as-pect/"],
    ["core-codec-tests", "test", "tools/vitest/"],
    ["core-system-tests", "test", "tools/test-support/assembly/"],
    ["dev-node-tests", "test", "apps/node-template-runtime/assembly/"],
    ["pallet-aura", "test", "tools/vitest/"],
    ["tools", "test", "eslint.config.js"],
    ["tools", "test", "packages/host/package.json"],
  ])("that %s:%s reads %s", (name, target, start) => {
    const wanted = files.filter((file) => file.startsWith(start));
    expect(wanted.length).toBeGreaterThan(0);
    expect(unknownTo(`@subsembly/${name}`, target, wanted)).toEqual([]);
  });

  it.each([
    ["host", "test", "docs/cli.md"],
    ["cli", "build", "packages/cli/test/guides.test.ts"],
  ])("that %s:%s does not read %s", (name, target, file) => {
    expect(files).toContain(file);
    expect(unknownTo(`@subsembly/${name}`, target, [file])).toEqual([file]);
  });
});
