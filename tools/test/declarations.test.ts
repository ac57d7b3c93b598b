// What tsc makes of a project that has installed the packages, with the declarations as published.
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { afterAll, describe, expect, it } from "vitest";
import { declarationsOf } from "../declarations/generate.js";
import { packages, WORKSPACE } from "../release/workspace.js";

const project = realpathSync(mkdtempSync(join(tmpdir(), "subsembly-editor-")));
afterAll(() => rmSync(project, { recursive: true }));

const read = (path: string) => readFileSync(join(WORKSPACE, path), "utf8");

function write(path: string, text: string) {
  mkdirSync(dirname(join(project, path)), { recursive: true });
  writeFileSync(join(project, path), text);
}

const declared = [...declarationsOf(packages())];
for (const [{ manifest }, files] of declared) {
  write(`node_modules/${manifest.name}/package.json`, JSON.stringify(manifest));
  for (const [path, text] of files) write(`node_modules/${manifest.name}/dist/${path}`, text);
}
cpSync(
  join(WORKSPACE, "packages/core-support/editor"),
  join(project, "node_modules/@subsembly/core-support/editor"),
  { recursive: true },
);

function open(folder: string, config: object) {
  const parsed = ts.parseJsonConfigFileContent(config, ts.sys, join(project, folder));
  expect(parsed.errors).toEqual([]);
  return ts.createProgram(parsed.fileNames, parsed.options);
}

function errorsIn(program: ts.Program, path: string) {
  const file = program.getSourceFile(join(project, path));
  if (!file) throw new Error(`tsc does not see ${path}.`);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ code, messageText }) => `${code} ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
  );
}

const HEAD = `
  import {
    AccountId, Balance, Bound, BoundedBytes, BoundedVec, Bytes, CountedStorageMap, DispatchError,
    DispatchResult, ensure, H256, Option, Perbill, StorageDoubleMap, StorageMap, transactional, u128,
  } from "@subsembly/core-support";
  interface Bid { bidder: AccountId; amount: Balance }
  class Four implements Bound { max(): u32 { return 4; } }
  declare const who: AccountId, hash: H256, balance: Balance, count: u32, share: Perbill;
  declare const bid: Bid, best: Bid | undefined, error: DispatchResult, option: Option<u32>;
  declare const map: StorageMap<u32, Bid>, counted: CountedStorageMap<u32, bool>;
  declare const double: StorageDoubleMap<u32, string, Balance>, cause: DispatchError;
