// What a declaration looks like, judged by its syntax alone.
import { knownTagLike } from "../../source/docs.js";
import type { Module } from "../../source/module.js";
import { declarationsIn, topLevel } from "../../source/scope.js";
import { as, constructorOf, has, isClass, methodsOf, textOf } from "../../source/syntax.js";

/** The classes that a pallet brings by extending them, with what a message calls each. */
export const BASES = {
  extension: { base: "TransactionExtension", noun: "a transaction extension" },
  task: { base: "RuntimeTask", noun: "a task" },
  origin: { base: "Origin", noun: "an origin" },
} as const;
export type BaseKind = keyof typeof BASES;

export function isBaseKind(builtin: string | undefined): builtin is BaseKind {
  return builtin !== undefined && Object.hasOwn(BASES, builtin);
}

/** The methods of a class, without its constructor, or the functions of a namespace. */
export function functionsIn(node: as.Node): as.FunctionDeclaration[] {
  if (isClass(node)) return methodsOf(node).filter((method) => !has(method, "Constructor"));
  if (!(node instanceof as.NamespaceDeclaration)) return [];
  return node.members.filter((member) => member instanceof as.FunctionDeclaration);
}

export function isHelper(member: as.DeclarationStatement): boolean {
  return has(member, "Private") || has(member, "Protected") || member.name.text.startsWith("_");
}

/** Read from the comment's text, since a misspelt tag in code that nothing uses is no error. */
export function isTagged(module: Module, node: as.Node, tag: string): boolean {
  const tags = module.docCommentOf(node).matchAll(/(?<=[\s*]@)\w+/g);
  return [...tags].some(([name]) => knownTagLike(name) === tag);
}

export function firstParameterType({ signature }: as.FunctionDeclaration): string {
  const [first] = signature.parameters;
  return first ? textOf(first.type) : "";
}

/** The interface that a class would provide to other pallets, if it implements one. */
export function interfaceOf(node: as.Node): string | undefined {
  if (!isClass(node) || has(node, "Abstract")) return undefined;
  return node.implementsTypes?.map(textOf).find((name) => name !== "Bound");
}

export function takesArguments(node: as.ClassDeclaration): boolean {
  return (constructorOf(node)?.signature.parameters.length ?? 0) > 0;
}

/** The names of the pallets whose calls, storage, events or errors a file declares. */
export function palletsIn(module: Module): string[] {
  return declarationsIn(topLevel(module)).flatMap(({ node }) => {
    if (node instanceof as.NamespaceDeclaration)
      return /^(.+)(?:StorageEntries|Events|Errors)$/.exec(node.name.text)?.[1] ?? [];
    const hasCalls = functionsIn(node).some((method) => isTagged(module, method, "call_index"));
    return hasCalls ? [node.name.text] : [];
  });
}
