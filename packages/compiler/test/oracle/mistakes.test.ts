import { beforeAll, expect, test } from "vitest";
import { build, type Message } from "./wasm.js";

const HEAD = `import { AccountId, Balance, Bytes, DispatchResult, ensure, Option } from "@subsembly/core-support";
interface Bid { bidder: AccountId; amount: Balance; note?: string }
type Shape = { kind: "Dot"; size: u32 } | { kind: "Box"; width: u64 };
const LIST = [1, 2, 3];
function pay(): DispatchResult { return DispatchResult.ok(); }
`;

/** A function's parameters and body, and words of the one message that it must get. */
const MISTAKES = [
  ["(b: Bid) { return b.amout; }", "Its fields are bidder, amount, note"],
  ["(b: Bid) { return b.note.length; }", "'b.note' is possibly 'undefined'"],
  ["(s: Shape) { return s.size; }", "Test which it is first"],
  ['(s: Shape) { return s.kind === "Dto" ? s.size : 0; }', 'Use one of "Dot", "Box"'],
  ['(s: Shape): u32 { switch (s.kind) { case "Dot": return 1; } }', "a case for every kind"],
  ['(): Shape { return { kind: "Line", size: 1 }; }', "no one member of 'Shape'"],
  ["(who: AccountId): Bid { return { bidder: who }; }", "This lacks amount"],
  ["(b: Bid): Bid { return { ...b, extra: 1 }; }", "Property 'extra' does not exist"],
  ["(b: Bid) { const { amount, nope } = b; return amount + nope; }", "Property 'nope'"],
  ["(b: Bid) { return `${b}`; }", "[object Object]"],
  ["(x: u64): u32 { return x; }", "as in u32(value)"],
  ["(x: Balance): u32 { return x; }", "as in u32(value)"],
  ["(): Balance { return -1n; }", "does not fit a Balance"],
  ["(x: u32): bool { return x; }", "value !== 0"],
  ["(x: Balance) { return x / 2.5; }", "floating point"],
  ["(x: number) { return x; }", "floating point"],
  ["(o: Option<u32>) { return o === undefined; }", ".isSome or .isNone"],
  ["(o: Option<u32>) { return o ?? 0; }", ".valueOr(fallback)"],
  ["(o: Option<u32>) { ensure(o, pay()); }", ".isSome or .isNone"],
  ["(o: Option<u32>): u32 { return o; }", "read .value"],
  ["(o: Option<Bid>) { return o.amount; }", "read .value"],
  ["(o: Option<u32[]>) { for (const x of o) {} }", "Take its value first"],
  ["(xs: u32[]) { return xs.filter((x) => Option.some(x)); }", ".isSome or .isNone"],
  ["() { pay(); }", "This DispatchResult is dropped"],
  ["(): void { return pay(); }", "This DispatchResult is dropped"],
  ["(xs: u32[]) { xs.forEach(() => pay()); }", "This DispatchResult is dropped"],
  ["(xs: u32[]) { return xs.map((x) => { x + 1; }); }", "The callback returns nothing"],
  ["() { LIST.push(4); }", "change a copy"],
  ["() { const x = 1; x = 2; }", "Declare it with let"],
  ["() { let x: u32; return x; }", "used before it is given a value"],
  ["() { return nothing + nothing; }", "Cannot find name 'nothing'"],
  ["() { return new Map(); }", "as in new Map<AccountId, u32>()"],
  ["() { const same = (x) => x; return same(1); }", "Nothing here tells this parameter's type"],
  ['(x: u32) { if (x > 1) return "a"; return 5; }', "no type in common"],
  ["(b: Bytes) { return b.length(); }", 'Remove the "()"'],
  ["(x: u32 | string) { return x; }", "Give each case a kind"],
  ["(x: Record<string, u32>) { return x; }", "Use a Map"],
  ["(b: Bid, key: string) { return b[key]; }", "a union of their names"],
  ['(b: Bid, key: "amount" | "bidder") { return b[key]; }', "no type in common"],
  ["(x: any) { return x; }", "there is no any"],
  ["() { try { pay().orFail(); } catch {} }", "transactional()"],
  ["(b: Bid) { for (const key in b) {} }", "Use for…of"],
  ["(b: Bid) { return Object.keys(b); }", "Use a Map"],
  ["(s: string) { return /a/.test(s); }", "no regular expressions"],
] as const;

const FIRST_LINE = HEAD.split("\n").length;
let messages: Message[];

beforeAll(async () => {
  const text = HEAD + MISTAKES.map(([code], at) => `function f${at}${code}\n`).join("");
  ({ messages } = await build({ mistakes: text }));
});

test.each(MISTAKES.map(([code, words], at) => ({ code, words, line: FIRST_LINE + at })))(
  "function $code gets one message, though nothing calls it",
  ({ words, line }) => {
    const own = messages.filter((it) => it.line === line).map((it) => `${it.cause} ${it.fix}`);
    expect(own).toEqual([expect.stringContaining(words)]);
  },
);

test("the same build says nothing else", () => {
  expect(messages).toHaveLength(MISTAKES.length);
});
