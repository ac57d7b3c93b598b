import { distance } from "fastest-levenshtein";
import { BuildError, type Place } from "../errors.js";

const TAGS = [
  "call_index",
  "task_index",
  "index",
  "storage_version",
  "storage_map",
  "session_key",
  "runtime_api",
  "extension_order",
  "feature",
  "fixed",
  "name",
  "path",
  "type_param",
  "length",
  "unnamed",
  "json",
  "description",
];
/** A released package may use the later tags for something else, so only strict code has them. */
const STRICT_TAGS = [...TAGS, "unmetered"];
/** As in JSDoc, a tag may follow other text on its line. */
const BEFORE_TAG = spaceBefore(TAGS);
const BEFORE_STRICT_TAG = spaceBefore(STRICT_TAGS);

function spaceBefore(tags: readonly string[]): RegExp {
  return new RegExp(`\\s(?=@(?:${tags.join("|")})\\b)`);
}

/** The builder's tag that `name` is, or is a misspelling of. JSDoc's own `typeParam` is neither. */
export function knownTagLike(name: string, isStrict = false): string | undefined {
  if (name === "typeParam") return undefined;
  const bare = (tag: string): string => tag.replaceAll("_", "").toLowerCase();
  return (isStrict ? STRICT_TAGS : TAGS).find(
    (tag) => distance(bare(name), bare(tag)) <= (tag.length > 8 ? 2 : 0),
  );
}

/** A doc comment: its prose, which goes in the metadata, and its `@tags`. */
export class Docs {
  readonly lines: string[] = [];
  /** Each such tag counts as the one that was meant, so that nothing else follows from it. */
  readonly misspellings: BuildError[] = [];
  private readonly tags: [name: string, value: string][] = [];

  constructor(
    comment: string,
    /** The declaration that the comment belongs to. */
    readonly place: Place,
    isStrict = false,
  ) {
    const lines = comment
      .slice(3, -2)
      .split("\n")
      .map((line) => line.replace(/^\s*\* ?|^\s+/, ""));
    for (const line of lines
      .flatMap((whole) => whole.split(isStrict ? BEFORE_STRICT_TAG : BEFORE_TAG))
      .map((part) => part.trimEnd())) {
      const [, name, value = ""] = /^\s*@(\w+)\s*(.*)$/.exec(line) ?? [];
      const meant = name === undefined ? undefined : knownTagLike(name, isStrict);
      if (meant !== undefined && meant !== name) {
        this.misspellings.push(
          new BuildError(
            "bad-tag",
            place,
            `There is no tag @${name}, so it would be ignored.`,
            `Did you mean "@${meant}"?`,
          ),
        );
      }
      if ((meant ?? name) === "description") this.lines.push(value);
      else if (name !== undefined) this.tags.push([meant ?? name, value]);
      else if (line !== "" || this.lines.length > 0) this.lines.push(line);
    }
    while (this.lines.at(-1) === "") this.lines.pop();
  }

  /** Equal for two comments that say the same. */
  get key(): string {
    return this.lines.length + this.tags.length > 0 ? JSON.stringify([this.lines, this.tags]) : "";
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
