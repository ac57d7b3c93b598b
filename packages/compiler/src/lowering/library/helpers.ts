// Runs the kernel's loops over arrays. Each is compiled in place, with the callback's body inside it,
// so `items.some((item) => …)` costs what the loop would.
import type { Code } from "../../session.js";
import { as } from "../../syntax.js";
import { Abandoned, type Lowering, type Value } from "../context.js";

type Body = (args: Value[]) => Code;

/** The helpers that are being compiled, innermost last. */
const running: { readonly instance: as.Function; readonly call: Body }[] = [];

export function inlineCallbacks(cx: Lowering): void {
  cx.session.wrap("makeCallIndirect", (inner, signature, callee, node, operands, isDropped) => {
    const helper = running.at(-1);
    if (helper?.instance !== cx.flow.sourceFunction)
      return inner(signature, callee, node, operands, isDropped);
    const args = signature.parameterTypes.map((type, at) => ({
      code: operands?.[at] as Code,
      type,
    }));
    return cx.give({ code: helper.call(args), type: signature.returnType });
  });
}

/** With `body`, the helper's last parameter is a function, and `body` gives the code of its call. */
export function runHelper(
  cx: Lowering,
  name: string,
  types: as.Type[],
  operands: Code[],
  body?: Body,
): Value {
  const { flow, module } = cx;
  const instance = cx.program.requireFunction(name, types);
  if (cx.mode === "shallow") return cx.unknown(instance.signature.returnType);
  const call: Body = (args) =>
    cx.attempt(() => cx.inFlow(flow, () => body?.(args))) ?? module.unreachable();
  running.push({ instance, call });
  try {
    return cx.stock(() =>
      cx.compiler.makeCallInline(instance, body ? [...operands, module.i32(0)] : operands),
    );
  } finally {
    running.pop();
  }
}

/** Calls one of the standard library's own methods. */
export function callMethod(
  cx: Lowering,
  receiver: Value,
  name: string,
  operands: Code[],
  node: as.Node,
): Value {
  const method = receiver.type.getClass()?.getMethod(name);
  if (!method) throw new Abandoned();
  return cx.stock(() => cx.compiler.makeCallDirect(method, [receiver.code, ...operands], node));
}
