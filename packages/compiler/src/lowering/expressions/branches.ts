// A chain of tests that picks one of several results, by which member of a union a value is.
import type { Code } from "../../session.js";
import { as } from "../../syntax.js";
import type { Lowering, Value } from "../context.js";
import { convert } from "../types/convert.js";
import { isMember } from "../types/layout.js";
import { commonType } from "../types/unite.js";

/**
 * `results` has one value for each of `members`. With no `otherwise`, the last member needs no test.
 * Nothing if the results have no type in common.
 */
export function branchOnMember(
  cx: Lowering,
  subject: () => Value,
  members: readonly as.Type[],
  results: readonly Value[],
  node: as.Node,
  otherwise?: Code,
): Value | undefined {
  const isVoid = results.some(({ type }) => type === as.Type.void);
  const type = isVoid ? as.Type.void : commonType(cx, results);
  if (!type) return undefined;
  const codes = results.map((it) => convert(cx, it, type, { node }).code);
  const code = [...codes, ...(otherwise ? [otherwise] : [])].reduceRight((rest, own, at) =>
    cx.module.if(isMember(cx, subject().code, members[at] as as.Type), own, rest),
  );
  return { code, type };
}
