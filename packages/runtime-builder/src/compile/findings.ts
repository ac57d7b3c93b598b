// Decides which of the compiler's findings stop the build, and which are warnings.
import type { Finding, Position } from "@subsembly/compiler/internal";
import { BuildError, type Place } from "../errors.js";
import type { Generated } from "../generate/generate.js";
import type { Module } from "../source/module.js";
import { CORE_COMPAT, isTrusted, PROJECT } from "../source/packages.js";
import type { Sources } from "../source/sources.js";

/** These can fork a chain from wherever they stand, so a strict package may not even import them. */
const SPREADING: readonly Finding["code"][] = ["raw-memory", "float", "module-state"];

export function judgeFindings(
  findings: readonly Finding[],
  sources: Sources,
  placeOf: (position: Position) => Place,
  generated: Generated,
): void {
  const authored = sources.loaded().filter(({ owner }) => !isTrusted(owner.name));
  // The 2021 types are as-scale-codec's, which is a library like any other to a strict package.
  const isOpen = ({ owner }: Module): boolean =>
    !isTrusted(owner.name) || owner.name === CORE_COMPAT;
  const importers = new Map<Module, Module>();
  for (const root of authored.filter(({ id }) => sources.isStrict(id))) {
    if (importers.get(root)) continue;
    for (const module of sources.reach([root], isOpen))
      if (!importers.has(module)) importers.set(module, root);
  }
  const own = authored.filter(
    ({ id, owner }) => owner.name === PROJECT || generated.edited.has(id),
  );
  const chosen = new Set(sources.reach(own, ({ owner }) => !isTrusted(owner.name)));
  const named = new Set<string>();
  const tested = new Set<string>();

  const placed = findings.map((finding) => ({
    ...finding,
    place: placeOf(finding),
  }));
  for (const finding of [...importsOfInternals(authored, sources), ...placed]) {
    const module = sources.exact(finding.id);
    if (!module) continue;
    const { code, cause, fix, place } = finding;
    const isOwn = module.owner.name === PROJECT;
    const isSpreading = SPREADING.includes(code);
    const importer = isSpreading ? importers.get(module) : undefined;
    const isError = sources.isStrict(module.id) || importer !== undefined;
    // Code that uses raw memory or floats does so on most lines. So a library is named once, and so
    // is a file that is only warned of.
    const line = place.text.lastIndexOf("\n", place.offset);
    const scope = !isOwn ? module.owner.name : isError ? `${module.id} ${line}` : module.id;
    const kind = `${code} ${isSpreading ? scope : `${module.id} ${place.offset}`}`;
    // `assert(result)` both tests a result and drops it.
    if (isError && code === "always-true") tested.add(`${module.id} ${line}`);
    if (code === "result-unread" && tested.has(`${module.id} ${line}`)) continue;
    if (named.has(kind) || !(isError || chosen.has(module))) continue;
    named.add(kind);

    if (finding.isPlainSlip && isOwn) {
      sources.faults.add(new BuildError("compile", place, cause, fix));
    } else if (importer && !sources.isStrict(module.id)) {
      const reason = `${cause} ${importer.file} is strict, and its imports lead here.`;
      const advice = isOwn ? fix : `Do without ${module.owner.name}, or mend it: ${fix}`;
      sources.faults.add(new BuildError(code, place, reason, advice));
    } else {
      sources.flag(new BuildError(code, place, cause, fix), isError);
    }
  }
}

/** What lies behind a core package's public entry calls the node directly, and takes addresses. */
function importsOfInternals(
  modules: readonly Module[],
  sources: Sources,
): (Finding & { place: Place })[] {
  return modules.flatMap((module) =>
    module.specifiers().flatMap((specifier) => {
      const target = sources.follow(module, specifier);
      if (!target || !isTrusted(target.owner.name) || target.id === `${target.owner.name}/index`)
        return [];
      return {
        id: module.id,
        offset: specifier.range.start,
        place: module.at(specifier),
        code: "raw-memory",
        cause: `"${specifier.value}" is for Subsembly's own packages. It uses raw memory, and may change in any release.`,
        fix: "Import what the package exports under its bare name.",
      } as const;
    }),
  );
}
