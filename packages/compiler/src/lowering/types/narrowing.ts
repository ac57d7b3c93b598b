// What a variable or a field can be at one point, given the tests and assignments on the way there.
// As in TypeScript, a call in between is taken to change nothing. Code that relies on the answer is
// checked as it runs, so a wrong one fails the unit, and never reads one type as another.
import { Chain, ChainLink, Undefined } from "../../parse/nodes.js";
import { as, AssertionKind, operatorOf, unparenthesized } from "../../syntax.js";
import type { Lowering } from "../context.js";
import { points, variables, type Point, type Step, type Variable } from "../names/model.js";
import type { Atom } from "./data.js";
import { Tests } from "./tests.js";

export interface Reference {
  /** Equal for two expressions that name the same thing. */
  readonly key: string;
  readonly root: Variable | undefined;
  readonly isPath: boolean;
}

export interface Options {
  /** Whether `instanceof` may give a subclass. */
  readonly withSubclasses?: boolean;
  readonly ignoresAssignments?: boolean;
}

/** An expression without what leaves its value as it is. */
export function bare(node: as.Expression): as.Expression {
  const inner = unparenthesized(node);
  const isAsserted =
    inner instanceof as.AssertionExpression && inner.assertionKind === AssertionKind.NonNull;
  if (inner instanceof Chain || inner instanceof ChainLink || isAsserted)
    return bare(inner.expression);
  return inner instanceof as.BinaryExpression && operatorOf(inner) === "="
    ? bare(inner.left)
    : inner;
}

/** The object and the field's name, for `object.name` and `object[0]`. */
export function accessOf(node: as.Node): [as.Expression, string] | undefined {
  if (node instanceof as.PropertyAccessExpression) return [node.expression, node.property.text];
  if (!(node instanceof as.ElementAccessExpression)) return undefined;
  const index = unparenthesized(node.elementExpression);
  const variable = variables.get(index);
  if (variable) return variable.isChanged ? undefined : [node.expression, `#${variable.id}`];
  if (index instanceof as.StringLiteralExpression) return [node.expression, index.value];
  return index instanceof as.IntegerLiteralExpression
    ? [node.expression, `${i64_low(index.value)}`]
    : undefined;
}

export function referenceOf(written: as.Node): Reference | undefined {
  const node = written instanceof as.Expression ? bare(written) : written;
  const root = variables.get(node);
  if (root) return { key: `#${root.id}`, root, isPath: false };
  if (node.constructor === as.IdentifierExpression)
    return { key: (node as as.IdentifierExpression).text, root, isPath: false };
  const [object, name] = accessOf(node) ?? [];
  const outer = object && referenceOf(object);
  return outer && { key: `${outer.key}.${name}`, root: outer.root, isPath: true };
}

/** Those of `atoms` that the expression can be where it stands. */
export function narrow(
  cx: Lowering,
  node: as.Expression,
  atoms: readonly Atom[],
  options: Options = {},
): Atom[] {
  const reference = referenceOf(node);
  const start = points.get(node);
  const isRead = !(unparenthesized(node) instanceof as.BinaryExpression);
  if (!reference || !start || !isRead) return [...atoms];
  const tests = new Tests(cx, reference, options.withSubclasses ?? false);
  const { root, key, isPath } = reference;
  const found = new Set<Atom>();
  const keepAssigned = (atom: Atom, assigned: readonly Atom[] | undefined): void => {
    const kept = assigned && !options.ignoresAssignments ? tests.among(atom, assigned) : [atom];
    kept.forEach((it) => found.add(it));
  };

  // An atom is followed backwards, until a step rules it out or it reaches where the value came from.
  const seen = new Map<Point, Set<Atom>>();
  const open = atoms.map((atom): [Point, Atom] => [start, atom]);
  for (let next = open.pop(); next; next = open.pop()) {
    const [point, atom] = next;
    if (seen.get(point)?.has(atom)) continue;
    seen.set(point, (seen.get(point) ?? new Set<Atom>()).add(atom));
    if (point.kind === "join") point.before.forEach((it) => open.push([it, atom]));
    else if (point.kind === "start") {
      const isSettled = !isPath && (root?.lastAssigned ?? -1) < (point.at ?? 0);
      if (point.outer && isSettled) open.push([point.outer, atom]);
      else keepAssigned(atom, isSettled && root?.node ? cx.factOf(root.node)?.atoms : undefined);
    } else if (point.kind === "assign") {
      const target = referenceOf(point.target)?.key;
      if (target === key) keepAssigned(atom, assignedBy(cx, point, atoms));
      else if (target && `${key}.`.includes(`${target}.`)) found.add(atom);
      else open.push([point.before, atom]);
    } else if (!isDeadEnd(cx, point))
      tests.passing(atom, point).forEach((it) => open.push([point.before, it]));
  }
  return [...atoms.filter((it) => found.delete(it)), ...found];
}

/** An assignment further down a loop has not been compiled yet, so only its text can tell. */
function assignedBy(
  cx: Lowering,
  { target, value }: Step & { kind: "assign" },
  atoms: readonly Atom[],
): readonly Atom[] | undefined {
  const known = cx.factOf(target)?.atoms;
  if (known || !value) return known;
  if (value instanceof Undefined) return ["undefined"];
  if (value instanceof as.NullExpression) return ["null"];
  const isValue =
    value instanceof as.LiteralExpression ||
    value instanceof as.NewExpression ||
    /^[-+*/%]/.test(operatorOf(value) ?? "");
  return isValue ? atoms.filter((it) => typeof it !== "string") : undefined;
}

function isDeadEnd(cx: Lowering, step: Step): boolean {
  const canEnd = step.kind === "call" || (step.kind === "case" && !step.label);
  return canEnd && cx.factOf(step.node)?.isDeadEnd === true;
}

/** Whether a path leads to `point` from its function's start, or from a step that `judge` accepts. */
export function isReached(
  cx: Lowering,
  point: Point,
  judge: (step: Step) => boolean | undefined = () => undefined,
): boolean {
  const all = new Set([point]);
  for (const it of all) {
    if (it.kind === "start") return true;
    const verdict = it.kind === "join" ? undefined : isDeadEnd(cx, it) ? false : judge(it);
    if (verdict) return true;
    if (verdict === undefined) [it.before].flat().forEach((before) => all.add(before));
  }
  return false;
}
