// The one expression of a weight method that belongs to the command: a chain of `.plus` and `.times`
// over `new Weight(…)` and `dbWeight(…)`.
import ts from "typescript";
import { costBy, FREE, type Cost, type Formula } from "../formula.js";
import { normalized } from "./syntax.js";

/** The longest such chains in a method. */
export function chainsIn(node: ts.Node): ts.Expression[] {
  if (isChain(node)) return [node as ts.Expression];
  const found: ts.Expression[] = [];
  node.forEachChild((child) => void found.push(...chainsIn(child)));
  return found;
}

/** Whether all that stands between a chain and a `return` passes the chain on whole, or adds to it. */
export function isReturnedWhole(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isReturnStatement(parent)) return true;
  if (ts.isPropertyAccessExpression(parent))
    return stepOf(parent.parent)?.name === "plus" && isReturnedWhole(parent.parent);
  const isPassed =
    ts.isParenthesizedExpression(parent) ||
    ts.isNewExpression(parent) ||
    (ts.isCallExpression(parent) && !/^(min|minus)$/.test(stepOf(parent)?.name ?? ""));
  return isPassed && isReturnedWhole(parent);
}

/** What a chain stands for. Nothing, unless its figures are literals and it is linear. */
export function formulaOf(node: ts.Node): Formula | undefined {
  if (ts.isParenthesizedExpression(node)) return formulaOf(node.expression);
  const start = startOf(node);
  if (start) {
    const figures = start.args.map(numberOf);
    if (figures.includes(undefined)) return undefined;
    const [first = 0, second = 0] = figures;
    const own = start.isStorage
      ? { reads: first, writes: second }
      : { time: first, proofSize: second };
    return { base: { ...FREE, ...own }, slopes: new Map() };
  }
  const step = stepOf(node);
  const left = step && formulaOf(step.receiver);
  if (!step || !left) return undefined;
  if (step.name === "times") return product(left, step.argument);
  const right = step.name === "plus" ? formulaOf(step.argument) : undefined;
  return right && sum(left, right);
}

/** The chain for a formula: its start, and then each `.plus(…)`. */
export function linksOf({ base, slopes }: Formula): string[] {
  const each = [...slopes].map(([of, slope]) => `${joined(partsOf(slope))}.times(${of})`);
  const [first = "", ...rest] = [...partsOf(base), ...each];
  return [first, ...rest.map((term) => `.plus(${term})`)];
}

function partsOf({ time, proofSize, reads, writes }: Cost): string[] {
  const storage = reads + writes > 0 ? [`dbWeight(${literal(reads)}, ${literal(writes)})`] : [];
  const figures = proofSize > 0 ? [time, proofSize] : [time];
  if (time + proofSize === 0 && storage.length > 0) return storage;
  return [`new Weight(${figures.map(literal).join(", ")})`, ...storage];
}

function joined(parts: readonly string[]): string {
  return parts.reduce((text, part) => `${text}.plus(${part})`);
}

function literal(figure: number): string {
  return figure < 10_000 ? String(figure) : figure.toLocaleString("en").replaceAll(",", "_");
}

function isChain(node: ts.Node): boolean {
  if (ts.isParenthesizedExpression(node)) return isChain(node.expression);
  if (startOf(node)) return true;
  const step = stepOf(node);
  if (!step || !isChain(step.receiver)) return false;
  return step.name === "times" || (step.name === "plus" && isChain(step.argument));
}

function startOf(
  node: ts.Node,
): { isStorage: boolean; args: readonly ts.Expression[] } | undefined {
  if (!ts.isNewExpression(node) && !ts.isCallExpression(node)) return undefined;
  const callee = node.expression.getText();
  const starts = ts.isNewExpression(node) ? ["Weight"] : ["dbWeight", "Weight.zero"];
  if (!starts.includes(callee)) return undefined;
  return { isStorage: callee === "dbWeight", args: node.arguments ?? [] };
}

/** The parts of `receiver.name(argument)`. */
function stepOf(
  node: ts.Node,
): { receiver: ts.Expression; name: string; argument: ts.Expression } | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression))
    return undefined;
  const [argument] = node.arguments;
  const { expression: receiver, name } = node.expression;
  return argument && { receiver, name: name.text, argument };
}

function numberOf(node: ts.Node): number | undefined {
  return ts.isNumericLiteral(node) ? Number(node.text) : undefined;
}

function product({ base, slopes }: Formula, factor: ts.Expression): Formula | undefined {
  if (slopes.size > 0) return undefined;
  const count = numberOf(factor);
  if (count !== undefined) return { base: costBy((measure) => base[measure] * count), slopes };
  return { base: FREE, slopes: new Map([[normalized(factor.getText()) ?? "", base]]) };
}

function sum(left: Formula, right: Formula): Formula {
  const add = (one: Cost = FREE, other: Cost = FREE): Cost =>
    costBy((measure) => one[measure] + other[measure]);
  const expressions = [...left.slopes.keys(), ...right.slopes.keys()];
  return {
    base: add(left.base, right.base),
    slopes: new Map(expressions.map((of) => [of, add(left.slopes.get(of), right.slopes.get(of))])),
  };
}
