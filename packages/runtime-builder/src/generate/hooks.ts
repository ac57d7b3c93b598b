// Wires each pallet's hooks, migrations and inherents to the executive, which runs each as a unit.
import type { Call, Fragment, Hook, Method } from "../fragment/format.js";
import type { SourceRoot } from "../fragment/pallet-source.js";
import type { Instance } from "../model/instances.js";
import { quote } from "../names.js";
import { CORE_EXECUTIVE, PROJECT } from "../source/packages.js";
import type { CodeFile } from "./code-file.js";
import type { Context } from "./context.js";

type Metered = Pick<Call, "isUnmetered">;

export function executive(file: CodeFile, name: string): string {
  return file.internal(name, CORE_EXECUTIVE);
}

/** An expression that tells the executive whose code it is about to run. */
export function ownerOf(file: CodeFile, { name, fragment }: Instance, hook?: Metered): string {
  return `new ${executive(file, "Owner")}(${quote(name)}, ${fragment.strict}${unlessMetered(hook)})`;
}

/** The last argument of an `Owner` or a `Migration`, which is left out for code that has a budget. */
function unlessMetered(method: Metered | undefined): string {
  return method?.isUnmetered ? ", false" : "";
}

/** A condition under which the instance takes no calls and runs no hooks, if it has one. */
export function waitingOf(file: CodeFile, { name, fragment }: Instance): string | undefined {
  return fragment.migrations.length > 0
    ? `${executive(file, "isMigrating")}(${quote(name)})`
    : undefined;
}

/** `statement`, left out while the instance waits for a migration. */
export function unlessWaiting(file: CodeFile, instance: Instance, statement: string): string {
  const waiting = waitingOf(file, instance);
  return waiting ? `if (!${waiting}) ${statement}` : statement;
}

export function generateHooks({ runtime }: Context, file: CodeFile): void {
  const weight = file.support("Weight");
  /** The statement that `use` makes of a call of the instance's hook, if it has that hook. */
  const run = (
    instance: Instance,
    hook: Hook,
    args: string,
    use: (call: string) => string,
  ): string[] =>
    instance.fragment.hooks
      .filter(({ name }) => name === hook)
      .map((method) => {
        const body = hookFunction(file, instance.source, method);
        const call = `${executive(file, "runHook")}(${ownerOf(file, instance, method)}, ${quote(hook)}, ${body}, ${args})`;
        return unlessWaiting(file, instance, use(call));
      });
  const all = (hook: Hook, use: (call: string) => string): string =>
    runtime.inHookOrder.flatMap((instance) => run(instance, hook, "number", use)).join("\n");
  const add = (call: string): string => `used = used.plus(${call});`;

  file.add(
    `export function onInitialize(number: u32): ${weight} { let used = ${weight}.zero(); ${all("onInitialize", add)} return used; }`,
  );

  const turns = runtime.inHookOrder.flatMap((instance, turn) =>
    run(instance, "onIdle", "number, remaining", (call) => `return ${call};`).map(
      (statement) => `case ${turn}: ${statement} break;`,
    ),
  );
  const idleTurn = file.declare("idleTurn");
  const idle =
    turns.length > 0
      ? `${executive(file, "takeTurns")}(number, remaining, ${runtime.inHookOrder.length}, ${idleTurn})`
      : `${weight}.zero()`;
  file.add(
    `export function onIdle(number: u32, remaining: ${weight}): ${weight} { return ${idle}; }`,
  );
  if (turns.length > 0)
    file.add(
      `function ${idleTurn}(index: u32, number: u32, remaining: ${weight}): ${weight} { switch (index) { ${turns.join("\n")} } return ${weight}.zero(); }`,
    );

  for (const hook of ["onFinalize", "offchainWorker"] as const)
    file.add(`export function ${hook}(number: u32): void { ${all(hook, (call) => `${call};`)} }`);

  const [call, data] = [file.support("RuntimeCall"), file.support("InherentData")];
  const inherents = runtime.inHookOrder.flatMap((instance) => {
    const { createInherent } = instance.fragment;
    if (!createInherent) return [];
    const create = `(data: ${data}): ${call} | null => ${file.method(instance.source, createInherent)}(data)`;
    const statement = `${executive(file, "createInherent")}(items, ${ownerOf(file, instance)}, ${create}, data);`;
    return unlessWaiting(file, instance, statement);
  });
  file.add(
    `export function createInherents(data: ${data}): ${call}[] { const items = new Array<${call}>(); ${inherents.join("\n")} return items; }`,
  );
}

