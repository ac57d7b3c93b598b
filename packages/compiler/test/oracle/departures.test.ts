// Where Node's answer would be a wrong value of the declared type, the Wasm must fail instead.
import type { Rules } from "@subsembly/compiler/internal";
import { beforeAll, describe, expect, test } from "vitest";
import { build, type Built } from "./wasm.js";

const HEAD = `import { Balance, DispatchResult, u128 } from "@subsembly/core-support";
type Shape = { kind: "Dot"; size: u32 } | { kind: "Box"; width: u64 };
const MOST: Balance = 2n ** 128n - 1n;
const LIMITS = { sizes: [1, 2, 3] };
function same<T>(value: T): T { return value; }
function grow(sizes: i32[]) { sizes.push(4); }
function absent(): Shape { return unreachable(); }
`;

const programs = (bodies: readonly (readonly string[])[]) =>
  HEAD + bodies.map(([body], at) => `export function p${at}(): string { ${body} }\n`).join("");
const cases = (rows: readonly (readonly [string, string])[]) =>
  rows.map(([body, outcome], at) => ({ body, outcome, name: `p${at}` }));

/** A Balance is checked in every package, and so is all that released code could not say. */
const FAILURES = [
  ["return `${same(MOST) + 1n}`;", "too high"],
  ["return `${same(MOST) * 2n}`;", "too high"],
  ["return `${same(2n) ** 128n}`;", "too high"],
  ["return `${same(1n) << 128n}`;", "too high"],
  ["let total = same(1n); total -= 2n; return `${total}`;", "too low"],
  ["return `${MOST / same(0n)}`;", "zero"],
  ["return `${(MOST * same(3n)) / 2n}`;", "too high"],
  ["return `${(MOST * 3n) / same(0n)}`;", "zero"],
  ["return `${MOST % same(0n)}`;", "zero"],
  ["return `${BigInt(same(-1))}`;", "too low"],
  ["return `${u64(same(MOST))}`;", "too high"],
  ["const sizes: u32[] = []; return `${sizes.reduce((a, b) => a + b)}`;", "empty"],
  ["const [, second] = same([1]); return `${second + 1}`;", "range|absent|undefined"],
  ["const sizes = new Map<u32, u32>(); const n: u32 = sizes.get(1); return `${n}`;", "key"],
  ["const size = same([1]).find((it) => it > 1); return `${size! + 1}`;", "absent|undefined"],
  [
    'const s = same<Shape>({ kind: "Box", width: 1 }); return `${(s as { kind: "Dot"; size: u32 }).size}`;',
    ".",
  ],
  [
    `const box: { shape: Shape } = { shape: { kind: "Dot", size: 1 } };
     const change = () => { box.shape = { kind: "Box", width: 2 }; };
     if (box.shape.kind !== "Dot") return "no";
     change();
     return \`\${box.shape.size}\`;`,
    ".",
  ],
  ["grow(LIMITS.sizes); return `${LIMITS.sizes.length}`;", "constant"],
  ["return absent().kind;", "aborted"],
] as const;

describe.each([true, false])("with checked integers: %s", (isChecked) => {
  let built: Built;
  beforeAll(async () => {
    built = await build({ failures: programs(FAILURES) }, { rules: { isChecked } });
    expect(built.messages).toEqual([]);
  });

  test.each(cases(FAILURES))("$body fails", ({ name, outcome }) => {
    expect(() => built.run?.("failures", name)).toThrow(new RegExp(outcome, "i"));
  });
});

describe("a package that is not strict keeps AssemblyScript's meaning, with a warning", () => {
  const RELEASED = [
    ["return [10, 9, 1].sort().join();", "1,9,10"],
    ['const amount = same<u128 | null>(u128.from(0)); return amount ? "some" : "none";', "some"],
  ] as const;
  let built: Built;
  beforeAll(async () => {
    built = await build({ released: programs(RELEASED) }, { rules: { isChecked: false } });
  });

  test.each(cases(RELEASED))("$body", ({ body, name, outcome }) => {
    expect(built.run?.("released", name)).toBe(outcome);
    const line =
      programs(RELEASED)
        .split("\n")
        .findIndex((it) => it.includes(body)) + 1;
    expect(built.messages.filter((it) => it.line === line)).toHaveLength(1);
  });
});

describe("AssemblyScript that is no TypeScript", () => {
  const answerOf = async (text: string, rules: Partial<Rules>) => {
    const { run, messages } = await build({ plain: text }, { rules });
    return run ? run("plain", "p") : messages;
  };

  test("builds where a pallet or a library has relied on it", async () => {
    const text = `class Turn {
        constructor(readonly at: i32) {}
        @operator.postfix("++") next(): Turn { return new Turn(this.at + 1); }
      }
export function p(): string {
        var count = 0;
        var turn = new Turn(0);
        while (++count < 3) { if (count > 5) throw new Error("never"); turn++; }
        const twice = (n: i32): i32 => n * 2;
        const halves: f32[] = [0.5, <f32>+1.0];
        return \`\${twice.call(null, turn.at)} \${<i32>(halves[0] * 4 + halves[1])}\`;
      }`;
    expect(await answerOf(text, { isChecked: false })).toBe("4 3");
  });

  test("is left to asc in a dependency that is not strict, and in no other package", async () => {
    const text = `enum Side { Left }
export function p(): string { return typeof Side; }`;
    expect(await answerOf(text, { isChecked: false, isOwn: false })).toBe("object");
    expect(await answerOf(text, { isChecked: true, isOwn: false })).toMatchObject([{ line: 2 }]);
    expect(await answerOf(text, { isChecked: false, isOwn: true })).toMatchObject([{ line: 2 }]);
  });
});

test.each([
  ["overflows", "const TOO_MUCH = same(MOST) + 1n;", "too high"],
  ["is too large", "const TOO_MUCH = new Array<u64>(200_000).fill(1).map((n) => n);", "MiB"],
])("a module's constant that %s stops the build at its line", async (_, code, words) => {
  const text = `${HEAD}${code}\nexport function p(): string { return \`\${TOO_MUCH}\`; }`;
  const { messages } = await build({ constant: text });
  expect(messages).toMatchObject([{ line: HEAD.split("\n").length }]);
  expect(`${messages[0]?.cause} ${messages[0]?.fix}`).toMatch(new RegExp(words, "i"));
});

test("code that nothing calls adds nothing to static memory", async () => {
  const used = `${HEAD}export function p(): string { return LIMITS.sizes.join(); }\n`;
  const unused = `const NAMES = ["few", "many"].map((name) => \`\${name}!\`);
    function idle() { return NAMES[0] + "unheard of"; }`;
  const { messages, run, wasm = [] } = await build({ idle: used + unused });
  expect(messages).toEqual([]);
  expect(run?.("idle", "p")).toBe("1,2,3");
  expect(Buffer.from(wasm).includes("unheard of", "utf16le")).toBe(false);
});

test("the name of a function expression is not compared inside it as two values", async () => {
  const text = `${HEAD}type Reader = (() => u64) | null;
export function p(): string {
  const size: u64 = same(3);
  const read: Reader = function own() { return same<Reader>(own) === same<Reader>(own) ? size : 0; };
  return \`\${read?.()}\`;
}`;
  const { messages } = await build({ twice: text });
  expect(messages[0]?.cause).toContain("would not equal itself");
});
