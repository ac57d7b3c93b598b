// Generates the Wasm's exports: one for each method of each runtime API.
import { fieldsOf } from "../model/aggregates.js";
import { quote } from "../names.js";
import { CORE_EXECUTIVE, isTrusted } from "../source/packages.js";
import type { CodeFile } from "./code-file.js";
import type { Context } from "./context.js";
import type { Output } from "./output.js";
import { variablesFor } from "./statements.js";

export function exportsFile(output: Output): CodeFile {
  return output.file(
    "index",
    "The runtime APIs. Each decodes its arguments, calls its pallet, and encodes the result.",
  );
}

export function generateApis({ runtime, output, readers, writers }: Context): void {
  const file = exportsFile(output);
  const executive = (name: string): string => file.internal(name, CORE_EXECUTIVE);
  for (const { unit, entry } of runtime.apis) {
    const isLimited = unit.fragment.strict && !isTrusted(unit.source.root);
    for (const method of entry.methods) {
      const name = file.declare(`${entry.name}_${method.label}`);
      const fields = fieldsOf(runtime.types, unit.source, method);
      const variables = variablesFor(fields);
      const call = `${file.method(unit.source, method)}(${variables.join(", ")})`;
      const result =
        method.returns.text === "void"
          ? undefined
          : runtime.types.shapeOf(unit.source.typeOf(method, method.returns));
      file.add(`export function ${name}(pointer: usize, length: u32): u64 {
        const reader = ${executive("openInput")}(pointer, length);
        ${fields.map(({ shape }, at) => `const ${variables[at]} = ${readers.read(file, shape)};`).join("\n")}
        ${executive("closeInput")}(reader, ${quote(name)});
        ${isLimited ? `${executive("limitRuntimeApi")}();` : ""}
        ${result ? "const value = " : ""}${call};
        const writer = new ${file.support("Writer")}();
        ${result ? writers.write(file, result, "value") : ""}
        return ${executive("output")}(writer);
      }`);
    }
  }
}
