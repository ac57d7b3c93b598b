// The code that the runtime calls by itself: hooks, migrations, genesis and presets.
import { BuildError, suggest } from "../errors.js";
import { snakeCase } from "../names.js";
import { has, isClass, methodsOf } from "../source/syntax.js";
import { refTo } from "../types/reference.js";
import { HOOKS, type Fragment, type Hook } from "./format.js";
import { labelled, type PalletSource } from "./pallet-source.js";
import { refuseMisspeltCheck } from "./slips.js";

const SIGNATURES: Readonly<Record<Hook, readonly [params: string[], returns: string]>> = {
  onRuntimeUpgrade: [[], "Weight"],
  onInitialize: [["number: BlockNumber"], "Weight"],
  onIdle: [["number: BlockNumber", "remaining: Weight"], "Weight"],
  onFinalize: [["number: BlockNumber"], "void"],
  offchainWorker: [["number: BlockNumber"], "void"],
};

export function readHooks(source: PalletSource, pallet: string): Fragment["hooks"] {
  return source.publicFunctionsOf(source.find(`${pallet}Hooks`, "class")).map(({ method }) => {
    const name = HOOKS.find((hook) => hook === method.name);
    if (!name) {
      throw new BuildError(
        "unknown-name",
        source.placeOf(method),
        `There is no hook named ${method.name}.`,
        suggest(method.name, HOOKS),
      );
    }
    const [params, returns] = SIGNATURES[name];
    source.expectSignature(method, params, [returns]);
    return { ...method, name };
  });
}

/** Each `toV<n>` brings storage from version n - 1 to n. They must lead up to the pallet's own. */
export function readMigrations(
  source: PalletSource,
  pallet: string,
  storageVersion: number,
): Fragment["migrations"] {
  const migrations = source
    .publicFunctionsOf(source.find(`${pallet}Migrations`, "class"))
    .map(({ method }) => ({
      ...method,
      toVersion: Number(/^toV([1-9]\d*)$/.exec(method.name)?.[1] ?? 0),
    }))
    .sort((left, right) => left.toVersion - right.toVersion);
  migrations.forEach((migration, index) => {
    source.expectSignature(migration, [], ["Weight"]);
    const expected = storageVersion - (migrations.length - 1 - index);
    if (migration.toVersion === expected && expected > 0) return;
    const cause = `Migrations are named toV1, toV2 and so on, with no gap, up to the pallet's @storage_version, which is ${storageVersion}.`;
    throw new BuildError(
      "bad-migration",
      source.placeOf(migration),
      cause,
      `Rename it, or set @storage_version on the class ${pallet}.`,
    );
  });
  return migrations;
}

export function readGenesis(
  source: PalletSource,
  pallet: string,
): Pick<Fragment, "genesis" | "presets"> {
  const declared = source.find(`${pallet}Genesis`, "class");
  const presets = source
    .publicFunctionsOf(source.find(`${pallet}Presets`, "class"))
    .map(({ method }) => labelled(method, snakeCase));
  for (const preset of presets) {
    const returned = source.typeOf(preset, preset.returns);
    if (!declared || preset.params.length > 0) {
      const cause = `A preset takes nothing, and returns a ${pallet}Genesis.`;
      throw new BuildError(
        "bad-signature",
        source.placeOf(preset),
        cause,
        `Declare the class ${pallet}Genesis, and return one.`,
      );
    }
    source.expectSameType(returned, refTo(declared), "What a preset returns");
  }
  if (!declared || !isClass(declared.node)) return { presets };

  const methods = methodsOf(declared.node).filter((method) => !has(method, "Static"));
  const [build, check, create] = ["build", "check", "constructor"].map((name) =>
    methods.find((method) => method.name.text === name),
  );
  if (!build || create?.signature.parameters.some(({ initializer }) => !initializer)) {
    const cause = `${pallet}Genesis needs a default for each field, and a method that writes them to storage.`;
    throw new BuildError(
      "bad-declaration",
      declared.module.at(declared.node.name),
      cause,
      'Give each field a value, and add "build(): void".',
    );
  }
  source.expectSignature(source.describe(declared, build).method, [], ["void"]);
  if (check)
    source.expectSignature(source.describe(declared, check).method, [], ["GenesisError | null"]);
  else refuseMisspeltCheck(declared.module, methods);
  return { genesis: { ...source.named(declared), hasCheck: check !== undefined }, presets };
}
