// Lets a loop over storage run in flat memory. Before each `cursor.next()`, the kernel is told of
// every object that the function's variables hold, and frees the rest of what the last step made.
import type { Code, Session } from "../session.js";
import {
  as,
  Flags,
  isCore,
  lineageOf,
  LocalFlags,
  operatorOf,
  unparenthesized,
} from "../syntax.js";

/** As core-kernel's `language/iteration.ts` numbers them, and as many as it has room for. */
const KINDS = { fixed: 0, flat: 1, bytes: 2 } as const;
const MAX_ROOTS = 64;

export function freeEachStep(session: Session): void {
  const steps = new Set(session.authoredNodes().flatMap(stepsOf));
  session.wrap("compileCallExpression", (inner, node, ...rest) => {
    const cursor = steps.has(node) ? cursorOf(node, session.compiler.currentFlow) : undefined;
    return session.sequence(cursor ? renewScope(session, cursor) : [], inner(node, ...rest));
  });
}

/** What runs before a cursor's step. Nothing where memory cannot be freed. */
export function renewScope(session: Session, cursor: as.Local): Code[] {
  const { module, currentFlow: flow } = session.compiler;
  const roots = rootsOf(flow);
  // Nothing is known of what a raw address points at.
  const hasAddress = roots.some(({ type }) => !type.isManaged);
  if (!canFreeIn(session, flow) || hasAddress || roots.length > MAX_ROOTS) return [];

  const word = as.Type.u32.toRef();
  const scope = flow.getTempLocal(as.Type.u32).index;
  const kinds = roots.map(({ type }) => kindOf(type));
  const renewal = [
    module.local_get(scope, word),
    module.local_get(cursor.index, word),
    module.i32(roots.length),
  ];
  return [
    ...roots.map(({ index }, at) =>
      session.callKernel("__setRoot", [
        module.i32(at),
        module.local_get(index, word),
        module.i32(kinds[at] ?? 0),
      ]),
    ),
    module.local_set(scope, session.callKernel("__renewScope", renewal), false),
    ...roots.flatMap(({ index }, at) =>
      kinds[at] === KINDS.fixed
        ? []
        : [module.local_set(index, session.callKernel("__getRoot", [module.i32(at)]), false)],
    ),
  ];
}

/**
 * The variables of a function that is inlined outlive each call of it, and the kernel does not hear
 * what a constructor stores in a readonly field.
 */
function canFreeIn(session: Session, flow: as.Flow): boolean {
  const isWhole = !flow.isInline || session.wholeBodies.has(flow.sourceFunction);
  return isWhole && !flow.sourceFunction.is(Flags.Constructor);
}

/** The calls in a statement that are made while no other value is held outside a variable. */
function stepsOf(node: as.Node): as.Expression[] {
  const isConditional =
    node instanceof as.WhileStatement ||
    node instanceof as.DoStatement ||
    node instanceof as.ForStatement ||
    node instanceof as.IfStatement;
  if (isConditional) return leavesOf(node.condition);
  if (node instanceof as.VariableDeclaration) return leavesOf(node.initializer);
  if (!(node instanceof as.ExpressionStatement)) return [];
  const { expression } = node;
  const isAssigned =
    expression instanceof as.BinaryExpression &&
    operatorOf(expression) === "=" &&
    expression.left instanceof as.IdentifierExpression;
  return leavesOf(isAssigned ? expression.right : expression);
}

function leavesOf(expression: as.Expression | null): as.Expression[] {
  if (!expression) return [];
  const node = unparenthesized(expression);
  const operator = operatorOf(node);
  if (node instanceof as.UnaryExpression && operator === "!") return leavesOf(node.operand);
  if (node instanceof as.BinaryExpression && (operator === "&&" || operator === "||"))
    return [...leavesOf(node.left), ...leavesOf(node.right)];
  return [node];
}

/** The variable in `variable.next()`, if it holds a storage cursor. */
function cursorOf({ expression: callee }: as.CallExpression, flow: as.Flow): as.Local | undefined {
  if (!(callee instanceof as.PropertyAccessExpression) || callee.property.text !== "next")
    return undefined;
  const { expression } = callee;
  const local =
    expression instanceof as.IdentifierExpression ? flow.lookupLocal(expression.text) : null;
  return local && isCore(local.type.getClass(), "StorageCursor", "DoubleMapCursor")
    ? local
    : undefined;
}

/** A variable that may have no value yet cannot be read before it is given one. */
function rootsOf(innermost: as.Flow): as.Local[] {
  const roots = new Map<number, as.Local>();
  for (let flow: as.Flow | null = innermost; flow; flow = flow.parent) {
    for (const local of flow.scopedLocals?.values() ?? []) {
      const hasValue =
        local.index >= 0 && innermost.isLocalFlag(local.index, LocalFlags.Initialized);
      if (hasValue && (local.type.isReference || local.type.isVaryingIntegerValue))
        roots.set(local.index, local);
    }
  }
  return [...roots.values()];
}

function kindOf(type: as.Type): number {
  const own = type.getClass();
  if (!own || own.isInterface) return KINDS.fixed;
  if (own === own.program.stringInstance) return KINDS.flat;
  // The standard library's containers hold more than their fields say.
  if (!own.prototype.declaration.range.source.internalPath.includes("/", "~lib/".length))
    return KINDS.fixed;
  const lineage = lineageOf(own);
  const isBytes = lineage.some((it) => isCore(it, "Bytes"));
  const isPlain = (prototype: as.ClassPrototype): boolean =>
    [...prototype.extenders].every((it) => isPlain(it) && !declaresFields(it));
  if (!isPlain(own.prototype)) return KINDS.fixed;
  const fields = [...(own.members?.values() ?? [])].flatMap((member) =>
    member instanceof as.PropertyPrototype && member.isField ? [member.instance?.type] : [],
  );
  if (isBytes) return fields.length === 2 ? KINDS.bytes : KINDS.fixed;
  return fields.every((it) => it?.isIntegerValue && !it.isVaryingIntegerValue)
    ? KINDS.flat
    : KINDS.fixed;
}

function declaresFields({ instanceMembers }: as.ClassPrototype): boolean {
  return [...(instanceMembers?.values() ?? [])].some(
    (it) => it instanceof as.PropertyPrototype && it.isField,
  );
}
