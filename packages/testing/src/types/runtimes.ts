// How the editor gets from the options of `testChain` to the declarations that the kit wrote.
import type { Value } from "../values.js";

declare global {
  /** Each file in a project's `build/types` adds one runtime, with the options that made it. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the files fill it
  interface SubsemblyTestRuntimes {}
}

interface Callable {
  readonly args: unknown[];
  readonly result: Value;
}

/** A runtime's names and values, as the kit takes and gives them. This base type allows any. */
export interface RuntimeTypes {
  /** Each call's arguments, by its name. */
  readonly calls: Record<string, unknown[]>;
  readonly storage: Record<
    string,
    { keys: unknown[]; value: Value; change: [...keys: unknown[], value: unknown] }
  >;
  readonly maps: Record<string, { firstKeys: unknown[]; entry: Value[] }>;
  readonly events: Record<string, { fields: Value; given: unknown }>;
  readonly constants: Record<string, Value>;
  readonly views: Record<string, Callable>;
  readonly apis: Record<string, Callable>;
  readonly call: Value;
  readonly event: Value;
  readonly dispatchError: Value;
  readonly validityError: Value;
  readonly errorName: Value;
  /** Any origin that is not an account. */
  readonly origin: Value;
  readonly header: Value;
  readonly validity: Value;
  readonly actualWeight: Value;
}

/** The types of the one runtime that these options can mean. With none or several, any name goes. */
export type TypesFor<Pallets, Settings, Directory> = Only<
  Matches<Pallets, Settings, [Directory] extends [undefined] ? undefined : string>
>;

/** `Text`, if it may be an account. A short literal is taken for one of `Names`, misspelt or not. */
export type AccountOr<Names, Text> = string extends Text
  ? Text
  : Text extends string
    ? IsLong<Text> extends true
      ? Text
      : Names
    : Names;

type Matches<
  Pallets,
  Settings,
  Directory,
  Each = SubsemblyTestRuntimes[keyof SubsemblyTestRuntimes],
> = Each extends { options: { pallets: infer P; settings: infer S; directory: infer D } }
  ? All<Fits<P, Pallets> | Fits<S, Settings> | Fits<D, Directory>> extends true
    ? Each
    : never
  : never;

/** Whether `Known` has the keys of `Given` and its values, which may be as wide as `string`. */
type Fits<Known, Given> = [Known] extends [Given]
  ? Known extends undefined
    ? [Given] extends [undefined]
      ? true
      : false
    : Known extends readonly unknown[] | string | number
      ? true
      : [keyof Known, keyof Given] extends [keyof Given, keyof Known]
        ? All<{ [Key in keyof Known]: Fits<Known[Key], Given[Key & keyof Given]> }[keyof Known]>
        : false
  : false;

type All<Verdicts> = false extends Verdicts ? false : true;

type Only<Each, Every = Each> = [Each] extends [never]
  ? RuntimeTypes
  : Each extends RuntimeTypes
    ? [Every] extends [Each]
      ? Each
      : RuntimeTypes
    : RuntimeTypes;

/** No account takes fewer than 32 characters. */
type IsLong<Text, Seen extends 0[] = []> = Seen["length"] extends 32
  ? true
  : Text extends `${string}${infer Rest}`
    ? string extends Rest
      ? true
      : IsLong<Rest, [...Seen, 0]>
    : false;
