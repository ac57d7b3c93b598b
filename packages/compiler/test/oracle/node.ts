import { readFileSync } from "node:fs";
import path from "node:path";
import { compileFunction, createContext } from "node:vm";
import ts from "typescript";

/** The folder of the written programs, from which a module's imports are resolved. */
export const PROGRAMS = path.join(import.meta.dirname, "programs");

/** Loading asc changes the built-in objects of its own context, such as how an array sorts. */
const parsingContext = createContext();

/** Runs a module with its types stripped, and gives its exports in the order of its text. */
function load(text: string, folder: string): Record<string, unknown> {
  const { outputText } = ts.transpileModule(text, {
    compilerOptions: { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.CommonJS },
  });
  const exports = {};
  const require = (specifier: string): unknown => {
    const file = path.resolve(folder, `${specifier}.ts`);
    return load(readFileSync(file, "utf8"), path.dirname(file));
  };
  compileFunction(outputText, ["exports", "require"], { parsingContext })(exports, require);
  return exports;
}

/** What each exported function of a module returns on Node, by its name. */
export function answersOnNode(text: string): Map<string, string> {
  const answers = new Map<string, string>();
  for (const [name, program] of Object.entries(load(text, PROGRAMS))) {
    if (typeof program !== "function") continue;
    let answer: unknown;
    try {
      answer = program();
    } catch (cause) {
      throw new Error(`The program ${name} throws on Node: ${cause}`, { cause });
    }
    if (typeof answer !== "string") {
      throw new Error(`The program ${name} must return a string, but gave ${typeof answer}.`);
    }
    answers.set(name, answer);
  }
  return answers;
}
