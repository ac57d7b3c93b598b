import { closest, distance } from "fastest-levenshtein";
import { ValueError } from "./errors.js";

const LONGEST_NAME = 200;

/** A name on the chain, as a pallet's source in TypeScript spells it. */
export function camelCase(name: string): string {
  return name.replace(/(?<=[^_])_+(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** What is left of a name that people spell in many ways, such as `totalIssuance`. */
export function bareName(name: string): string {
  return name.replaceAll("_", "").toLowerCase();
}

/**
 * The item with this name, in its source's spelling or the chain's.
 * @param lacking Starts the error, as in "The runtime has no call".
 * @throws ValueError
 */
export function named<T>(
  lacking: string,
  name: string,
  items: readonly T[],
  nameOf: (item: T) => string = (item) => (item as { name: string }).name,
): T {
  if (typeof name !== "string") throw new ValueError(`${lacking} ${String(name)}: give a name.`);
  const wanted = camelCase(name);
  const found = items.find((item) => nameOf(item) === name || nameOf(item) === wanted);
  if (found !== undefined) return found;

  throw new ValueError(`${lacking} ${JSON.stringify(name)}. ${advice(name, items.map(nameOf))}`);
}

/** As `named`, but case and underscores do not count. */
export function looselyNamed<T>(
  lacking: string,
  name: string,
  items: readonly T[],
  nameOf: (item: T) => string = (item) => (item as { name: string }).name,
): T {
  const found =
    items.find((item) => nameOf(item) === name) ??
    items.find((item) => bareName(nameOf(item)) === bareName(name));
  return found ?? named(lacking, name, items, nameOf);
}

/** The name of an enum's value: the string itself, or the object's one key. */
export function variantName(value: unknown): string {
  return typeof value === "string" ? value : (Object.keys(value as object)[0] ?? "");
}

export function checkKeys(subject: string, options: object, known: readonly string[]): void {
  for (const key of Object.keys(options)) named(`${subject} has no option`, key, known, String);
}

/** The near name, or else all of them. */
function advice(name: string, names: readonly string[]): string {
  if (names.length === 0) return "It has none.";
  // Within a known pallet, the common start would make every name look near.
  const start = name.slice(0, name.indexOf(".") + 1);
  const pallet = names.some((other) => other.startsWith(start)) ? start : "";
  const rest = name.slice(pallet.length, LONGEST_NAME);
  const others = names.flatMap((other) =>
    other.startsWith(pallet) ? [other.slice(pallet.length)] : [],
  );
  const near = others.find((other) => bareName(other) === bareName(rest)) ?? closest(rest, others);
  return distance(rest.toLowerCase(), near.toLowerCase()) <= Math.max(2, rest.length / 3)
    ? `Did you mean "${pallet}${near}"?`
    : `Use one of ${others.map((other) => `"${pallet}${other}"`).join(", ")}.`;
}
