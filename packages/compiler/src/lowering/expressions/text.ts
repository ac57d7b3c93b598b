// Values as strings: templates, `+`, `String(value)` and `join`.
import type { Code } from "../../session.js";
import { as } from "../../syntax.js";
import { compiled, Want, type Lowering, type Value } from "../context.js";
import { runHelper } from "../library/helpers.js";
import { isAbsent, literal, readField, split } from "../types/layout.js";
import { byMember } from "./members.js";

export function isText({ types }: Lowering, type: as.Type): boolean {
  return type === types.string || types.stringsOf(type) !== undefined;
}

export function lowerTemplate(cx: Lowering, node: as.TemplateLiteralExpression): Value {
  const { tag, parts, rawParts, expressions, range } = node;
  if (!tag && expressions.length === 0) return literal(cx, parts.join(""));
  const texts = tag
    ? expressions
    : cx.each(expressions, (it) =>
        compiled(
          textOf(cx, cx.value(it, as.Type.auto, Want.wide | Want.soft | Want.absent), it),
          it,
        ),
      );
  return template(cx, as.Node.createTemplateLiteralExpression(tag, parts, rawParts, texts, range));
}

function template(cx: Lowering, node: as.TemplateLiteralExpression): Value {
  return cx.stock(() => cx.compiler.compileLiteralExpression(node, cx.types.string, 0));
}

export function concatenate(
  cx: Lowering,
  parts: readonly (readonly [Value, as.Node])[],
  node: as.Node,
  separator: string = "",
): Value {
  const gaps = ["", ...parts.map((_, at) => (at + 1 < parts.length ? separator : ""))];
  const texts = parts.map(([value, own]) => compiled(textOf(cx, value, own), own));
  return template(cx, as.Node.createTemplateLiteralExpression(null, gaps, gaps, texts, node.range));
}

/** With `isItem`, null and undefined are empty, as they are in a `join`. */
export function textOf(cx: Lowering, value: Value, node: as.Node, isItem: boolean = false): Value {
  const { types, module } = cx;
  const { code, type } = value;
  const text = (it: Code): Value => ({ code: it, type: types.string });
  const word = (it: string): Code => literal(cx, isItem ? "" : it).code;
  if (isText(cx, type) || type === types.never) return text(code);
  const optional = types.optionalOf(type);
  if (optional)
    return cx.using(value, (get) => {
      const parts = split(cx, get());
      const missing = module.if(isAbsent(cx, get(), "null"), word("null"), word("undefined"));
      return text(module.if(parts.test, textOf(cx, parts.value, node).code, missing));
    });
  if (types.itemOf(type)) return join(cx, value, literal(cx, ",").code, node);
  const form = types.formOf(type);
  if (form?.kind === "union")
    return byMember(cx, value, form.members, node, (it) => textOf(cx, it, node));
  if (form?.kind === "record" && form.isTuple)
    return cx.using(value, (get) =>
      concatenate(
        cx,
        form.fields.map((it) => [textOf(cx, readField(cx, get().code, it), node, true), node]),
        node,
        ",",
      ),
    );
  if (form)
    cx.fail(
      node,
      `A ${cx.quote(type)} has no text: JavaScript would give "[object Object]".`,
      "Write the fields that you want to show.",
    );
  if (type === as.Type.void)
    cx.fail(node, "This gives no value.", "Call it as a statement of its own.");
  return cx.stock(() => cx.compiler.makeToString(code, type, node));
}

export function join(cx: Lowering, items: Value, separator: Code, node: as.Node): Value {
  const item = cx.types.itemOf(items.type) as as.Type;
  return runHelper(
    cx,
    "__join",
    [item],
    [items.code, separator],
    ([it]) => textOf(cx, it as Value, node, true).code,
  );
}
