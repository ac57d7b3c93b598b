// Follows a name through imports and exports to its declaration.
import type { Docs } from "./docs.js";
import type { Module } from "./module.js";
import type { Sources } from "./sources.js";
import { as, has } from "./syntax.js";

export interface Declared {
  readonly module: Module;
  readonly node: as.DeclarationStatement;
  /** The namespaces around it, outermost first. */
  readonly parents: readonly as.NamespaceDeclaration[];
}

/** Where a name is written. */
export type Scope = Pick<Declared, "module" | "parents">;

export function topLevel(module: Module): Scope {
  return { module, parents: [] };
}

export function docsOf({ module, node }: Declared): Docs {
  return module.docsOf(node);
}

/** The part that a declaration of the core packages plays for the builder. */
export function builtinOf(declared: Declared | undefined): string | undefined {
  return declared?.module.owner.name.startsWith("@subsembly/core-")
    ? docsOf(declared).tag("builtin")
    : undefined;
}

/** Its dotted name within its module. */
export function qualifiedName({ parents, node }: Declared): string {
  return [...parents, node].map(({ name }) => name.text).join(".");
}

export function isExported({ parents, node }: Declared): boolean {
  return [...parents, node].every((declaration) => has(declaration, "Export"));
}

/** What stands directly in a scope. */
export function declarationsIn({ module, parents }: Scope): Declared[] {
  return (parents.at(-1)?.members ?? module.statements)
    .filter((statement) => statement instanceof as.DeclarationStatement)
    .map((node) => ({ module, node, parents }));
}

/** All that stands in a scope, and in the namespaces inside it. */
export function declarationsBelow(scope: Scope): Declared[] {
  return declarationsIn(scope).flatMap((declared) => {
    const { module, parents, node } = declared;
    if (!(node instanceof as.NamespaceDeclaration)) return [declared];
    return [declared, ...declarationsBelow({ module, parents: [...parents, node] })];
  });
}

/** What stands in the namespaces that have the same name as `declared`. */
export function membersOf(declared: Declared): Declared[] {
  return named(declared, declared.node.name.text).flatMap(({ module, node, parents }) =>
    node instanceof as.NamespaceDeclaration
      ? declarationsIn({ module, parents: [...parents, node] })
      : [],
  );
}

/** The declaration behind a dotted name. Nothing if it is built into the language, or unknown. */
export function lookUp(
  sources: Sources,
  scope: Scope,
  [first, ...rest]: readonly string[],
): Declared | undefined {
  if (first === undefined) return undefined;
  for (let depth = scope.parents.length; depth >= 0; depth--) {
    const local = preferred(
      named({ module: scope.module, parents: scope.parents.slice(0, depth) }, first),
    );
    if (local) return descend(local, rest);
  }
  for (const statement of scope.module.statements) {
    if (!(statement instanceof as.ImportStatement)) continue;
    const imported = statement.declarations?.find(({ name }) => name.text === first);
    if (!imported && statement.namespaceName?.text !== first) continue;
    const module = sources.follow(scope.module, statement.path);
    const [name, ...inner] = imported ? [imported.foreignName.text, ...rest] : rest;
    return module && name !== undefined
      ? descend(findExport(sources, module, name), inner)
      : undefined;
  }
  return undefined;
}

export function findExport(
  sources: Sources,
  module: Module,
  name: string,
  seen = new Set<string>(),
): Declared | undefined {
  if (seen.has(`${module.id} ${name}`)) return undefined;
  seen.add(`${module.id} ${name}`);
  const own = preferred(named(topLevel(module), name).filter(isExported));
  if (own) return own;
  for (const statement of module.statements) {
    if (!(statement instanceof as.ExportStatement)) continue;
    const member = statement.members?.find(({ exportedName }) => exportedName.text === name);
    if (statement.members && !member) continue;
    const local = member?.localName.text ?? name;
    if (!statement.path) return lookUp(sources, topLevel(module), [local]);
    const from = sources.follow(module, statement.path);
    const found = from && findExport(sources, from, local, seen);
    if (found) return found;
  }
  return undefined;
}

/** What each list of statements declares, constants too, by name. A build looks up thousands. */
const indices = new WeakMap<readonly as.Statement[], Map<string, as.DeclarationStatement[]>>();

function named({ module, parents }: Scope, name: string): Declared[] {
  const statements = parents.at(-1)?.members ?? module.statements;
  let index = indices.get(statements);
  if (!index) {
    const all = statements
      .flatMap((it): as.Node[] => (it instanceof as.VariableStatement ? it.declarations : [it]))
      .filter((it) => it instanceof as.DeclarationStatement);
    index = new Map();
    for (const node of all) index.set(node.name.text, [...(index.get(node.name.text) ?? []), node]);
    indices.set(statements, index);
  }
  return (index.get(name) ?? []).map((node) => ({ module, node, parents }));
}

/** A type may share its name with a namespace or a value. As a type, the name means the type. */
function preferred(candidates: Declared[]): Declared | undefined {
  const kinds = [as.ClassDeclaration, as.TypeDeclaration, as.EnumDeclaration];
  return (
    candidates.find(({ node }) => kinds.some((kind) => node instanceof kind)) ??
    candidates.find(({ node }) => !(node instanceof as.NamespaceDeclaration)) ??
    candidates[0]
  );
}

function descend(
  declared: Declared | undefined,
  [next, ...rest]: readonly string[],
): Declared | undefined {
  if (!declared || next === undefined) return declared;
  const members = named(declared, declared.node.name.text).flatMap(({ module, node, parents }) =>
    node instanceof as.NamespaceDeclaration
      ? named({ module, parents: [...parents, node] }, next)
      : [],
  );
  return descend(preferred(members), rest);
}
