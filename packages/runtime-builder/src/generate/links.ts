// Generates what core-support's `links.ts` declares: the runtime as the core packages see it.
import { membersIn } from "../model/runtime.js";
import { apiId, SYSTEM_VERSION } from "../model/version.js";
import { quote, upperFirst } from "../names.js";
import { CORE_CRYPTO, CORE_SYSTEM } from "../source/packages.js";
import { generateChecks } from "./checks.js";
import type { CodeFile } from "./code-file.js";
import type { Context } from "./context.js";
import { generateExtensionSteps } from "./extensions.js";
import { GENESIS_LINKS } from "./genesis.js";
import { generateHooks, generateMigrations, waitingOf } from "./hooks.js";
import { generateViews } from "./views.js";
import { generateWeightLinks } from "./weights.js";

const STORAGE_VERSION_KEY = ":__STORAGE_VERSION__:";

/** Stands in for the metadata hash until the Wasm is compiled. */
export const METADATA_HASH_MARKER = Buffer.from("<the metadata hash belongs here>");

/** Texts that every transaction needs as bytes. */
const FIXED_TEXTS = {
  extrinsicIndexKey: ":extrinsic_index",
  entropyKey: ":intrablock_entropy",
  entropySeed: "frame_system::initialize",
};

export function generateLinks(context: Context): void {
  const file = context.output.file(
    "links",
    "What the core packages need from the runtime as a whole.",
  );
  file.add(
    `export { ${GENESIS_LINKS.join(", ")} } from "./genesis";\nexport { metadataTemplate, metadataValues } from "./metadata";`,
  );
  generateFacts(context, file);
  generateOwners(context, file);
  generateWeightLinks(context, file);
  generateHooks(context, file);
  generateMigrations(context, file);
  generateExtensionSteps(context, file);
  generateViews(context, file);
  generateChecks(context, file);
}

function generateFacts(context: Context, file: CodeFile): void {
  const { runtime, output } = context;
  const { version } = runtime;
  const [bytes, pair] = [file.support("Bytes"), file.support("Pair")];
  const apis = runtime.apis.map(
    ({ entry }) =>
      `new ${pair}<${bytes}, u32>(${output.bytes(file, `idOf${entry.name}`, apiId(entry.name))}, ${entry.version})`,
  );
  const versionArgs = [
    quote(version.specName),
    quote(version.implName),
    version.authoringVersion,
    version.specVersion,
    version.implVersion,
    `[${apis.join(", ")}]`,
    version.transactionVersion,
    SYSTEM_VERSION,
  ];
  file.add(
    `export function runtimeVersion(): ${file.support("RuntimeVersion")} { return new ${file.support("RuntimeVersion")}(${versionArgs.join(", ")}); }`,
  );
  for (const part of ["specVersion", "transactionVersion"] as const)
    file.add(`export function ${part}(): u32 { return ${version[part]}; }`);
  for (const [name, text] of Object.entries(FIXED_TEXTS)) {
    const value = output.bytes(file, `textOf${upperFirst(name)}`, Buffer.from(text));
    file.add(`export function ${name}(): ${bytes} { return ${value}; }`);
  }

  const system = file.internal("SystemConfig", CORE_SYSTEM);
  const origin = file.support("Origin");
  file.add(
    `export function runtimeDbWeight(): ${file.support("RuntimeDbWeight")} { return ${system}.dbWeight(); }`,
  );
  file.add(
    `export function convertOrigin(origin: ${origin}, call: ${file.support("RuntimeCall")}): ${origin} { return ${system}.convertOrigin(origin, call); }`,
  );

  const option = file.support("Option");
  const hash = runtime.token
    ? `${option}.some(${output.bytes(file, "metadataHashMarker", METADATA_HASH_MARKER)})`
    : `${option}.none<${bytes}>()`;
  file.add(`export function metadataHash(): ${option}<${bytes}> { return ${hash}; }`);

  const record = file.internal("PalletRecord");
  const records = runtime.byIndex.map(
    ({ name, fragment }) =>
      `new ${record}(${quote(name)}, ${context.prefix(file, name)}, ${context.prefix(file, name, STORAGE_VERSION_KEY)}, ${fragment.storageVersion})`,
  );
  file.add(`export function pallets(): ${record}[] { return [${records.join(", ")}]; }`);

  const sessionKey = file.internal("SessionKey");
  const keys = runtime.byIndex.flatMap(({ fragment: { sessionKey: key } }) =>
    key
      ? [
          `new ${sessionKey}(${bytes}.fromText(${quote(key.keyType)}), ${key.scheme === "ecdsa" ? 33 : 32}, ${file.use(CORE_CRYPTO, upperFirst(key.scheme))}.generate)`,
        ]
      : [],
  );
  file.add(`export function sessionKeys(): ${sessionKey}[] { return [${keys.join(", ")}]; }`);

  for (const role of ["holdReason", "freezeReason"] as const) {
    const count = [...membersIn(runtime, role).values()].reduce(
      (sum, { variants }) => sum + variants.length,
      0,
    );
    file.add(`export function ${role}Count(): u32 { return ${count}; }`);
  }
}

function generateOwners({ runtime }: Context, file: CodeFile): void {
  const allBut = (variable: string, values: readonly number[]): string =>
    values.map((value) => `${variable} != ${value}`).join(" && ") || "true";
  const pallets = runtime.byIndex
    .filter(({ fragment }) => !fragment.strict)
    .map(({ index }) => index);
  file.add(
    `export function isStrictPallet(index: u8): bool { return ${allBut("index", pallets)}; }`,
  );
  const extensions = runtime.extensions.flatMap(({ instance }, at) =>
    instance.fragment.strict ? [] : at,
  );
  file.add(
    `export function isStrictExtension(index: i32): bool { return ${allBut("index", extensions)}; }`,
  );

  const tasks = runtime.byIndex.flatMap((instance) =>
    instance.fragment.tasks.flatMap((task) => {
      const waiting = waitingOf(file, instance);
      return waiting
        ? `if (value instanceof ${file.class(instance.source, task)}) return ${waiting};`
        : [];
    }),
  );
  file.add(
    `export function isTaskWaiting(value: ${file.support("RuntimeTask")}): bool { ${tasks.join("\n")} return false; }`,
  );
  const laxTasks = runtime.byIndex.flatMap(({ source, fragment }) =>
    (fragment.strict ? [] : fragment.tasks).map(
      (task) => `if (value instanceof ${file.class(source, task)}) return false;`,
    ),
  );
  file.add(
    `export function isStrictTask(value: ${file.support("RuntimeTask")}): bool { ${laxTasks.join("\n")} return true; }`,
  );
}
