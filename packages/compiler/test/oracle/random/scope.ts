// What the generator knows at one place in a program.
import type { Random } from "@subsembly/test-support/random";
import { is, same, type Kind, type Of, type Type } from "./types.js";

/** One way to write something, and how often it is taken. */
export type Choice<T = string> = readonly [weight: number, write: () => T];

/** What all the scopes of one program share. */
export class Program {
  /** The text that stands before the program, at the module's level. */
  readonly declarations: string[] = [];
  /** The types that its variables are drawn from. */
  readonly types: Type[] = [];
  /** The function that prints each type, by the type's text. */
  readonly printers = new Map<string, string>();
  /** The references that tsc may have narrowed, in the text written so far. */
  readonly narrowed = new Set<string>();
  statementsLeft = 0;
  private names = 0;

  constructor(readonly index: number) {}

  local(stem: string): string {
    return `${stem}${this.names++}`;
  }

  global(stem: string): string {
    return `${stem}${this.index}_${this.names++}`;
  }
}

/** A variable, or a path of fields and tuple elements from one. Reading it has no effect. */
export interface Reference {
  text: string;
  type: Type;
  isMutable: boolean;
  /** Whether it names the same place whatever runs meanwhile. */
  isStable?: boolean;
  /** A field of `this`, or a narrowed constant: a function declaration would not see it so. */
  needsArrow?: boolean;
}

export interface Scope {
  random: Random;
  program: Program;
  variables: readonly Reference[];
  /** How much deeper expressions may nest. */
  depth: number;
  /** How much deeper blocks may nest. */
  nesting: number;
  /** Only functions of a lower rank may be called. */
  rank: number;
  /** False where an array that lost an item would leave a hole or an `undefined` on Node. */
  mayShrink: boolean;
  /** The loops around it in this function, from the outermost. */
  loops: { label: string; isNamed: boolean }[];
  /** What a `return` gives here. */
  result?: Type;
}

export const deeper = (scope: Scope): Scope => ({ ...scope, depth: scope.depth - 1 });

/** A scope in which no array gets shorter, not even through a call. */
export const steady = (scope: Scope): Scope => ({ ...scope, rank: 0, mayShrink: false });

/** The scope with more variables, which hide any of the same name. */
export function declaring(scope: Scope, ...added: Reference[]): Scope {
  const kept = scope.variables.filter(({ text }) => !added.some((other) => other.text === text));
  return { ...scope, variables: [...kept, ...added] };
}

/** The reference, and every path that starts with it. */
export function pathsFrom(root: Reference): Reference[] {
  const { text, type, isMutable } = root;
  const parts = is(type, "record")
    ? type.fields.map(({ name, type }) => ({ text: `${text}.${name}`, type }))
    : is(type, "tuple")
      ? type.items.map((type, index) => ({ text: `${text}[${index}]`, type }))
      : [];
  return [
    { isStable: true, ...root },
    ...parts.flatMap((part) => pathsFrom({ ...part, isMutable: true, isStable: !isMutable })),
  ];
}

const knownPaths = new WeakMap<readonly Reference[], readonly Reference[]>();

export function references({ variables }: Scope): readonly Reference[] {
  if (!knownPaths.has(variables)) knownPaths.set(variables, variables.flatMap(pathsFrom));
  return knownPaths.get(variables)!;
}

export function referencesTo(scope: Scope, type: Type): Reference[] {
  return references(scope).filter((reference) => same(reference.type, type));
}

export function referencesOfKind<K extends Kind>(
  scope: Scope,
  ...kinds: K[]
): (Reference & { type: Of<K> })[] {
  return references(scope).filter((reference): reference is Reference & { type: Of<K> } =>
    is(reference.type, ...kinds),
  );
}

/** The types of the program and of what is in scope. The latter come up more often. */
export function typesAround(scope: Scope): Type[] {
  const inScope = references(scope).map(({ type }) => type);
  return [...scope.program.types, ...inScope, ...inScope];
}

export function typesOfKind<K extends Kind>(scope: Scope, ...kinds: K[]): Of<K>[] {
  return typesAround(scope).filter((type) => is(type, ...kinds));
}

/** A choice that needs one of the items, and is never taken if there is none. */
export function withOne<Item, T>(
  { random }: Scope,
  weight: number,
  items: readonly Item[],
  write: (item: Item) => T,
): Choice<T> {
  return [items.length > 0 ? weight : 0, () => write(random.pick(items))];
}

export function shuffled<T>({ random }: Scope, items: readonly T[]): T[] {
  const left = [...items];
  return items.flatMap(() => left.splice(random.below(left.length), 1));
}
