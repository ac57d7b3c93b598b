// The namespaces of `declare function`s, to which the builder gives bodies: events, errors, hold
// and freeze reasons, and the builders of calls.
import { BuildError } from "../errors.js";
import { builtinOf } from "../source/scope.js";
import { has } from "../source/syntax.js";
import type { Declaration, Fragment } from "./format.js";
import { labelled, requireDistinct, type PalletSource } from "./pallet-source.js";
import { returning } from "./returns.js";
import { requirePlainParameters } from "./slips.js";

export function readDeclarations(
  source: PalletSource,
  namespace: string,
  returns: string,
  takesArguments = true,
): Declaration[] {
  const owner = source.find(namespace, "namespace");
  const all = source.publicFunctionsOf(owner);
  const declarations = source.readEach(owner, returning(returns), ({ module, node, method }) => {
    const declareAt = module.text.lastIndexOf("declare", node.name.range.start);
    if (node.body || !has(node, "Declare") || declareAt < node.range.start) {
      const cause = `The builder writes the body of each function in ${namespace}.`;
      const fix = `Write "export declare function ${method.name}(...): ${returns};" with no body.`;
      throw new BuildError("bad-declaration", source.placeOf(method), cause, fix);
    }
    if (all.indexOf(node) === 256) {
      const cause = `${namespace} has more than 256 members, but an index is one byte.`;
      throw new BuildError(
        "index-too-large",
        source.placeOf(method),
        cause,
        "Join some of them, or split the pallet.",
      );
    }
    requirePlainParameters(module, node);
    source.expectSignature(method, [], [returns], takesArguments);
    return {
      ...labelled(method, (name) => name),
      declareAt,
      end: node.signature.returnType.range.end,
    };
  });
  requireDistinct(source, declarations);
  return declarations;
}

export function readEvents(source: PalletSource, pallet: string): Fragment["events"] {
  return readDeclarations(source, `${pallet}Events`, "void").map((event) => {
    const [first] = event.params;
    return {
      ...event,
      hasTopics:
        first !== undefined && builtinOf(source.typeOf(event, first.type).declared) === "topics",
    };
  });
}
