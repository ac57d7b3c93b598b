// Which function of a module may call which.
import { canBeCalledAs } from "../lowering/functions/indirect.js";
import { STANDARD_LIBRARY, type Session } from "../session.js";
import { isCore, type as } from "../syntax.js";
import { Op, type Body, type WasmFile } from "./binary.js";

/** What the compiler knows of calls and the Wasm does not: the true type of each indirect one. */
export class CallFacts {
  /** By the name of the caller. */
  readonly indirect = new Map<string, Set<as.Signature>>();
  readonly inTable = new Set<as.Function>();
  readonly ofFramework = new Set<string>();
  readonly ofAuthors = new Set<string>();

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
      if (rules !== STANDARD_LIBRARY)
        (rules.isTraced ? this.ofAuthors : this.ofFramework).add(instance.internalName);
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

export class CallGraph {
  readonly indices: ReadonlyMap<string, number>;
  /** By index. An import has none. */
  readonly bodies: ReadonlyMap<number, Body>;
  private readonly callees: ReadonlyMap<Body, readonly number[]>;

  /** `names` are those of the module's functions, by index. */
  constructor(
    readonly file: WasmFile,
    readonly names: readonly string[],
  ) {
    this.indices = new Map(names.map((name, index) => [name, index]));
    this.bodies = new Map(file.bodies.map((body) => [body.index, body]));
    const calleesOf = ({ instructions }: Body): number[] =>
      instructions.filter(({ op }) => op === Op.call).flatMap(({ args }) => args);
    this.callees = new Map(file.bodies.map((body) => [body, [...new Set(calleesOf(body))]]));
  }

  directCalleesOf(body: Body): readonly number[] {
    return this.callees.get(body) ?? [];
  }

  /** Those of `bodies` that can lead back to themselves, through others of them. */
  recursiveAmong(
    bodies: readonly Body[],
    indirectCalleesOf: (body: Body) => readonly number[] = () => [],
  ): Set<number> {
    return inCycles(
      new Map(
        bodies.map((it) => [it.index, [...this.directCalleesOf(it), ...indirectCalleesOf(it)]]),
      ),
    );
  }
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
