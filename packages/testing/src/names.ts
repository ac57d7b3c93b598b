import { suggest } from "@subsembly/runtime-builder/internal";
import { camelCase } from "./values/plain.js";

/** The item with this name, in its source's spelling or the chain's. */
export function named<T>(
  lacking: string,
  name: string,
  items: readonly T[],
  nameOf: (item: T) => string = (item) => (item as { name: string }).name,
): T {
  if (typeof name !== "string") throw new TypeError(`${lacking} ${String(name)}: give a name.`);
  const wanted = camelCase(name);
  const found = items.find((item) => nameOf(item) === name || nameOf(item) === wanted);
  if (found !== undefined) return found;

  // Within a known pallet, the common start would make every name look near.
  const names = items.map(nameOf);
  const pallet = name.slice(0, name.indexOf(".") + 1);
  const siblings = pallet ? names.filter((other) => other.startsWith(pallet)) : [];
  const advice =
    siblings.length > 0
      ? suggest(
          name.slice(pallet.length),
          siblings.map((other) => other.slice(pallet.length)),
        ).replace(/"(\w+)"/g, (_, short: string) => `"${pallet}${short}"`)
      : names.length > 0
        ? suggest(name, names)
        : "It has none.";
  throw new TypeError(`${lacking} ${JSON.stringify(name)}. ${advice}`);
}

/** The name of an enum's value: the string itself, or the object's one key. */
export function variantName(value: unknown): string {
  return typeof value === "string" ? value : (Object.keys(value as object)[0] ?? "");
}

export function checkKeys(subject: string, options: object, known: readonly string[]): void {
  for (const key of Object.keys(options)) named(`${subject} has no option`, key, known, String);
}
