// JavaScript's global functions, for integers: `BigInt`, `Number`, `Math.min`, `Array.from` and others.
import { isInteger } from "../../language/integers.js";
import { Spread } from "../../parse/nodes.js";
import { STANDARD_LIBRARY } from "../../session.js";
import {
  as,
  BinaryOp,
  Constraints,
  descendants,
  operatorOf,
  unparenthesized,
} from "../../syntax.js";
import { Want, type Lowering, type Value } from "../context.js";
import { lowerArray } from "../expressions/arrays.js";
import { toWide } from "../expressions/bigints.js";
import { signOf } from "../expressions/comparisons.js";
import { numberHint } from "../expressions/expression.js";
import { present } from "../expressions/fit.js";
import { indexOf } from "../expressions/members.js";
import { elementOf } from "../expressions/names.js";
import { exactSum } from "../expressions/operators.js";
import { isText, textOf } from "../expressions/text.js";
import { condition } from "../expressions/truth.js";
import { variableOf } from "../names/scopes.js";
import { convert } from "../types/convert.js";
import { bool } from "../types/layout.js";
import { commonType } from "../types/unite.js";
import { itemFor } from "./arrays.js";
import { callbackOf } from "./callbacks.js";
import { runHelper } from "./helpers.js";
import { itemTypeOf, iterate } from "./iteration.js";
import { argumentAt, collect } from "./methods.js";

interface Call {
  readonly node: as.CallExpression;
  readonly name: string;
  readonly expected: as.Type;
  readonly wants: number;
}

/** The name of something of the language's that is written here, such as `Math.min`. */
function globalNameOf(cx: Lowering, written: as.Expression): string | undefined {
  const node = unparenthesized(written);
  const root = node instanceof as.PropertyAccessExpression ? node.expression : node;
  if (!(root instanceof as.IdentifierExpression) || variableOf(root)) return undefined;
  const element = elementOf(cx, root);
  if (
    element instanceof as.DeclaredElement &&
    cx.session.rulesOf(element.declaration) !== STANDARD_LIBRARY
  )
    return undefined;
  return node instanceof as.PropertyAccessExpression
    ? `${root.text}.${node.property.text}`
    : root.text;
}

export function isLanguageCall(cx: Lowering, node: as.CallExpression, name: string): boolean {
  return node.expression.range.toString() === name && globalNameOf(cx, node.expression) === name;
}

const MISSING: readonly (readonly [RegExp, cause: string, fix: string])[] = [
  [
    /^Object\.(?!is$)/,
    "An object does not know the names of its fields, so there is no",
    "Use a Map, or a spread such as { ...a, ...b }.",
  ],
  [/^JSON\./, "A runtime has no", "Use codecOf<T>() for bytes, or a template string for a log."],
  [
    /^Promise\./,
    "A runtime's code runs from start to end, so there is no",
    "Call the functions directly.",
  ],
  [
    /^Number\./,
    "Integers have sizes here, so there is no",
    "Use the ends of a type, such as u32.MAX_VALUE.",
  ],
];

export function refuseMissing(cx: Lowering, node: as.PropertyAccessExpression): void {
  const text = node.range.toString();
  const row = MISSING.find(([pattern]) => pattern.test(text));
  if (row && globalNameOf(cx, node) === text && !elementOf(cx, node))
    cx.fail(node, `${row[1]} ${text}.`, row[2]);
}

/** Nothing for any other call, or where asc's own function is meant. */
export function callOfLanguage(
  cx: Lowering,
  node: as.CallExpression,
  expected: as.Type,
  wants: number,
): Value | undefined {
  const name = node.expression.range.toString();
  const lower =
    Object.hasOwn(FUNCTIONS, name) && isLanguageCall(cx, node, name) ? FUNCTIONS[name] : undefined;
  return lower?.(cx, { node, name, expected, wants });
}

