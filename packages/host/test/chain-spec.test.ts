import { expect, test } from "vitest";
import { fromHex, toUtf8 } from "../src/bytes.js";
import { ChainSpecError, parseChainSpec } from "../src/index.js";

const specOf = (genesis, more = "") =>
  `{\n"name": "Zürich", "id": "z", ${more}\n"genesis": ${genesis}\n}`;
const plainOf = (patch, more?) =>
  specOf(`{"runtimeGenesis": {"code": "0x00ab", "patch": ${patch}}}`, more);
const rawOf = (top, more?) => specOf(`{"raw": {"top": ${top}, "childrenDefault": {}}}`, more);

test("numbers keep every digit", () => {
  const properties = '"properties": {"decimals": 12, "supply": 9007199254740993},';
  const plain = parseChainSpec(
    plainOf('{"free": 340282366920938463463374607431768211455}', properties),
  );
  const raw = parseChainSpec(rawOf('{"0x3a636f6465": "0x"}', properties));

  expect(plain.genesis).toEqual({
    type: "patch",
    json: '{\n  "free": 340282366920938463463374607431768211455\n}',
  });
  expect(plain.properties).toEqual({ decimals: 12, supply: 9007199254740993n });
  expect(raw.properties).toEqual(plain.properties);
});

test("a raw spec gives its code apart from its other entries", () => {
  expect(parseChainSpec(rawOf('{"0x3A636F6465": "0x00AB", "0x": "0x01"}'))).toMatchObject({
    name: "Zürich",
    chainType: "Live",
    code: fromHex("00ab"),
    genesis: { type: "raw", entries: [[fromHex(""), fromHex("01")]] },
  });
});

test("code substitutes are in the order of their blocks", () => {
  const substitutes = '"codeSubstitutes": {"+20": "0x02", "003": "0x01"},';
  expect(parseChainSpec(plainOf("{}", substitutes)).codeSubstitutes).toEqual([
    [3, fromHex("01")],
    [20, fromHex("02")],
  ]);
});

test("a raw genesis may be a pair of its two parts, as on a node", () => {
  const top = '{"0x3a636f6465": "0x00", "0x01": "0x02"}';
  expect(parseChainSpec(specOf(`{"raw": [${top}, {}]}`))).toEqual(parseChainSpec(rawOf(top)));
});

const CLEAN = plainOf('{"a": [1]}');
const utf16 = (text) => Buffer.from(text, "utf16le");

test.for([
  ["a byte-order mark", toUtf8(`\uFEFF${CLEAN}`)],
  ["CRLF", toUtf8(CLEAN.replaceAll("\n", "\r\n"))],
  ["UTF-16LE", utf16(`\uFEFF${CLEAN}`)],
  ["UTF-16BE", utf16(`\uFEFF${CLEAN}`).swap16()],
  ["UTF-16LE and no mark", utf16(CLEAN)],
  ["UTF-16BE and no mark", utf16(CLEAN).swap16()],
  ["upper-case hex", toUtf8(CLEAN.replace("0x00ab", "0X00AB"))],
])("a spec with %s reads as a clean one", ([, bytes]) => {
  expect(parseChainSpec(bytes)).toEqual(parseChainSpec(CLEAN));
});

test.for([
  [`// ours\n${CLEAN}`, "JSON has no comments."],
  [plainOf('{"a": 1 /* one */}'), "JSON has no comments."],
  [plainOf('{"a": [1,\n]}'), "no comma after the last item."],
  [plainOf('{"a": 1, }'), "no comma after the last item."],
  ["", "Line 1, column 1"],
  [CLEAN.replace('"z",', '"z"'), "Line 3, column 1: Comma ',' expected"],
  [Buffer.from(CLEAN, "latin1"), "Line 2, column 11: the text is not valid UTF-8"],
  [plainOf('{"a": 1, "a": 2}'), "Duplicate key 'a'"],
  [plainOf(`{"a": ${"[".repeat(200)}${"]".repeat(200)}}`), "nested more than 128 levels"],
  ["[".repeat(100_000), "nested more than 128 levels"],
  ["[]", "The spec: expected an object, found an array."],
  [CLEAN.replace('"z"', "5"), "id: expected a string, found 5."],
  [
    CLEAN.replace("0x00ab", "0x0"),
    'genesis.runtimeGenesis.code: expected bytes in hex, found "0x0".',
  ],
  [CLEAN.replace("patch", "pach"), "genesis.runtimeGenesis.pach: unknown"],
  [plainOf("{}", '"chainType": "Dev",'), 'chainType: expected "Development"'],
  [specOf("{}"), 'genesis: expected either "raw" or "runtimeGenesis".'],
  [rawOf("{}"), "genesis.raw.top has no runtime"],
  [rawOf('{"0x01": null}'), "genesis.raw.top.0x01: expected bytes in hex, found null."],
  [
    specOf('{"raw": {"top": {"0x3a636f6465": "0x"}, "childrenDefault": {"0x01": {"0x02": 3}}}}'),
    "genesis.raw.childrenDefault.0x01.0x02: expected bytes in hex, found 3.",
  ],
  [plainOf("{}", `"codeSubstitutes": {"0x${"ab".repeat(32)}": "0x"},`), "no longer take a hash"],
  ...["-1", "1.5", "", " 1", "0x10", "4294967296"].map((key) => [
    plainOf("{}", `"codeSubstitutes": {"${key}": "0x"},`),
    `A key of codeSubstitutes: expected a block's number, found "${key}".`,
  ]),
  [plainOf("{}", '"codeSubstitutes": {"1": 1},'), "codeSubstitutes.1: expected bytes in hex"],
])("a mistake is refused with its place: case %#", ([content, message]) => {
  expect(() => parseChainSpec(content)).toThrow(ChainSpecError);
  expect(() => parseChainSpec(content)).toThrow(message);
});
