// Integers of different sizes together, and integers and other values in strings.

function wide(n: u64): u64 {
  return n;
}

function signed(n: i64): i64 {
  return n;
}

export function negativeIsBelowUnsigned(): string {
  const a: i32 = -1;
  const b: u32 = 4294967295;
  return `${a < b} ${a <= b} ${a > b} ${a === b} ${a !== b} ${b >= a}`;
}

export function negativeIsBelowWideUnsigned(): string {
  const a: i8 = -1;
  const b: i64 = -5;
  const c: u64 = 3;
  return `${a < c} ${b < c} ${c > b} ${b === c} ${a > b}`;
}

export function sameBitsAreNotEqual(): string {
  const a: i8 = -1;
  const b: u8 = 255;
  const c: i16 = -1;
  const d: u16 = 65535;
  return `${a === b} ${c === d} ${a === c} ${b < d}`;
}

export function wideComparesWithNarrow(): string {
  const a: u64 = 4294967297;
  const b: u32 = 1;
  const c: u8 = 1;
  return `${a === b} ${a > b} ${c < a} ${b === c}`;
}

export function narrowComparesWithLargerLiteral(): string {
  const items: u8[] = [0, 44, 255];
  return items.map((n) => `${n < 300}/${n === 300}/${n > -1}`).join();
}

export function lengthComparesWithEveryType(): string {
  const items = [1, 2, 3];
  const a: u32 = 3;
  const b: u64 = 4294967299;
  const c: u8 = 2;
  const d: i64 = -1;
  const e: u32 = 4000000000;
  return `${items.length === a} ${items.length === b} ${items.length > c} ${d < items.length} ${items.length < e}`;
}

export function sizeComparesWithEveryType(): string {
  const set = new Set([1, 2]);
  const map = new Map([[1, 1]]);
  const a: u32 = 2;
  const b: u64 = 1;
  return `${set.size === a} ${map.size === b} ${set.size > map.size} ${"abc".length > a}`;
}

export function lengthOfEmptyArrayLessOne(): string {
  const none: u32[] = [];
  let turns = 0;
  for (let i = none.length - 1; i >= 0; i--) turns++;
  return `${none.length - 1} ${turns}`;
}

export function indexOfEveryType(): string {
  const items = ["a", "b", "c", "d"];
  const a: u8 = 1;
  const b: u64 = 2;
  const c: i64 = 3;
  let all = "";
  for (let i: u32 = 0; i < items.length; i++) all += items[i];
  return items[a] + items[b] + items[c] + all;
}

export function narrowOperandIsWidened(): string {
  const a: u8 = 200;
  const b: u32 = 4000000000;
  const c: u64 = 5000000000;
  return `${a + b} ${b + c} ${a * c} ${c - a} ${c % b}`;
}

export function signedMixesWithNarrowerUnsigned(): string {
  const a: i32 = -300;
  const b: u8 = 200;
  const c: i64 = -1;
  const d: u32 = 4000000000;
  return `${a + b} ${b * a} ${c + d} ${c * d}`;
}

export function assignmentWidens(): string {
  const a: u32 = 4294967295;
  const b: i8 = -128;
  const record: { x: u64; y: i64 } = { x: a, y: b };
  const items: i64[] = [a, b];
  return `${wide(a)} ${signed(a)} ${signed(b)} ${record.x} ${record.y} ${items}`;
}

export function optionalWidens(): string {
  const a: (u32 | undefined)[] = [4294967295, undefined];
  const b: u64 = 5000000000;
  return a
    .map((n) => {
      const widened: u64 | undefined = n;
      return `${widened}/${n ?? b}`;
    })
    .join();
}

export function ternaryTakesTheWiderType(): string {
  const a: u8 = 1;
  const b: u64 = 5000000000;
  const c: i8 = -1;
  return [true, false].map((flag) => `${flag ? a : b}/${flag ? c : a}/${flag ? 0 : b}`).join();
}

export function conversionsKeepTheValue(): string {
  const a: u32 = 4000000000;
  const b: u64 = 200;
  const c: i64 = -7;
  return `${<u64>a * 1000} ${(b as u8) + 1} ${c as i8} ${(a as i64) - 4000000001}`;
}

export function remainderTakesTheSignOfTheLeft(): string {
  const items = [7, -7, 6];
  return `${items.map((n) => n % 3)} ${items.map((n) => n % -3)} ${signed(-5000000001) % 10}`;
}

export function exactDivisionAndPowers(): string {
  const a: u32 = 4000000000;
  const b = -12;
  return `${a / 8} ${b / 4} ${b / -3} ${wide(10) ** 15} ${b ** 3} ${b ** 0}`;
}

export function bitOperatorsOnSmallValues(): string {
  const a = 0b1100;
  const b = -8;
  return `${a & 10} ${a | 3} ${a ^ 5} ${~a} ${a << 4} ${b >> 1} ${a >>> 2} ${b & 255}`;
}

export function extremesPrint(): string {
  const a: i8 = -128;
  const b: u16 = 65535;
  const c: i32 = -2147483648;
  const d: u32 = 4294967295;
  const e: i64 = -9007199254740991;
  return `${a} ${b} ${c} ${d} ${e} ${[d]} ${[e]}`;
}

export function stringPlusInteger(): string {
  const a: u32 = 4294967295;
  const b: i64 = -5000000000;
  return "a" + a + b + "|" + (1 + 2 + "x" + 1 + 2) + "|" + (a + "");
}

export function stringPlusOtherValues(): string {
  const absent = [1].at(3);
  let text = "v";
  text += 1;
  text += true;
  text += 2n;
  text += absent;
  return text + null + (1n + 2n + "z") + false;
}

export function stringsCompareByCodeUnits(): string {
  const words = ["", "a", "B", "ab", "10", "9"];
  return words.map((a) => words.map((b) => (a < b ? "<" : a === b ? "=" : ">")).join("")).join(" ");
}

export function templateEscapes(): string {
  const n = 1;
  return (
    `a\n\t\\ \` \${n} $ {n} $${n} \u00e9\u{1F600}\x41 ${`in${`ner${n}`}`} ${"}"}` + 'it\'s "so"'
  );
}

export function everydayStringMethods(): string {
  const text = " Hello, world ";
  return `${text
    .trim()
    .split(", ")
    .map((word) =>
      word.toUpperCase(),
    )} ${text.includes("wor")} ${text.indexOf("z")} ${text.slice(1, 3)} ${"7".padStart(3, "0")} ${"ab".repeat(2)} ${text.charCodeAt(1)} ${text[2]} ${text.startsWith(" H")}`;
}

export function integerToText(): string {
  const a: u32 = 255;
  return `${a.toString(16)} ${a.toString()} ${String(a)} ${String(a > 1)} ${[true, false]} ${[1, 2].join("")}`;
}
