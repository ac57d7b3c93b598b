// Checks a case as its author wrote it, and finds what it names in the runtime.
import { checkKeys, isRecord, named } from "@subsembly/chain/internal";
import type { TestChain } from "../chain.js";
import type { Case, Range } from "./cases.js";
import type { CallOutline, PalletOutline } from "./outline.js";
import { isIdentifier, normalized } from "./source/syntax.js";

/** A range, with the expression by which the weight knows it. */
export interface Variable extends Required<Range> {
  readonly name: string;
}

export interface Plan {
  /** The weight, and the case's name if it has one. */
  readonly title: string;
  readonly pallet: PalletOutline;
  /** The method of the `Weights` class. */
  readonly method: string;
  /** Absent for a `_` method. */
  readonly call: CallOutline | undefined;
  readonly variables: readonly Variable[];
  readonly definition: Case;
  readonly chain: TestChain;
}

const KEYS: (keyof Case)[] = ["name", "ranges", "hook", "extension", "fails", "setup", "measure"];
const HOOKS: Case["hook"][] = ["onInitialize", "onIdle", "onFinalize", "onRuntimeUpgrade"];
/** Each more doubles the corners to sample. */
const MAX_RANGES = 6;

export function planOf(
  pallets: readonly PalletOutline[],
  chain: TestChain,
  weight: string,
  definition: Case,
): Plan {
  if (!isRecord(definition) || typeof definition.measure !== "function")
    throw new TypeError(`The case of ${weight} needs a function named measure.`);
  checkKeys(`The case of ${weight}`, definition, KEYS);
  const [pallet, member] = palletOf(pallets, weight);
  const isPart = member.startsWith("_") && isIdentifier(member);
  const call = isPart ? undefined : callOf(pallet, member);
  const method = call?.name ?? member;
  const { name, hook, extension, ranges = {} } = definition;
  const title = `${pallet.instance}.${method}${name ? ` (${name})` : ""}`;

  if (hook !== undefined && extension !== undefined)
    throw new TypeError(`${title} names a hook and an extension. Give each a case of its own.`);
  if (call && (hook ?? extension) !== undefined)
    throw new TypeError(
      `${title} is a call's weight. That of a hook or an extension starts with "_", as in ${pallet.instance}._${method}.`,
    );
  if (hook !== undefined) named("A pallet has no hook", hook, HOOKS, String);
  if (extension !== undefined)
    named(`${pallet.instance} has no extension`, extension, Object.keys(pallet.extensions), String);

  const variables = Object.entries(ranges).map(([key, range]) => variableOf(title, key, range));
  if (variables.length > MAX_RANGES)
    throw new TypeError(`${title} has ${variables.length} ranges, and the most is ${MAX_RANGES}.`);
  for (const variable of variables) {
    if (variables.some((other) => other !== variable && other.of === variable.of))
      throw new TypeError(`${title} has two ranges of ${variable.of}.`);
    if (isPart && !isIdentifier(variable.of))
      throw new TypeError(
        `The ranges of ${title} are its parameters, so "${variable.of}" must be a name. Leave "of" out.`,
      );
  }
  return { title, pallet, method, call, variables, definition, chain };
}

/** Whether the runtime has the call or the extension that the case measures. */
export function isMounted({ pallet, call, definition: { extension } }: Plan): boolean {
  return extension === undefined ? (call?.isMounted ?? true) : pallet.extensions[extension] !== -1;
}

/** The pallet of a name such as `Auction.open`, and the rest of the name. */
export function palletOf(pallets: readonly PalletOutline[], name: string): [PalletOutline, string] {
  const [, instance, member] = /^([^.]+)\.(.+)$/.exec(name) ?? [];
  if (instance === undefined || member === undefined)
    throw new TypeError(`Name a weight with its pallet, as in "Auction.open", not "${name}".`);
  return [named("The runtime has no pallet", instance, pallets, (each) => each.instance), member];
}

export function callOf({ instance, calls }: PalletOutline, member: string): CallOutline {
  return (
    calls.find(({ name, label }) => [name, label, camelCase(label)].includes(member)) ??
    named(`${instance} has no call`, member, calls, ({ name }) => name)
  );
}

function camelCase(label: string): string {
  return label.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

function variableOf(title: string, name: string, range: Range): Variable {
  const subject = `The range ${name} of ${title}`;
  if (!isRecord(range)) throw new TypeError(`${subject} must be like { from: 0, to: 16 }.`);
  checkKeys(subject, range, ["from", "to", "of"]);
  const { from, to } = range;
  if (!Number.isSafeInteger(from) || !Number.isSafeInteger(to) || from < 0 || from >= to)
    throw new TypeError(
      `${subject} needs whole numbers with 0 <= from < to, and has ${from} and ${to}.`,
    );
  const of = normalized(range.of ?? name);
  if (of === undefined)
    throw new TypeError(`${subject} is of "${range.of}", which is no expression.`);
  return { name, from, to, of };
}
