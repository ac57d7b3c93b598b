// The parts of failure that need the source: the author's line, and what `transactional` is given.
import type { Code, Session } from "../session.js";
import { as, childrenOf, idOf, isCore, unparenthesized } from "../syntax.js";

const KERNEL = "@subsembly/core-kernel/";

export function lowerFailures(session: Session): void {
  const { compiler } = session;
  // Wasm's own trap could not be contained.
  session.wrap("compileCallExpressionBuiltin", (inner, callee, node, expected) => {
    const code = inner(callee, node, expected);
    if (callee.name !== "unreachable" || idOf(node.range.source).startsWith(KERNEL)) return code;
    const { currentType } = compiler;
    const abort = compiler.makeStaticAbort(compiler.module.i32(0), node);
    compiler.currentType = currentType;
    return abort;
  });

  session.wrap("compileCallDirect", (inner, callee, args, ...rest) => {
    const [action] = args;
    if (!action || !isCore(callee, "transactional") || !returnsResult(session, action))
      return inner(callee, args, ...rest);
    const twin = callee.prototype.parent.lookup("transactionalWithResult") as as.FunctionPrototype;
    return inner(compiler.resolver.resolveFunction(twin, null) ?? callee, args, ...rest);
  });

  noteLines(session);
}

/** To TypeScript any function is a `() => void`. Here the two kinds of action have a function each. */
function returnsResult(session: Session, action: as.Expression): boolean {
  const isResult = (type: as.Type | undefined): boolean =>
    isCore(type?.getClass(), "DispatchResult");
  const node = unparenthesized(action);
  if (!(node instanceof as.FunctionExpression) || session.isLowered(node))
    return isResult(session.typeOf(node)?.getSignature()?.returnType);
  const { body, signature } = node.declaration;
  if (!as.isTypeOmitted(signature.returnType))
    return signature.returnType.range.toString() !== "void";
  if (body instanceof as.ExpressionStatement) return isResult(session.typeOf(body.expression));
  const returnsValue = (inner: as.Node): boolean =>
    inner instanceof as.ReturnStatement
      ? inner.value !== null
      : !(inner instanceof as.FunctionDeclaration) && childrenOf(inner).some(returnsValue);
  return body !== null && returnsValue(body);
}

/** A contained failure has no stack to read, so an author's code leaves its line before each call. */
function noteLines(session: Session): void {
  const { compiler } = session;
  const { module } = compiler;
  const sites = new Map<string, number>();
  const lowHalf = (address: unknown): number => (address as { low: number }).low;

  const note = ({ range: { source, start } }: as.Node): Code => {
    const line = source.lineAt(start);
    const key = `${source.normalizedPath}:${line}`;
    let site = sites.get(key);
    if (site === undefined) {
      const record = Uint32Array.of(
        lowHalf(compiler.ensureStaticStringPtr(source.normalizedPath)),
        line,
      );
      site = lowHalf(compiler.addAlignedMemorySegment(new Uint8Array(record.buffer), 4).offset);
      sites.set(key, site);
    }
    return module.global_set(session.global("__site"), module.i32(site));
  };

  /** The operand may call the author's own functions, which leave their lines, so it comes first. */
  const noteAfter = (operand: Code, type: as.Type, node: as.Node): Code => {
    const { index } = compiler.currentFlow.getTempLocal(type);
    const first = [module.local_set(index, operand, false), note(node)];
    return session.sequence(first, module.local_get(index, type.toRef()));
  };

  session.wrap("makeCallDirect", (inner, callee, operands, node, isDropped) => {
    const isField = callee.prototype.bodyNode === null && /^[gs]et:/.test(callee.prototype.name);
    if (!session.rulesOf(node).isTraced || isField || session.isOnTrial)
      return inner(callee, operands, node, isDropped);
    const { thisType, parameterTypes } = callee.signature;
    const given = operands ?? [];
    const [last, type] = [given.at(-1), [thisType ?? [], parameterTypes].flat()[given.length - 1]];
    if (!last || !type)
      return session.sequence([note(node)], inner(callee, operands, node, isDropped));
    return inner(callee, given.with(-1, noteAfter(last, type, node)), node, isDropped);
  });

  session.wrap("makeStaticAbort", (inner, message, node) =>
    inner(
      session.rulesOf(node).isTraced ? noteAfter(message, as.Type.usize32, node) : message,
      node,
    ),
  );
}
