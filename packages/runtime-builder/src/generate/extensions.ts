// Generates the calls of each step of the runtime's extensions, in their order.
import { BARE_STEPS } from "../fragment/format.js";
import type { RuntimeModel } from "../model/runtime.js";
import { quote } from "../names.js";
import { isClass } from "../source/syntax.js";
import type { CodeFile } from "./code-file.js";
import type { Context } from "./context.js";
import { executive, ownerOf } from "./hooks.js";

export function generateExtensionSteps({ runtime, writers }: Context, file: CodeFile): void {
  const unit = file.support("Unit");
  const checked = `${file.support("Checked")}<${unit}>`;
  const accepted = `return ${file.support("accept")}(new ${unit}());`;

  const implicit = runtime.extensions.flatMap(({ entry, carried, implicit: shape }, at) => {
    if (!shape) return [];
    const name = `of${entry.name}`;
    return [
      `const ${name} = changetype<${file.type(carried.ref)}>(extensions.enter(${at})).implicit();
      if (${name}.failed) return ${file.support("Result")}.fail<${unit}, ${file.support("TransactionValidityError")}>(${name}.error);
      ${writers.write(file, shape, `${name}.value`)}`,
    ];
  });
  file.add(
    `export function writeImplicit(writer: ${file.support("Writer")}, extensions: ${file.internal("RuntimeExtensions")}): ${checked} { ${implicit.join("\n")} ${accepted} }`,
  );

  const extensions = `extensions: ${file.internal("RuntimeExtensions")}`;
  const weights = callsOf(runtime, file, "weight", "enterIf", ", isJudged");
  file.add(
    `export function weighExtensions(${extensions}, call: ${file.support("RuntimeCall")}, isJudged: bool, sum: ${file.internal("WeightSum")}): void { ${weights.map((own) => `sum.add(${own}(call));`).join("\n")} }`,
  );
  for (const step of ["validate", "prepare", "postDispatch"]) {
    const takesCost = step === "postDispatch";
    const steps = callsOf(runtime, file, step, "enter").map(
      (own, at) =>
        `const checked${at} = ${own}(transaction${takesCost ? ", cost" : ""}); if (checked${at}.failed) return checked${at};`,
    );
    file.add(
      `export function ${step}Extensions(${extensions}, ${paramsOf(file, takesCost)}): ${checked} { ${steps.join("\n")} ${accepted} }`,
    );
  }

  for (const step of BARE_STEPS) {
    const takesCost = step === "postDispatchBare";
    const steps = runtime.extensions
      .filter(({ entry }) => entry.bareSteps.includes(step))
      .map(({ instance, entry, carried }) => {
        const own = `${file.type(carried.ref)}.${step}(transaction${takesCost ? ", cost!" : ""})`;
        const action = `(transaction: ${file.support("Transaction")}, cost: ${file.support("PostDispatchInfo")} | null): ${checked} => ${own}`;
        const args = [
          ownerOf(file, instance),
          quote(step),
          action,
          "transaction",
          takesCost ? "cost" : "null",
        ];
        return `const of${entry.name} = ${executive(file, "runBareStep")}(${args.join(", ")}); if (of${entry.name}.failed) return of${entry.name};`;
      });
    const params = paramsOf(file, takesCost);
    file.add(`export function ${step}(${params}): ${checked} { ${steps.join("\n")} ${accepted} }`);
  }
}

/** The method of each extension that has its own. The base class's does nothing, and none lies between. */
function callsOf(
  runtime: RuntimeModel,
  file: CodeFile,
  method: string,
  enter: string,
  moreArguments = "",
): string[] {
  return runtime.extensions.flatMap(({ carried: { ref } }, at) => {
    const node = ref.declared?.node;
    const inherits =
      node && isClass(node) && !node.members.some(({ name }) => name.text === method);
    const own = `changetype<${file.type(ref)}>(extensions.${enter}(${at}${moreArguments}))`;
    return inherits ? [] : `${own}.${method}`;
  });
}

function paramsOf(file: CodeFile, takesCost: boolean): string {
  const cost = takesCost ? `, cost: ${file.support("PostDispatchInfo")}` : "";
  return `transaction: ${file.support("Transaction")}${cost}`;
}
