// Finds what could give two nodes different results, in all code that is compiled.
import type { Session } from "../session.js";
import { as, Flags, isCore, lineageOf } from "../syntax.js";

const RAW_MEMORY = {
  code: "raw-memory",
  cause: "This uses raw memory or an address, and those differ between nodes.",
  fix: "Use arrays, Bytes and classes, with u32 for sizes and indices.",
} as const;

/** These give a `usize` that is a size, and the same on every node. */
const SIZES = ["sizeof", "alignof", "offsetof", "usize", "isize"];

export function findNondeterminism(session: Session): void {
  const { compiler } = session;
  const isAuthored = (node: as.Node): boolean => !session.rulesOf(node).isTrusted;

  session.wrap("checkUnsafe", (inner, node, related) => {
    const name = node instanceof as.CallExpression ? node.expression.range.toString() : "";
    if (isAuthored(node) && name === "unchecked") {
      const cause =
        "unchecked reads past the end of an array, where each node's memory is different.";
      session.report(node, {
        code: "raw-memory",
        cause,
        fix: "Remove it, and leave what it holds.",
      });
    } else if (isAuthored(node) && name !== "unreachable") session.report(node, RAW_MEMORY);
    inner(node, related);
  });

  session.wrap("compileCallExpressionBuiltin", (inner, callee, node, expected) => {
    const isRaw = callee.name === "changetype" || callee.internalName.startsWith("~lib/memory/");
    if (isRaw && isAuthored(node)) session.report(node, RAW_MEMORY);
    return inner(callee, node, expected);
  });

  session.wrap("compileCallDirect", (inner, callee, args, node, ...rest) => {
    if (!isAuthored(node)) return inner(callee, args, node, ...rest);
    const isOwn =
      isAuthored(callee.declaration) &&
      !lineageOf(callee.signature.returnType.getClass()).some((it) => isCore(it, "Bytes"));
    const takesAddress =
      !isOwn &&
      !callee.typeArguments &&
      callee.signature.parameterTypes.some((it) => it.isVaryingIntegerValue);
    if (takesAddress) session.report(node, RAW_MEMORY);
    const isExternal = callee.declaration.decorators?.some(
      ({ name }) => name.range.toString() === "external",
    );
    if (isExternal) {
      const cause =
        "This calls the node directly, which can trap, and passes the storage cache by.";
      session.report(node, {
        code: "raw-memory",
        cause,
        fix: "Use what core-support, core-crypto and core-log export.",
      });
    }
    return inner(callee, args, node, ...rest);
  });

  session.wrap("compileExpression", (inner, node, expected, constraints) => {
    const code = inner(node, expected, constraints);
    if (!isAuthored(node) || session.isSilent) return code;
    const type = compiler.currentType;
    if (type.isFloatValue) {
      const cause = "This uses floating point, whose results can differ between nodes.";
      session.report(node, {
        code: "float",
        cause,
        fix: "Use integer types with min() and max(), or FixedU128 or Perbill for a fraction.",
      });
    } else if (givesAddress(session, node)) session.report(node, RAW_MEMORY);
    return code;
  });

  session.wrap("compileGlobalLazy", (inner, global, node) => {
    const isCompiled = inner(global, node);
    const { declaration, type } = global;
    if (isAuthored(node) && global.name.startsWith("__") && !isAuthored(declaration))
      session.report(node, RAW_MEMORY);
    if (!isCompiled || !isAuthored(declaration)) return isCompiled;
    const isFixed = global.isAny(Flags.Const | Flags.Readonly);
    const isObject =
      type.isReference && !type.isFunction && type.getClass() !== compiler.program.stringInstance;
    if (isFixed && (!isObject || session.immutable.has(global))) return isCompiled;
    session.report(declaration.name, {
      code: "module-state",
      cause: `${global.name} can change, and would keep its value between extrinsics on some nodes and not on others.`,
      fix: isFixed
        ? "Write a function that returns it."
        : "Keep it in storage, or make it a constant.",
    });
    return isCompiled;
  });
}

/** Whether it is a `usize` out of code that may use raw memory, as `bytes.pointer` is. */
function givesAddress(session: Session, node: as.Expression): boolean {
  const name = node instanceof as.CallExpression ? node.expression : node;
  if (!(name instanceof as.PropertyAccessExpression) && name === node) return false;
  const type = session.isLowered(node) ? session.compiledTypeOf(node) : session.typeOf(node);
  if (SIZES.includes(name.range.toString()) || !type?.isVaryingIntegerValue) return false;
  const found = session.elementOf(name);
  if (
    found instanceof as.Global ||
    (found instanceof as.FunctionPrototype && found.typeParameterNodes)
  )
    return false;
  return found instanceof as.DeclaredElement && session.rulesOf(found.declaration).isTrusted;
}
