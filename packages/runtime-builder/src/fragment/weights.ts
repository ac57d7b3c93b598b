// The weights that a pallet's own code asks for, which are the `_` methods of its `Weights` class,
// and the second set of weights that has FRAME's figures.
import { isDeepStrictEqual } from "node:util";
import { BuildError, nearestOf, suggest } from "../errors.js";
import type { Declared } from "../source/scope.js";
import { as, descendants, dottedName, has } from "../source/syntax.js";
import type { Fragment, Method, WeightPart } from "./format.js";
import type { Found, PalletSource, SourceRoot } from "./pallet-source.js";
import { FRAME_WEIGHTS } from "./parts.js";
import { asWeightPart } from "./returns.js";

export function frameWeightsOf(source: PalletSource, pallet: string): Declared | undefined {
  return source.isStrict ? source.find(pallet + FRAME_WEIGHTS, "class") : undefined;
}

/** The `_` methods that another can stand in for. */
export function weightPartsIn(
  source: PalletSource,
  owner: Declared | undefined,
): as.FunctionDeclaration[] {
  return source
    .functionsOf(owner)
    .filter((node) => node.name.text.startsWith("_") && node.body && !node.isGeneric)
    .filter((node) => !has(node, "Get") && !has(node, "Set") && !has(node, "Protected"));
}

export function readWeightPart({ node, method }: Found): WeightPart {
  const { start, end } = (node.body ?? node).range;
  return { ...method, body: { start, end } };
}

export function readFrameParts(source: PalletSource, pallet: string): Fragment["frameParts"] {
  const frameSet = frameWeightsOf(source, pallet);
  if (!frameSet) return [];
  const ownSet = source.find(`${pallet}Weights`, "class");
  const ownParts = weightPartsIn(source, ownSet);
  const read = (found: Found): Fragment["frameParts"][number] => {
    const frame = readWeightPart(found);
    const twin = ownParts.find(({ name }) => name.text === frame.name);
    if (!ownSet || !twin)
      throw lacksTwin(
        source,
        pallet,
        frame,
        ownParts.map(({ name }) => name.text),
      );
    const own = readWeightPart(source.describe(ownSet, twin, asWeightPart));
    requireSameSignature(source, frame, source, own);
    refuseCircle(source, own, frame);
    return { own, frame };
  };
  const dropped = source.droppedIn(ownSet);
  const parts = weightPartsIn(source, frameSet).filter(({ name }) => !dropped.includes(name.text));
  return source.readEach(frameSet, asWeightPart, read, parts);
}

function lacksTwin(
  source: SourceRoot,
  pallet: string,
  frame: Method,
  names: readonly string[],
): BuildError {
  const cause = `${frame.owner}.${frame.name} stands in for a method that ${pallet}Weights does not have.`;
  const fix = nearestOf(frame.name, names)
    ? suggest(frame.name, names)
    : `Add ${frame.name} to ${pallet}Weights. If it is a helper, make it private.`;
  return new BuildError("unknown-name", source.placeOf(frame), cause, fix);
}

/** The pallet's own method calls the one that stands in for it, so that one must not call back. */
function refuseCircle(source: SourceRoot, own: WeightPart, frame: WeightPart): void {
  const { start, end } = frame.body;
  const callsBack = descendants(source.moduleOf(frame.file).statements)
    .filter((node) => node instanceof as.PropertyAccessExpression)
    .filter(({ range }) => start <= range.start && range.end <= end)
    .some((node) => isDeepStrictEqual(dottedName(node), [own.owner, own.name]));
  if (!callsBack) return;
  const cause = `${frame.owner}.${frame.name} takes the place of ${own.owner}.${own.name}, so it would call itself without end.`;
  const fix = "Write the figures here. If both sets have the same, remove this method.";
  throw new BuildError("bad-declaration", source.placeOf(frame), cause, fix);
}

/** Refuses a `method` that does not take and return what `original` does. */
export function requireSameSignature(
  source: SourceRoot,
  method: Method,
  home: SourceRoot,
  original: Method,
): void {
  const typesOf = (root: SourceRoot, of: Method): string[] =>
    [
      ...of.params.map(({ type }) => type),
      ...(source.lacksReturnType(method) ? [] : [of.returns]),
    ].map((type) => root.resolver.identity(root.typeOf(of, type)));
  if (isDeepStrictEqual(typesOf(source, method), typesOf(home, original))) return;
  const params = original.params.map(({ name, type }) => `${name}: ${type.text}`).join(", ");
  const cause = `${method.owner}.${method.name} does not have the signature of the weight that it stands in for.`;
  const fix = `Declare it as ${method.name}(${params}): ${original.returns.text}.`;
  throw new BuildError("bad-signature", source.placeOf(method), cause, fix);
}
