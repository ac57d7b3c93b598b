import { readFileSync } from "node:fs";
import { Template } from "@subsembly/test-support/calls";
import { hex, startChain, storageKey } from "@subsembly/test-support/node/chain";
import { TEMPLATE } from "@subsembly/test-support/projects";
import { expect, inject, test } from "vitest";
import { rawSpec } from "./support/specs.js";

const CODE = "0x3a636f6465";
/** As AssemblyScript stores a string. */
const wide = (text) => [...text].join("\0");

/** A runtime with some text in its bytes replaced by other text of the same length. */
function respelt(file, from, to) {
  const text = readFileSync(file, "latin1");
  expect(text.includes(from)).toBe(true);
  return hex(Buffer.from(text.replaceAll(from, to), "latin1"));
}

test("a substitute runs on its block's state and later ones, while the specVersion is the same", async () => {
  const codeSubstitutes = {
    1: hex(readFileSync(inject("probe"))),
    2: respelt(TEMPLATE, "NoneValue", "NotAValue"),
  };
  const chain = await rawSpec({ codeSubstitutes });
  const { rpc, wallet, lines } = await startChain({ chain, wasm: undefined });

  for (let left = 3; left > 0; left--) await wallet.send(Template.cause_error());

  expect(lines.slice(-4).map((line) => line.replace(/ 0x\S+ /, ""))).toEqual([
    "#1 Template.cause_error: Template.NoneValue",
    "#2 Template.cause_error: Template.NoneValue",
    "The runtime is now solochain-template-runtime 100, as substituted from block #2",
    "#3 Template.cause_error: Template.NotAValue",
  ]);
  const metadataAt = async (number) =>
    rpc.call("state_getMetadata", await rpc.call("chain_getBlockHash", number));
  expect(await metadataAt(1)).toBe(await metadataAt(0));
  expect(await metadataAt(2)).not.toBe(await metadataAt(1));
  expect(await rpc.call("state_getStorage", CODE)).toBe(hex(readFileSync(TEMPLATE)));

  const given = await startChain({ chain });
  expect(given.lines[0]).toBe(
    "The chain's codeSubstitutes are ignored, since it is given other code.",
  );
});

test("a substitute that is not a runtime is refused by name", async () => {
  const chain = await rawSpec({ codeSubstitutes: { 7: "0x00" } });
  await expect(startChain({ chain, wasm: undefined })).rejects.toThrow(
    /spec.json: codeSubstitutes.7 is not a runtime/,
  );
});

test.for([
  {
    what: "a hook traps",
    top: () => ({
      [CODE]: hex(readFileSync(inject("probe"))),
      [storageKey("Probe.Sabotage")]: "0x01",
    }),
    cause: /Core_initialize_block trapped.*The probe spoils this block/s,
  },
  {
    what: "it wants an inherent that the node lacks",
    top: () => ({ [CODE]: respelt(TEMPLATE, wide("timstap0"), wide("parachn0")) }),
    cause: /BlockBuilder_\w+ trapped/,
  },
  {
    what: "it calls a function that the host lacks",
    top: () => ({
      [CODE]: respelt(TEMPLATE, "ext_storage_root_version_2", "ext_storage_root_version_9"),
    }),
    cause: /ext_storage_root_version_9/,
  },
])("the start says that no block can be made if $what", async ({ top, cause }) => {
  const { wallet, lines } = await startChain({
    chain: await rawSpec({ top: top() }),
    wasm: undefined,
  });

  expect(lines).toContain("Blocks    none can be made");
  expect(lines.find((line) => line.startsWith("No block can be made: "))).toMatch(cause);
  expect(await wallet.height()).toBe(0);
});

test("a client chooses which of the runtime's logs are printed", async () => {
  const { rpc, wallet, lines } = await startChain({ wasm: inject("probe") });
  const levelsAfter = async (...request) => {
    await rpc.call(...request);
    lines.length = 0;
    // Probe.add(1)
    await wallet.send(Uint8Array.of(8, 0, 1, 0, 0, 0));
    return lines.flatMap((line) => /^\[(\w+) runtime::probe]/.exec(line)?.[1] ?? []);
  };

  expect(await levelsAfter("dev_setRuntimeLogLevel", 4)).toEqual(["info", "debug"]);
  expect(await levelsAfter("dev_setRuntimeLogLevel", 0)).toEqual([]);
  expect(await levelsAfter("system_addLogFilter", "sync=trace")).toEqual([]);
  expect(await levelsAfter("system_addLogFilter", "warn,runtime=debug")).toEqual(["info", "debug"]);
  expect(await levelsAfter("system_resetLogFilter")).toEqual(["info"]);
  await expect(rpc.call("system_addLogFilter", "runtime=loud")).rejects.toMatchObject({
    code: -32602,
  });
  await expect(rpc.call("dev_setRuntimeLogLevel", 6)).rejects.toMatchObject({ code: -32602 });
});
