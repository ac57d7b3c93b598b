import { readFileSync } from "node:fs";
import { stringCamelCase, u8aToHex } from "@polkadot/util";
import { blake2AsHex } from "@polkadot/util-crypto";
import { describe, expect, it } from "vitest";
import { withChain } from "./support/chain.js";
import { failureOf, outputOf, scratch } from "./support/cli.js";
import { RUNTIMES, TEMPLATE } from "./support/fixtures.js";

const file = scratch();
const inspect = async (...args: string[]) =>
  JSON.parse(await outputOf("inspect", ...args, "--json"));

/** A blob as nodes unpack it: their mark, then a zstd frame, here of blocks that are stored as they are. */
function compressed(wasm: Buffer) {
  const parts = [Buffer.from("52bc537646db8e0528b52ffd0058", "hex")];
  for (let at = 0; at < wasm.length; at += 65_536) {
    const [block, header] = [wasm.subarray(at, at + 65_536), Buffer.alloc(3)];
    header.writeUIntLE(block.length * 8 + Number(at + block.length === wasm.length), 0, 3);
    parts.push(header, block);
  }
  return Buffer.concat(parts);
}

it.each(RUNTIMES)("reports of %s what polkadot.js sees", async (_, wasm) => {
  const report = await inspect(wasm);
  expect(report.code).toMatchObject({
    size: readFileSync(wasm).length,
    hash: blake2AsHex(readFileSync(wasm)),
  });
  await withChain({ wasm }, async (api) => {
    const { systemVersion, ...version } = report.version;
    expect(api.runtimeVersion.toJSON()).toMatchObject({ ...version, stateVersion: systemVersion });
    expect(report.pallets.map(({ name }) => name)).toEqual(
      api.runtimeMetadata.asLatest.pallets.map(({ name }) => name.toString()),
    );
    for (const { name, index, calls, storage, constants } of report.pallets) {
      const [tx, query, consts] = [api.tx, api.query, api.consts].map(
        (all) => all[stringCamelCase(name)] ?? {},
      );
      expect(
        calls.map((call) => [stringCamelCase(call.name), index, call.index, call.fields.length]),
      ).toEqual(
        Object.entries(tx).map(([key, { callIndex, meta }]) => [
          key,
          ...callIndex,
          meta.args.length,
        ]),
      );
      expect(["palletVersion", ...storage.map((item) => stringCamelCase(item.name))]).toEqual(
        storage.length > 0 ? Object.keys(query) : ["palletVersion"],
      );
      for (const constant of constants.filter(({ type }) => /^u\d+$/.test(type))) {
        expect(String(constant.value)).toBe(consts[stringCamelCase(constant.name)].toString());
      }
    }
  });
});

describe("the same runtime", () => {
  const wasm = readFileSync(TEMPLATE);
  it.each([
    ["compressed", async () => compressed(wasm), { code: { compressed: true } }],
    [
      "in hex, in UTF-16",
      async () => Buffer.from(`\uFEFF${u8aToHex(wasm)}\r\n`, "utf16le"),
      { spec: null },
    ],
    [
      "in a plain spec",
      () => outputOf("spec", "--wasm", TEMPLATE),
      { spec: { id: "dev", raw: false } },
    ],
    ["in a raw spec", () => outputOf("spec", "--wasm", TEMPLATE, "--raw"), { spec: { raw: true } }],
  ])("is found %s", async (_, make, facts) => {
    const { version, pallets } = await inspect(TEMPLATE);
    expect(await inspect(file("a runtime", await make()))).toMatchObject({
      version,
      pallets,
      ...facts,
    });
  });

  it.each([
    ["", "is empty"],
    ["hello", "is neither a runtime's Wasm nor a chain spec"],
    ["0x0061736d01zz", "character 13 is not a hex digit"],
    ['{"name": "x",\n"id": }', "Line 2, column 7"],
    [wasm.subarray(0, 5000), "damaged"],
  ])("is not found in a damaged file (%#)", async (content, cause) => {
    expect(await failureOf("inspect", file("damaged", content))).toContain(cause);
  });
});

it("prints a pallet for people, with every digit of a large number", async () => {
  const text = await outputOf("inspect", TEMPLATE, "--pallet", "system");
  expect(text).toContain("solochain-template-runtime, spec version 100, transaction version 1");
  expect(text).toContain("    2  set_code(code: Vec<u8>)\n");
  expect(text).toContain("    BlockHash: Twox64Concat(u32) -> H256\n");
  expect(text).toContain("proof_size: 18446744073709551615");
  expect(text).not.toContain("Balances");
});

it("lists the pallets when the one asked for is not there", async () => {
  expect(await failureOf("inspect", TEMPLATE, "--pallet", "Nicks")).toContain(
    "It has System, Timestamp, Aura",
  );
});
