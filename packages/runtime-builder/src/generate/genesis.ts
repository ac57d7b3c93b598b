// Generates the runtime's genesis config: one field for each pallet that has one.
import { classOf } from "../model/aggregates.js";
import { camelCase } from "../names.js";
import { quote } from "./code-file.js";
import type { Context } from "./context.js";
import { JsonParsers, readObject, requireJsonForm } from "./json-parsers.js";
import { JsonPrinters, printObject } from "./json-printers.js";

export const GENESIS_LINKS = [
  "buildGenesis",
  "defaultGenesisJson",
  "presetNames",
  "presetJson",
] as const;

export function generateGenesis({ runtime, output }: Context): void {
  const file = output.file(
    "genesis",
    "Reads, checks and builds the genesis config, in the order of subsembly.config.ts.",
  );
  [...GENESIS_LINKS, "RuntimeGenesisConfig"].forEach((name) => file.declare(name));
  const json = output.file("json", "The JSON form of each type in the genesis config.");
  const [parsers, printers] = [new JsonParsers(json), new JsonPrinters(json)];
  const parts = runtime.instances.flatMap((instance) => {
    const { genesis } = instance.fragment;
    if (!genesis) return [];
    const key = camelCase(instance.name);
    return [
      {
        instance,
        genesis,
        key,
        field: `${key}Config`,
        shape: runtime.types.shapeOf(classOf(instance.source, genesis)),
      },
    ];
  });

  parts.forEach(({ shape }) => requireJsonForm(shape));

  const fields = parts.map(
    ({ field, shape }) => `${field}: ${file.type(shape.ref)} = new ${file.type(shape.ref)}();`,
  );
  file.add(`export class RuntimeGenesisConfig { ${fields.join("\n")} }`);

  const keys = `[${parts.map(({ key }) => quote(key)).join(", ")}]`;
  const checks = parts
    .filter(({ genesis }) => genesis.hasCheck)
    .map(
      ({ key, field }) =>
        `const ${key}Error = value.${field}.check(); if (${key}Error) return ${quote(`${key}.`)} + ${key}Error.field + ": " + ${key}Error.cause;`,
    );
  file.add(`export function buildGenesis(json: ${file.internal("JsonReader")}): string {
    const value = new RuntimeGenesisConfig();
    ${readObject(
      keys,
      keys,
      parts.map(({ field, shape }) => `value.${field} = ${parsers.parse(file, shape)};`),
    )}
    json.finish();
    if (json.failed) return json.error;

    ${checks.join("\n")}

    ${parts.map(({ field }) => `value.${field}.build();`).join("\n")}
    return "";
  }`);

  file.add(`export function defaultGenesisJson(): string {
    const value = new RuntimeGenesisConfig();
    return ${printObject(parts.map(({ key, field, shape }) => [key, printers.print(file, shape, `value.${field}`)]))};
  }`);

  const names = new Set([
    ...runtime.presets.keys(),
    ...parts.flatMap(({ instance }) => instance.fragment.presets.map(({ label }) => label)),
  ]);
  const [option, bytes] = [file.support("Option"), file.support("Bytes")];
  const presets = [...names].map((name) => {
    // What the config says of a pallet replaces the pallet's own preset.
    const patches = parts.flatMap(({ instance, key, shape }): [string, string][] => {
      const configured = runtime.presets.get(name)?.get(instance);
      if (configured !== undefined)
        return [
          [
            key,
            `${output.bytes(file, `presetOf${instance.name}`, Buffer.from(configured))}.toText().value`,
          ],
        ];
      const own = instance.fragment.presets.find(({ label }) => label === name);
      return own
        ? [[key, printers.print(file, shape, `${file.method(instance.source, own)}()`)]]
        : [];
    });
    return `if (name == ${quote(name)}) return ${option}.some(${bytes}.fromText(${printObject(patches)}));`;
  });
  file.add(
    `export function presetNames(): string[] { return [${[...names].map(quote).join(", ")}]; }`,
  );
  file.add(
    `export function presetJson(name: string): ${option}<${bytes}> { ${presets.join("\n")} return ${option}.none<${bytes}>(); }`,
  );
}
