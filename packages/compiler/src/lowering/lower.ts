// Puts the lowering around asc's own methods, inside every other pass.
import type { Session } from "../session.js";
import { as, Token } from "../syntax.js";
import { checkConstantTypes, guardConstants } from "./constants/changes.js";
import { lowerConstants } from "./constants/constants.js";
import { prepareEvaluation } from "./constants/evaluate.js";
import { Known, Lowering, Want } from "./context.js";
import { collectErrors } from "./errors.js";
import { equal } from "./expressions/comparisons.js";
import { lowerExpressions } from "./expressions/expression.js";
import { elementOf } from "./expressions/names.js";
import { truthOf } from "./expressions/truth.js";
import { keepPackedArguments } from "./functions/arguments.js";
import { lowerBodies } from "./functions/bodies.js";
import { passClosures } from "./functions/indirect.js";
import { spareConstructorsOnTrial } from "./functions/construct.js";
import { inferReturnTypes } from "./functions/results.js";
import { followRehashing } from "./library/collections.js";
import { inlineCallbacks } from "./library/helpers.js";
import { isLowered } from "./names/model.js";
import { lowerStatements } from "./statements/statements.js";
import { plan } from "./types/convert.js";
import { not, split } from "./types/layout.js";
import { resolveTypes } from "./types/resolve.js";
import { checkUnreached } from "./unreached.js";
import { deferFields } from "./functions/constructors.js";

const PARTS = [
  collectErrors,
  leaveTrialsOut,
  resolveTypes,
  answerResolver,
  inferReturnTypes,
  serveDataTypes,
  lowerExpressions,
  lowerStatements,
  lowerBodies,
  lowerConstants,
  spareConstructorsOnTrial,
  deferFields,
  keepPackedArguments,
  inlineCallbacks,
  followRehashing,
  guardConstants,
];

/** `finish` is for when asc has made the module, and runs the checks that need to have seen it all. */
export function lower(session: Session): { cx: Lowering; finish: () => void } {
  const cx = new Lowering(session);
  const makeCallsDirect = passClosures(cx);
  PARTS.forEach((part) => part(cx));
  // asc gathers the program's declarations, and then starts on the files.
  session.wrap("compileFile", (inner, file) => {
    void cx.types;
    inner(file);
  });
  session.wrap("compileModuleExports", (inner, file) => {
    inner(file);
    prepareEvaluation(cx);
  });
  session.compiledTypeOf = (node): as.Type | undefined => cx.factOf(node)?.type;
  session.presentOf = (type): as.Type => cx.types.present(type);
  session.isValueType = (type): boolean =>
    type === cx.types.u128 || cx.types.stringsOf(type) !== undefined;
  const finish = (): void => {
    session.isFinished = true;
    makeCallsDirect();
    const { memorySegments } = session.compiler;
    const [segmentCount, reached] = [memorySegments.length, new Set(cx.constants.computed.keys())];
    checkUnreached(cx);
    checkConstantTypes(cx);
    // Static memory has been laid out, so what only those checks have come upon has no place in it.
    memorySegments.length = segmentCount;
    for (const global of cx.constants.computed.keys())
      if (!reached.has(global)) cx.constants.computed.delete(global);
    cx.assumptions.check();
  };
  return { cx, finish };
}

/** A trial compiles no callee, and enters nothing in the table. */
function leaveTrialsOut(cx: Lowering): void {
  const { session } = cx;
  session.wrap("makeCallDirect", (inner, callee, ...rest) =>
    session.isOnTrial ? cx.give(cx.unknown(callee.signature.returnType)) : inner(callee, ...rest),
  );
  session.wrap("ensureRuntimeFunction", (inner, instance) =>
    session.isOnTrial ? i64_new(0) : inner(instance),
  );
}

