// What to do about an error of asc. Its code tells the kind. The names and types that it concerns
// come only inside its text, and this is the one place that reads them there.

/** asc's numbers, most of which are TypeScript's. */
const CODES = {
  notImplemented: 100,
  needsCast: 200,
  notNullable: 204,
  unknownName: 2304,
  notInModule: 2305,
  notAssignable: 2322,
  unknownProperty: 2339,
  noReturn: 2355,
  binaryOperator: 2365,
  unaryOperator: 2469,
  possiblyNull: 2531,
  argumentCount: 2554,
  tooFewArguments: 2555,
  typeArgumentCount: 2558,
  noInitializer: 2564,
  notInNamespace: 2694,
} as const;

/** The first row is taken that has the error's kind, and whose pattern, if any, is in its text. */
const ADVICE: readonly (readonly [(keyof typeof CODES)[], fix: string, about?: RegExp])[] = [
  [["unknownName"], "Use an Option, or null.", /'undefined'/],
  [["unknownName"], "Import it, or correct its spelling."],
  [
    ["notAssignable", "unknownProperty"],
    "Check .isSome and read .value, or use .valueOr().",
    /(^Type|on type) 'Option</,
  ],
  [["notAssignable"], "Make a u128 of it, as in u128.from(5).", /^Type '[ui]\d\d?'.*'u128/],
  [["notAssignable"], "Check it with if (value) first.", /\| null' /],
  [["possiblyNull"], "Check it with if (value) first."],
  [["notNullable"], "Use an Option, as in Option<u32>."],
  [["noInitializer"], "Give it a value, or make it a parameter of the constructor."],
  [["noReturn"], "End every path with a return, such as DispatchResult.ok()."],
  [["unknownProperty"], "Correct its spelling, or check the type of what stands before the dot."],
  [["notInModule", "notInNamespace"], "Correct its spelling, or export it."],
  [["needsCast"], "Integer types do not mix by themselves. Convert one, as in <u32>value."],
  [
    ["binaryOperator"],
    "Integer types do not mix by themselves. Convert one, as in <u32>value.",
    /'[ui]\d\d?' and '[ui]\d\d?'/,
  ],
  [
    ["binaryOperator", "unaryOperator"],
    "Compare a u128 with another, from u128.from(), and add with checkedAdd() or saturatingAdd().",
    /u128'/,
  ],
  [["notImplemented"], "Write for (let i = 0; i < items.length; i++).", /Iterators/],
  [
    ["notImplemented"],
    "There is no try. Give the code that may fail to transactional(), which undoes its writes and returns the failure as a DispatchResult.",
    /Exceptions/,
  ],
  [
    ["notImplemented"],
    "A function cannot use the variables around it in AssemblyScript. Write a loop, or pass them as arguments.",
    /Closures/,
  ],
  [["notImplemented"], "AssemblyScript lacks this part of TypeScript. Write it another way."],
  [
    ["argumentCount", "tooFewArguments", "typeArgumentCount"],
    "Pass the arguments that its declaration lists.",
  ],
];

export function adviceFor(code: number, text: string): string {
  const row = ADVICE.find(
    ([kinds, , about]) => kinds.some((kind) => CODES[kind] === code) && (about?.test(text) ?? true),
  );
  return row?.[1] ?? "Make the code here agree with the types that it uses.";
}

export function missingNameOf(code: number, text: string): string | undefined {
  return code === CODES.unknownName ? /'(\w+)'/.exec(text)?.[1] : undefined;
}
