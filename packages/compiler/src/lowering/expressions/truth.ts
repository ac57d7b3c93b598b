// What counts as true, as in JavaScript: all but 0, 0n, "", false, null and undefined.
import type { Code } from "../../session.js";
import { as, BinaryOp } from "../../syntax.js";
import { Want, type Lowering, type Value } from "../context.js";
import { split } from "../types/layout.js";

export function condition(cx: Lowering, node: as.Expression): Code {
  return truthOf(cx, cx.value(node, as.Type.bool, Want.truth), node);
}

/** Whether no value of the type is false, once it is present. */
export function isAlwaysTrue({ types }: Lowering, type: as.Type): boolean {
  const texts = types.stringsOf(type);
  return texts
    ? !texts.includes("")
    : type.isReference && type !== types.string && type !== types.u128;
}

/** It is 0 or 1. */
export function truthOf(cx: Lowering, value: Value, node: as.Node): Code {
  const { types, module, session } = cx;
  const { code, type } = value;
  const optional = types.optionalOf(type);
  if (type === as.Type.bool) return code;
  if (optional) {
    const parts = split(cx, value);
    const testsOnlyNull =
      optional.inner === types.u128 && !optional.hasUndefined && !session.rulesOf(node).isChecked;
    if (testsOnlyNull) {
      const cause =
        "This tests only for null, as it always has, though to TypeScript 0n is false too.";
      session.report(node, { code: "always-true", cause, fix: 'Write "!== null", or "> 0n".' });
    }
    if (testsOnlyNull || isAlwaysTrue(cx, optional.inner)) return parts.test;
    return module.if(parts.test, truthOf(cx, parts.value, node), module.i32(0));
  }
  if (type === types.u128) return session.callKernel("__isNonZero", [code]);
  if (type.isReference && !isAlwaysTrue(cx, type))
    return session.callKernel("__isNonEmpty", [code]);
  if (type === as.Type.void)
    cx.fail(node, "This gives no value to test.", "Call it as a statement of its own.");
  const word = as.Compiler.prototype.makeIsTrueish.call(cx.compiler, code, type, node);
  return module.binary(BinaryOp.NeI32, word, module.i32(0));
}
