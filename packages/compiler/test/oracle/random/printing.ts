// Turns a value of any type into a string that shows all of it.
import type { Scope } from "./scope.js";
import { is, isPrimitive, spell, type RecordType, type Type } from "./types.js";

const template = (open: string, parts: string[], close: string): string =>
  `\`${open}${parts.map((part) => `\${${part}}`).join(" ")}${close}\``;

const printsItself = (type: Type): boolean => isPrimitive(is(type, "optional") ? type.inner : type);

/** What stands for the value inside a template. */
function part(scope: Scope, type: Type, text: string): string {
  const isList = is(type, "array") && isPrimitive(type.item);
  return printsItself(type) || isList ? text : `${printer(scope, type)}(${text})`;
}

function fieldsOf(scope: Scope, { fields, tag = "" }: RecordType): string {
  const parts = fields.map(({ name, type }) => part(scope, type, `x.${name}`));
  return template(`${tag}(`, parts, ")");
}

/** An expression that prints `x`. */
function body(scope: Scope, type: Type): string {
  const each = (source: string, head: string, ...parts: string[]): string =>
    template("[", [`${source}.map((${head}) => ${template("", parts, "")})`], "]");
  switch (type.kind) {
    case "record":
      return fieldsOf(scope, type);
    case "union":
      return type.variants
        .map((variant, index) => {
          const test = variant.tag ? `x.kind === "${variant.tag}"` : `x instanceof ${variant.name}`;
          const shown = variant.tag
            ? fieldsOf(scope, variant)
            : `"${index}" + ${fieldsOf(scope, variant)}`;
          return index < type.variants.length - 1 ? `${test} ? ${shown} : ` : shown;
        })
        .join("");
    case "optional":
      return `x === ${type.absent} ? "${type.absent}" : ${printed(scope, type.inner, "x")}`;
    case "tuple":
      return template(
        "<",
        type.items.map((item, index) => part(scope, item, `x[${index}]`)),
        ">",
      );
    case "array":
      return each("x", "item", part(scope, type.item, "item"));
    case "set":
      return each("[...x]", "item", part(scope, type.item, "item"));
    case "map":
      return each("[...x]", "[k, v]", part(scope, type.key, "k"), part(scope, type.value, "v"));
    default:
      return '"function"';
  }
}

/** The name of the module's function that prints the type, which is declared on first use. */
function printer(scope: Scope, type: Type): string {
  const { program } = scope;
  const written = spell(type);
  let name = program.printers.get(written);
  if (name === undefined) {
    name = program.global("show");
    program.printers.set(written, name);
    const text = `function ${name}(x: ${written}): string { return ${body(scope, type)}; }`;
    program.declarations.push(text);
  }
  return name;
}

/** An expression that evaluates `text` once, and prints it. */
export function printed(scope: Scope, type: Type, text: string): string {
  const shown = part(scope, type, text);
  return shown === text ? template("", [text], "") : shown;
}
