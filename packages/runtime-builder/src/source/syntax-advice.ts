// Much of what the AssemblyScript parser refuses is good TypeScript, so "syntax error" alone would
// leave the author staring. Each pattern is tried on the line, with "▸" where the parser stopped.
import type { Place } from "../errors.js";

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^\s*(\w+\s+)*▸\w+\s*=[^=>]/, "Write the field's type, as in count: u32 = 0."],
  [
    /import\s+▸?type\b|[{,]\s*▸?type\s+▸?\w+.*\}\s*from/,
    'Drop "type": AssemblyScript imports types as it does values.',
  ],
  [/\b(async|await)\b/, "Drop async and await: a runtime's code runs from start to end."],
  [
    /\b(const|let|var)\s*▸?[[{]/,
    "Read each field or item by itself: AssemblyScript has no destructuring.",
  ],
  [/\d▸?n\b/, 'Drop the "n". For a balance, write u128.from(10).'],
  [/\?▸?\./, 'AssemblyScript has no "?.". Check the value with if first.'],
  [/\?▸?\?/, 'AssemblyScript has no "??". Use if, or valueOr() on an Option.'],
  [/\w▸?\?▸?\s*:/, "Use Option<T> for what may be absent."],
  [/\|\s*▸?undefined/, "Use Option<T> for what may be absent."],
  [/\)\s*▸?\s*\{\s*▸?$|\)▸\s*\{/, "Write the return type: AssemblyScript does not infer it."],
  [/[:=<,]\s*▸\{|[:=]▸\s*\{/, "Declare a class with these fields, and use its name."],
  [/[:=<,]\s*▸\[|[:=]▸\s*\[/, "Use Pair or Triple for a tuple."],
  [/\|\s*▸|▸\s*\|/, "AssemblyScript has no union types. Use an enum, or Option<T>."],
  [/^[\s▸]*export\s+▸?function\b.*;\s*$/, 'Put "declare" before "function", or give it a body.'],
];

export function syntaxAdvice({ text, offset }: Place): string {
  const code = text.replace(/\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g, "");
  if (code.split("{").length > code.split("}").length) return 'A "}" is missing above.';
  const line = `${text.slice(0, offset).split("\n").at(-1)}▸${text.slice(offset).split("\n", 1)[0]}`;
  return (
    ADVICE.find(([pattern]) => pattern.test(line))?.[1] ??
    "Correct it. AssemblyScript has only a part of TypeScript's syntax."
  );
}
