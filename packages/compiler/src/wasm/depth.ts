// Makes recursion fail at a depth of the program's own, well before a node's stack runs out. It is
// counted before the optimiser runs, so that inlining cannot change where that is.
import { canBeCalledAs } from "../lowering/functions/indirect.js";
import { STANDARD_LIBRARY, type Session } from "../session.js";
import { isCore, type as } from "../syntax.js";
import {
  constantOf,
  encode,
  NO_RESULT,
  Op,
  WasmFile,
  type Body,
  type Rewritten,
} from "./binary.js";

/** A frame's size in bytes is taken as this much, and a word for each local. */
const FRAME = 64;
/**
 * smoldot's interpreter has room for 1,000 frames of any size, so most count as at least this. The
 * framework's own do not: FRAME lets calls and values nest 256 deep, and it bounds those itself.
 */
const LEAST_FRAME = 512;

/** What the compiler knows of calls and the Wasm does not: the true type of each indirect one. */
export class CallFacts {
  /** By the name of the caller. */
  readonly indirect = new Map<string, Set<as.Signature>>();
  readonly inTable = new Set<as.Function>();
  readonly ofFramework = new Set<string>();

  constructor(session: Session) {
    const { compiler } = session;
    const note = (signature: as.Signature | null | undefined): void => {
      const caller = compiler.currentFlow.targetFunction.internalName;
      if (signature && !session.isOnTrial)
        this.indirect.set(caller, (this.indirect.get(caller) ?? new Set()).add(signature));
    };
    session.wrap("makeCallIndirect", (inner, signature, ...rest) => {
      note(signature);
      return inner(signature, ...rest);
    });
    session.wrap("makeCallDirect", (inner, callee, ...rest) => {
      if (isCore(callee, "attempt", "attemptInLayer"))
        note(callee.signature.parameterTypes[0]?.getSignature());
      return inner(callee, ...rest);
    });
    session.wrap("ensureRuntimeFunction", (inner, instance) => {
      if (!session.isOnTrial) this.inTable.add(instance);
      return inner(instance);
    });
    session.wrap("compileFunction", (inner, instance, isForced) => {
      const rules = session.rulesOf(instance.declaration);
      if (!rules.isTraced && rules !== STANDARD_LIBRARY)
        this.ofFramework.add(instance.internalName);
      return inner(instance, isForced);
    });
  }

  /** The names of the functions that a call of this type may reach. */
  targetsOf(signature: as.Signature): string[] {
    return [...this.inTable]
      .filter((it) => canBeCalledAs(it, signature))
      .flatMap((it) =>
        [it, it.varargsStub, it.overrideStub].flatMap((form) => form?.internalName ?? []),
      );
  }
}

/** `names` are those of the module's functions, by index. `descend` and `ascend` are among them. */
export function countDepth(
  wasm: Uint8Array,
  names: readonly string[],
  facts: CallFacts,
  [descend, ascend]: readonly string[],
): Rewritten {
  const file = new WasmFile(wasm);
  const indices = new Map(names.map((name, index) => [name, index]));
  const callees = ({ index, instructions }: Body): number[] => [
    ...instructions.filter(({ op }) => op === Op.call).flatMap(({ args }) => args),
    ...[...(facts.indirect.get(names[index] ?? "") ?? [])]
      .flatMap((signature) => facts.targetsOf(signature))
      .flatMap((name) => indices.get(name) ?? []),
  ];
  const graph = new Map(file.bodies.map((body) => [body.index, callees(body)]));
  // Failing takes memory, and taking memory can fail. That goes round once at most.
  for (const [index, name] of names.entries())
    if (name.startsWith("~lib/@subsembly/core-kernel/")) graph.delete(index);
  const recursive = inCycles(graph);

  return file.rewrite(({ index, type, localCount }) => {
    if (!recursive.has(index)) return undefined;
    const name = names[index] ?? "";
    const least = facts.ofFramework.has(name.replace(/@(override|varargs)$/, "")) ? 0 : LEAST_FRAME;
    const cost = constantOf(Math.max(least, FRAME + 8 * localCount));
    const call = (callee = ""): number[] => [...cost, ...encode(Op.call, indices.get(callee) ?? 0)];
    // The new block takes the function's place as the target of the outermost branches.
    return {
      before: [...call(descend), Op.block, type.result ?? NO_RESULT],
      replace: ({ op, depth }) => (op === Op.return ? encode(Op.br, depth) : undefined),
      after: [...call(ascend), Op.end],
    };
  });
}

/** The nodes from which a path leads back to themselves, by Tarjan's method. */
export function inCycles(graph: ReadonlyMap<number, readonly number[]>): Set<number> {
  const found = new Set<number>();
  const lowest = new Map<number, number>();
  const open: number[] = [];
  const visit = (node: number): number => {
    const known = lowest.get(node);
    if (known !== undefined) return known;
    const own = open.push(node) - 1;
    lowest.set(node, own);
    const targets = graph.get(node) ?? [];
    const low = targets.reduce((least, target) => Math.min(least, visit(target)), own);
    lowest.set(node, low);
    if (low < own) return low;
    const group = open.splice(own);
    for (const member of group) {
      lowest.set(member, Infinity);
      if (group.length > 1 || targets.includes(node)) found.add(member);
    }
    return Infinity;
  };
  for (const node of graph.keys()) visit(node);
  return found;
}
