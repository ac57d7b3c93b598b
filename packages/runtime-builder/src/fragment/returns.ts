// What a part returns where its author wrote no type. Its place decides, or else its value does.
import { BuildError } from "../errors.js";
import { topLevel, type Scope } from "../source/scope.js";
import { returnedValues, type as } from "../source/syntax.js";
import { Inference } from "../types/infer.js";
import { describe, keyOf, type TypeRef } from "../types/reference.js";
import type { TypeText } from "./format.js";
import type { SourceRoot } from "./pallet-source.js";

/** A function with no written return type. */
export interface Untyped {
  readonly source: SourceRoot;
  readonly scope: Scope;
  readonly node: as.FunctionDeclaration;
  readonly shownName: string;
}

/** Gives the return type that such a function has, by the kind of part that it is. */
export type Role = (untyped: Untyped) => Omit<TypeText, "at">;

/** For a part that must return `text`, which is written with the names that core-support exports. */
export function returning(text: string): Role {
  return () => ({ text, isCore: true });
}

export const asCall: Role = ({ source, scope, node }) => {
  const values = returnedValues(node);
  const type = values.length > 0 ? new Inference(source.resolver).ofResult(scope, node) : undefined;
  const returnsNothing = values.length === 0 || type?.name === "void";
  return { text: returnsNothing ? "void" : "DispatchResult", isCore: true };
};

export const asWeight: Role = ({ source: { resolver }, scope, node }) => {
  const inference = new Inference(resolver);
  const givesInfo = returnedValues(node).some((value) => {
    const type = inference.of({ ...scope, inside: node }, value);
    return type !== undefined && resolver.isCore(type, "DispatchInfo");
  });
  return { text: givesInfo ? "DispatchInfo" : "Weight", isCore: true };
};

/** A `_` method of a class of weights gives a `Weight`, unless its value plainly has another type. */
export const asWeightPart: Role = ({ source, scope, node }) => {
  const type = new Inference(source.resolver).ofResult(scope, node);
  return (type && spell(source, scope, type)) ?? { text: "Weight", isCore: true };
};

/** The type is that of its value. `reason` says why the builder must know it. */
export function inferred(reason: string): Role {
  return ({ source, scope, node, shownName }) => {
    const type = new Inference(source.resolver).ofResult(scope, node);
    const spelt = type && spell(source, scope, type);
    if (spelt) return spelt;
    const cause = `The type that ${shownName} returns ${reason}, and its value alone does not say which it is.`;
    const fix = `Write it, as in ${node.name.text}(${node.signature.parameters.length > 0 ? "..." : ""}): ${type ? describe(type) : "u32"}.`;
    throw new BuildError("bad-signature", scope.module.at(node.name), cause, fix);
  };
}

export const forMetadata: Role = inferred("goes into the metadata");

/** A text for the type that means the same in the file, or else among core-support's names. */
function spell(
  { resolver }: SourceRoot,
  { module }: Scope,
  type: TypeRef,
): Omit<TypeText, "at"> | undefined {
  const text = describe(type);
  const isSame = (other: TypeRef): boolean => keyOf(other) === keyOf(type);
  if (isSame(resolver.fromText(topLevel(module), text, type.place))) return { text };
  return isSame(resolver.fromCore(text, type.place)) ? { text, isCore: true } : undefined;
}
