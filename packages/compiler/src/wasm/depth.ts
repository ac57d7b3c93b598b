// Makes recursion fail at a depth of the program's own, well before a node's stack runs out. It is
// counted before the optimiser runs, so that inlining cannot change where that is.
import { constantOf, encode, NO_RESULT, Op, type Body, type Edit } from "./binary.js";
import type { CallFacts, CallGraph } from "./calls.js";

/** A frame's size in bytes is taken as this much, and a word for each local. */
const FRAME = 64;
/**
 * smoldot's interpreter has room for 1,000 frames of any size, so most count as at least this. The
 * framework's own do not: FRAME lets calls and values nest 256 deep, and it bounds those itself.
 */
const LEAST_FRAME = 512;
/**
 * Failing takes memory, and taking memory can fail, which goes round once at most. Of the kernel,
 * only the search of a `Map` can call an author's code, as the `==` of its keys.
 */
const NEVER_RECURSIVE = /^~lib\/@subsembly\/core-kernel\/(?!assembly\/language\/tables\/)/;

/** `descend` and `ascend` are the indices of the kernel's functions. */
export function countDepth(
  graph: CallGraph,
  facts: CallFacts,
  { descend, ascend }: { descend: number; ascend: number },
): (body: Body) => Edit | undefined {
  const nameOf = ({ index }: Body): string => graph.names[index] ?? "";
  const recursive = graph.recursiveAmong(
    graph.file.bodies.filter((body) => !NEVER_RECURSIVE.test(nameOf(body))),
    (body) =>
      [...(facts.indirect.get(nameOf(body)) ?? [])]
        .flatMap((signature) => facts.targetsOf(signature))
        .flatMap((name) => graph.indices.get(name) ?? []),
  );

  return (body) => {
    if (!recursive.has(body.index)) return undefined;
    const isOurs = facts.ofFramework.has(nameOf(body).replace(/@(override|varargs)$/, ""));
    const cost = constantOf(Math.max(isOurs ? 0 : LEAST_FRAME, FRAME + 8 * body.localCount));
    const call = (callee: number): number[] => [...cost, ...encode(Op.call, callee)];
    // The new block takes the function's place as the target of the outermost branches.
    return {
      before: [...call(descend), Op.block, body.type.result ?? NO_RESULT],
      replace: ({ op, depth }) => (op === Op.return ? encode(Op.br, depth) : undefined),
      after: [...call(ascend), Op.end],
    };
  };
}
