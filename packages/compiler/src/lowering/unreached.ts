// asc compiles only what is called. The rest of an author's code is compiled on trial once the module
// is finished, so that it is checked and adds nothing to the Wasm.
import { DataInterface } from "../parse/nodes.js";
import { as, descendants, Flags } from "../syntax.js";
import type { Lowering } from "./context.js";
import { compileOnTrial } from "./functions/results.js";
import { scratchFunction } from "./functions/synthetic.js";

export function checkUnreached(cx: Lowering): void {
  const { program, session } = cx;
  for (const source of program.sources) {
    const { isOwn, isChecked } = session.rulesOf(source);
    if (!isOwn || !session.isLowered(source)) continue;
    // In a package that is not strict, a mistake in such code is only a warning.
    session.isLenient = !isChecked;
    source.statements.forEach((statement) => check(cx, statement));
    session.isLenient = false;
  }
}

function check(cx: Lowering, node: as.Statement): void {
  const { resolver } = cx.compiler;
  const element =
    node instanceof as.DeclarationStatement && cx.program.getElementByDeclaration(node);
  if (node instanceof as.NamespaceDeclaration) node.members.forEach((it) => check(cx, it));
  if (!element || node instanceof as.NamespaceDeclaration) return;
  const run = (action: () => unknown): void =>
    void cx.inFlow(scratchFunction(cx, element.parent).flow, () => cx.trial("check", action));
  if (node instanceof as.ClassDeclaration)
    node.members.filter((it) => it.is(Flags.Static)).forEach((it) => check(cx, it));
  // What has type parameters can be checked only for the types that it is used with.
  if (node.is(Flags.Generic)) return;

  if (node instanceof as.TypeDeclaration) run(() => cx.resolveType(node.type));
  else if (node instanceof DataInterface) run(() => cx.resolveType(node.shape));
  else if (element instanceof as.ClassPrototype) {
    const own = resolver.resolveClass(element, null);
    for (const member of own?.members?.values() ?? [])
      if (member.parent === own) run(() => checkMember(cx, member));
  } else run(() => checkMember(cx, element));
}

function checkMember(cx: Lowering, element: as.Element): void {
  const { resolver } = cx.compiler;
  const property =
    element instanceof as.PropertyPrototype ? resolver.resolveProperty(element) : null;
  const isPlain = element instanceof as.FunctionPrototype && !element.is(Flags.Generic);
  const all = isPlain
    ? [resolver.resolveFunction(element, null)]
    : [property?.getterInstance, property?.setterInstance];
  for (const instance of all)
    if (instance?.prototype.bodyNode && !instance.is(Flags.Compiled)) compileOnTrial(cx, instance);

  const value = property?.isField ? property.initializerNode : null;
  const isMade = property?.getBoundClassOrInterface()?.constructorInstance?.is(Flags.Compiled);
  const needsObject = value && descendants([value]).some((it) => it instanceof as.ThisExpression);
  if (property && value && !isMade && !needsObject) cx.as(value, property.type);
}
