import { expect, test } from "vitest";
import { toHex, toUtf8 } from "../src/bytes.js";
import { buildGenesis, presetChainSpec } from "../src/index.js";
import { Reader, encodeBytes } from "../src/scale.js";
import { encodeVersion } from "../src/version.js";
import { compile, entry, HEAP_BASE, importing, MEMORY, span, withSection } from "./kit.js";

const DEFAULTS = encodeBytes(toUtf8('{"a": {"kept": 1, "patched": 2}}'));
const INPUT = `(i64.or (i64.extend_i32_u (local.get $at)) (i64.shl (i64.extend_i32_u (local.get $length)) (i64.const 32)))`;
const EXPORTS = {
  create_default_config: span(8, DEFAULTS.length),
  // It stores its input under "k", and returns `Ok`.
  build_config: `(call $storage_set ${span(0, 1)} ${INPUT}) ${span(1, 1)}`,
};

function codeWith(...names) {
  const data = `(data (i32.const 0) "k") (data (i32.const 8) "${toHex(DEFAULTS).replace(/../g, "\\$&")}")`;
  const entries = names.map((name) => entry(`GenesisBuilder_${name}`, EXPORTS[name]));
  const version = encodeVersion({
    specName: "old",
    implName: "old",
    authoringVersion: 1,
    specVersion: 1,
    implVersion: 1,
    apis: [["0xfbc577b9d747efd6", 1]],
    transactionVersion: 1,
    systemVersion: 1,
  });
  const wasm = compile(importing("storage_set") + MEMORY + HEAP_BASE + data + entries.join(""));
  return withSection(wasm, "runtime_version", toHex(version));
}

const code = codeWith("create_default_config", "build_config");
const json = '{"a": {"patched": 3}}';

test.for([
  ["patch", { a: { kept: 1, patched: 3 } }],
  ["config", { a: { patched: 3 } }],
])("a runtime from before presets builds a genesis from a %s", ([type, expected]) => {
  const given = buildGenesis({ code, genesis: { type, json } }).get(toUtf8("k"));
  expect(JSON.parse(new Reader(given).string())).toEqual(expected);
});

test("such a runtime has no preset", () => {
  expect(() => presetChainSpec(code, "development")).toThrow(
    'no preset "development". It has none.',
  );
});

test("a runtime with neither form of the API needs a raw spec", () => {
  expect(() => buildGenesis({ code: codeWith(), genesis: { type: "patch", json } })).toThrow(
    "has no get_preset, so it needs a raw chain spec",
  );
});
