// Generates the runtime's genesis config: one field for each pallet that has one.
import { classOf } from "../model/aggregates.js";
import { camelCase, quote } from "../names.js";
import type { Context } from "./context.js";
import { JsonParsers } from "./json-parsers.js";
import { JsonPrinters, printObject } from "./json-printers.js";
import { switchOn } from "./statements.js";

export const GENESIS_LINKS = ["RuntimeGenesisConfig", "presetNames", "presetJson"] as const;

export function generateGenesis({ runtime, output }: Context): void {
  const file = output.file(
    "genesis",
    "The genesis config and its presets, in the order of subsembly.config.ts.",
  );
  GENESIS_LINKS.forEach((name) => file.declare(name));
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

  const fields = parts.map(
    ({ field, shape }) => `${field}: ${file.type(shape.ref)} = new ${file.type(shape.ref)}();`,
  );
  const parses = parts.map(
    ({ field, shape }) => `this.${field} = ${parsers.parse(file, shape)}; break;`,
  );
  const checks = parts.flatMap(({ genesis, field }, at) =>
    genesis.hasCheck ? `if (index == ${at}) return this.${field}.check();` : [],
  );
  const printed = parts.map(
    ({ key, field, shape }) => [key, printers.print(file, shape, `this.${field}`)] as const,
  );
  file.add(`export class RuntimeGenesisConfig {
    ${fields.join("\n")}

    keys(): string[] { return [${parts.map(({ key }) => quote(key)).join(", ")}]; }

    parse(index: i32, json: ${file.internal("JsonReader")}): void { ${switchOn("index", parses)} }

    check(index: i32): ${file.support("GenesisError")} | null { ${checks.join("\n")} return null; }

    build(): void { ${parts.map(({ field }) => `this.${field}.build();`).join("\n")} }

    toJson(): string { return ${printObject(printed)}; }
  }`);

  const names = new Set([
    ...runtime.presets.keys(),
    ...parts.flatMap(({ instance }) => instance.fragment.presets.map(({ label }) => label)),
  ]);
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
    return `return ${printObject(patches)};`;
  });
  file.add(
    `export function presetNames(): string[] { return [${[...names].map(quote).join(", ")}]; }`,
  );
  file.add(
    `export function presetJson(index: i32): string { ${switchOn("index", presets)} return ""; }`,
  );
}
