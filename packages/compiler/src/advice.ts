// What to do about an error of asc. Its code tells the kind. The names and types that it concerns
// come only inside its text, and this is the one place that reads them there.

/** asc's numbers, most of which are TypeScript's. */
const CODES = {
  notImplemented: 100,
  needsCast: 200,
  unknownName: 2304,
  notInModule: 2305,
  notAssignable: 2322,
  unknownProperty: 2339,
  noReturn: 2355,
  badOverride: 2394,
  possiblyNull: 2531,
  argumentCount: 2554,
  tooFewArguments: 2555,
  typeArgumentCount: 2558,
  noInitializer: 2564,
  notInNamespace: 2694,
} as const;

/** The first row is taken that has the error's kind, and whose pattern, if any, is in its text. */
const ADVICE: readonly (readonly [(keyof typeof CODES)[], fix: string, about?: RegExp])[] = [
  [["unknownName"], "Import it, or correct its spelling."],
  [
    ["notAssignable", "unknownProperty"],
    "Check .isSome and read .value, or use .valueOr().",
    /(^Type|on type) 'Option</,
  ],
  [["notAssignable"], "Check it with if (value) first.", /\| null' /],
  [["possiblyNull"], "Check it with if (value) first."],
  [["noInitializer"], "Give it a value, or make it a parameter of the constructor."],
  [
    ["badOverride"],
    "Give it all the parameters and the return type of the method that it stands in for.",
  ],
  [["noReturn"], "End every path with a return, such as DispatchResult.ok()."],
  [["unknownProperty"], "Correct its spelling, or check the type of what stands before the dot."],
  [["notInModule", "notInNamespace"], "Correct its spelling, or export it."],
  [["needsCast"], "Compare it, as in value !== 0.", /to 'bool'/],
  [
    ["needsCast"],
    "It may not fit. Convert it, as in u32(value), which fails if it does not, or declare the wider type.",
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

/** For a value that does not fit its place. `own` is what the two types themselves suggest. */
export function adviceForMismatch(text: string, own: string | undefined): string {
  return own ?? adviceFor(CODES.notAssignable, text);
}

/** A name whose import has failed is missing at each use too. */
export function missingNameOf(code: number, text: string): string | undefined {
  if (code === CODES.notInModule) return /member '(\w+)'/.exec(text)?.[1];
  return code === CODES.unknownName ? /'(\w+)'/.exec(text)?.[1] : undefined;
}
