// The mistakes that only the compiler sees, since they depend on types or lie in a library.
import { compileRuntime } from "@subsembly/runtime-builder";
import { describe, expect, it } from "vitest";
import { testMistakes } from "../support/mistakes.js";
import { withProject } from "../support/project.js";
import {
  afterPallet,
  importing,
  inCall,
  PALLET,
  RUNTIME,
  SAMPLE,
  STRICT,
} from "../support/sample.js";

const library = (source: string, manifest = {}) => ({
  "node_modules/tools/package.json": JSON.stringify({ name: "tools", ...manifest }),
  "node_modules/tools/index.ts": source,
});
const usingLibrary = (source: string) => ({
  ...STRICT,
  ...inCall("help(score);", 'import { help } from "tools";'),
  ...library(source),
});
const strictly = (statements: string, more?: string) => ({
  ...STRICT,
  ...inCall(statements, more),
});

const COUNTER = "let calls: u32 = 0;\nexport function help(_: u32): u32 {\n  return ++calls;\n}\n";

testMistakes({
  "always-true": { "a result in an assert": strictly("assert(ScoresErrors.TooHigh());") },
  "result-unread": {
    "a result that is only named": strictly("const checked = ScoresErrors.TooHigh();"),
  },
  "constant-overflow": {
    "a constant that is never used": { ...STRICT, ...afterPallet("const UNIT: u32 = 10 ** 12;") },
  },
  "raw-memory": {
    "an address": strictly("score += <u32>who.pointer;"),
    "an address in a library": usingLibrary(
      "export function help(value: u32): u32 {\n  return changetype<u32>([value]);\n}\n",
    ),
    "an internal entry": {
      ...STRICT,
      ...afterPallet('import { RawStorage } from "@subsembly/core-support/internal";'),
    },
  },
  "module-state": {
    "a variable in a library": usingLibrary(COUNTER),
    "a constant array that a call changes": inCall(
      "WINNERS.push(score);",
      "const WINNERS: u32[] = [];",
    ),
  },
  compile: {
    "an error in code that nothing calls": {
      ...STRICT,
      ...afterPallet('function uncalled(): u32 { return "none"; }'),
    },
  },
  float: {
    "a float in a library": usingLibrary(
      "export function help(value: u32): u32 {\n  return <u32>Math.sqrt(value);\n}\n",
    ),
  },
  "bad-setting": {
    "an existential deposit of zero": {
      "subsembly.config.ts": SAMPLE["subsembly.config.ts"].replace(
        "index: 1 },",
        'index: 1 },\n    Balances: { from: "@subsembly/pallet-balances" },',
      ),
      [RUNTIME]: `${importing("u128")}
export class BalancesConfig {
  static existentialDeposit(): u128 {
    return u128.zero();
  }
}
`,
    },
  },
});