/** asc's resolver works out types a second time, and knows none of the new forms. A trial answers for it. */
function answerResolver(cx: Lowering): void {
  const { resolver } = cx.compiler;
  const [lookUp, resolve] = [
    resolver.lookupExpression.bind(resolver),
    resolver.resolveExpression.bind(resolver),
  ];
  const isPlain = (node: as.Expression): boolean =>
    node instanceof as.ThisExpression || node instanceof as.SuperExpression;
  const isOurs = (node: as.Expression): boolean =>
    node instanceof as.CompiledExpression || (isLowered(node) && !isPlain(node));
  const typeOf = (node: as.Expression, flow: as.Flow, hint?: as.Type): as.Type | null =>
    node instanceof as.CompiledExpression
      ? node.type
      : (cx.inFlow(flow, () => cx.typeOf(node, hint, Want.wide)) ?? null);

  resolver.resolveExpression = (node, flow, hint, mode): as.Type | null =>
    isOurs(node) ? typeOf(node, flow, hint) : resolve(node, flow, hint, mode);
  resolver.lookupExpression = (node, flow, hint, mode): as.Element | null => {
    if (!(node instanceof Known) && !isOurs(node)) return lookUp(node, flow, hint, mode);
    const element =
      node instanceof Known ? node.element : cx.inFlow(flow, () => elementOf(cx, node));
    const type = element ? null : typeOf(node, flow, hint);
    Object.assign(resolver, { currentThisExpression: null, currentElementExpression: null });
    return element ?? (type && resolver.getElementOfType(type));
  };
}

/** Generic code that is not lowered, such as `Set` and `Option`, meets the data types too. */
function serveDataTypes(cx: Lowering): void {
  const { session, module } = cx;
  const isData = (...all: as.Type[]): boolean =>
    all.some((it) => cx.types.formOf(it) !== undefined);
  const own = (type: as.Type): as.Type =>
    cx.types.formOf(type)?.kind === "optional" ? type.asNullable() : type;

  session.wrap("convertExpression", (inner, code, from, to, isExplicit, node) => {
    const found = isData(from, to) && plan(cx, own(from), own(to), { node });
    return found
      ? cx.give({ code: found.apply(code), type: to })
      : inner(code, from, to, isExplicit, node);
  });
  session.wrap("compileCommutativeCompareBinaryExpressionFromParts", (inner, ...args) => {
    const [operator, , left, leftType, , right, rightType, , node] = args;
    if (!isData(leftType, rightType)) return inner(...args);
    const code =
      cx.attempt(() =>
        equal(
          cx,
          { code: left, type: own(leftType) },
          { code: right, type: own(rightType) },
          false,
          node,
        ),
      ) ?? module.unreachable();
    const isNegated =
      operator === Token.Exclamation_Equals || operator === Token.Exclamation_Equals_Equals;
    return cx.give({ code: isNegated ? not(cx, code) : code, type: as.Type.bool });
  });
  session.wrap("makeIsTrueish", (inner, code, type, node) =>
    isLowered(node) && type !== as.Type.auto
      ? (cx.attempt(() => truthOf(cx, { code, type: own(type) }, node)) ?? module.unreachable())
      : inner(code, type, node),
  );
  // A Set or a Map must hash no more of an optional key than `===` compares.
  session.wrap("makeCallDirect", (inner, callee, operands, node, isDropped) => {
    const [type] =
      callee.prototype.internalName === "~lib/util/hash/HASH"
        ? callee.signature.parameterTypes
        : [];
    const [key] = operands ?? [];
    if (!type || !key || cx.types.formOf(type)?.kind !== "optional")
      return inner(callee, operands, node, isDropped);
    const parts = split(cx, { code: key, type: own(type) });
    const hash = cx.compiler.resolver.resolveFunction(callee.prototype, [
      parts.value.type,
    ]) as as.Function;
    return cx.give({
      code: module.if(
        parts.test,
        cx.compiler.makeCallDirect(hash, [parts.value.code], node),
        module.i32(0),
      ),
      type: as.Type.u32,
    });
  });
}
