// Writes a formula into a method of a `Weights` class, and leaves all around it as it is.
import { dirname, relative, resolve, sep } from "node:path";
import ts from "typescript";
import { BenchmarkError } from "../errors.js";
import { isCloseTo } from "../fit.js";
import type { Formula } from "../formula.js";
import type { Parameter } from "../outline.js";
import type { Draft } from "./draft.js";
import { chainsIn, formulaOf, isReturnedWhole, linksOf } from "./expression.js";
import { CORE_SUPPORT, sourceOf, withImport, withoutUnused } from "./imports.js";
import { withChain } from "./layout.js";
import { classIn, freeNames, parse, spliced } from "./syntax.js";
import { methodAt, type Target } from "./target.js";

const STARTS = ["Weight", "dbWeight"];
/** What an expression may use with no import. */
const BUILT_IN = /^([iu](8|16|32|64)|min|max|Math|Number)$/;

/**
 * @param ranges The expressions of all the weight's ranges, also of those that cost nothing.
 * @returns The formula that the method now has, which is its old one if that was close enough.
 * @throws BenchmarkError
 */
export function writeWeight(
  draft: Draft,
  target: Target,
  fitted: Formula,
  ranges: readonly string[],
): Formula {
  const editor = new Editor(draft, target);
  editor.addMethod();
  const written = formulaOf(editor.chain());
  if (written && isCloseTo(written, fitted)) return written;
  for (const expression of target.call ? fitted.slopes.keys() : ranges)
    editor.provideFor(expression);
  editor.replaceChain(fitted);
  return fitted;
}

class Editor {
  constructor(
    private readonly draft: Draft,
    private readonly target: Target,
  ) {}

  private get text(): string {
    return this.draft.read(this.target.path);
  }

  private set text(text: string) {
    this.draft.write(this.target.path, text);
  }

  private get method(): ts.MethodDeclaration {
    return (
      methodAt(this.draft, this.target, this.target.method) ?? this.refuse("it is not a method.")
    );
  }

  addMethod(): void {
    const { owner, method, replaces } = this.target;
    if (methodAt(this.draft, this.target, method)) return;
    if (!classIn(parse(this.text), owner)) {
      if (sourceOf(this.text, owner)) this.refuse(`${owner} is not a class of this file.`);
      const comment = "/** `subsembly benchmark` writes these figures. */";
      this.text = `${this.text.trimEnd()}\n\n${comment}\nexport class ${owner} {}\n`.trimStart();
    }
    const model = this.model();
    const source =
      model?.getText() ?? `static ${method}(): Weight {\n    return Weight.zero();\n  }`;
    const { members, end } =
      classIn(parse(this.text), owner) ?? this.refuse("its class does not parse.");
    if (members.some(({ name }) => name?.getText() === method)) this.refuse("it is not a method.");
    const before = this.text.slice(0, end - 1).trimEnd();
    const gap = members.length > 0 ? "\n\n" : "\n";
    this.text = `${before}${gap}  ${source}\n${this.text.slice(end - 1)}`;
    if (model && replaces) freeNames(model).forEach((name) => this.bring(name, replaces.path));
    else this.text = withImport(this.text, "Weight", CORE_SUPPORT);
  }

  /** The pallet's own method, if its replacement has more to keep of it than the figures. */
  private model(): ts.MethodDeclaration | undefined {
    const { call, method, replaces } = this.target;
    const isWrapper = call?.parameters.some(({ type }) => /\bRuntime(Call|Task)\b/.test(type));
    const isPlain = call && !call.givesInfo && !isWrapper;
    return isPlain ? undefined : methodAt(this.draft, replaces, method);
  }

  chain(): ts.Expression {
    const [chain, ...others] = chainsIn(this.method);
    if (chain && others.length === 0 && isReturnedWhole(chain)) return chain;
    const fault = !chain
      ? "it has no expression that starts with new Weight(…) or dbWeight(…)."
      : others.length > 0
        ? `it has ${others.length + 1} expressions that start with new Weight(…) or dbWeight(…).`
        : "its new Weight(…) or dbWeight(…) is not part of what a return statement adds up.";
    return this.refuse(
      `${fault} Leave one, as in "return new Weight(0);", and the command fills it in.`,
    );
  }

