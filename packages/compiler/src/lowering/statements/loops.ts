// `for…of`, and the new variable that each round of a `for` has.
import { HIDDEN } from "../../parse/nodes.js";
import type { Code } from "../../session.js";
import { as, descendants } from "../../syntax.js";
import { emitted, type Lowering, type Value } from "../context.js";
import { readLocal } from "../expressions/names.js";
import { writeLocal } from "../expressions/places.js";
import { iterate, whole } from "../library/iteration.js";
import { isShared, variables, type Variable } from "../names/model.js";
import { allocate } from "../types/layout.js";
import { Emitted, type Stock } from "./statements.js";
import { bindLocal, lowerDeclaration } from "./variables.js";

export function lowerForOf(cx: Lowering, node: as.ForOfStatement, stock: Stock): Code {
  const { flow, module } = cx;
  const { body, range } = node;
  const [declaration] = (node.variable as as.VariableStatement).declarations as [
    as.VariableDeclaration,
  ];
  const variable = variables.get(declaration) as Variable;
  const scope = flow.fork();
  const code = cx.inFlow(scope, () => {
    const iteration = cx.attempt(() => iterate(cx, node.iterable));
    const test = emitted(
      as.Type.bool,
      node.iterable,
      () => cx.attempt(() => iteration?.next(true)) ?? cx.unknown(as.Type.bool).code,
    );
    const bind = new Emitted(() => {
      cx.locals.bindings.set(variable, { kind: "broken" });
      return iteration ? bindItem(cx, variable, iteration.read(), body) : module.nop();
    }, declaration.range);
    const loop = as.Node.createWhileStatement(
      test,
      as.Node.createBlockStatement([bind, body], body.range),
      range,
    );
    return module.block(null, [...(iteration?.setup ?? []), stock(loop)]);
  });
  flow.inherit(scope);
  return code;
}

function bindItem(
  cx: Lowering,
  variable: Variable,
  item: Value | Value[],
  body: as.Statement,
): Code {
  if (!Array.isArray(item) || !variable.name.startsWith(HIDDEN) || !isOnlyIndexed(variable, body)) {
    const value = whole(cx, item);
    return bindLocal(cx, variable, value.type, value);
  }
  const locals = item.map(({ type }) => cx.flow.addScopedLocal(cx.uniqueName("part"), type));
  cx.locals.bindings.set(variable, { kind: "parts", locals });
  return cx.module.block(
    null,
    locals.map((local, at) => writeLocal(cx, { local, type: local.type }, item[at] as Value)),
  );
}

/** Whether a pattern takes the item's parts one by one, so that their tuple need not be made. */
function isOnlyIndexed(variable: Variable, body: as.Statement): boolean {
  const nodes = descendants([body]);
  const indexed = new Set(
    nodes.flatMap((it) => (it instanceof as.ElementAccessExpression ? it.expression : [])),
  );
  return nodes.every((it) => variables.get(it) !== variable || indexed.has(it as as.Expression));
}

/** A closure keeps the variable of its own round, so one that is shared moves to a new cell for each. */
export function lowerFor(cx: Lowering, node: as.ForStatement, stock: Stock): Code | null {
  const { initializer, condition, incrementor, body, range } = node;
  const own = initializer instanceof as.VariableStatement ? initializer.declarations : [];
  const shared = own.flatMap((it) => variables.get(it) ?? []).filter(isShared);
  if (shared.length === 0) return null;
  const renewals = shared.map((variable) =>
    emitted(as.Type.void, node, () => {
      const binding = cx.locals.bindings.get(variable);
      if (binding?.kind !== "local" || !binding.cell) return cx.module.nop();
      const cell = allocate(cx, binding.cell, binding.type.byteSize, [[readLocal(cx, binding), 0]]);
      return writeLocal(cx, { local: binding.local, type: binding.cell }, cell);
    }),
  );
  const step = as.Node.createCommaExpression(
    [...renewals, ...(incrementor ? [incrementor] : [])],
    range,
  );
  // A closure in the first part keeps the variable as it was before any round.
  const isCaptured = descendants(own).some((it) => it instanceof as.FunctionExpression);
  const start = (): Code =>
    cx.module.block(null, [
      ...own.flatMap((it) => lowerDeclaration(cx, it)),
      ...renewals.map((it) => cx.as(it, as.Type.void)),
    ]);
  const first = isCaptured
    ? as.Node.createExpressionStatement(emitted(as.Type.void, node, start))
    : initializer;
  return stock(as.Node.createForStatement(first, condition, step, body, range));
}
