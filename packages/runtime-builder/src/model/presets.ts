// The config's presets, checked against the pallets' genesis configs as far as their keys go.
import type { LoadedConfig } from "../config/load.js";
import { presetJson } from "../config/presets.js";
import { BuildError, suggest } from "../errors.js";
import { camelCase, plainName } from "../names.js";
import type { TypeTable } from "../types/table.js";
import { classOf } from "./aggregates.js";
import { isFaulty, type Instance } from "./instances.js";

/** For each preset, the JSON that it gives each instance. */
export type Presets = ReadonlyMap<string, ReadonlyMap<Instance, string>>;

export function readPresets(
  types: TypeTable,
  instances: readonly Instance[],
  { config, at }: LoadedConfig,
): Presets {
  const byKey = new Map(instances.map((instance) => [camelCase(instance.name), instance]));
  const known = [...byKey].filter(([, { fragment }]) => fragment.genesis).map(([key]) => key);

  const patchOf = (preset: string, key: string, value: unknown): [Instance, string] => {
    const path = ["presets", preset, key];
    const sets = `The preset ${JSON.stringify(preset)} sets`;
    const instance = byKey.get(key);
    if (!instance?.fragment.genesis) {
      const cause = `${sets} ${JSON.stringify(key)}, and no pallet has a genesis config under that key.`;
      throw new BuildError("config-unknown", at(...path), cause, suggest(key, known));
    }
    const { form } = types.shapeOf(classOf(instance.source, instance.fragment.genesis));
    const fields =
      form.kind === "struct" ? form.layout.fields.map(({ property }) => plainName(property)) : [];
    const stray = Object.keys(typeof value === "object" ? (value ?? {}) : {}).find(
      (field) => !fields.includes(field),
    );
    if (stray === undefined) return [instance, presetJson(value, path, at)];
    const cause = `${sets} ${JSON.stringify(stray)}, and the genesis config of ${instance.name} has no such field.`;
    throw new BuildError("config-unknown", at(...path, stray), cause, suggest(stray, fields));
  };
  const isSound = (key: string): boolean => {
    const instance = byKey.get(key);
    return !instance || !isFaulty(instance);
  };
  return new Map(
    Object.entries(config.presets ?? {}).map(([preset, patch]) => [
      preset,
      new Map(
        types.resolver.sources.faults.each(
          Object.entries(patch).filter(([key]) => isSound(key)),
          ([key, value]) => patchOf(preset, key, value),
        ),
      ),
    ]),
  );
}
