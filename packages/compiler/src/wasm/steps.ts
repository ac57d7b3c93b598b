// Counts the steps of the code, so that a unit can be stopped when it has used its weight. It is done
// before the optimiser runs, which therefore cannot change the count.
//
// A function pays for the longest path through it as it starts, and a loop for that through its body
// at each round. A short function with no way back to itself is paid for by its callers instead. So
// few places need a charge, and which way a branch goes matters only if a charge lies behind it.
import type { CallFacts, CallGraph } from "./calls.js";
import { constantOf, encode, Op, type Body, type Edit, type Instruction } from "./binary.js";
import { costOf, FIXED_CALL, lengthBefore, PREPAID_BY_INDIRECT_CALL } from "./step-costs.js";
import { longestPaths, type Paths } from "./paths.js";
import type { Uncounted } from "./uncounted.js";

/** A longer function makes its own charge, so that a caller does not pay for it on every path. */
const LONGEST_FOLDED = 400;
/** What a charge itself takes. */
const CHARGE = 4;

/** The indices of the kernel's functions that the count calls. */
export interface Counters {
  readonly steps: number;
  /** For an author's code. */
  readonly ownSteps: number;
  /** It never fails. The next other charge does so in its place, or else the end of the unit. */
  readonly lateSteps: number;
  /** It takes a length, and gives it back. */
  readonly bytes: number;
}

export function countSteps(
  graph: CallGraph,
  facts: CallFacts,
  uncounted: Uncounted,
  counters: Counters,
): (body: Body) => Edit | undefined {
  const { file } = graph;
  const inTable = new Set(file.inTable);
  const called = new Set(file.bodies.flatMap((body) => graph.directCalleesOf(body)));
  const recursive = graph.recursiveAmong(file.bodies.filter((it) => !uncounted.all.has(it.index)));
  const known = new Map<number, Paths>();
  const pathsOf = (body: Body): Paths => {
    let paths = known.get(body.index);
    if (!paths) known.set(body.index, (paths = longestPaths(body, priceIn(body))));
    return paths;
  };
  const paysItself = (body: Body): boolean => {
    if (recursive.has(body.index)) return true;
    const longest = inTable.has(body.index) ? PREPAID_BY_INDIRECT_CALL : LONGEST_FOLDED;
    return !uncounted.reached.has(body.index) && pathsOf(body).whole > longest;
  };
  const priceIn =
    ({ instructions }: Body) =>
    (position: number): number => {
      const { op, args } = instructions[position] as Instruction;
      if (op !== Op.call) return costOf(op);
      const callee = graph.bodies.get(args[0] ?? -1);
      // A host function has a price of its own, and a probe of line coverage must have none.
      if (!callee) return 0;
      if (uncounted.byLength.has(callee.index))
        return FIXED_CALL + (lengthBefore(instructions, position) ?? CHARGE);
      if (uncounted.all.has(callee.index)) return FIXED_CALL;
      return costOf(op) + (paysItself(callee) ? 0 : pathsOf(callee).whole);
    };
  const charge = (steps: number, counter: number): number[] => [
    ...constantOf(Math.min(steps + CHARGE, 2 ** 31 - 1)),
    ...encode(Op.call, counter),
  ];

  return (body) => {
    if (uncounted.all.has(body.index)) return undefined;
    const { instructions } = body;
    const { whole, loops } = pathsOf(body);
    const isCalled = called.has(body.index) || inTable.has(body.index);
    const isAuthors = facts.ofAuthors.has(graph.names[body.index] ?? "");
    const counter = isAuthors ? counters.ownSteps : counters.steps;
    // Only a loop, recursion or an author's own functions can make the work go on and on.
    const atStart = isAuthors || recursive.has(body.index) ? counter : counters.lateSteps;
    return {
      before: isCalled && paysItself(body) ? charge(whole, atStart) : [],
      replace: (instruction, position) => {
        const { op, args } = instruction;
        if (op === Op.loop)
          return [...file.bytesOf(instruction), ...charge(loops.get(position) ?? 0, counter)];
        const needsLength =
          op === Op.call &&
          uncounted.byLength.has(args[0] ?? -1) &&
          lengthBefore(instructions, position) === undefined;
        return needsLength
          ? [...encode(Op.call, counters.bytes), ...file.bytesOf(instruction)]
          : undefined;
      },
    };
  };
}
