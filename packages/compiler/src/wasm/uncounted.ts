// The functions whose steps are not counted, since how many they take depends on more than the state
// and the input: on what the cache holds, or on an address. A call of one has a fixed price.
import type { Session } from "../session.js";
import { as, OperatorKind } from "../syntax.js";
import { Op, type Body } from "./binary.js";
import type { CallGraph } from "./calls.js";
import { lengthBefore } from "./step-costs.js";

const KERNEL = "~lib/@subsembly/core-kernel/assembly/";
const CODEC = "~lib/@subsembly/core-codec/assembly/";
const MODULES = [
  ...["cache/", "memory/", "meter/", "failure/raise/", "failure/units/"].map((it) => KERNEL + it),
  ...["host/span/", "language/iteration/"].map((it) => KERNEL + it),
  "~lib/util/memory/",
];
/** Each goes through as many bytes as its last argument says, and its caller pays a step for each. */
const BY_LENGTH = [
  ...["copy", "fill", "compare"].map((name) => `~lib/memory/memory.${name}`),
  ...["copyMemory", "equalMemory", "compareMemory"].map((name) => `${CODEC}memory/${name}`),
  `${CODEC}bytes/copyOf`,
  `${KERNEL}cache/table/hashOf`,
  `${KERNEL}memory/runtime/__renew`,
];
/** A function that calls this may call anything. */
const PAUSE = `${KERNEL}meter/clock/pauseMeter`;
const TABLE_SEARCH = /^~lib\/(set\/Set|map\/Map)<.*>#find$/;

/** By their indices. */
export interface Uncounted {
  readonly all: ReadonlySet<number>;
  readonly byLength: ReadonlySet<number>;
  /** The counted functions that those call, which must make no charge of their own. */
  readonly reached: ReadonlySet<number>;
}

/** The names of those that only the compiler can tell. It is filled as they are compiled. */
export function noteUncounted(session: Session): ReadonlySet<string> {
  const names = new Set<string>();
  session.wrap("compileFunction", (inner, instance, isForced) => {
    if (isMarked(session, instance) || searchesByAddress(session, instance))
      names.add(instance.internalName);
    return inner(instance, isForced);
  });
  return names;
}

function isMarked(session: Session, { declaration }: as.Function): boolean {
  const isMark = ({ name }: as.DecoratorNode): boolean =>
    name instanceof as.IdentifierExpression && name.text === "uncounted";
  return (declaration.decorators?.some(isMark) ?? false) && session.rulesOf(declaration).isTrusted;
}

/** A `Set` or a `Map` hashes a plain object by its address, so its chains differ from node to node. */
function searchesByAddress(session: Session, { internalName, signature }: as.Function): boolean {
  const [written] = TABLE_SEARCH.test(internalName) ? signature.parameterTypes : [];
  const key = written && session.presentOf(written);
  if (!key?.isReference || session.isValueType(key)) return false;
  return !key.getClass()?.lookupOverload(OperatorKind.Eq);
}

/** Throws if one of them can reach a charge, as that would let nodes count differently. */
export function findUncounted(graph: CallGraph, noted: ReadonlySet<string>): Uncounted {
  const byLength = new Set(BY_LENGTH.flatMap((name) => graph.indices.get(name) ?? []));
  const all = new Set(byLength);
  for (const [name, index] of graph.indices)
    if (noted.has(name) || MODULES.some((prefix) => name.startsWith(prefix))) all.add(index);

  const pause = graph.indices.get(PAUSE);
  const recursive = graph.recursiveAmong(graph.file.bodies.filter((it) => !all.has(it.index)));
  const reached = new Set<number>();
  const visit = (body: Body, from: number): void => {
    const callees = graph.directCalleesOf(body);
    if (body.index === from && callees.includes(pause ?? -1)) return;
    for (const callee of callees.flatMap((index) => graph.bodies.get(index) ?? [])) {
      if (all.has(callee.index) || reached.has(callee.index)) continue;
      if (recursive.has(callee.index) || needsCharge(callee, byLength)) {
        const [own, other] = [from, callee.index].map((index) => graph.names[index]);
        throw new Error(`The steps of ${own} are not counted, but it reaches ${other}.`);
      }
      reached.add(callee.index);
      visit(callee, from);
    }
  };
  for (const body of [...all].flatMap((index) => graph.bodies.get(index) ?? []))
    visit(body, body.index);
  return { all, byLength, reached };
}

function needsCharge({ instructions }: Body, byLength: ReadonlySet<number>): boolean {
  return instructions.some(
    ({ op, args }, position) =>
      op === Op.loop ||
      op === Op.callIndirect ||
      (op === Op.call &&
        byLength.has(args[0] ?? -1) &&
        lengthBefore(instructions, position) === undefined),
  );
}
