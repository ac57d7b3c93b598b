// `fragment.json`, as a pallet's package ships it.
import { join } from "node:path";
import { BuildError, type Place } from "../errors.js";
import { readJson, readText } from "../files.js";
import type { Package } from "../source/packages.js";
import { FRAGMENT_FILE } from "../source/strictness.js";
import type { TypeResolver } from "../types/reference.js";
import { protectedMethodsOf } from "./calls.js";
import { FORMAT_VERSION, parseFragment, type Fragment } from "./format.js";
import { PalletSource } from "./pallet-source.js";

/** A package's fragment, if it is of a known format and matches the source beside it. */
export function loadFragment(resolver: TypeResolver, owner: Package, place: Place): Fragment {
  const rebuild = `If the pallet is yours, run "subsembly fragment" in its folder. Otherwise reinstall it.`;
  const file = join(owner.directory, FRAGMENT_FILE);
  const json = readJson(file);
  if (json === undefined && readText(file) === undefined) {
    throw new BuildError(
      "fragment-missing",
      place,
      `${owner.name} has no ${FRAGMENT_FILE}, so it is not a pallet or was not built.`,
      rebuild,
    );
  }
  const version =
    typeof json === "object" && json !== null && "formatVersion" in json
      ? json.formatVersion
      : undefined;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    const cause = `The ${FRAGMENT_FILE} of ${owner.name} has format ${version}, and this builder reads up to ${FORMAT_VERSION}.`;
    throw new BuildError(
      "fragment-newer",
      place,
      cause,
      "Run: pnpm update --latest @subsembly/cli",
    );
  }
  const fragment = parseFragment(json);
  if (!fragment)
    throw new BuildError(
      "fragment-damaged",
      place,
      `The ${FRAGMENT_FILE} of ${owner.name} is not a fragment.`,
      rebuild,
    );

  if (version !== 1 && fragment.strict !== owner.statesStrict) {
    const [now, then] = fragment.strict ? ["not strict", "strict"] : ["strict", "not strict"];
    const cause = `The package.json of ${owner.name} says that it is ${now}, but it was ${then} when its ${FRAGMENT_FILE} was made.`;
    throw new BuildError("fragment-stale", place, cause, rebuild);
  }

  const source = new PalletSource(resolver, owner.name);
  if (source.hashOf(source.modules) === fragment.sourceHash)
    return version === 1 ? withoutProtectedCalls(source, fragment) : fragment;
  throw new BuildError(
    "fragment-stale",
    place,
    `The source of ${owner.name} has changed since its ${FRAGMENT_FILE} was made.`,
    rebuild,
  );
}

/** Format 1 lists a protected method as a call. The other calls keep the indices that it gave them. */
function withoutProtectedCalls(source: PalletSource, fragment: Fragment): Fragment {
  const helpers = protectedMethodsOf(source, fragment.name ?? "");
  return { ...fragment, calls: fragment.calls.filter(({ name }) => !helpers.includes(name)) };
}
