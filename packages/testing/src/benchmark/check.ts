// Holds the weights in the source against what the samples used.
import ts from "typescript";
import type { Weight } from "../weights.js";
import { costAt, weightOf, type Formula } from "./formula.js";
import { titleAt, type Sample } from "./sample.js";
import type { Draft } from "./source/draft.js";
import { chainsIn, formulaOf } from "./source/expression.js";
import { methodAt } from "./source/target.js";
import type { Weighed } from "./weighed.js";

const PARTS = { refTime: "ps", proofSize: "bytes of proof" } as const;

/** For each of time and proof that is declared too low, a line about the sample that is furthest over. */
export function shortfallsOf(draft: Draft, { name, target, cases }: Weighed): string[] {
  const method =
    methodAt(draft, target, target.method) ?? methodAt(draft, target.replaces, target.method);
  if (!method) return [`${name} has no weight yet.`];
  // The runtime says what a call declares. A `_` method is called from anywhere, so it is read here.
  const formula = returnedBy(method);
  const declaredAt = ({ declared, point, dbWeight }: Sample): Weight | undefined =>
    declared ?? (formula && weightOf(costAt(formula, point), dbWeight));

  const samples = cases.flatMap(({ plan, samples }) =>
    samples.map((sample) => ({
      title: titleAt(plan, sample.point),
      used: weightOf(sample.used, sample.dbWeight),
      declared: declaredAt(sample),
    })),
  );
  if (samples.some(({ declared }) => !declared))
    return [
      `${name} cannot be checked, since it does not return figures as the command writes them.`,
    ];
  return (Object.keys(PARTS) as (keyof Weight)[]).flatMap((part) => {
    const [worst] = samples
      .map(({ title, used, declared }) => ({
        title,
        used: used[part],
        declared: declared?.[part] ?? 0n,
      }))
      .filter(({ used, declared }) => used > declared)
      .sort((left, right) => Number(right.used - right.declared - (left.used - left.declared)));
    if (!worst) return [];
    const [used, declared] = [worst.used, worst.declared].map((each) => each.toLocaleString("en"));
    return `${worst.title} uses ${used} ${PARTS[part]}, and declares ${declared}.`;
  });
}

function returnedBy(method: ts.MethodDeclaration): Formula | undefined {
  const [chain] = chainsIn(method);
  const isAll = chain && ts.isReturnStatement(chain.parent) && method.body?.statements.length === 1;
  return isAll ? formulaOf(chain) : undefined;
}
