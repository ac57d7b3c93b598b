// Follows docs/network.md. Each machine is a folder, and its node is kept to loopback.
import { cpSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { TEMPLATE } from "@subsembly/test-support/projects";
import { expect, test } from "vitest";
import { expectCleanLogs } from "../src/logs.js";
import { freePort, localFlags, rpcUrlOf, untilLogged } from "../src/nodes.js";
import { NODE, PACKAGE, ROOT } from "../src/paths.js";
import { finalizedOnAll, Peer } from "../src/peer.js";
import { run, Site } from "../src/site.js";

const site = new Site("guide");
const MACHINES = ["one", "two", "third"];
const env = {
  ...process.env,
  SUBSTRATE_NODE: NODE,
  PATH: `${join(PACKAGE, "node_modules/.bin")}:${process.env.PATH}`,
};

/** What the reader is told to copy. */
const COPIES = [
  ["one/public.txt", "project/one.txt"],
  ["two/public.txt", "project/two.txt"],
  ...MACHINES.map((name) => ["project/my-chain.json", `${name}/my-chain.json`]),
  ...MACHINES.slice(1).map((name) => ["one/boot-node.txt", `${name}/boot-node.txt`]),
].map((pair) => pair.map((path) => site.file(path)));

test("the guide starts a network on one machine, and one on three", async () => {
  for (const name of MACHINES) mkdirSync(site.file(name));
  cpSync(TEMPLATE, site.file("project/build/runtime.wasm"));
  const bootPort = await freePort();
  const guide = readFileSync(join(ROOT, "docs/network.md"), "utf8").replaceAll(
    "/ip4/192.0.2.1/tcp/30333",
    `/ip4/127.0.0.1/tcp/${bootPort}`,
  );
  const printed = site.file("network.txt");
  const peers: Peer[] = [];
  let network;

  for (const [, language, marks, code] of guide.matchAll(/^```(\w+) ?(.*)\n([^]*?)\n```$/gm)) {
    if (marks.startsWith("file=")) site.file(`project/${marks.slice(5)}`, code);
    if (language !== "sh") continue;
    expect(code).not.toMatch(/\/(ip4\/(?!127\.0\.0\.1\/)|ip6|dns)/);
    for (const name of /on=(\S+)/.exec(marks)?.[1].split(",") ?? ["project"]) {
      const options = { cwd: site.file(name), env };
      const keep = (output: string, flags: string[]) =>
        site.start("bash", ["-c", `exec ${code} "$@"`, "bash", ...flags], output, options);
      if (!marks.startsWith("stays")) {
        const { stderr } = await run("bash", ["-e", "-o", "pipefail", "-c", code], options);
        expect(stderr).not.toContain("Warning");
      } else if (name === "project") {
        network = keep(printed, ["--port", "0"]);
      } else {
        const log = site.file(`${name}.log`);
        const node = keep(log, localFlags(name === "one" ? bootPort : 0));
        peers.push(await Peer.connect(site, await rpcUrlOf(node, log)));
      }
    }
    for (const [from, to] of COPIES) if (existsSync(from)) cpSync(from, to);
  }

  expect(peers).toHaveLength(3);
  await finalizedOnAll(peers, 2);
  expectCleanLogs(site, 3);

  await untilLogged(network, printed, "Finalized");
  const output = () => readFileSync(printed, "utf8");
  for (const row of ["node-1 +validator", "node-2 +validator", "node-3 +full"]) {
    await expect.poll(output).toMatch(new RegExp(`^${row} +ws:\\S+ +2 +#\\d+ +#[1-9]`, "m"));
  }
  expect(await network.stop("SIGINT")).toBe(0);
  expect(existsSync(/^Spec +(.*)/m.exec(output())![1])).toBe(false);
});
