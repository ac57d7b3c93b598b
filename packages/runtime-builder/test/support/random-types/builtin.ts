// The types that need no declaration.
import { arrayOf, type Dice, type Type, type Value } from "./model.js";

const NULL: Value = { js: null, json: "null" };
const LETTERS = ["a", "Z", " ", '"', "\\", "/", "\n", "\u0001", "é", "語", "🦀"];

export const UNIT: Type = { text: () => "Unit", value: () => NULL, mayBeEmpty: true };

export function leaves(dice: Dice): Type[] {
  const sizes = [8, 16, 32, 64];
  return [
    ...[...sizes, 128].flatMap((bits) => [
      integer(dice, `u${bits}`, bits),
      integer(dice, `Compact<u${bits}>`, bits),
    ]),
    ...sizes.map((bits) => integer(dice, `i${bits}`, bits - 1, true)),
    ...["bool", "boolean"].map((name) => ({
      text: () => name,
      value: () => plain(dice.pick([true, false])),
    })),
    {
      text: () => "string",
      value: () => plain(dice.times(0, 6, () => dice.pick(LETTERS)).join("")),
      isReference: true,
    },
    { text: () => "Bytes", value: () => bytes(dice, 0, dice.pick([3, 70])), isReference: true },
  ];
}

export function plain(js: boolean | string): Value {
  return { js, json: JSON.stringify(js) };
}

export function bytes(dice: Dice, min: number, max: number): Value {
  // Not as hex, since polkadot.js takes "0x" for None.
  const js = dice.times(min, max, () => dice.int(0, 255));
  return { js, json: `"0x${Buffer.from(js).toString("hex")}"` };
}

/** Its values gather at the ends of its range, and where a compact changes its length. */
function integer(dice: Dice, name: string, bits: number, isSigned = false): Type {
  const value = (): Value => {
    const limit = 1n << BigInt(Math.min(bits, dice.pick([6, 14, 30, 32, 53, 64, 128, 128])));
    const size = dice.pick([
      0n,
      limit - 1n,
      limit % (1n << BigInt(bits)),
      dice.big(0n, limit - 1n),
    ]);
    const js = isSigned && dice.pick([true, false]) ? -size - 1n : size;
    // polkadot.js takes no bigint in an array of u8.
    return { js: bits <= 8 ? Number(js) : js, json: String(js) };
  };
  return { text: () => name, value };
}

export function list(dice: Dice, item: Type, text: Type["text"], min = 0, max = 3): Type {
  return {
    text,
    value: (depth, parameter) =>
      arrayOf(dice.times(min, depth > 0 ? max : min, () => item.value(depth - 1, parameter))),
    isReference: true,
  };
}

export function array(dice: Dice, item: Type): Type {
  return list(dice, item, (file) => {
    const text = item.text(file);
    return text.includes("|") ? `Array<${text}>` : `${text}[]`;
  });
}

/** `T | null` or `T | undefined` where the language allows it and the dice agree, and else `Option<T>`. */
export function optional(dice: Dice, content: Type): Type {
  const isForm = !content.mayBeAbsent && dice.prefersForm();
  const isNullable = isForm || (content.isReference === true && dice.pick([true, false]));
  const absence = isForm ? dice.pick(["null", "undefined", "undefined"]) : "null";
  return {
    text: (file) =>
      isNullable ? `${content.text(file)} | ${absence}` : `Option<${content.text(file)}>`,
    value: (depth, parameter) => {
      const value = depth > 0 && dice.int(0, 3) > 0 ? content.value(depth - 1, parameter) : NULL;
      // JSON has one null, so it cannot tell a present null from an absent value.
      return value.json === "null" ? NULL : value;
    },
    isReference: !isNullable,
    mayBeAbsent: isNullable,
  };
}

export function tuple(items: readonly Type[], isForm = false): Type {
  const [open, close] = isForm ? ["[", "]"] : [items.length === 2 ? "Pair<" : "Triple<", ">"];
  return {
    text: (file) => open + items.map((item) => item.text(file)).join(", ") + close,
    value: (depth, parameter) => arrayOf(items.map((item) => item.value(depth - 1, parameter))),
    isReference: true,
    mayBeEmpty: items.every(({ mayBeEmpty }) => mayBeEmpty),
  };
}

/** A Result has no form in genesis JSON. */
export function result(dice: Dice, Ok: Type, Err: Type): Type {
  return {
    text: (file) => `Result<${Ok.text(file)}, ${Err.text(file)}>`,
    value: (depth) => {
      const [name, type] = dice.pick(Object.entries({ Ok, Err }));
      return { js: { [name]: type.value(depth - 1).js }, json: "" };
    },
  };
}
