// Turns the compiler's errors into one message, at a place in the author's own text.
import type { DiagnosticMessage, Range } from "assemblyscript/asc";
import { BuildError, placeOfFile, type Place } from "../errors.js";
import type { Generated } from "../generate/generate.js";
import { CORE_SUPPORT, PROJECT } from "../source/packages.js";
import { findExport } from "../source/scope.js";
import type { Sources } from "../source/sources.js";

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^An Option is never null/, "Use .isSome or .isNone."],
  [/Result is never null/, "Use .failed."],
  [/Result is dropped/, "Return it, or check .failed. To drop it on purpose, add .ignore()."],
  [/^Cannot find name 'undefined'/, "Use an Option, or null."],
  [
    /^Type 'Option<.*' is not assignable|does not exist on type 'Option</,
    "Check .isSome and read .value, or use .valueOr().",
  ],
  [/^Type '[ui]\d\d?' is not assignable to type 'u128/, "Make a u128 of it, as in u128.from(5)."],
  [/cannot be nullable/, "Use an Option, as in Option<u32>."],
  [/has no initializer/, "Give it a value, or make it a parameter of the constructor."],
  [/must return a value/, "End every path with a return, such as DispatchResult.ok()."],
  [/Iterators/, "Write for (let i = 0; i < items.length; i++)."],
  [
    /Exceptions/,
    "Return an error instead: a throw ends the whole runtime call, and nothing can catch it.",
  ],
  [/^Cannot find name/, "Import it, or correct its spelling."],
  [
    /^Property '.*' does not exist/,
    "Correct its spelling, or check the type of what stands before the dot.",
  ],
  [/has no exported member/, "Correct its spelling, or export it."],
  [
    /requires an explicit cast|^Operator '.*' cannot be applied to types '[ui]\d\d?' and '[ui]\d\d?'/,
    "Integer types do not mix by themselves. Convert one, as in <u32>value.",
  ],
  [
    /^The '.*' operator cannot be applied to type '.*u128'|^Operator '.*' cannot be applied to types '.*u128'/,
    "Compare a u128 with another, from u128.from(), and add with checkedAdd() or saturatingAdd().",
  ],
  [/possibly 'null'|\| null' is not assignable/, "Check it with if (value) first."],
  [
    /Closures/,
    "A function cannot use the variables around it in AssemblyScript. Write a loop, or pass them as arguments.",
  ],
  [/^Not implemented/, "AssemblyScript lacks this part of TypeScript. Write it another way."],
  [/^Expected .* arguments/, "Pass the arguments that its declaration lists."],
];

export function explainDiagnostics(
  errors: readonly DiagnosticMessage[],
  sources: Sources,
  generated: Generated,
): BuildError {
  const placed = errors.flatMap((error) =>
    [error.range, error.relatedRange].flatMap((range) =>
      range ? [{ error, ...locate(range, sources, generated) }] : [],
    ),
  );
  // Later errors mostly follow from the first, and the author can act only on their own files.
  const best = placed.toSorted((left, right) => left.distance - right.distance)[0];
  const message = (best?.error ?? errors[0])?.message ?? "";
  const cause = message
    .replace(/~lib\/(?:[^'<>,| ]*\/)?/g, "")
    .replace(/^User-defined: "?(.*?)"?$/, "$1");
  const missing = /^Cannot find name '(\w+)'/.exec(cause)?.[1];
  const isInCore = missing !== undefined && findExport(sources, sources.get(CORE_SUPPORT), missing);
  const fix =
    (isInCore ? `Import it from "${CORE_SUPPORT}".` : undefined) ??
    ADVICE.find(([pattern]) => pattern.test(cause))?.[1] ??
    "Make the code here agree with the types that it uses.";
  return new BuildError("compile", best?.place ?? placeOfFile("subsembly.config.ts"), cause, fix);
}

/** `distance` is lowest for the project's own files, and highest for the standard library. */
function locate(
  { source, start }: Range,
  sources: Sources,
  generated: Generated,
): { place: Place; distance: number } {
  const id = source.normalizedPath.replace(/^~lib\/|\.ts$/g, "");
  const text = generated.files.get(id);
  if (text !== undefined)
    return {
      place: { file: `${id.slice(PROJECT.length + 1)}.ts`, text, offset: start },
      distance: 3,
    };
  const module = sources.exact(id);
  if (!module) return { place: placeOfFile(`${id}.ts`), distance: 4 };
  const { name } = module.owner;
  const place = module.at(generated.edited.get(id)?.origin(start) ?? start);
  return { place, distance: name === PROJECT ? 0 : name.startsWith("@subsembly/core-") ? 2 : 1 };
}
