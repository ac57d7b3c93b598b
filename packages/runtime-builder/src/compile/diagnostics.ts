// Turns the compiler's errors into one message, at a place in the author's own text.
import type { Diagnostic, Position } from "@subsembly/compiler/internal";
import { BuildError, placeOfFile, type Place } from "../errors.js";
import type { Generated } from "../generate/generate.js";
import { CORE_SUPPORT, PROJECT } from "../source/packages.js";
import { findExport } from "../source/scope.js";
import type { Sources } from "../source/sources.js";

export function explainDiagnostics(
  errors: readonly Diagnostic[],
  sources: Sources,
  generated: Generated,
): BuildError {
  const placed = errors.flatMap((error) =>
    error.positions.map((position) => ({ error, ...locate(position, sources, generated) })),
  );
  // Later errors mostly follow from the first, and the author can act only on their own files.
  const best = placed.toSorted((left, right) => left.distance - right.distance)[0];
  const { cause = "", fix = "", missingName } = best?.error ?? errors[0] ?? {};
  const isInCore =
    missingName !== undefined && findExport(sources, sources.get(CORE_SUPPORT), missingName);
  const place = best?.place ?? placeOfFile("subsembly.config.ts");
  return new BuildError(
    "compile",
    place,
    cause,
    isInCore ? `Import it from "${CORE_SUPPORT}".` : fix,
  );
}

/** `distance` is lowest for the project's own files, and highest for the standard library. */
export function locate(
  { id, offset: start }: Position,
  sources: Sources,
  generated: Generated,
): { place: Place; distance: number } {
  const text = generated.files.get(id);
  if (text !== undefined)
    return {
      place: { file: `${id.slice(PROJECT.length + 1)}.ts`, text, offset: start },
      distance: 3,
    };
  const module = sources.exact(id);
  if (!module) return { place: placeOfFile(`${id}.ts`), distance: 4 };
  const { name } = module.owner;
  const place = module.at(generated.edited.get(id)?.origin(start) ?? start);
  return { place, distance: name === PROJECT ? 0 : name.startsWith("@subsembly/core-") ? 2 : 1 };
}
