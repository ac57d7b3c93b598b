// Makes an author's statements tell the host that they run, for line coverage. A probe takes no
// variable and no memory, so the limits on depth and memory stay where they are.
import binaryen from "assemblyscript/binaryen";
import type { Code, Session } from "../session.js";
import { as, childrenOf, descendants, idOf } from "../syntax.js";

export interface Probes {
  /** The function of `env` that a probe calls with its number. It returns an `i32`, to no end. */
  readonly importName: string;
  /**
   * For a module whose statements count: the number for the one at an offset, or nothing to leave it
   * out. It is asked of each statement, whether or not that is ever compiled.
   */
  readonly numbersIn: (id: string) => ((offset: number) => number | undefined) | undefined;
}

const REACH = "~reach";

/**
 * Must wrap all other passes. Returns the step that arms the probes, for when asc has finished:
 * until then they have no effect, so that asc folds the very constants that it folds without them.
 */
export function addProbes(session: Session, { importName, numbersIn }: Probes): () => void {
  const { module, program } = session.compiler;
  // By place and not by node, since a pass may compile a copy of a statement.
  const numbers = new Map<as.Source, Map<number, number | undefined>>();
  for (const source of program.sources) {
    const numberAt = numbersIn(idOf(source));
    if (!numberAt) continue;
    const starts = stepsIn(source).map(({ range }) => range.start);
    numbers.set(source, new Map(starts.map((start) => [start, numberAt(start)])));
  }

  const placed: [probe: Code, number: number][] = [];
  const probesFor = (node: as.Statement): Code[] => {
    const { source, start } = node.range;
    const number = node instanceof as.BlockStatement ? undefined : numbers.get(source)?.get(start);
    if (number === undefined) return [];
    const probe = module.drop(module.i32(0));
    placed.push([probe, number]);
    return [probe];
  };
  session.wrap("compileStatement", (inner, node) => session.sequence(probesFor(node), inner(node)));
  // The body of an arrow function may be an expression, which asc takes for no statement.
  session.wrap("compileFunctionBody", (inner, instance, code) => {
    const { bodyNode } = instance.prototype;
    if (bodyNode) code.push(...probesFor(bodyNode));
    return inner(instance, code);
  });

  return () => {
    const word = as.Type.i32.toRef();
    module.addFunctionImport(REACH, "env", importName, word, word);
    for (const [probe, number] of placed)
      setDropped(probe, module.call(REACH, [module.i32(number)], word));
  };
}

/** Binaryen's declarations leave this out. */
const { _BinaryenDropSetValue: setDropped } = binaryen as unknown as {
  _BinaryenDropSetValue: (drop: Code, value: Code) => void;
};

/** The statements that do something, in the bodies of a module's functions. */
function stepsIn(source: as.Source): as.Node[] {
  // A method that a transform has made up, as as-pect's does, has one range for all its parts.
  const bodies = descendants(source.statements).flatMap((node) =>
    node instanceof as.FunctionDeclaration && node.body && node.body.range.start > node.range.start
      ? [node.body]
      : [],
  );
  const nodes = descendants(bodies);
  const heads = new Set<as.Node>(
    nodes.flatMap((node) => (node instanceof as.ForOfStatement ? [node.variable] : [])),
  );
  return nodes.filter(
    (node) =>
      node instanceof as.Statement &&
      !(node instanceof as.BlockStatement || node instanceof as.EmptyStatement) &&
      !(node instanceof as.DeclarationStatement || heads.has(node)) &&
      !childrenOf(node).some((child) => child instanceof as.FunctionDeclaration),
  );
}
