import { truncateSync } from "node:fs";
import { encodeAddress } from "@polkadot/util-crypto";
import { describe, expect, it } from "vitest";
import { withChain } from "./support/chain.js";
import { failureOf, outputOf, scratch } from "./support/cli.js";
import { ALICE, BOB, RUNTIMES, TEMPLATE, wasmOf } from "./support/fixtures.js";

const file = scratch();
const BIG = "1000000000000000000001";
const balances = (amount: string, account = BOB) =>
  `{\n  "balances": { "balances": [["${account}", ${amount}]] }\n}\n`;
const patched = (wasm: string, content: string | Uint8Array) => [
  "spec",
  "--wasm",
  wasm,
  "--patch",
  file("my patch.json", content),
];
const refusalOf = async (wasm: string, content: string | Uint8Array) =>
  (await failureOf(...patched(wasm, content))).replace(`${file("my patch.json")}: `, "");

const SAVED: [string, (text: string) => string | Uint8Array][] = [
  ["a BOM", (text) => `\uFEFF${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  [
    "UTF-16, as PowerShell writes",
    (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  ],
  ["big-endian UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  [
    "upper-case hex",
    (text) => text.replace(/"0x\w*"/g, (hex) => hex.toUpperCase().replace("X", "x")),
  ],
  ["upper-case hex and 0X", (text) => text.replace(/"0x\w*"/g, (hex) => hex.toUpperCase())],
];

describe.each(SAVED)("a file with %s", (_, save) => {
  it("gives the result of a clean one, as a patch, a plain spec and a raw spec", async () => {
    const patch = balances(BIG).replace(
      "{\n",
      '{\n  "ledger": { "motto": "größer", "seal": "0xabcd" },\n',
    );
    const plain = await outputOf(...patched(wasmOf("before"), patch));
    const raw = await outputOf("spec", "--chain", file("clean.json", plain), "--raw");
    expect(await outputOf(...patched(wasmOf("before"), save(patch)))).toBe(plain);
    expect(await outputOf("spec", "--chain", file("plain.json", save(plain)), "--raw")).toBe(raw);
    expect(await outputOf("spec", "--chain", file("raw.json", save(raw)))).toBe(raw);
  });
});

it("keeps a balance above 2^53 exact, from a patch to a client", async () => {
  const plain = file("plain.json", await outputOf(...patched(TEMPLATE, balances(`"${BIG}"`))));
  const chain = file("raw.json", await outputOf("spec", "--chain", plain, "--raw"));
  const account = await withChain({ chain }, (api) => api.query.system.account(BOB));
  expect(account.data.free.toString()).toBe(BIG);
});

describe.each(RUNTIMES)("a patch for %s", (_, wasm) => {
  it.each([
    [`"${BIG}"`, BIG],
    [`"0x${BigInt(BIG).toString(16)}"`, BIG],
    ["1e+21", "1000000000000000000000"],
    ["1.25E21", "1250000000000000000000"],
    ["5000000000.0", "5000000000"],
  ])("may write a balance as %s", async (written, digits) => {
    const text = await outputOf(...patched(wasm, balances(written)));
    expect(text).toContain(` ${digits}\n`);
    expect(text).toBe(await outputOf(...patched(wasm, balances(digits))));
  });

  it("may write a fixed-point value, which the runtime takes in quotes, as a number", async () => {
    const text = await outputOf(...patched(wasm, `{"transactionPayment": {"multiplier": ${BIG}}}`));
    expect(text).toContain(`"multiplier": "${BIG}"`);
  });

  it("may mix numbers and strings in a list too long to try one by one", async () => {
    const list = (quote: (at: number) => string) =>
      Array.from({ length: 400 }, (_, at) => {
        const key = Buffer.alloc(32, 1);
        key.writeUInt16LE(at);
        return `["${encodeAddress(key)}", ${quote(at)}${BIG}${quote(at)}]`;
      });
    const run = (quote: (at: number) => string) =>
      outputOf(...patched(wasm, `{"balances": {"balances": [${list(quote)}]}}`));
    expect(await run((at) => (at % 7 === 0 ? "" : '"'))).toBe(await run(() => ""));
  });

  it.each([0, 2, 1284, 12_345])("may give an address the prefix %i", async (prefix) => {
    const text = (account: string) =>
      balances(BIG, account).replace("{\n", `{"sudo": {"key": "${account}"},`);
    expect(await outputOf(...patched(wasm, text(encodeAddress(BOB, prefix))))).toBe(
      await outputOf(...patched(wasm, text(BOB))),
    );
  });

  it.each([
    [balances("1.5"), "balances.balances[0][1]: "],
    [balances("-1"), "balances.balances[0][1]: "],
    [balances('"1,000"'), "balances.balances[0][1]: "],
    [balances('"5000000000.000"'), "balances.balances[0][1]: "],
    [balances(`"${2n ** 128n}"`), "balances.balances[0][1]: "],
    [
      balances("1.2345678901234568e+21"),
      "balances.balances[0][1]: 1.2345678901234568e+21 looks rounded",
    ],
    [balances(BIG, BOB.replace("F", "G")), "balances.balances[0][0]: not an SS58 address"],
    [`{"aura": {"authorities": ["${ALICE}", "Bob"]}}`, "aura.authorities[1]: not an SS58 address"],
    ['{"sudo": {"key": "Bob"}}', "sudo.key: not an SS58 address"],
    ['{"sudo": {"key": 5}}', "sudo.key: "],
    ['{"sudo": {"keys": "5"}}', "sudo.keys: unknown field"],
    ['{"balance": {"balances": []}}', "balance: unknown field"],
    ['{\r\n  "sudo": {\r\n    "key": null,\r\n  }\r\n}', "Line 4, column 3: "],
    ["[]", "expected an object"],
    ["", "Line 1, column 1: "],
  ])("%j is refused with its place", async (text, start) => {
    const message = await refusalOf(wasm, text);
    expect(message.slice(0, start.length), message).toBe(start);
    expect(message).not.toMatch(/line \d/);
  });
});

describe("text in a patch", () => {
  it.each([BIG, "0xABCD", encodeAddress(BOB, 0)])("stays text when it is %s", async (motto) => {
    const patch = balances(`"${BIG}"`).replace("{\n", `{"ledger": {"motto": "${motto}"},`);
    expect(await outputOf(...patched(wasmOf("before"), patch))).toContain(`"motto": "${motto}"`);
  });

  it.each(["motto", "seal"])("is never made from a number, for the %s", async (field) => {
    expect(await refusalOf(wasmOf("before"), `{"ledger": {"${field}": 1234}}`)).toMatch(
      `ledger.${field}: expected`,
    );
  });
});

describe("a limit", () => {
  it("holds for nesting", async () => {
    const deep = `{"sudo": ${"[".repeat(100_000)}${"]".repeat(100_000)}}`;
    expect(await refusalOf(TEMPLATE, deep)).toContain("more than 128 levels");
  });

  it("holds for the size of a patch and of a spec", async () => {
    const huge = file("huge.json", "");
    truncateSync(huge, 256 * 1024 * 1024 + 1);
    expect(await failureOf("spec", "--wasm", TEMPLATE, "--patch", huge)).toContain(
      "larger than 33554432 bytes",
    );
    expect(await failureOf("inspect", huge)).toContain("larger than 268435456 bytes");
  });
});

it.each([
  [{ name: 5 }, "name: expected a string"],
  [{ id: "../up" }, "id: expected a name"],
  [{ protocolId: 5 }, "protocolId: expected a string"],
  [{ properties: { tokenDecimals: [12, "n/a"] } }, "properties.tokenDecimals[1]: expected a whole"],
  [{ bootNodes: ["localhost"] }, "bootNodes[0]: expected an address"],
  [{ genesis: { raw: { top: { "0x00": "0x1" } } } }, "genesis.raw.top.0x00: expected bytes in hex"],
])("a spec with %j is refused with the path", async (fields, cause) => {
  const spec = JSON.parse(await outputOf("spec", "--wasm", TEMPLATE, "--raw"));
  const path = file("wrong.json", JSON.stringify({ ...spec, ...fields }));
  expect(await failureOf("spec", "--chain", path)).toContain(`${path}: ${cause}`);
});

it("a spec's properties may be in any order, with their numbers in quotes", async () => {
  const clean = await outputOf("spec", "--wasm", TEMPLATE, "--token-decimals", "12", "--raw");
  const spec = { ...JSON.parse(clean), properties: { tokenDecimals: "12", ss58Format: "42" } };
  expect(await outputOf("spec", "--chain", file("quoted.json", JSON.stringify(spec)))).toBe(clean);
});
