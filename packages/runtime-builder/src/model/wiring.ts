// Connects what each pallet needs to the instances that provide it.
import type { LoadedConfig } from "../config/load.js";
import { BuildError, quoteAll, suggest } from "../errors.js";
import type { Named, Setting } from "../fragment/format.js";
import type { TypeRef } from "../types/reference.js";
import { isFaulty, type Instance } from "./instances.js";

export interface Provider {
  readonly instance: Instance;
  /** The class that implements the interface. */
  readonly implementation: Named;
}

/** The providers of each of the instance's needs, but for those that the runtime meets itself. */
export function wireNeeds(
  instance: Instance,
  candidates: readonly Instance[],
  isReplaced: (setting: Setting) => boolean,
  at: LoadedConfig["at"],
): Map<Setting, Provider[]> {
  const needs = instance.fragment.settings.filter(({ need }) => need);
  const chosen = new Map(Object.entries(instance.config.uses ?? {}));
  const { faults } = instance.source;
  const accepted = faults.each(chosen.keys(), (key) => {
    const need = needs.find(({ name }) => name === key);
    const place = at("pallets", instance.name, "uses", key);
    if (!need && isFaulty(instance)) return;
    if (!need) {
      throw new BuildError(
        "config-unknown",
        place,
        `${instance.name} needs nothing named "${key}".`,
        suggest(
          key,
          needs.map(({ name }) => name),
        ),
      );
    }
    if (isReplaced(need)) {
      throw new BuildError(
        "config-invalid",
        place,
        `${instance.name}Config in assembly/runtime.ts also sets ${key}.`,
        "Remove one of the two.",
      );
    }
  });
  // A choice that is misspelt, or a provider that would be ignored, has been reported, and is not missing as well.
  if (accepted.length < chosen.size || faults.has("ignored", "file-unreached")) return new Map();
  return new Map(
    faults.each(
      needs.filter((need) => !isReplaced(need)),
      (need) => [need, choose(instance, need, chosen.get(need.name), candidates, at)],
    ),
  );
}

function choose(
  user: Instance,
  setting: Setting,
  choice: string | readonly string[] | undefined,
  candidates: readonly Instance[],
  at: LoadedConfig["at"],
): Provider[] {
  const { need, name } = setting;
  if (!need) return [];
  const { resolver } = user.source;
  const type = user.source.typeOf(setting, need.type);
  requireKnown(type);
  const wanted = resolver.identity(type);
  const providers = candidates.flatMap((instance) =>
    instance.fragment.provides
      .filter(
        (provided) => resolver.identity(instance.source.typeOf(provided, provided.type)) === wanted,
      )
      .slice(0, 1)
      .map((implementation) => ({ instance, implementation })),
  );
  const names = providers.map(({ instance }) => instance.name);
  const addOne = `Add a pallet that provides ${need.type.text}.`;
  const place = at("pallets", user.name, "uses", name);

  const chosen = (choice === undefined ? names : [choice].flat()).map((provider) => {
    const found = providers.find(({ instance }) => instance.name === provider);
    if (found) return found;
    const cause = `No instance named "${provider}" provides ${need.type.text}.`;
    throw new BuildError(
      "provider-missing",
      place,
      cause,
      names.length > 0 ? suggest(provider, names) : addOne,
    );
  });
  if (need.isList || chosen.length === 1) return chosen;
  const wants = `${user.name} needs one ${need.type.text}, as its ${name},`;
  if (chosen.length === 0)
    throw new BuildError("provider-missing", place, `${wants} and has none.`, addOne);
  const fix = `Choose one: uses: { ${name}: "${names[0]}" }.`;
  throw new BuildError(
    "provider-ambiguous",
    place,
    `${wants} and could use any of ${quoteAll(names)}.`,
    fix,
  );
}

function requireKnown({ name, declared, form, place }: TypeRef): void {
  if (declared || form) return;
  const cause = `${name} is not declared or imported here.`;
  throw new BuildError(
    "unknown-name",
    place,
    cause,
    "Import the interface that the pallet needs.",
    name,
  );
}
