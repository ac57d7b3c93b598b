// Wires each view function to the executive, which finds it by its id and runs it.
import { fieldsOf } from "../model/aggregates.js";
import { viewId } from "../model/views.js";
import { quote, upperFirst } from "../names.js";
import type { CodeFile } from "./code-file.js";
import type { Context } from "./context.js";
import { executive } from "./hooks.js";
import { variablesFor } from "./statements.js";

export function generateViews(context: Context, links: CodeFile): void {
  const { runtime, output, readers, writers } = context;
  const record = links.internal("ViewFunction");
  const records = runtime.byIndex.flatMap((instance) =>
    instance.fragment.views.map((method) => {
      const { source } = instance;
      const file = context.palletFile(instance.name);
      const name = file.declare(`view${upperFirst(method.name)}`);
      const fields = fieldsOf(runtime.types, source, method);
      const variables = variablesFor(fields);
      const result = runtime.types.shapeOf(source.typeOf(method, method.returns));
      file.add(`export function ${name}(reader: ${file.support("Reader")}, writer: ${file.support("Writer")}): void {
        ${fields.map(({ shape }, at) => `const ${variables[at]} = ${readers.read(file, shape)};`).join("\n")}
        ${executive(file, "closeArguments")}(reader);
        ${instance.fragment.migrations.length > 0 ? `${executive(file, "requireMigrated")}(${quote(instance.name)});` : ""}
        const value = ${file.method(source, method)}(${variables.join(", ")});
        ${writers.write(file, result, "value")}
      }`);
      const id = output.bytes(links, `idOf${instance.name}View`, viewId(instance, method));
      return `new ${record}(${id}, ${quote(`${instance.name}.${method.label}`)}, ${links.use(file.id, name)})`;
    }),
  );
  links.add(`export function viewFunctions(): ${record}[] { return [${records.join(", ")}]; }`);
}
