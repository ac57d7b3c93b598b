// Turns what the compiler says into errors and warnings, at places in the author's own text.
import type { Diagnostic, Finding, Position } from "@subsembly/compiler/internal";
import { BuildError, detailsOf, placeOfFile, type Place } from "../errors.js";
import type { Generated } from "../generate/generate.js";
import { CORE_SUPPORT, PROJECT } from "../source/packages.js";
import { findExport } from "../source/scope.js";
import type { Sources } from "../source/sources.js";
import { judgeFindings } from "./findings.js";

export interface Verdict {
  readonly diagnostics: readonly Diagnostic[];
  readonly findings: readonly Finding[];
}

/** The `distance` up to which a file has an author other than Subsembly. */
const AUTHORED = 1;
const GENERATED = 3;

/**
 * Records the compiler's errors and findings in `sources`. An error in a core package or in generated
 * code follows from an author's mistake, so it is recorded only if no mistake is known.
 * @param hasOthers Whether the caller knows of mistakes that `sources` does not show now.
 */
export function reportAll(
  { diagnostics, findings }: Verdict,
  sources: Sources,
  generated: Generated,
  hasOthers = false,
): void {
  const { faults } = sources;
  judgeFindings(
    findings,
    sources,
    (position) => locate(position, sources, generated).place,
    generated,
  );
  // A result that is misused, or a constant that does not fit, is often the cause of an error on its line.
  const slips = faults.all.filter(({ code }) => ["compile", "constant-overflow"].includes(code));
  const placed = diagnostics
    .map((diagnostic) => explain(diagnostic, sources, generated))
    .filter(({ error }) => !slips.some((it) => it.file === error.file && it.line === error.line));
  for (const { error, distance } of placed) if (distance <= AUTHORED) faults.add(error);
  const [nearest] = placed.toSorted((left, right) => left.distance - right.distance);
  if (!nearest || !faults.isEmpty || hasOthers) return;
  const isGenerated = nearest.distance === GENERATED;
  faults.add(isGenerated ? outsideGenerated(nearest.error) : nearest.error);
}

/** A failed build writes no generated file, so a place in one would be of no use. It is kept as the cause. */
function outsideGenerated(error: BuildError): BuildError {
  const cause = `The pallets do not compile as one runtime. ${detailsOf(error).cause}`;
  const fix =
    "Look for the types that the message names in the pallets' parts. If they fit, this is a fault of Subsembly, so please report it.";
  const own = new BuildError("compile", placeOfFile("subsembly.config.ts"), cause, fix);
  return Object.assign(own, { cause: error });
}

function explain(
  { code, cause, fix, missingName, positions }: Diagnostic,
  sources: Sources,
  generated: Generated,
): { error: BuildError; distance: number } {
  const [{ place, distance } = { place: placeOfFile("subsembly.config.ts"), distance: 5 }] =
    positions
      .map((position) => locate(position, sources, generated))
      .sort((left, right) => left.distance - right.distance);
  const isInCore =
    missingName !== undefined && findExport(sources, sources.get(CORE_SUPPORT), missingName);
  const advice = isInCore ? `Import it from "${CORE_SUPPORT}".` : fix;
  return { error: new BuildError(code ?? "compile", place, cause, advice, missingName), distance };
}

/** `distance` is lowest for the project's own files, and highest for the standard library. */
function locate(
  { id, offset: start }: Position,
  sources: Sources,
  generated: Generated,
): { place: Place; distance: number } {
  const text = generated.files.get(id);
  if (text !== undefined)
    return {
      place: { file: `${id.slice(PROJECT.length + 1)}.ts`, text, offset: start },
      distance: GENERATED,
    };
  const module = sources.exact(id);
  if (!module) return { place: placeOfFile(`${id}.ts`), distance: 4 };
  const { name } = module.owner;
  const place = module.at(generated.edited.get(id)?.origin(start) ?? start);
  return { place, distance: name === PROJECT ? 0 : name.startsWith("@subsembly/core-") ? 2 : 1 };
}
