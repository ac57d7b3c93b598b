import { readFileSync } from "node:fs";
import { KITCHENSINK, TEMPLATE } from "@subsembly/test-support/projects";
import { test, expect } from "vitest";
import { startNode } from "../src/nodes.js";
import { NODE } from "../src/paths.js";
import { pairOf } from "../src/peer.js";
import { run, Site } from "../src/site.js";
import { startTwin } from "../src/twin.js";

const site = new Site("genesis");
const balances = [[pairOf("//Ann").address, `${2n ** 100n + 1n}`]];
const patch = site.file("patch.json", JSON.stringify({ balances: { balances } }));

test.for([
  ["template", TEMPLATE],
  ["kitchensink", KITCHENSINK],
])(
  "1. the node builds the %s's genesis from the plain spec, as the raw one has it",
  async ([name, wasm], { annotate }) => {
    const args = ["--wasm", wasm, "--preset", "local_testnet", "--patch", patch];
    const plain = await site.spec(`${name}-plain.json`, ...args);
    const raw = await site.spec(`${name}-raw.json`, ...args, "--raw");
    const genesisOf = (text: string) => JSON.parse(text).genesis;
    expect(genesisOf(readFileSync(plain, "utf8"))).toHaveProperty("runtimeGenesis.patch");

    const base = ["--base-path", site.file(name)];
    const built = await run(NODE, ["build-spec", "--chain", plain, "--raw", ...base]);
    expect(genesisOf(built.stdout)).toEqual(genesisOf(readFileSync(raw, "utf8")));

    const ours = await (await startTwin(site, raw)).call("chain_getBlockHash", 0);
    for (const [form, spec] of Object.entries({ plain, raw })) {
      const { peer, stop } = await startNode(site, `${name}-${form}`, spec);
      expect(await peer.hashAt(0), form).toBe(ours);
      await peer.disconnect();
      await stop();
    }
    await annotate(`Genesis ${ours}`);
  },
);
