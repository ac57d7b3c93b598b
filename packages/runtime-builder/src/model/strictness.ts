// Names each pallet of a runtime that is not strict.
import type { LoadedConfig } from "../config/load.js";
import { BuildError } from "../errors.js";
import { packageNameOf, PROJECT } from "../source/packages.js";
import { STRICT_ENTRY } from "../source/strictness.js";
import type { Instance } from "./instances.js";

export function warnOfLaxPallets(instances: readonly Instance[], { at }: LoadedConfig): void {
  for (const { name, config, source } of instances.filter((other) => !other.source.isStrict)) {
    const { sources } = source.resolver;
    const isLocal = config.from.startsWith(".") || packageNameOf(config.from) === PROJECT;
    const fix = isLocal
      ? `Write ${STRICT_ENTRY} in ${sources.flagOfLocalPallet(source.root).file}.`
      : `Install a strict version of ${config.from}. If the pallet is yours, write ${STRICT_ENTRY} in its package.json and run "subsembly fragment" there.`;
    const cause = `${name} is not strict: its arithmetic wraps, and a trap in one of its hooks stops the chain.`;
    // The entries of a config that is computed share one place, so the name tells them apart.
    sources.warn(new BuildError("not-strict", at("pallets", name), cause, fix), name);
  }
}