/** Each is one line of a call, with the code that it must be warned of, if any. */
const LINES: readonly (readonly [statement: string, code?: string])[] = [
  ["if (!u128.from(score)) score = 1;"],
  ["if (who) score = 1;", "always-true"],
  ["while ([score] && score > 5) score--;", "always-true"],
  ["for (; check(); ) break;", "always-true"],
  ["do score = 1; while (Option.none<u32>());", "always-true"],
  ["score = isFine ? 1 : 2;", "always-true"],
  ["assert(Option.some(score));", "always-true"],
  ["if (score.toString()) score = 1;"],
  ["{ const maybe = find(); if (maybe) { if (maybe) score = 1; } }"],
  ["{ const either = find() || who; score = either.length; }"],
  ["{ const unread = check(); }", "result-unread"],
  ["{ let twice = check(); twice = check(); if (twice.failed) return twice; }", "result-unread"],
  ["{ let last = check(); if (last.failed) return last; last = check(); }", "result-unread"],
  ["{ const shadowed = check(); { const shadowed = 1; score += shadowed; } }", "result-unread"],
  ["score > 1 ? check() : check();", "result-unread"],
  ["[score].forEach(() => check());", "result-unread"],
  ["[score].map<DispatchResult>(() => check());", "result-unread"],
  ["{ const signer = ensureSigned(Origin.root()); }", "result-unread"],
  ["{ let later = DispatchResult.ok(); later = check(); if (later.failed) return later; }"],
  ["{ let again = check(); while (!again.failed) again = check(); }"],
  ["{ let either = check(); if (score > 1) either = check(); either.orFail(); }"],
  ["check().ignore();"],
  ["score = u32.MAX_VALUE + 1;", "constant-overflow"],
  ["{ const below: u64 = -1; score = <u32>below; }", "constant-overflow"],
  ["{ const byte: u8 = 16 * 16; score = byte; }", "constant-overflow"],
  ["{ const unit: u64 = 10 ** 19; score = truncate<u32>(unit) + truncate<u32>(-1); }"],
  ["score = load<u32>(8);", "raw-memory"],
  ["score = unchecked([score][5]);", "raw-memory"],
  ["score = <u32>[score].dataStart;", "raw-memory"],
  ["score = new Bytes(8, 4).length;", "raw-memory"],
  ["score = new AccountId(8, 32).length;", "raw-memory"],
  ["score = <u32>heap.alloc(8);", "raw-memory"],
  ["score = <u32>memory.size();", "raw-memory"],
  ["score = <u32>__heap_base;", "raw-memory"],
  ["score = <u32>sizeof<u64>();"],
];

describe("in a package that is not strict", () => {
  // A file is warned of raw memory once, so each line has a file.
  const files = Object.fromEntries(
    LINES.map(([statement], at) => [
      `assembly/line${at}.ts`,
      `${importing("AccountId, Bytes, DispatchResult, ensureSigned, Option, Origin, truncate, u128")}import { check, find, isFine } from "./common";
export function line${at}(who: AccountId, score: u32): DispatchResult {
  ${statement}
  return DispatchResult.ok();
}\n`,
    ]),
  );
  const warnings = withProject(
    {
      ...SAMPLE,
      ...files,
      ...library(COUNTER),
      ...inCall(
        `help(score); ${LINES.map((_, at) => `line${at}(who, score).ignore();`).join(" ")}`,
        [
          'import { help } from "tools";',
          ...LINES.map((_, at) => `import { line${at} } from "./line${at}";`),
        ].join("\n"),
      ),
      "assembly/common.ts": `${importing("AccountId, DispatchResult")}
export function check(): DispatchResult { return DispatchResult.badOrigin(); }
export function find(): AccountId | null { return null; }
export function isFine(): bool { return true; }
export function uncalled(): u32 { return "none"; }
`,
    },
    async ({ directory }) => (await compileRuntime(directory, { optimize: false })).warnings,
  );
  const codesIn = async (file: string) => [
    ...new Set((await warnings).filter((it) => it.file === file).map(({ code }) => code)),
  ];

  it.each(LINES.map(([statement, code], at) => [statement, code ?? "nothing", at]))(
    "%s is warned of as %s",
    async (_, code, at) => {
      expect(await codesIn(`assembly/line${at}.ts`)).toEqual(code === "nothing" ? [] : [code]);
    },
  );

  it("a library's variable is warned of, and the pallet builds", async () => {
    expect(await codesIn("tools/index.ts")).toEqual(["module-state"]);
    expect(await codesIn(PALLET)).toEqual([]);
  });

  it("an error in code that nothing calls is warned of, and the pallet builds", async () => {
    expect(await codesIn("assembly/common.ts")).toEqual(["compile"]);
  });

  it("the warnings have these words", async () => {
    const distinct = new Set(
      (await warnings).map(({ message }) =>
        message.replace(/^\S+ - |\n[^]*\n(?=Fix)/g, " ").trim(),
      ),
    );
    expect([...distinct].join("\n")).toMatchSnapshot();
  });
});
