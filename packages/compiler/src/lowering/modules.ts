// Gives asc the trees of the modules that are lowered, in place of those that its own parser makes.
import { parseSource } from "../parse/parse.js";
import type { Rules } from "../session.js";
import { as, constant, idOf } from "../syntax.js";
import { bindModule } from "./names/bind.js";

/** Returns the sources that are lowered, which fill in as asc reads them. */
export function parseLowered(
  { parser }: as.Program,
  rulesOf: (id: string) => Rules | undefined,
): ReadonlySet<as.Source> {
  const lowered = new Set<as.Source>();
  const stock = parser.parseFile.bind(parser);
  parser.parseFile = (text, path, isEntry): void => {
    const rules = text === null ? undefined : rulesOf(idOf({ normalizedPath: path }));
    const count = parser.sources.length;
    if (text === null || !rules || (rules.isTrusted && !rules.isLowered))
      return stock(text, path, isEntry);
    stock("", path, isEntry);
    const source = parser.sources[count];
    if (!source) return;
    Object.assign(source, { text }).range.end = text.length;
    const { statements, fault } = parseSource(source, rules.isChecked || rules.isPallet);
    if (!fault) {
      source.statements = statements;
      lowered.add(source);
      bindModule(statements);
      return statements.forEach((it) => request(parser, source, it));
    }

    // asc's parser takes a few things that TypeScript's does not. Such a module is not lowered.
    parser.sources.pop();
    parser.donelog.delete(source.internalPath);
    const known = parser.diagnostics.length;
    stock(text, path, isEntry);
    const hasError = parser.diagnostics
      .splice(known)
      .some(({ category }) => category === constant("DiagnosticCategory", "Error"));
    const range = Object.assign(new as.Range(fault.offset, fault.offset), { source });
    if (hasError) parser.error(constant("DiagnosticCode", "User_defined_0"), range, fault.cause);
  };
  return lowered;
}

/** Tells asc of a file that a statement needs. */
function request(parser: as.Parser, source: as.Source, node: as.Statement): void {
  const isLink = node instanceof as.ImportStatement || node instanceof as.ExportStatement;
  if (!isLink || !node.path || !node.internalPath) return;
  if (node instanceof as.ExportStatement && !node.members)
    (source.exportPaths ??= []).push(node.internalPath);
  if (parser.seenlog.has(node.internalPath)) return;
  parser.dependees.set(node.internalPath, { source, reportNode: node.path });
  parser.backlog.push(node.internalPath);
}
