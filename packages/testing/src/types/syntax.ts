// The pieces of a declaration file. Each keeps the runtime's own text as text.

export interface Member {
  readonly name: string;
  readonly type: string;
  readonly docs?: readonly string[];
  readonly isOptional?: boolean;
}

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
/** A key may be one of these, and a label may not. */
const RESERVED = new Set(
  `break case catch class const continue debugger default delete do else enum export extends false
  finally for function if import in instanceof new null return super switch this throw true try
  typeof var void while with`.split(/\s+/),
);

export function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (end) => `\\u${end.charCodeAt(0).toString(16)}`,
  );
}

export function objectOf(members: readonly Member[]): string {
  const lines = members.map(({ name, type, docs = [], isOptional }) => {
    const key = IDENTIFIER.test(name) ? name : quoted(name);
    return `${commentOf(docs)}${key}${isOptional ? "?" : ""}: ${type};`;
  });
  const whole = lines.join("\n");
  if (whole.length < 80 && !whole.includes("/**")) return `{ ${lines.join(" ")} }`;
  return `{\n${whole.replace(/^/gm, "  ")}\n}`;
}

/** The editor shows the labels as the names of a method's parameters. */
export function tupleOf(members: readonly Member[]): string {
  const parts = members.map(({ name, type, isOptional }, at) => {
    const label = IDENTIFIER.test(name) ? name : `part${at + 1}`;
    return `${label}${RESERVED.has(label) ? "_" : ""}${isOptional ? "?" : ""}: ${type}`;
  });
  return `[${parts.join(", ")}]`;
}

export function unionOf(types: readonly string[]): string {
  return types.join(" | ") || "never";
}

/** The type of one value of JSON, in which `undefined` may stand too. */
export function literalOf(value: unknown): string {
  if (typeof value === "string") return quoted(value);
  if (Array.isArray(value)) return `[${value.map(literalOf).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  return objectOf(Object.entries(value).map(([name, part]) => ({ name, type: literalOf(part) })));
}

export function commentOf(docs: readonly string[]): string {
  const text = docs
    .map((line) => line.replace(/^ /, ""))
    .join("\n")
    .trim();
  if (text === "") return "";
  const lines = text.replaceAll("*/", "*\\/").split(/\r\n|[\n\r\u2028\u2029]/);
  if (lines.length === 1) return `/** ${lines[0]} */\n`;
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}
