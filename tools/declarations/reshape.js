// Turns the declarations that tsc derives from one file into those that authors should see.
import ts from "typescript";

/** Doc tags that speak to the builder or to this tool. */
const TOOL_TAGS = /^[ \t]*\* @(builtin|internal|json|path|twin|unnamed)\b.*\n/gm;

/** `spellingOf(name)` gives the entry of spellings.js for a declaration, if there is one. */
export function reshape(text, spellingOf) {
  const file = ts.createSourceFile("source.d.ts", text, ts.ScriptTarget.Latest, true);
  const statements = (parent) => parent.statements.map(statement).join("");

  function statement(node) {
    if (hasTag(node, "internal") || (ts.isImportDeclaration(node) && !node.importClause)) return "";
    if (ts.isModuleDeclaration(node) && ts.isModuleBlock(node.body))
      return enclose(node, node.body.statements, statements(node.body));
    const spelling = (node.name && spellingOf(node.name.text)) ?? {};
    if (spelling.declaration) return leadOf(node) + spelling.declaration;
    if (spelling.isBigInt) return asBigInt(node);
    if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) return node.getFullText();
    const members = [
      needsBrand(node) ? "\n    #private;" : "",
      ...membersOf(node, spelling.members ?? {}),
    ];
    return enclose(node, node.members, members.join(""));
  }

  // Without an export, a file would declare globals.
  const ending = /^export \{\};$/m.test(text) ? "\n" : "\nexport {};\n";
  return statements(file).replace(TOOL_TAGS, "").trimStart() + ending;
}

function membersOf(node, added) {
  const kept = node.members
    .filter((member) => isVisible(member) && !Object.hasOwn(added, member.name?.getText()))
    .map((member) => {
      const twin = tagOf(member, "twin");
      if (!twin) return member.getFullText();
      const name = member.name.getText();
      return leadOf(member) + member.getText().replace(name, twin.comment);
    });
  return [...kept, ...Object.values(added).map((text) => `\n    ${text}`)];
}

/** A member tagged `@twin name` is one that the compiler calls in place of `name`: an overload. */
function isVisible(member) {
  if (hasTag(member, "internal")) return hasTag(member, "twin");
  return ts.isConstructorDeclaration(member) || !hasModifier(member, ts.ModifierFlags.Private);
}

/**
 * To the compiler two classes are never the same type, but TypeScript tells them apart only by a
 * private name. A class of nothing but public fields has none, since an object literal can make it.
 */
function needsBrand(node) {
  if (!ts.isClassDeclaration(node)) return false;
  const isField = (member) => ts.isPropertyDeclaration(member) && isVisible(member);
  return Boolean(node.heritageClauses) || node.members.length === 0 || !node.members.every(isField);
}

/** The type becomes `bigint`, which takes the class's methods. Its name keeps the static ones. */
function asBigInt(node) {
  const name = node.name.text;
  const statics = [];
  const methods = [];
  for (const member of node.members.filter(isVisible)) {
    const [lead, text] = [leadOf(member), member.getText()];
    if (ts.isConstructorDeclaration(member))
      statics.push(lead + text.replace(/^constructor(.*);$/s, `new $1: ${name};`));
    else if (hasModifier(member, ts.ModifierFlags.Static))
      statics.push(lead + text.replace(/^static /, ""));
    else methods.push(lead + text);
  }
  return [
    `${leadOf(node)}export type ${name} = bigint;`,
    `export declare const ${name}: {${statics.join("")}\n};`,
    `declare global {\n  interface BigInt {${methods.join("")}\n  }\n}`,
  ].join("\n");
}

/** The node's text, with `inner` in place of a list that it holds. */
function enclose(node, list, inner) {
  const { text } = node.getSourceFile();
  return text.slice(node.pos, list.pos) + inner + text.slice(list.end, node.end);
}

/** The space and the comments before a node. */
function leadOf(node) {
  return node.getSourceFile().text.slice(node.pos, node.getStart());
}

function tagOf(node, name) {
  return ts.getJSDocTags(node).find(({ tagName }) => tagName.text === name);
}

function hasTag(node, name) {
  return tagOf(node, name) !== undefined;
}

function hasModifier(node, flag) {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0;
}
