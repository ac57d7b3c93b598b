// Refuses code that could give two nodes different results.
import { BuildError } from "../errors.js";
import type { Module } from "../source/module.js";
import { lookUp, topLevel } from "../source/scope.js";
import type { Sources } from "../source/sources.js";
import { as, descendants, dottedName, forms, has } from "../source/syntax.js";

const FLOATS = [
  "f32",
  "f64",
  "Float32Array",
  "Float64Array",
  "Math",
  "Mathf",
  "NaN",
  "Infinity",
  "parseFloat",
  "parseInt",
  "F32",
  "F64",
  "Number",
];
/** The compiler gives these a meaning for integers. */
const CALLED_ON_INTEGERS = [
  "Number",
  ...["min", "max", "abs", "floor", "ceil", "trunc"].map((name) => `Math.${name}`),
];
const CLOCKS = ["Date", "performance", "process"];
const RANDOM = ["Math.random", "Mathf.random", "crypto.getRandomValues", "seed"];

export function requireDeterministic(sources: Sources, module: Module): void {
  const nodes = descendants(module.statements);
  // A name that is declared here, or that follows a dot, is not the language's global.
  const names = new Set<as.Node>();
  const declared = new Set<string>();
  for (const node of nodes) {
    if (node instanceof as.PropertyAccessExpression) names.add(node.property);
    if (node instanceof as.TypeParameterNode && node.extendsType) names.add(node.extendsType.name);
    if (node instanceof as.TypeName) names.add(node.identifier);
    if (node instanceof as.ObjectLiteralExpression)
      node.names.filter((key) => !node.values.includes(key)).forEach((key) => names.add(key));
    if (node instanceof forms.LocalFunction) declared.add(node.declaration.name.text);
    if (
      node instanceof as.CallExpression &&
      CALLED_ON_INTEGERS.includes(dottedName(node.expression).join("."))
    )
      descendants([node.expression]).forEach((part) => names.add(part));
    if (node instanceof as.DeclarationStatement || node instanceof as.ParameterNode) {
      names.add(node.name);
      const isValue = node instanceof as.VariableDeclaration || node instanceof as.ParameterNode;
      if (isValue) declared.add(node.name.text);
    }
  }

  const check = (node: as.Node): void => {
    if (node instanceof as.FloatLiteralExpression) refuseFloat(module, node);
    if (names.has(node)) return;
    const isType = node instanceof as.TypeName;
    const parts = isType
      ? [node.identifier.text]
      : node instanceof as.Expression
        ? dottedName(node)
        : [];
    const [first] = parts;
    if (first === undefined || (!isType && declared.has(first))) return;
    const isGlobal = (list: string[], name: string): boolean =>
      list.includes(name) && !lookUp(sources, topLevel(module), [first]);
    if (isGlobal(RANDOM, parts.join("."))) {
      const cause =
        "Every node must get the same result, and a random source would give each its own.";
      throw new BuildError(
        "random",
        module.at(node),
        cause,
        "Take the value as an argument, or derive it with CurrentBlock.unique().",
      );
    }
    if (isGlobal(CLOCKS, first)) {
      const cause = "Every node must get the same result, and each one's clock is different.";
      throw new BuildError(
        "clock",
        module.at(node),
        cause,
        "Get the block's time through uses<Clock>() in the pallet's Config.",
      );
    }
    if (isGlobal(["console", "trace"], first)) {
      throw new BuildError(
        "unknown-import",
        module.at(node),
        `A node has no ${first}.`,
        "Use Log from @subsembly/core-log.",
      );
    }
    if (isType && isGlobal(["number"], first)) {
      const cause =
        "In AssemblyScript a number is a float, whose results can differ between nodes.";
      throw new BuildError(
        "float",
        module.at(node),
        cause,
        "Use an integer type with a size, such as u32 or u64.",
      );
    }
    if (isGlobal(FLOATS, first)) refuseFloat(module, node);
  };
  for (const node of nodes) {
    if (sources.faults.each([node], check).length > 0) continue;
    sources.refusedNodes.push([module, node]);
    descendants([node]).forEach((part) => names.add(part));
  }
  module.statements.forEach((statement) => requireStateless(module, statement));
}

function refuseFloat(module: Module, node: as.Node): never {
  const cause = "This uses floating point, whose results can differ between nodes.";
  throw new BuildError(
    "float",
    module.at(node),
    cause,
    "Use integer types with min() and max(), or FixedU128 or Perbill for a fraction.",
  );
}

/** An author runs each extrinsic on a fresh instance, and an importer runs them all on one. */
function requireStateless(module: Module, node: as.Node): void {
  if (node instanceof as.NamespaceDeclaration || node instanceof as.ClassDeclaration) {
    node.members.forEach((member) => requireStateless(module, member));
  } else if (node instanceof as.VariableStatement) {
    node.declarations.forEach((variable) =>
      requireConstant(module, variable, has(variable, "Const")),
    );
  } else if (node instanceof as.FieldDeclaration) {
    if (has(node, "Static")) requireConstant(module, node, has(node, "Readonly"));
  } else if (node instanceof as.ExpressionStatement && node.expression instanceof forms.Refused) {
    const { cause, fix } = node.expression.refusal;
    module.faults.add(new BuildError("syntax", module.at(node), cause, fix));
  } else if (
    ![as.DeclarationStatement, as.ImportStatement, as.ExportStatement, as.EmptyStatement].some(
      (kind) => node instanceof kind,
    )
  ) {
    const cause = "A node never runs statements that stand outside a function.";
    module.faults.add(
      new BuildError("module-state", module.at(node), cause, "Move this into a hook or a call."),
    );
  }
}

/** What a constant may hold is for the compiler to judge, which knows its type. */
function requireConstant(
  module: Module,
  { name }: as.VariableLikeDeclarationStatement,
  isFixed: boolean,
): void {
  if (isFixed) return;
  const cause = `${name.text} can change, and would keep its value between extrinsics on some nodes and not on others.`;
  const fix = "Keep it in storage, or make it a constant.";
  module.faults.add(new BuildError("module-state", module.at(name), cause, fix));
}