  /** Makes each name in a range's expression known to the method. */
  provideFor(expression: string): void {
    const { call, replaces } = this.target;
    for (const name of freeNames(parse(`(${expression})`))) {
      const own = this.method.parameters.find((each) => plain(each.name.getText()) === plain(name));
      const argument = call?.parameters.find((each) => plain(each.name) === plain(name));
      if (own) this.rename(own, name);
      else if (!call) this.addParameter({ name, type: "u32" });
      else if (argument) {
        this.addParameter({ name, type: argument.type });
        for (const part of freeNames(parse(`let _: ${argument.type};`)))
          this.bring(part, call.path);
      } else {
        if (replaces && !sourceOf(this.text, name)) this.bring(name, replaces.path);
        if (sourceOf(this.text, name) || BUILT_IN.test(name)) continue;
        const known = call.parameters.map((each) => plain(each.name)).join(", ") || "none";
        this.refuse(
          `a range is of "${expression}", and ${name} is neither an argument of the call nor a name in this file. Give the range an "of" over the arguments: ${known}.`,
        );
      }
    }
  }

  replaceChain(formula: Formula): void {
    const chain = this.chain();
    this.text = withChain(this.text, chain, linksOf(formula));
    const [before, after] = [freeNames(chain), freeNames(this.method.body ?? chain)];
    for (const name of STARTS.filter((each) => after.includes(each)))
      this.text = withImport(this.text, name, CORE_SUPPORT);
    for (const name of before.filter((each) => !after.includes(each))) {
      const parameter = this.method.parameters.find((each) => each.name.getText() === name);
      if (!parameter) this.text = withoutUnused(this.text, name);
      else if (this.target.call) this.rename(parameter, `_${plain(name)}`);
    }
  }

  /** From `_items` to `items`, say. */
  private rename({ name: old }: ts.ParameterDeclaration, name: string): void {
    if (old.getText() === name) return;
    if (this.method.body && freeNames(this.method.body).includes(old.getText()))
      this.refuse(
        `its parameter is ${old.getText()}, and a range calls it ${name}. Use one spelling.`,
      );
    this.text = spliced(this.text, old.getStart(), old.end, name);
  }

  private addParameter({ name, type }: Parameter): void {
    const { owner, method, path, paths, replaces } = this.target;
    const use = new RegExp(`\\b${owner}\\s*\\.\\s*${method.replaceAll("$", "\\$")}\\s*\\(`);
    const caller = (replaces ? [path] : paths).find((each) => use.test(this.draft.read(each)));
    if (caller !== undefined)
      this.refuse(
        `it needs the parameter ${name}, which the code in ${relative(".", caller)} does not pass. Add "${name}: ${type}" to it, and pass the value.`,
      );
    const { parameters } = this.method;
    const at = parameters.at(-1)?.end ?? parameters.pos;
    this.text = spliced(this.text, at, at, `${parameters.length > 0 ? ", " : ""}${name}: ${type}`);
  }

  /** Imports a name, so that it means here what it means in the file `origin`. */
  private bring(name: string, origin: string): void {
    const { path, replaces } = this.target;
    const source = sourceOf(this.draft.read(origin), name);
    if (!source || origin === path) return;
    if (source.kind === "import" && !source.from.startsWith("."))
      return void (this.text = withImport(this.text, source.entry, source.from));
    if (replaces)
      this.refuse(
        `the pallet's own method needs ${name}, which is private to the pallet. Write the method here without it, around "new Weight(0)".`,
      );
    if (sourceOf(this.text, name)) return;
    if (source.kind === "declaration" && !source.isExported)
      this.refuse(`it needs ${name}. Export that from ${relative(".", origin)}.`);
    const module =
      source.kind === "import"
        ? resolve(dirname(origin), source.from)
        : origin.replace(/\.ts$/, "");
    const from = relative(dirname(path), module).replaceAll(sep, "/");
    const entry = source.kind === "import" ? source.entry : name;
    this.text = withImport(this.text, entry, from.startsWith(".") ? from : `./${from}`);
  }

  private refuse(reason: string): never {
    const { owner, method, path } = this.target;
    throw new BenchmarkError(
      `Cannot write ${owner}.${method} in ${relative(".", path)}: ${reason}`,
    );
  }
}

/** A weight may spell an argument without the underscores that mark it unused or dodge a keyword. */
function plain(name: string): string {
  return name.replace(/^_+|_+$/g, "");
}
