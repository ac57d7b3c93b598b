// A function's body: its parameters, its results, and its end.
import type { Code } from "../../session.js";
import { as, Constraints, Flags, FlowFlags, unparenthesized } from "../../syntax.js";
import { Abandoned, Want, type Frame, type Lowering } from "../context.js";
import { writeLocal } from "../expressions/places.js";
import { condition } from "../expressions/truth.js";
import { comparison } from "../library/comparators.js";
import { faults, functions, isShared, type FunctionInfo } from "../names/model.js";
import { findOpenTypes } from "../statements/open-types.js";
import { bindLocal } from "../statements/variables.js";
import { isReached } from "../types/narrowing.js";

/** How the next compile of an instance's body differs from a plain one. */
export const framings = new WeakMap<as.Function, Partial<Frame>>();

export function lowerBodies(cx: Lowering): void {
  const { session } = cx;
  session.wrap("compileFunction", (inner, instance, isForced) => {
    if (session.isOnTrial) return true;
    // Its errors are its own, and do not end the caller's statement.
    const { errorCount, chain } = cx;
    cx.chain = undefined;
    const isCompiled = cx.afresh(() => inner(instance, isForced));
    Object.assign(cx, { errorCount, chain });
    return isCompiled;
  });

  session.wrap("compileFunctionBody", (inner, instance, statements) => {
    const info = functions.get(instance.prototype.functionTypeNode);
    const { frame: outer, chain } = cx;
    const own = framings.get(instance);
    const run = (frame: Frame, into: Code[]): boolean => {
      cx.frame = frame;
      cx.chain = undefined;
      return cx.afresh(() =>
        info
          ? lowerBody(cx, instance, info, into, () => inner(instance, into))
          : inner(instance, into),
      );
    };
    const frame: Frame = { info, hints: new Map(), labels: new Map(), ...own };
    if (info?.hasOpenTypes && !own?.hints)
      findOpenTypes(cx, frame.hints, () => run({ ...frame, results: frame.results && [] }, []));
    const isWhole = run(frame, statements);
    Object.assign(cx, { frame: outer, chain });
    return isWhole;
  });
}

function lowerBody(
  cx: Lowering,
  instance: as.Function,
  info: FunctionInfo,
  into: Code[],
  stock: () => boolean,
): boolean {
  const { compiler, module, flow, types } = cx;
  for (const variable of info.parameters) {
    const fault = variable.node && faults.get(variable.node);
    if (fault && variable.node) cx.report(variable.node, fault);
    const local = flow.lookupLocal(variable.name) as as.Local;
    const { type } = local;
    const given = { code: module.local_get(local.index, type.toRef()), type };
    if (isShared(variable)) into.push(bindLocal(cx, variable, type, given));
    else cx.locals.bindings.set(variable, { kind: "local", local, type });
    if (!isShared(variable) && variable.lastAssigned >= 0 && type.isShortIntegerValue)
      into.push(writeLocal(cx, { local, type }, given));
  }
  if (instance.is(Flags.Constructor)) return stock();

  const body = instance.prototype.bodyNode as as.Statement;
  if (body instanceof as.ExpressionStatement) {
    into.push(cx.attempt(() => lowerReturn(cx, body.expression, body)) ?? abandonedReturn(cx));
    return true;
  }
  compiler.compileStatements((body as as.BlockStatement).statements, into);
  const { results } = cx.frame;
  const { returnType } = instance.signature;
  if (flow.is(FlowFlags.Terminates) || (returnType === as.Type.void && !results)) return true;
  const { name, signature } = instance.declaration as as.FunctionDeclaration;
  if (!isReached(cx, info.end)) into.push(cx.abort("No case of the switch has this value.", body));
  else if (results || cx.frame.use === "truth" || types.optionalOf(returnType)?.hasUndefined)
    into.push(lowerReturn(cx, null, body));
  else {
    const isResult = returnType.getClass()?.name === "DispatchResult";
    cx.report(as.isTypeOmitted(signature.returnType) ? name : signature.returnType, {
      cause: `A function whose type is ${cx.quote(returnType)} must return a value, and this one can reach its end.`,
      fix: `End every path with a return${isResult ? ", such as DispatchResult.ok()" : ", and give a switch a case for every kind"}.`,
    });
    return false;
  }
  return true;
}

export function abandonedReturn(cx: Lowering): Code {
  cx.flow.set(FlowFlags.Returns | FlowFlags.Terminates);
  // A result that has no type keeps the function from having one.
  cx.frame.results?.push(cx.unknown(cx.types.someTuple));
  return cx.module.unreachable();
}

export function lowerReturn(cx: Lowering, node: as.Expression | null, statement: as.Node): Code {
  const { flow, module, types, frame } = cx;
  const { returnType } = flow;
  const undefinedType = types.optional(types.never, true);
  let code: Code = 0;
  if (frame.results) {
    const call = node && unparenthesized(node);
    const isSelf =
      call instanceof as.CallExpression &&
      call.expression.range.toString().replace(/^this\./, "") ===
        frame.info?.declaration?.name.text;
    if (!isSelf)
      frame.results.push(
        node ? { ...cx.value(node, frame.hint, Want.soft), node } : cx.unknown(undefinedType),
      );
  } else if (node && frame.use) code = (frame.use === "sign" ? comparison : condition)(cx, node);
  else if (node) {
    const isExported = flow.sourceFunction.is(Flags.ModuleExport);
    code = cx.compiler.compileExpression(
      node,
      returnType,
      Constraints.ConvImplicit | (isExported ? Constraints.MustWrap : 0),
    );
  } else if (frame.use === "truth" || types.optionalOf(returnType)?.hasUndefined)
    code = module.i32(0);
  else if (returnType !== as.Type.void) {
    cx.report(statement, {
      cause: `This must return a ${cx.quote(returnType)}.`,
      fix: "Give it a value.",
    });
    throw new Abandoned();
  }

  flow.set(FlowFlags.Returns | FlowFlags.Terminates);
  const leave = (value: Code): Code =>
    flow.inlineReturnLabel ? module.br(flow.inlineReturnLabel, 0, value) : module.return(value);
  return code && returnType === as.Type.void ? module.block(null, [code, leave(0)]) : leave(code);
}