export function generateMigrations(context: Context, file: CodeFile): void {
  const { runtime } = context;
  const { project } = runtime;
  const migrating = runtime.inHookOrder.filter(({ fragment }) => fragment.migrations.length > 0);
  const runOnUpgrade = (owner: string, source: SourceRoot, method: Method): string =>
    `migrator.onUpgrade(${owner}, ${quote(method.name)}, ${hookFunction(file, source, method)});`;

  const own = project.migrations.map((method) => {
    const isStrict = project.source.resolver.sources.isStrict(`${PROJECT}/${method.file}`);
    return runOnUpgrade(
      `new ${executive(file, "Owner")}("Runtime", ${isStrict}${unlessMetered(method)})`,
      project.source,
      method,
    );
  });
  const pallets = runtime.inHookOrder.flatMap((instance) => {
    const { source, fragment } = instance;
    const hook = fragment.hooks.find(({ name }) => name === "onRuntimeUpgrade");
    if (!migrating.includes(instance))
      return hook ? [runOnUpgrade(ownerOf(file, instance, hook), source, hook)] : [];
    const migrations = fragment.migrations.map((method) =>
      migrationOf(context, file, source, method),
    );
    const args = [
      ownerOf(file, instance, hook),
      `[${migrations.join(", ")}]`,
      hook ? hookFunction(file, source, hook) : "null",
    ];
    return `migrator.migrate(new ${executive(file, "MigratingPallet")}(${args.join(", ")}));`;
  });

  const names = migrating.map(({ name }) => quote(name)).join(", ");
  file.add(
    `export function hasMigrationsToGoOn(): bool { return ${names ? `${executive(file, "hasUnfinished")}()` : false}; }`,
  );
  file.add(`export function migrateAll(isUpgrade: bool): ${file.support("Weight")} {
    const migrator = new ${executive(file, "Migrator")}(isUpgrade);
    migrator.${names ? `forgetAllBut([${names}])` : "forgetAll()"};
    ${[...own, ...pallets].join("\n")}
    return migrator.used;
  }`);
}

function migrationOf(
  context: Context,
  file: CodeFile,
  source: SourceRoot,
  method: Fragment["migrations"][number],
): string {
  const own = file.method(source, method);
  let body = `${executive(file, "finishMigration")}(state, ${own}())`;
  if (method.cursor) {
    const option = source.resolver.concrete(source.typeOf(method, method.cursor));
    const codec = context.codec(
      file,
      context.runtime.types.shapeOf(source.typeOf(method, method.cursor)),
    );
    body = `${executive(file, "takeStep")}<${file.type(option.args[0] ?? option)}>(state, ${codec}, ${own})`;
  }
  const run = `(state: ${executive(file, "Unfinished")}): ${file.support("Weight")} => ${body}`;
  return `new ${executive(file, "Migration")}(${method.toVersion}, ${quote(method.name)}, ${method.cursor !== undefined}, ${run}${unlessMetered(method)})`;
}

/** A hook in the one form in which the executive calls them all. */
function hookFunction(file: CodeFile, source: SourceRoot, method: Method): string {
  const args = ["input.number", "input.remaining"].slice(0, method.params.length);
  const call = `${file.method(source, method)}(${args.join(", ")})`;
  return weighed(
    file,
    `input: ${executive(file, "HookInput")}`,
    call,
    method.returns.text === "void",
  );
}

/** A function of `parameter` that makes `call`, and returns its weight or else none. */
export function weighed(
  file: CodeFile,
  parameter: string,
  call: string,
  returnsNothing: boolean,
): string {
  const weight = file.support("Weight");
  return `(${parameter}): ${weight} => ${returnsNothing ? `{ ${call}; return ${weight}.zero(); }` : call}`;
}
