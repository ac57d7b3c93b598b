// The code that the runtime calls by itself: hooks, migrations, genesis and presets.
import { BuildError, suggest } from "../errors.js";
import { snakeCase } from "../names.js";
import { has, isClass, methodsOf, type as } from "../source/syntax.js";
import { refTo } from "../types/reference.js";
import { CHECKS, HOOKS, type Fragment, type Hook, type Method, type TypeText } from "./format.js";
import { labelled, typeText, type Found, type PalletSource } from "./pallet-source.js";
import { returning, type Role } from "./returns.js";
import { refuseMisspeltCheck } from "./slips.js";
import { meteringOf } from "./unmetered.js";

const SIGNATURES: Readonly<Record<Hook, readonly [params: string[], returns: string]>> = {
  onRuntimeUpgrade: [[], "Weight"],
  onInitialize: [["number: BlockNumber"], "Weight"],
  onIdle: [["number: BlockNumber", "remaining: Weight"], "Weight"],
  onFinalize: [["number: BlockNumber"], "void"],
  offchainWorker: [["number: BlockNumber"], "void"],
};

/** All that a `Hooks` class may hold. */
export const HOOK_NAMES: readonly string[] = [...HOOKS, ...Object.values(CHECKS)];

export function readHooks(
  source: PalletSource,
  pallet: string,
): Pick<Fragment, "hooks" | "checks"> {
  const role: Role = (untyped) => {
    const hook = HOOKS.find((name) => name === untyped.node.name.text);
    return returning(hook ? SIGNATURES[hook][1] : "void")(untyped);
  };
  const methods = source.readEach(source.find(`${pallet}Hooks`, "class"), role, (found) => {
    const { method } = found;
    if (!HOOK_NAMES.includes(method.name)) {
      const cause = `There is no hook named ${method.name}.`;
      const fix = suggest(method.name, HOOK_NAMES);
      throw new BuildError("unknown-name", source.placeOf(method), cause, fix);
    }
    const name = HOOKS.find((hook) => hook === method.name);
    const [params, returns] = name ? SIGNATURES[name] : [[], "void"];
    source.expectSignature(method, params, [returns]);
    return name ? { ...method, ...meteringOf(found) } : method;
  });
  const hooks = methods.flatMap((method) =>
    HOOKS.filter((name) => name === method.name).map((name) => ({ ...method, name })),
  );
  const [settings, storage] = [CHECKS.settings, CHECKS.storage].map((check) =>
    methods.find(({ name }) => name === check),
  );
  return { hooks, checks: { settings, storage } };
}

/** Each `toV<n>` brings storage from version n - 1 to n. They must lead up to the pallet's own. */
export function readMigrations(
  source: PalletSource,
  pallet: string,
  storageVersion: number | undefined,
): Fragment["migrations"] {
  const owner = source.find(`${pallet}Migrations`, "class");
  const migrations = source
    .readEach(owner, asMigration, ({ method, ...found }) => ({
      ...method,
      ...meteringOf(found),
      toVersion: Number(/^toV([1-9]\d*)$/.exec(method.name)?.[1] ?? 0),
      cursor: readCursor(source, method),
    }))
    .sort((left, right) => left.toVersion - right.toVersion);
  if (storageVersion === undefined || source.droppedIn(owner).length > 0) return migrations;
  // One gap puts all the migrations below it out of step, so only the first is reported.
  const stray = migrations.find(({ toVersion }, index) => {
    const expected = storageVersion - (migrations.length - 1 - index);
    return toVersion !== expected || expected <= 0;
  });
  if (stray) {
    const cause = `Migrations are named toV1, toV2 and so on, with no gap, up to the pallet's @storage_version, which is ${storageVersion}.`;
    const fix = `Rename it, or set @storage_version on the class ${pallet}.`;
    source.faults.add(new BuildError("bad-migration", source.placeOf(stray), cause, fix));
  }
  return migrations;
}

/** One that runs in steps returns what it takes first. */
const asMigration: Role = (untyped) => {
  const [after] = untyped.node.signature.parameters;
  return after ? { text: typeText(after.type).text } : returning("Weight")(untyped);
};

/** The cursor's type if the migration runs in steps, and nothing if it runs all at once. */
function readCursor(source: PalletSource, method: Method): TypeText | undefined {
  const [after, meter, more] = method.params;
  const written = after && source.lacksReturnType(method) ? after.type : method.returns;
  const returned = source.typeOf(method, written);
  const isOption =
    source.resolver.isCore(returned, "Option") && !source.resolver.concrete(returned).nullable;
  if (!after && !isOption) {
    source.expectSignature(method, [], ["Weight"]);
    return undefined;
  }
  if (!isOption || !after || more || !source.isType(method, meter?.type, "WeightMeter")) {
    const cursor = isOption ? method.returns.text : "Option<Key>";
    const cause = `${method.owner}.${method.name} does not have the signature of a migration.`;
    const fix = `Declare it as ${method.name}(after: ${cursor}, meter: WeightMeter): ${cursor} to run in steps, or as ${method.name}(): Weight to run at once.`;
    throw new BuildError("bad-signature", source.placeOf(method), cause, fix);
  }
  const what = `Each step starts from what the last one returned, so ${after.name}`;
  source.expectSameType(source.typeOf(method, after.type), returned, what);
  return written;
}

export function readGenesis(
  source: PalletSource,
  pallet: string,
): Pick<Fragment, "genesis" | "presets"> {
  const declared = source.find(`${pallet}Genesis`, "class");
  const presets = source.readEach(
    source.find(`${pallet}Presets`, "class"),
    () => ({ text: `${pallet}Genesis` }),
    ({ method }) => labelled(method, snakeCase),
  );
  source.faults.each(presets, (preset) => {
    if (!declared || preset.params.length > 0) {
      const cause = `A preset takes nothing, and returns a ${pallet}Genesis.`;
      throw new BuildError(
        "bad-signature",
        source.placeOf(preset),
        cause,
        `Declare the class ${pallet}Genesis, and return one.`,
      );
    }
    if (!source.lacksReturnType(preset))
      source.expectSameType(
        source.typeOf(preset, preset.returns),
        refTo(declared),
        "What a preset returns",
      );
  });
  if (!declared || !isClass(declared.node)) return { presets };

  const methods = methodsOf(declared.node).filter((method) => !has(method, "Static"));
  const [build, check, create] = ["build", "check", "constructor"].map((name) =>
    methods.find((method) => method.name.text === name),
  );
  if (!build || create?.signature.parameters.some(({ initializer }) => !initializer)) {
    const cause = `${pallet}Genesis needs a default for each field, and a method that writes them to storage.`;
    source.faults.add(
      new BuildError(
        "bad-declaration",
        declared.module.at(declared.node.name),
        cause,
        'Give each field a value, and add "build(): void".',
      ),
    );
  }
  const expect = (step: as.MethodDeclaration | undefined, returns: string): void => {
    const read = ({ method }: Found): void => source.expectSignature(method, [], [returns]);
    source.readEach(declared, returning(returns), read, step ? [step] : []);
  };
  expect(build, "void");
  expect(check, "GenesisError | null");
  if (!check) refuseMisspeltCheck(declared.module, methods);
  return { genesis: { ...source.named(declared), hasCheck: check !== undefined }, presets };
}
