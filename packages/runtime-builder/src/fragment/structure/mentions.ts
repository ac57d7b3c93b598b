// Whether any code refers to a declaration. There are no types at this stage, so a doubt counts as a
// reference: a helper that is in use must never be reported as ignored.
import type { Module } from "../../source/module.js";
import { lookUp, topLevel } from "../../source/scope.js";
import type { Sources } from "../../source/sources.js";
import { as, descendants, dottedName, isClass } from "../../source/syntax.js";

interface Mention {
  readonly module: Module;
  readonly at: number;
  /** What stands before the dot, if the name follows one. */
  readonly receiver: as.Expression | undefined;
  /** Whether it is looked up in its own file: it follows no dot, and is not imported under another name. */
  readonly isPlain: boolean;
}

export class Mentions {
  private byName: Map<string, Mention[]> | undefined;

  constructor(
    private readonly sources: Sources,
    private readonly modules: readonly Module[],
  ) {}

  /** Whether code outside a class, namespace or function names it. An import or export does not. */
  refersTo(module: Module, node: as.DeclarationStatement): boolean {
    const isTopLevel = module.statements.includes(node);
    return this.outside(module, node).some(({ module: from, isPlain }) => {
      if (!isPlain || !isTopLevel) return true;
      // Another file may declare the same name, as a runtime does for a pallet's settings.
      const named = lookUp(this.sources, topLevel(from), [node.name.text]);
      return !named || named.module === module;
    });
  }

  /** Whether code outside a method may call it. */
  calls(module: Module, owner: as.ClassDeclaration, method: as.MethodDeclaration): boolean {
    return this.outside(module, method).some(({ module: from, receiver }) => {
      if (!receiver) return false;
      const named = lookUp(this.sources, topLevel(from), dottedName(receiver))?.node;
      if (!named || named === owner || !isClass(named)) return true;
      return !named.members.some(({ name }) => name.text === method.name.text);
    });
  }

  private outside(module: Module, { name, range }: as.DeclarationStatement): Mention[] {
    this.byName ??= indexMentions(this.modules);
    return (this.byName.get(name.text) ?? []).filter(
      ({ module: from, at }) => from !== module || at < range.start || at >= range.end,
    );
  }
}

function indexMentions(modules: readonly Module[]): Map<string, Mention[]> {
  const byName = new Map<string, Mention[]>();
  for (const module of modules) {
    const declaring = new Set<as.Node>();
    const receivers = new Map<as.Node, as.Expression>();
    const foreign = new Set<as.Node>();
    // Parents come first, so a name's role is known by the time that it is reached.
    for (const node of descendants(module.statements)) {
      if (node instanceof as.DeclarationStatement || node instanceof as.ParameterNode)
        declaring.add(node.name);
      if (node instanceof as.ImportDeclaration && node.foreignName.text === node.name.text)
        declaring.add(node.foreignName);
      if (node instanceof as.ExportMember && node.localName.text === node.exportedName.text)
        declaring.add(node.localName).add(node.exportedName);
      if (node instanceof as.PropertyAccessExpression)
        receivers.set(node.property, node.expression);
      if (node instanceof as.ImportDeclaration) foreign.add(node.foreignName);
      if (node instanceof as.TypeName && node.next) foreign.add(node.next.identifier);
      if (!(node instanceof as.IdentifierExpression) || declaring.has(node)) continue;
      const mentions = byName.get(node.text) ?? [];
      const receiver = receivers.get(node);
      const isPlain = !receiver && !foreign.has(node);
      mentions.push({ module, at: node.range.start, receiver, isPlain });
      byName.set(node.text, mentions);
    }
  }
  return byName;
}
