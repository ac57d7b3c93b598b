import { BuildError, type Place } from "../errors.js";

/** A doc comment: its prose, which goes in the metadata, and its `@tags`. */
export class Docs {
  readonly lines: string[] = [];
  private readonly tags: [name: string, value: string][] = [];

  constructor(
    comment: string,
    /** The declaration that the comment belongs to. */
    readonly place: Place,
  ) {
    for (const raw of comment.slice(3, -2).split("\n")) {
      const line = raw.replace(/^\s*\* ?|^\s+/, "").trimEnd();
      const [, name, value = ""] = /^\s*@(\w+)\s*(.*)$/.exec(line) ?? [];
      if (name === "description") this.lines.push(value);
      else if (name !== undefined) this.tags.push([name, value]);
      else if (line !== "" || this.lines.length > 0) this.lines.push(line);
    }
    while (this.lines.at(-1) === "") this.lines.pop();
  }

  all(name: string): string[] {
    return this.tags.filter(([tag]) => tag === name).map(([, value]) => value);
  }

  tag(name: string): string | undefined {
    return this.all(name)[0];
  }

  /** A tag whose value must match `pattern`. `expected` says what that means. */
  matching(name: string, pattern: RegExp, expected: string): string | undefined {
    const value = this.tag(name);
    if (value === undefined || pattern.test(value)) return value;
    throw new BuildError(
      "bad-tag",
      this.place,
      `@${name} expects ${expected}, and has "${value}".`,
      `Correct the @${name} tag above.`,
    );
  }

  /** A tag whose value is a whole number up to `max`. */
  number(name: string, max: number): number | undefined {
    const value = this.matching(name, /^\d+$/, "a whole number");
    if (value === undefined) return undefined;
    if (Number(value) <= max) return Number(value);
    const code = name.endsWith("index") ? "index-too-large" : "bad-tag";
    throw new BuildError(
      code,
      this.place,
      `@${name} is ${value}, and can be at most ${max}.`,
      `Choose a number from 0 to ${max}.`,
    );
  }

  /** The `@path` tag: the name by which clients know a type, such as `sp_core::Void`. */
  path(): string[] | undefined {
    return this.matching("path", /^[A-Za-z_]\w*(::[A-Za-z_]\w*)*$/, 'names joined by "::"')?.split(
      "::",
    );
  }
}
