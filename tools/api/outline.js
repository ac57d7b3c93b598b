// A declaration as its users see it: no bodies, private members or prose.
import ts from "typescript";

/** Doc tags that the builder reads, such as `@call_index`, as against those for people. */
const PROSE_TAGS = /^@(param|returns|throws|example|see)\b/;
const printer = ts.createPrinter();

export function tagsOf(node) {
  const comments = (node.jsDoc ?? []).map((comment) => comment.getText()).join("\n");
  const tags = [...comments.matchAll(/^[\s/*]*(@\w+.*?)\s*(?:\*\/)?$/gm)].map(([, tag]) => tag);
  return tags.filter((tag) => !PROSE_TAGS.test(tag));
}

function isHidden(node) {
  if (node.name && ts.isPrivateIdentifier(node.name)) return true;
  const flags = ts.getCombinedModifierFlags(node);
  if (ts.isClassElement(node) && !ts.isConstructorDeclaration(node)) {
    return (flags & ts.ModifierFlags.Private) !== 0;
  }
  const isInNamespace = node.parent && ts.isModuleBlock(node.parent);
  return (
    isInNamespace && !node.getSourceFile().isDeclarationFile && !(flags & ts.ModifierFlags.Export)
  );
}

function isDetail(node, keepBodies) {
  const { parent } = node;
  if (ts.isDecorator(node)) return !node.getText().startsWith("@operator");
  if (ts.isParameter(parent) && parent.modifiers?.includes(node)) {
    return (ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Private) !== 0;
  }
  if (keepBodies || ts.isArrowFunction(parent)) return false;
  return ts.isFunctionLike(parent) && parent.body === node;
}

/** Returns the text, and the names of the types that it mentions. */
export function outline(statement, keepBodies) {
  const mentioned = [];
  const visit = (node) => {
    // Prettier cannot parse a constructor that declares fields but has no body.
    if (ts.isBlock(node) && ts.isConstructorDeclaration(node.parent))
      return ts.factory.createBlock([]);
    if (isHidden(node) || isDetail(node, keepBodies)) return undefined;
    if (ts.isTypeReferenceNode(node)) mentioned.push(node.typeName);
    if (ts.isTypeQueryNode(node)) mentioned.push(node.exprName);
    if (ts.isExpressionWithTypeArguments(node)) mentioned.push(node.expression);
    if (ts.isImportTypeNode(node) && node.qualifier) mentioned.push(node.qualifier);
    const shown = ts.visitEachChild(node, visit, undefined);
    ts.setEmitFlags(shown, ts.EmitFlags.NoComments);
    const comments = tagsOf(node).map((tag) => ({
      kind: ts.SyntaxKind.SingleLineCommentTrivia,
      text: ` ${tag}`,
      hasTrailingNewLine: true,
      pos: -1,
      end: -1,
    }));
    return ts.setSyntheticLeadingComments(shown, comments);
  };
  const text = printer.printNode(
    ts.EmitHint.Unspecified,
    visit(statement),
    statement.getSourceFile(),
  );
  return { text: text.replace(/^(export )?(declare )?/gm, ""), mentioned };
}
