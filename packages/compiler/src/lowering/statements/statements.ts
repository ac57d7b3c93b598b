// The statements that asc lacks, or must compile otherwise. An error ends its own statement alone.
import { Labelled, LocalFunction } from "../../parse/nodes.js";
import type { Code } from "../../session.js";
import { as, Flags, FlowFlags, unparenthesized } from "../../syntax.js";
import { compiled, Want, type Lowering } from "../context.js";
import { elementOf } from "../expressions/names.js";
import { abandonedReturn, lowerReturn } from "../functions/bodies.js";
import { isLoop } from "../names/bind.js";
import { faults, isLowered, points, variables, type Point, type Variable } from "../names/model.js";
import { lowerFor, lowerForOf } from "./loops.js";
import { checkUnused, lowerDeclaration } from "./variables.js";
import { declareIdentities } from "../functions/lifted.js";

export function lowerStatements(cx: Lowering): void {
  cx.session.wrap("compileStatements", (inner, statements, into) => {
    const first = declareIdentities(cx, statements);
    if (first.length === 0) return inner(statements, into);
    into?.push(...first);
    return inner(statements, into ?? first);
  });
  cx.session.wrap("compileStatement", (inner, node) => {
    const { place } = cx;
    if (isLowered(node)) cx.place = node;
    const code = cx.afresh(() => {
      const own =
        isLowered(node) || node instanceof Emitted
          ? cx.attempt(() => lowerStatement(cx, node, inner))
          : null;
      if (own === null) return inner(node);
      return own ?? (node instanceof as.ReturnStatement ? abandonedReturn(cx) : cx.module.nop());
    });
    cx.place = place;
    return code;
  });
}

/** A statement whose code is made each time that asc compiles it. */
export class Emitted extends as.EmptyStatement {
  constructor(
    readonly emit: () => Code,
    range: as.Range,
  ) {
    super(range);
  }
}

export type Stock = (node: as.Statement) => Code;

/** Null where asc's own way serves. */
function lowerStatement(cx: Lowering, node: as.Statement, inner: Stock): Code | null {
  const { module } = cx;
  const stock: Stock = (it) => cx.afresh(() => inner(it));
  const fault = faults.get(node);
  if (fault) cx.fail(node, fault.cause, fault.fix);
  if (node instanceof Emitted) return node.emit();
  if (node instanceof as.VariableStatement)
    return module.block(
      null,
      node.declarations.flatMap((it) => lowerDeclaration(cx, it)),
    );
  if (node instanceof as.ReturnStatement)
    return cx.flow.sourceFunction.is(Flags.Constructor) ? null : lowerReturn(cx, node.value, node);
  if (node instanceof as.ForOfStatement) return lowerForOf(cx, node, stock);
  if (node instanceof as.ForStatement) return lowerFor(cx, node, stock);
  if (node instanceof as.SwitchStatement)
    return module.block(null, [...declareIdentities(cx, node.cases), lowerSwitch(cx, node, stock)]);
  if (node instanceof Labelled) return lowerLabelled(cx, node);
  if (node instanceof LocalFunction)
    return module.block(null, checkUnused(cx, variables.get(node.declaration) as Variable));
  if (node instanceof as.TypeDeclaration) return module.nop();
  if (!(node instanceof as.BreakStatement || node instanceof as.ContinueStatement) || !node.label)
    return null;
  const target = cx.frame.labels.get(
    `${node instanceof as.BreakStatement ? "break" : "continue"} ${node.label.text}`,
  );
  if (target) target.isUsed = true;
  cx.flow.set(FlowFlags.Terminates);
  return module.br(target?.name ?? "");
}

function lowerSwitch(cx: Lowering, node: as.SwitchStatement, stock: Stock): Code {
  const subject = cx.attempt(() => cx.value(node.condition, as.Type.auto, Want.wide | Want.soft));
  if (!subject)
    return cx.module.block(
      null,
      node.cases.map(({ statements, range }) =>
        checkAlone(cx, as.Node.createBlockStatement(statements, range), stock),
      ),
    );
  cx.note(node, { isDeadEnd: isExhaustive(cx, node, subject.known ?? [], subject.type) });
  return stock(
    as.Node.createSwitchStatement(compiled(subject, node.condition), node.cases, node.range),
  );
}

function checkAlone(cx: Lowering, node: as.Statement, stock: Stock): Code {
  const flow = Object.assign(cx.flow.fork(true, false), { breakLabel: "" });
  return cx.inFlow(flow, () => stock(node));
}

/** Whether the labels leave no value out: of a union of strings, of `bool`, or of an enum. */
function isExhaustive(
  cx: Lowering,
  { cases }: as.SwitchStatement,
  atoms: readonly unknown[],
  type: as.Type,
): boolean {
  const { types } = cx;
  const labels = cases.flatMap(({ label }) => (label ? unparenthesized(label) : []));
  const texts = labels.map((it) => it.range.toString());
  const members = labels.map((it) => elementOf(cx, it));
  const owner = members[0]?.parent;
  if (owner instanceof as.Enum)
    return [...(owner.members?.values() ?? [])].every(
      (it) => !(it instanceof as.EnumValue) || members.includes(it),
    );
  if (type === as.Type.bool) return texts.includes("true") && texts.includes("false");
  const covered = labels.flatMap((it) => {
    const { known = [] } = cx.trial("shallow", () => cx.value(it, as.Type.auto, Want.wide)) ?? {};
    return known.length === 1 &&
      (typeof known[0] === "string" || types.stringsOf(known[0] as as.Type))
      ? known
      : [];
  });
  return atoms.every((it) => covered.includes(it as as.Type));
}

/** asc knows no labels, so a block is put around the statement, and one around a loop's body. */
function lowerLabelled(cx: Lowering, { label, statement }: Labelled): Code {
  let inner = statement;
  if (isLoop(statement)) {
    const { body } = statement;
    inner = Object.assign(
      Object.create(Object.getPrototypeOf(statement) as object) as as.Statement,
      statement,
      {
        body: new Emitted(() => labelledBlock(cx, `continue ${label}`, body), body.range),
      },
    );
    points.set(inner, points.get(statement) as Point);
  }
  return labelledBlock(cx, `break ${label}`, inner);
}

function labelledBlock(cx: Lowering, key: string, statement: as.Statement): Code {
  const { flow, frame } = cx;
  const target = { name: cx.uniqueName("label"), isUsed: false };
  frame.labels.set(key, target);
  const inner = flow.fork();
  const code = cx.inFlow(inner, () => cx.compiler.compileStatement(statement));
  // A jump to its end is one more path through it, of which nothing is known.
  if (target.isUsed) flow.mergeBranch(inner);
  else flow.inherit(inner);
  return cx.module.block(target.name, [code]);
}
