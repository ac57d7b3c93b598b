// The API.md of each built package. TypeScript's parser reads AssemblyScript well enough for this.
import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { format, resolveConfig } from "prettier";
import ts from "typescript";
import { packages } from "../release/workspace.js";
import { outline, tagsOf } from "./outline.js";

/** The parts of a pallet that chains and clients depend on, by the ends of their names. */
const PARTS = /^(|Config|StorageEntries|Events|Errors|HoldReasons|FreezeReasons|Genesis)$/;
/** Their bodies hold the defaults and the hashers. */
const PARTS_WITH_BODIES = /^(Config|StorageEntries)$/;

/** A map from each report's path to the text that it should have. */
export async function reports(workspace) {
  const all = packages(workspace).map((found) => ({ ...found, entries: entriesOf(found) }));
  const entries = all.flatMap((found) => found.entries);
  const paths = Object.fromEntries(entries.map(({ specifier, file }) => [specifier, [file]]));
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler, paths },
  );
  const result = new Map();
  for (const found of all) {
    const filepath = join(found.directory, "API.md");
    const options = { ...(await resolveConfig(filepath)), filepath };
    result.set(filepath, await format(new Report(program, found).text(), options));
  }
  return result;
}

function entriesOf({ directory, manifest }) {
  return Object.entries(manifest.exports)
    .map(([path, target]) => ({
      specifier: manifest.name + path.slice(1),
      file: join(directory, fileOf(target)),
    }))
    .filter(({ file }) => file.endsWith(".ts"));
}

/** An AssemblyScript package is reported from its source, since its declarations are for editors. */
function fileOf(target) {
  return target.default?.endsWith(".ts") ? target.default : (target.types ?? target);
}

function byName(left, right) {
  return left.name < right.name ? -1 : Number(left.name > right.name);
}

class Report {
  #shown = new Set();
  #mentioned = new Set();

  constructor(program, { directory, manifest, entries }) {
    Object.assign(this, { program, directory, manifest, entries });
    this.checker = program.getTypeChecker();
    const fragment = join(directory, "fragment.json");
    if (manifest.exports["./fragment.json"])
      this.pallet = JSON.parse(readFileSync(fragment, "utf8"));
  }

  text() {
    const sections = this.entries.map(({ specifier, file }) => [
      `\`${specifier}\``,
      // What an internal entry merely mentions is most of the package.
      this.#exportsOf(file).map((symbol) => this.#show(symbol, !specifier.includes("/internal"))),
    ]);
    sections.push(["The pallet", this.#parts().map((symbol) => this.#show(symbol))]);
    // Showing one may mention more, which this loop then reaches too.
    const others = [];
    for (const symbol of this.#mentioned) {
      if (!this.#shown.has(symbol)) others.push({ name: symbol.name, text: this.#show(symbol) });
    }
    sections.push(["Mentioned, but not exported", others.sort(byName).map(({ text }) => text)]);
    return [
      `# The API of ${this.manifest.name}`,
      "Written by `pnpm api`. Do not edit it.",
      ...sections
        .filter(([, items]) => items.length > 0)
        .map(([title, items]) => `## ${title}\n\n\`\`\`ts\n${items.join("\n")}\n\`\`\``),
    ].join("\n\n");
  }

  #exportsOf(file) {
    if (!existsSync(file)) throw new Error(`There is no ${file}. Run "pnpm build" first.`);
    const module = this.checker.getSymbolAtLocation(this.program.getSourceFile(file));
    return module ? [...this.checker.getExportsOfModule(module)].sort(byName) : [];
  }

  #parts() {
    const isWired = (node) =>
      ts.isClassDeclaration(node) && (node.heritageClauses || tagsOf(node).length > 0);
    const symbols = (this.pallet?.files ?? [])
      .flatMap((file) => this.#exportsOf(join(this.directory, `${file}.ts`)))
      .map((symbol) => this.#resolve(symbol))
      .filter((symbol) => this.#statementsOf(symbol).length > 0 && !this.#shown.has(symbol))
      .filter((symbol) => this.#isPart(symbol, PARTS) || symbol.declarations.some(isWired));
    return [...new Set(symbols)].sort(byName);
  }

  #isPart({ name }, endings) {
    const pallet = this.pallet?.name;
    return (
      pallet !== undefined && name.startsWith(pallet) && endings.test(name.slice(pallet.length))
    );
  }

  #resolve(symbol) {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** The top-level statements that declare a symbol in this package. */
  #statementsOf(symbol) {
    return (symbol.declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter(({ parent }) => parent && ts.isSourceFile(parent))
      .filter(
        ({ parent }) => !/^\.\.|node_modules/.test(relative(this.directory, parent.fileName)),
      );
  }

  #show(exported, followsMentions = true) {
    const symbol = this.#resolve(exported);
    const statements = this.#statementsOf(symbol);
    if (statements.length === 0) return `export { ${exported.name} }; // From another package.`;
    if (this.#shown.has(symbol)) return `export { ${symbol.name} as ${exported.name} };`;
    this.#shown.add(symbol);
    const texts = statements.map((statement) => {
      const { text, mentioned } = outline(statement, this.#isPart(symbol, PARTS_WITH_BODIES));
      if (followsMentions) mentioned.forEach((name) => this.#mention(name));
      return text;
    });
    if (exported.name !== symbol.name) texts.push(`export { ${symbol.name} as ${exported.name} };`);
    return `${texts.join("\n")}\n`;
  }

  #mention(name) {
    const found = this.checker.getSymbolAtLocation(name);
    const symbol = found && this.#resolve(found);
    if (symbol && this.#statementsOf(symbol).length > 0) this.#mentioned.add(symbol);
  }
}
