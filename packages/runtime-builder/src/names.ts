// How names in source become names on the chain.

/** A name without the underscores that mark it unused (`_who`) or dodge a keyword (`new_`). */
export function plainName(name: string): string {
  return name.replace(/^_+|_+$/g, "");
}

export function snakeCase(name: string): string {
  return plainName(name)
    .replace(/([a-z0-9])([A-Z])/g, "$1_$2")
    .replace(/([A-Z])([A-Z][a-z])/g, "$1_$2")
    .toLowerCase();
}

export function upperFirst(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** An instance's key in genesis JSON, spelt as FRAME does: `EVMChainId` gives `evmChainId`. */
export function camelCase(name: string): string {
  return snakeCase(name).replace(/_+(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** Hands out names, numbering any that is asked for again. */
export class UniqueNames {
  private readonly taken: Set<string>;

  constructor(reserved: readonly string[] = []) {
    this.taken = new Set(reserved);
  }

  take(wanted: string): string {
    let name = wanted;
    for (let suffix = 2; this.taken.has(name); suffix++) name = `${wanted}_${suffix}`;
    this.taken.add(name);
    return name;
  }
}

/** A string literal in plain ASCII, whatever the text holds. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
