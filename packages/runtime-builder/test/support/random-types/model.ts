// A type that the generator made up: how an author writes it, and how to make a value of it.
import fc from "fast-check";

/** One value, as polkadot.js takes it and as genesis JSON spells it. */
export interface Value {
  readonly js: unknown;
  readonly json: string;
}

/** Makes a value. At depth 0 it takes the shortest way out of any recursion. */
export type Maker = (depth: number) => Value;

export interface Type {
  /** The type as it is written in a file, which gets the imports that it needs. */
  readonly text: (file: SourceFile) => string;
  /** `parameter` makes the values of `T`, inside a generic declaration. */
  readonly value: (depth: number, parameter?: Maker) => Value;
  /** Whether `| null` may follow it. */
  readonly isReference?: boolean;
  /** Whether it may have `null` or `undefined` in it already, so that a second would merge with that. */
  readonly mayBeAbsent?: boolean;
  /** Whether it may take no bytes, which an array's items must not. */
  readonly mayBeEmpty?: boolean;
}

const IMPORTS =
  "BoundedBytes, BoundedVec, Bound, Bytes, Compact, Option, Pair, Result, StorageValue, Triple, u128, Unit";

export class SourceFile {
  readonly names = new Set<string>();
  private readonly imports = new Set([`import { ${IMPORTS} } from "@subsembly/core-support";`]);
  private readonly statements: string[] = [];

  constructor(readonly name: string) {}

  add(statement: string): void {
    this.statements.push(statement);
  }

  /** What this file calls something that `home` exports. */
  refer(home: SourceFile, name: string): string {
    if (home === this) return name;
    const alias = `${name}Of_${home.name}`;
    this.imports.add(`import { ${name} as ${alias} } from "./${home.name}";`);
    return alias;
  }

  toString(): string {
    return `${[...this.imports, ...this.statements].join("\n")}\n`;
  }
}

export class Dice {
  private readonly draw: fc.GeneratorValue;

  constructor(
    seed: number,
    /** Whether types may be spelt in TypeScript's own forms, and not as classes alone. */
    private readonly hasForms: boolean,
  ) {
    [this.draw] = fc.sample(fc.gen(), { seed, numRuns: 1, unbiased: true }) as [fc.GeneratorValue];
  }

  /** Whether to spell the next type in one of TypeScript's own forms. */
  prefersForm(): boolean {
    return this.hasForms && this.int(0, 3) > 0;
  }

  big(min: bigint, max: bigint): bigint {
    return this.draw(fc.bigInt, { min, max });
  }

  int(min: number, max: number): number {
    return this.draw(fc.integer, { min, max });
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)] as T;
  }

  /** Distinct choices, in any order. */
  some<T>(choices: readonly T[], min: number, max: number): T[] {
    const left = [...choices];
    return this.times(min, max, () => left.splice(this.int(0, left.length - 1), 1)).flat();
  }

  times<T>(min: number, max: number, make: (position: number) => T): T[] {
    return Array.from({ length: this.int(min, max) }, (_, position) => make(position));
  }
}

export function arrayOf(items: readonly Value[]): Value {
  return { js: items.map(({ js }) => js), json: `[${items.map(({ json }) => json).join(",")}]` };
}

export function objectOf(fields: readonly (readonly [string, Value])[]): Value {
  return {
    js: Object.fromEntries(fields.map(([key, { js }]) => [key, js])),
    json: `{${fields.map(([key, { json }]) => `"${key}":${json}`).join(",")}}`,
  };
}
