// The functions that clients call by name, to read what a pallet knows.
import { BuildError } from "../errors.js";
import { snakeCase } from "../names.js";
import { has } from "../source/syntax.js";
import { TypeTable } from "../types/table.js";
import type { Method } from "./format.js";
import { labelled, requireDistinct, type PalletSource } from "./pallet-source.js";
import { VIEWS } from "./parts.js";
import { forMetadata } from "./returns.js";
import { requirePlainParameters, requireStaticMethods } from "./slips.js";

/** In a package that is not strict, a class that does not fit is warned of, and offers nothing. */
export function readViews(source: PalletSource, pallet: string): Method[] {
  if (source.isStrict) return readFittingViews(source, pallet);
  let views: Method[] = [];
  const misfits = source.faults.apart(() => (views = readFittingViews(source, pallet)));
  misfits.forEach((error) => source.flag(error));
  return misfits.length === 0 ? views : [];
}

function readFittingViews(source: PalletSource, pallet: string): Method[] {
  const declared = source.find(pallet + VIEWS, "class");
  if (!declared) return [];
  requireStaticMethods(declared, true);
  const types = new TypeTable(source.resolver, () => []);
  const offered = source.publicFunctionsOf(declared).filter((node) => !has(node, "Protected"));
  const views = source.readEach(
    declared,
    forMetadata,
    ({ module, node, method }) => {
      requirePlainParameters(module, node);
      requireAnswer(source, method, pallet);
      for (const type of [...method.params.map((param) => param.type), method.returns])
        types.shapeOf(source.typeOf(method, type));
      return labelled(method, snakeCase);
    },
    offered,
  );
  requireDistinct(source, views);
  return views;
}

function requireAnswer(source: PalletSource, method: Method, pallet: string): void {
  const isVoid = method.returns.text === "void";
  if (!isVoid && !source.isType(method, method.returns, "DispatchResult")) return;
  const cause = `${method.owner}.${method.name} is a view function, so it must return a value, and what it writes is dropped.`;
  const fix = `Return what the client asks for. If it changes storage, make it a call of ${pallet}.`;
  throw new BuildError("bad-signature", source.placeOf(method), cause, fix);
}