`;

const RELEASED = [
  "const sum: Option<Balance> = balance.checkedAdd(u128.from(count)); balance.isZero;",
  "const least: u128 = u128.zero().min(new u128(1, 0)); least < balance; least.low + count;",
  "const part: u64 = share.of(1000) + share.of(count);",
  "const few: BoundedVec<u32, Four> = [1]; const text: BoundedBytes<Four> = Bytes.empty();",
  "const bytes: Bytes = who; bytes == hash;",
  "option.orFail(error) + option.orFail(cause) + option.orFail(new DispatchError.BadOrigin());",
  "transactional(() => error).failed; transactional(() => map.remove(1)).ignore();",
  "let low = min<u32>(1, 2); low = max(abs(count), u32.MAX_VALUE); u8(low);",
  "const fixed = new StaticArray<u8>(2); fixed[0] = fixed.length; fixed.includes(1);",
  "const table: StaticArray<u8> = [1, 2]; const copy: u8[] = table.slice(0, 1);",
  "I32.parseInt('7') + U64.MAX_VALUE + u32.parse('7') + String.UTF8.byteLength('é');",
  "const cursor = map.iterate(); while (cursor.next()) cursor.value.amount.toString();",
  "if (cause instanceof DispatchError.BadOrigin) 1; else if (cause instanceof DispatchError.Module) cause.error;",
  "class Point { @inline static zero(): u32 { return 0; } }",
];

const SOUND = [
  ...RELEASED,
  "const fee: Balance = share.of(balance * 2n + BigInt(count)); u32(fee); (fee - 1n).isZero;",
  "const few: BoundedVec<u32, 16> = [1]; const text: BoundedBytes<64> = Bytes.empty();",
  "ensure(best !== undefined, error); best.amount;",
  "assert(best); best.amount;",
  "for (const [key, { amount }] of map) BigInt(key) + amount;",
  "for (const key of counted.keys()) key + 1; for (const is of counted.values()) is === true;",
  "for (const [first, second, value] of double.entries()) BigInt(first + second.length) + value;",
  "new Set([who]).has(who); new Map([[1, bid]]).get(1)?.amount; [bid].at(-1)?.bidder;",
  'import { double as twice } from "@acme/pallet-scores"; const more: Balance = twice(balance);',
];

const WRONG: [string, string, number][] = [
  ["a string for a u32", 'map.remove("1");', 2345],
  ["a number for a Balance", "const fee: Balance = 5;", 2322],
  ["a Balance for a u32", "map.remove(balance);", 2345],
  ["a Balance plus a u32", "balance + count;", 2365],
  ["a share of a Balance for a u64", "const part: u64 = share.of(balance);", 2322],
  ["a number for a bool", "counted.insert(1, 1);", 2345],
  ["an H256 for an AccountId", "const other: AccountId = hash;", 2322],
  ["Bytes for an AccountId", "const other: AccountId = Bytes.empty();", 2322],
  ["a misspelt field", "bid.amuont;", 2551],
  ["a value that may be undefined", "best.amount;", 18048],
  ["an entry that a Map may lack", "new Map([[1, bid]]).get(1).amount;", 2532],
  ["an Option for its value", "map.get(1).amount;", 2339],
  ["a string for an error", 'option.orFail("NoSuchLot");', 2345],
  ["a string for a bound", "let few: BoundedVec<u32, string>;", 2344],
  ["an action that gives a number", "transactional(() => 1);", 2322],
  ["the wrong key of a loop", "for (const [key] of map) key.toHex();", 2339],
  ["an internal method", "map.bind;", 2339],
  ["the internal name of an overload", "share.ofBalance(balance);", 2339],
  ["a global of Node", "process.exit();", 2591],
  ["a global of a browser", "document.title;", 2584],
  [
    "a number for a published pallet's Balance",
    'import { double as twice } from "@acme/pallet-scores"; twice(1);',
    2345,
  ],
];

describe("a project that extends core-support's tsconfig.json", () => {
  const exports = { ".": "./index.ts" };
  write("node_modules/@acme/pallet-scores/package.json", JSON.stringify({ exports }));
  write(
    "node_modules/@acme/pallet-scores/index.ts",
    'import type { Balance } from "@subsembly/core-support";\nexport const double = (of: Balance) => of * 2n;',
  );
  write("assembly/auction.ts", read("docs/examples/auction/assembly/auction.ts"));
  const entries = declared.map(([{ manifest }]) => manifest).filter((it) => it.exports["."]);
  write("assembly/all.ts", entries.map(({ name }) => `import "${name}";`).join("\n"));
  SOUND.forEach((code, index) => write(`assembly/sound-${index}.ts`, HEAD + code));
  WRONG.forEach(([, code], index) => write(`assembly/wrong-${index}.ts`, HEAD + code));
  const program = open("assembly", {
    extends: "@subsembly/core-support/editor/tsconfig.json",
    compilerOptions: { skipLibCheck: false },
  });

  it("has no error in the auction, under strict", () => {
    expect(program.getCompilerOptions().strict).toBe(true);
    expect([...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()]).toEqual([]);
    expect(errorsIn(program, "assembly/auction.ts")).toEqual([]);
  });

  it("has no error in what it reads of the packages", () => {
    // as-scale-codec's static methods do not extend those of their base as TypeScript asks.
    const paths = program
      .getSourceFiles()
      .map(({ fileName }) => relative(project, fileName))
      .filter((path) => path.startsWith("node_modules") && !path.includes("as-scale-codec"));
    expect(paths.length).toBeGreaterThan(50);
    expect(paths.flatMap((path) => errorsIn(program, path))).toEqual([]);
    expect(errorsIn(program, "assembly/all.ts")).toEqual([]);
  });

  it.each(SOUND.map((code, index) => [code, index]))("accepts %s", (_, index) => {
    expect(errorsIn(program, `assembly/sound-${index}.ts`)).toEqual([]);
  });

  it.each(WRONG.map(([name, , code], index) => [name, code, index]))(
    "shows %s",
    (_, code, index) => {
      expect(errorsIn(program, `assembly/wrong-${index}.ts`)).toEqual([
        expect.stringMatching(`^${code} `),
      ]);
    },
  );

  it("shows the doc comments of the source, without the builder's tags", () => {
    const checker = program.getTypeChecker();
    const file = program.getSourceFile(join(project, "assembly/auction.ts"));
    const imported = checker.getSymbolsInScope(file, ts.SymbolFlags.Alias);
    const find = (name) => checker.getAliasedSymbol(imported.find((it) => it.name === name));
    const docOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));

    expect(docOf(find("ensure"))).toContain("Fails the call or the hook with `error`");
    expect(docOf(find("StorageMap"))).toBe("Stored values by key. An entry may be absent.");
    expect(find("StorageMap").getJsDocTags()).toEqual([]);
    const balance = checker.getApparentType(checker.getDeclaredTypeOfSymbol(find("Balance")));
    expect(docOf(balance.getProperty("checkedDiv"))).toContain("The quotient, rounded down.");
  });
});

describe("a project with AssemblyScript's own types, as the first release scaffolded it", () => {
  RELEASED.forEach((code, index) => write(`released/sound-${index}.ts`, HEAD + code));
  write("released/wrong.ts", `${HEAD} const fee: Balance = 5;`);
  const program = open("released", {
    compilerOptions: {
      ...{ target: "ESNext", module: "ESNext", moduleResolution: "Bundler", noLib: true },
      ...{ types: [], strict: true, experimentalDecorators: true, skipLibCheck: true },
    },
    files: [join(WORKSPACE, "node_modules/assemblyscript/std/assembly/index.d.ts")],
    include: ["."],
  });

  it.each(RELEASED.map((code, index) => [code, index]))("accepts %s", (_, index) => {
    expect(errorsIn(program, `released/sound-${index}.ts`)).toEqual([]);
  });

  it("lacks no global type, and still shows a wrong one", () => {
    expect(errorsIn(program, "released/wrong.ts")).toEqual([expect.stringMatching(/^2322 /)]);
    expect(program.getGlobalDiagnostics().map(({ messageText }) => messageText)).toEqual([]);
  });
});
