// The classes that are recognised by what they extend or implement, or by a tag.
import { BuildError } from "../errors.js";
import { snakeCase } from "../names.js";
import { docsOf, isExported, type Declared } from "../source/scope.js";
import { as, constructorOf, has, methodsOf } from "../source/syntax.js";
import { refTo, typeParametersOf } from "../types/reference.js";
import { BARE_STEPS, type Fragment } from "./format.js";
import { labelled, requireDistinct, typeText, type PalletSource } from "./pallet-source.js";
import { forMetadata, returning } from "./returns.js";

type ClassParts = Pick<Fragment, "origins" | "tasks" | "extensions" | "provides" | "apis">;

/** After the fee is taken, and before the last weight is reclaimed. */
const DEFAULT_EXTENSION_ORDER = 950;

export function readClasses(source: PalletSource): ClassParts {
  const concrete = source.classes.filter(
    (declared) => !has(declared.node, "Abstract") && typeParametersOf(declared).length === 0,
  );
  const extending = (builtin: string): Declared[] =>
    concrete.filter((declared) => source.resolver.builtinBaseOf(refTo(declared)) === builtin);
  return {
    origins: extending("origin").map((declared) => source.named(declared)),
    tasks: extending("task").map((declared) => source.named(declared)),
    extensions: source.faults.each(extending("extension"), (declared) =>
      readExtension(source, declared),
    ),
    provides: source.faults
      .each(concrete.filter(isExported), (it) => readProvided(source, it))
      .flat(),
    apis: source.faults.each(source.classes, (declared) => readApi(source, declared)).flat(),
  };
}

function readExtension(source: PalletSource, declared: Declared): Fragment["extensions"][number] {
  const steps = source.readEach(
    declared,
    returning("Checked<Unit>"),
    ({ method }) => method,
    source.functionsOf(declared).filter(({ name }) => BARE_STEPS.some((it) => it === name.text)),
  );
  const bareSteps = BARE_STEPS.filter((step) => {
    const method = steps.find(({ name }) => name === step);
    const params = [
      "transaction: Transaction",
      ...(step === "postDispatchBare" ? ["cost: PostDispatchInfo"] : []),
    ];
    if (method)
      source.faults.attempt(() => source.expectSignature(method, params, ["Checked<Unit>"]));
    return method !== undefined;
  });
  const order = docsOf(declared).number("extension_order", 65_535) ?? DEFAULT_EXTENSION_ORDER;
  const extension = { ...source.named(declared), order, bareSteps };

  const implicit = methodsOf(declared.node as as.ClassDeclaration).find(
    ({ name }) => name.text === "implicit",
  );
  if (!implicit) return extension;
  const { parameters, returnType } = implicit.signature;
  const [signed] =
    returnType instanceof as.NamedTypeNode && returnType.name.identifier.text === "Checked"
      ? (returnType.typeArguments ?? [])
      : [];
  if (signed && parameters.length === 0) return { ...extension, implicit: typeText(signed) };
  const cause = "implicit takes nothing, and returns the data to sign or a refusal.";
  throw new BuildError(
    "bad-signature",
    declared.module.at(implicit.name),
    cause,
    "Declare it as implicit(): Checked<T>.",
  );
}

/** A class that anyone can construct provides each interface that it implements. */
function readProvided(source: PalletSource, declared: Declared): Fragment["provides"] {
  const node = declared.node as as.ClassDeclaration;
  if ((constructorOf(node)?.signature.parameters.length ?? 0) > 0) return [];
  return (node.implementsTypes ?? [])
    .filter((type) => !source.resolver.isCore(source.resolver.fromNode(declared, type), "Bound"))
    .map((type) => ({ ...source.named(declared), type: typeText(type) }));
}

function readApi(source: PalletSource, declared: Declared): Fragment["apis"] {
  const docs = docsOf(declared);
  const version = docs.number("runtime_api", 2 ** 32 - 1);
  if (version === undefined) return [];
  const methods = source.readEach(declared, forMetadata, ({ method }) =>
    labelled(method, snakeCase),
  );
  requireDistinct(source, methods);
  return [{ ...source.named(declared), version, docs: docs.lines, methods }];
}
