// Keeps a file's imports in step with the weights that are written into it.
import ts from "typescript";
import { LINE_WIDTH } from "./layout.js";
import { descendants, parse, spliced } from "./syntax.js";

export const CORE_SUPPORT = "@subsembly/core-support";

/** Where a name at the top of a file comes from. */
export type Source =
  | { readonly kind: "import"; readonly from: string; readonly entry: string }
  | { readonly kind: "declaration"; readonly isExported: boolean };

export function sourceOf(text: string, name: string): Source | undefined {
  for (const statement of parse(text).statements) {
    if (ts.isImportDeclaration(statement)) {
      const entry = entriesOf(statement)?.elements.find((each) => each.name.text === name);
      const from = (statement.moduleSpecifier as ts.StringLiteral).text;
      if (entry) return { kind: "import", from, entry: entry.getText().replace(/^type\s+/, "") };
      continue;
    }
    const declared: readonly ts.Node[] = ts.isVariableStatement(statement)
      ? descendants(statement).filter(
          (each) => ts.isVariableDeclaration(each) || ts.isBindingElement(each),
        )
      : [statement];
    if (declared.some((each) => (each as ts.NamedDeclaration).name?.getText() === name))
      return { kind: "declaration", isExported: /^export\s/.test(statement.getText()) };
  }
  return undefined;
}

/** Imports a value, in alphabetical order. An import of it as a type alone is replaced. */
export function withImport(original: string, entry: string, from: string): string {
  const text = isTypeOnly(original, entry) ? withoutImport(original, entry) : original;
  if (sourceOf(text, entry.split(/\s+/).at(-1) ?? entry)) return text;
  const imports = parse(text).statements.filter(ts.isImportDeclaration);
  const list = imports
    .filter((each) => (each.moduleSpecifier as ts.StringLiteral).text === from)
    .filter((each) => !each.importClause?.isTypeOnly)
    .map(entriesOf)
    .find((each) => each !== undefined && each.elements.length > 0);
  if (!list) {
    const line = `import { ${entry} } from "${from}";`;
    const end = imports.at(-1)?.end;
    if (end !== undefined) return spliced(text, end, end, `\n${line}`);
    const start = /^(\/\/.*\n)*/.exec(text)?.[0].length ?? 0;
    return spliced(text, start, start, `${line}\n${text[start] === "\n" ? "" : "\n"}`);
  }
  const next = list.elements.find(({ name }) => name.text.localeCompare(entry, "en") > 0);
  const gap = /^\{(\s*\n\s*)/.exec(list.getText())?.[1] ?? " ";
  const at = next?.getStart() ?? list.elements.at(-1)?.end ?? list.end;
  const added = spliced(text, at, at, next ? `${entry},${gap}` : `,${gap}${entry}`);
  return gap === " " ? wrapped(added, list.getStart()) : added;
}

/** Removes the import of a name if nothing else in the file mentions it. */
export function withoutUnused(text: string, name: string): string {
  const mentions = descendants(parse(text)).filter(
    (each) => ts.isIdentifier(each) && each.text === name,
  );
  return mentions.length === 1 ? withoutImport(text, name) : text;
}

function withoutImport(text: string, name: string): string {
  const entry = entryNamed(text, name);
  if (!entry) return text;
  const { elements, parent } = entry.parent;
  if (elements.length === 1 && !parent.name)
    return spliced(text, parent.parent.getStart(), parent.parent.end + 1, "");
  const index = elements.indexOf(entry);
  const next = elements[index + 1];
  return next
    ? spliced(text, entry.getStart(), next.getStart(), "")
    : spliced(text, elements[index - 1]?.end ?? entry.getStart(), entry.end, "");
}

function isTypeOnly(text: string, name: string): boolean {
  const entry = entryNamed(text, name);
  return entry !== undefined && ts.isTypeOnlyImportDeclaration(entry);
}

function entryNamed(text: string, name: string): ts.ImportSpecifier | undefined {
  return descendants(parse(text))
    .filter(ts.isImportSpecifier)
    .find((each) => each.name.text === name);
}

function entriesOf({ importClause }: ts.ImportDeclaration): ts.NamedImports | undefined {
  const bindings = importClause?.namedBindings;
  return bindings && ts.isNamedImports(bindings) ? bindings : undefined;
}

/** Gives each entry of the list at `start` a line of its own, if they no longer fit on one. */
function wrapped(text: string, start: number): string {
  const line = text
    .slice(text.lastIndexOf("\n", start) + 1)
    .split("\n", 1)
    .join("");
  const [list, entries] = /^\{([\w$, ]+)\}/.exec(text.slice(start)) ?? [];
  if (line.length <= LINE_WIDTH || !list || !entries) return text;
  const lines = entries.split(",").flatMap((each) => (each.trim() ? `  ${each.trim()},\n` : []));
  return spliced(text, start, start + list.length, `{\n${lines.join("")}}`);
}
