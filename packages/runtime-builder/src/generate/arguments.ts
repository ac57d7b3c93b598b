// How a call keeps its arguments. Its body, its weight function and its judges all take them, so
// each is given its own copy of whatever it could change.
import { isImmutable } from "../types/mutability.js";
import { unwrapped, type Field } from "../types/shape.js";
import type { CodeFile } from "./code-file.js";
import type { Context } from "./context.js";
import { variablesFor } from "./statements.js";

export interface HeldArgument {
  /** Its name in the decoder, and as a field of the call's class. */
  readonly variable: string;
  /** The type of that field. */
  readonly type: string;
  /** Statements that set the variable from `reader`. */
  readonly read: string;
  /** An expression, inside the call's class, for the argument of one invocation. */
  readonly value: string;
}

export function holdArguments(
  { readers }: Context,
  file: CodeFile,
  fields: readonly Field[],
): HeldArgument[] {
  const variables = variablesFor(fields);
  return fields.map(({ shape }, at) => {
    const variable = variables[at] ?? "";
    const [type, decoded] = [file.type(shape.ref), readers.nested(file, shape)];
    const read = `const ${variable} = ${decoded};`;
    if (isImmutable(shape)) return { variable, type, read, value: `this.${variable}` };
    const { form } = unwrapped(shape);
    if (form.kind === "list" && isImmutable(form.item))
      return { variable, type, read, value: `this.${variable}.slice()` };
    return {
      variable,
      type: file.support("Bytes"),
      read: `const ${variable}start = reader.offset; ${decoded}; const ${variable} = reader.since(${variable}start);`,
      value: `${file.internal("decodeAgain")}<${type}>(this.${variable}, ${readers.named(file, shape)})`,
    };
  });
}
