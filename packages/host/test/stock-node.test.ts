// Holds the host functions to the results in `stock/recorded.json`, which the Polkadot SDK's executor
// gave (sc-executor 0.42.0 with sp-io 40.0.1, as in stable2503). With SUBSTRATE_NODE set to a node's
// binary, that node must give them too, and `vitest run -u` records a case that was added.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromHex, toHex } from "../src/bytes.js";
import { hostFunctions } from "../src/functions/index.js";
import { buildGenesis, parseChainSpec, Runtime, RuntimeTrapError } from "../src/index.js";
import { CASES, RAW } from "./stock/cases.js";
import { withStockNode } from "./stock/node.js";
import { resultsIn, scriptedRuntime } from "./stock/script.js";

const read = (name) => readFileSync(new URL(`stock/${name}`, import.meta.url), "utf8");
const SP_IO = read("sp-io-40.0.1.txt").trim().split(/\s+/);
const NAMES = Object.keys(CASES);
const { code, inputs } = scriptedRuntime(Object.values(CASES), SP_IO);
const spec = JSON.stringify({
  name: "Script",
  id: "script",
  bootNodes: [],
  genesis: { raw: { ...RAW, top: { ...RAW.top, "0x3a636f6465": `0x${toHex(code)}` } } },
});
const runtime = new Runtime(code);
const genesis = buildGenesis(parseChainSpec(spec), runtime);

test("the host has the 110 functions of sp-io 40.0.1, and the one that parachains add", () => {
  expect(SP_IO).toHaveLength(110);
  expect([...hostFunctions.keys()].sort()).toEqual(
    [...SP_IO, "ext_storage_proof_size_storage_proof_size_version_1"].sort(),
  );
});

test.for(NAMES)("%s gives what the SDK gave", (name) => {
  const at = NAMES.indexOf(name);
  const run = () => resultsIn(runtime.call(`case_${at}`, inputs[at], genesis).output);
  const recorded = JSON.parse(read("recorded.json"))[name];
  if (recorded === "trap") expect(run).toThrow(RuntimeTrapError);
  else expect(run()).toBe(recorded);
});

const binary = process.env.SUBSTRATE_NODE;

test.runIf(binary)("a stock node links all 110 by our types, and gives what is recorded", () =>
  withStockNode(binary, spec, async (ask) => {
    expect((await ask("chain_getHeader")).result.stateRoot).toBe(`0x${toHex(genesis.root())}`);
    const results = {};
    for (const [at, name] of NAMES.entries()) {
      const { result, error } = await ask("state_call", `case_${at}`, `0x${toHex(inputs[at])}`);
      if (error) expect(error.message, name).toContain("Execution aborted");
      results[name] = error ? "trap" : resultsIn(fromHex(result.slice(2)));
    }
    await expect(`${JSON.stringify(results, null, 2)}\n`).toMatchFileSnapshot(
      "stock/recorded.json",
    );
  }),
);