/** `new Array(count).fill(item)`, whose type TypeScript leaves open. */
export function filledArray(
  cx: Lowering,
  node: as.CallExpression,
  expected: as.Type | undefined,
): Value | undefined {
  const { types } = cx;
  const { expression: callee, args } = node;
  const made =
    callee instanceof as.PropertyAccessExpression &&
    callee.property.text === "fill" &&
    callee.expression;
  const isMade = made instanceof as.NewExpression || made instanceof as.CallExpression;
  const isOpen = isMade && !made.typeArguments && /^(new )?Array\(/.test(made.range.toString());
  const [count, item] = [
    isOpen && made.args.length === 1 && made.args[0],
    args.length === 1 && args[0],
  ];
  if (!count || !item) return undefined;
  const type =
    (expected && types.itemOf(types.present(expected))) ?? types.widened(cx.preview(item).type);
  const [length, value] = [cx.hold(indexOf(cx, count)), cx.hold({ code: cx.as(item, type), type })];
  cx.note(node, { isFresh: true });
  return cx.after(
    [length.set, value.set],
    runHelper(cx, "__generate", [type], [length.get().code], () => value.get().code),
  );
}

/** A package that is not strict may have used `Math` for its floats, which give other results. */
function takesIntegers(cx: Lowering, { node }: Call): boolean {
  const { isChecked, isPallet } = cx.session.rulesOf(node);
  return (
    (isChecked || isPallet === true) &&
    node.args.every((it) =>
      cx.types.isNumber(
        it instanceof Spread ? itemTypeOf(cx, it.expression) : cx.typeOf(it, undefined, 0),
      ),
    )
  );
}

function toNumber(cx: Lowering, call: Call): Value {
  const { types } = cx;
  const node = unparenthesized(argumentAt(cx, call, 0, 1));
  const hint = numberHint(cx, call.expected, 0);
  const isPlaced = hint !== as.Type.auto && call.wants & Want.firm && call.expected !== types.u128;
  if (
    isPlaced &&
    hint.isSignedIntegerValue &&
    node instanceof as.BinaryExpression &&
    operatorOf(node) === "-" &&
    cx.typeOf(node) === types.u128
  )
    return exactSum(cx, present(cx, node.left), present(cx, node.right), true, hint, node);
  const value = present(cx, node);
  if (isInteger(value.type)) return value;
  if (value.type === as.Type.bool)
    return { code: cx.compiler.ensureSmallIntegerWrap(value.code, value.type), type: as.Type.i32 };
  return convert(cx, wideOf(cx, value, node), isPlaced ? hint : as.Type.u64, {
    node,
    isExplicit: true,
  });
}

function wideOf(cx: Lowering, value: Value, node: as.Node): Value {
  if (isText(cx, value.type)) return cx.kernel("__parseWide", node, [value.code]);
  if (cx.types.isNumber(value.type) || value.type === as.Type.bool) return toWide(cx, value, node);
  return cx.fail(
    node,
    `A ${cx.quote(value.type)} is not a number.`,
    "Pass an integer, a Balance, or a string of digits.",
  );
}

function extreme(cx: Lowering, call: Call): Value | undefined {
  const { node, name } = call;
  const isPlain = !name.startsWith("Math");
  if (
    isPlain
      ? !node.args.some((it) => cx.typeOf(it, undefined, 0) === cx.types.u128)
      : !takesIntegers(cx, call)
  )
    return undefined;
  argumentAt(cx, call, 0, Infinity);
  const candidates = node.args.map((it) =>
    it instanceof Spread ? cx.unknown(itemTypeOf(cx, it.expression)) : cx.preview(it, undefined, 0),
  );
  const type = commonType(cx, candidates) ?? as.Type.i64;
  const direction = (): number => cx.module.i32(name.endsWith("max") ? 1 : -1);
  if (node.args.some((it) => it instanceof Spread)) {
    const all = lowerArray(
      cx,
      as.Node.createArrayLiteralExpression(node.args, node.range),
      cx.types.arrayOf(type),
      Want.firm,
    );
    return cx.kernel("__extremeOf", node, [all.code, direction()], type);
  }
  const values = cx.each(node.args, (it) => cx.value(it, type, Constraints.ConvImplicit));
  return values.reduce((best, next) =>
    cx.kernel("__extreme", node, [best.code, next.code, direction()], type),
  );
}

/** `Math.abs(a - b)` is the distance of two numbers, even of a type that has no sign. */
function absolute(cx: Lowering, call: Call): Value | undefined {
  if (!takesIntegers(cx, call)) return undefined;
  const node = unparenthesized(argumentAt(cx, call, 0, 1));
  const type = cx.typeOf(node, undefined, 0) as as.Type;
  if (type.isSignedIntegerValue)
    return cx.kernel("__absolute", call.node, [cx.as(node, type)], type);
  if (!(node instanceof as.BinaryExpression) || operatorOf(node) !== "-") return present(cx, node);
  const [left, right] = [cx.hold(present(cx, node.left)), cx.hold(present(cx, node.right))];
  const isBelow = cx.module.binary(
    BinaryOp.LtI32,
    signOf(cx, left.get(), right.get()).code,
    cx.module.i32(0),
  );
  const code = cx.module.if(
    isBelow,
    exactSum(cx, right.get(), left.get(), true, type, node).code,
    exactSum(cx, left.get(), right.get(), true, type, node).code,
  );
  return cx.after([left.set, right.set], { code, type });
}

/** An integer is whole already, so only `Math.floor(a / b)` and `Math.ceil(a / b)` have work to do. */
function rounded(cx: Lowering, call: Call): Value | undefined {
  if (!takesIntegers(cx, call)) return undefined;
  const node = unparenthesized(argumentAt(cx, call, 0, 1));
  const hasDivision = (it: as.Node): boolean =>
    descendants([it]).some((inner) => operatorOf(inner) === "/");
  const isQuotient = node instanceof as.BinaryExpression && operatorOf(node) === "/";
  if (isQuotient ? hasDivision(node.left) || hasDivision(node.right) : hasDivision(node))
    cx.fail(
      node,
      "Each division of integers drops its fraction at once, so this would not round as it reads.",
      `Divide once, and last, as in ${call.name}((a * b) / c).`,
    );
  const hint = numberHint(cx, call.expected, 0);
  const type = cx.typeOf(node, hint, 0) as as.Type;
  if (!isQuotient || call.name === "Math.trunc" || type === cx.types.u128)
    return present(cx, node, hint);
  const operands = [node.left, node.right].map((it) => cx.as(it, type));
  return cx.kernel(
    "__divideRounding",
    call.node,
    [...operands, cx.module.i32(Number(call.name === "Math.ceil"))],
    type,
  );
}

function arrayFrom(cx: Lowering, call: Call): Value {
  const { types } = cx;
  const { node, expected, wants } = call;
  const source = unparenthesized(argumentAt(cx, call, 0, 2));
  const mapper = node.args[1];
  const length =
    source instanceof as.ObjectLiteralExpression &&
    source.names.length === 1 &&
    source.names[0]?.text === "length"
      ? source.values[0]
      : undefined;
  cx.note(node, { isFresh: true });
  if (!mapper && !length)
    return lowerArray(
      cx,
      as.Node.createArrayLiteralExpression([new Spread(source, source.range)], node.range),
      expected,
      wants & Want.firm,
    );
  if (!mapper)
    return cx.fail(
      node,
      "An array cannot have a gap.",
      "Pass a function that makes each item, as in (_, index) => index.",
    );

  const count = length && cx.hold(indexOf(cx, length));
  const callback = callbackOf(cx, mapper);
  const nothing = types.optional(types.never, true);
  const given = [length ? nothing : itemTypeOf(cx, source), as.Type.i32];
  const type = itemFor(cx, { node, expected, wants }, (hint) => callback.resultOf(given, hint));
  if (count) {
    const make = ([index]: Value[]): number =>
      callback.call([{ code: cx.module.i32(0), type: nothing }, index as Value], type);
    return cx.after(
      [count.set, ...callback.setup],
      runHelper(cx, "__generate", [type], [count.get().code], make),
    );
  }
  const all = collect(cx, iterate(cx, source), node);
  return runHelper(
    cx,
    "__map",
    [given[0] as as.Type, type],
    [cx.after(callback.setup, all).code],
    (args) => callback.call(args.slice(0, 2), type),
  );
}

const FUNCTIONS: Readonly<Record<string, (cx: Lowering, call: Call) => Value | undefined>> = {
  BigInt: (cx, call) => wideOf(cx, present(cx, argumentAt(cx, call, 0, 1), as.Type.u64), call.node),
  Number: toNumber,
  Boolean: (cx, call) => bool(condition(cx, argumentAt(cx, call, 0, 1))),
  String: (cx, call) =>
    textOf(
      cx,
      cx.value(argumentAt(cx, call, 0, 1), as.Type.auto, Want.wide | Want.soft | Want.absent),
      call.node,
    ),
  min: extreme,
  max: extreme,
  "Math.min": extreme,
  "Math.max": extreme,
  "Math.abs": absolute,
  "Math.floor": rounded,
  "Math.ceil": rounded,
  "Math.trunc": rounded,
  "Array.from": arrayFrom,
  "Array.of": (cx, { node, expected, wants }) =>
    lowerArray(
      cx,
      as.Node.createArrayLiteralExpression(node.args, node.range),
      expected,
      wants & Want.firm,
    ),
};
