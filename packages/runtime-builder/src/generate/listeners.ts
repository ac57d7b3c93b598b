// What a pallet is given for a need. An interface tagged as a listener is called from an inherent,
// without which no block can be made. So there each provider's method is run as one of its hooks.
import type { Provider } from "../model/wiring.js";
import { quote } from "../names.js";
import { isTrusted } from "../source/packages.js";
import { docsOf, type Declared } from "../source/scope.js";
import { as, methodsOf } from "../source/syntax.js";
import { refTo } from "../types/reference.js";
import type { CodeFile } from "./code-file.js";
import { executive, ownerOf, unlessWaiting, waitingOf, weighed } from "./hooks.js";

/** An expression for the provider of the interface `need`. */
export function providerValue(
  file: CodeFile,
  { instance, implementation }: Provider,
  need: Declared | undefined,
): string {
  const { source, fragment } = instance;
  const own = `new ${file.class(source, implementation)}()`;
  const isListener =
    need && isTrusted(need.module.owner.name) && docsOf(need).tag("listener") !== undefined;
  if (!isListener || (!fragment.strict && !waitingOf(file, instance))) return own;

  // Each method of a listener takes one argument and returns nothing.
  const methods = methodsOf(need.node as as.InterfaceDeclaration).flatMap(({ name, signature }) =>
    signature.parameters.slice(0, 1).map((parameter) => {
      const type = file.type(source.resolver.fromNode(need, parameter.type));
      const box = `${file.support("Option")}<${type}>`;
      const hook = weighed(file, `input: ${box}`, `${own}.${name.text}(input.value)`, true);
      const args = [
        ownerOf(file, instance),
        quote(name.text),
        hook,
        `${file.support("Option")}.some<${type}>(value)`,
      ];
      const run = fragment.strict
        ? `${executive(file, "tryHook")}<${box}>(${args.join(", ")});`
        : `${own}.${name.text}(value);`;
      return `${name.text}(value: ${type}): void { ${unlessWaiting(file, instance, run)} }`;
    }),
  );
  const name = file.declare(`${implementation.name}AsHook`);
  file.add(`class ${name} implements ${file.type(refTo(need))} { ${methods.join("\n")} }`);
  return `new ${name}()`;
}
