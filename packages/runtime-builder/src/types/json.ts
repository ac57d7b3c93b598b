// Which types have a form in genesis JSON.
import { BuildError, type Place } from "../errors.js";
import type { Faults } from "../faults.js";
import { describe } from "./reference.js";
import { partsOfShape, type Shape } from "./shape.js";

/** For `@json string`: the one field that holds the u128, or nothing if the type is a u128 itself. */
export function quotedField(shape: Shape): string | undefined {
  const { form } = shape;
  const [only, more] =
    form.kind === "struct" && (form.layout.literal || form.layout.constructorArgs.length === 1)
      ? form.layout.fields
      : [];
  const inner = form.kind === "wrapper" ? form.inner.form : only?.shape.form;
  if (!more && inner?.kind === "primitive" && inner.primitive === "u128") return only?.property;
  throw new BuildError(
    "bad-tag",
    shape.ref.place,
    `${describe(shape.ref)} has "@json string", which is for a single u128.`,
    "Remove the tag.",
  );
}

function requireAddress({ form, ref }: Shape): void {
  if (form.kind === "wrapper" && form.inner.form.kind === "bytes" && form.inner.form.length === 32)
    return;
  throw new BuildError(
    "bad-tag",
    ref.place,
    `${describe(ref)} has "@json ss58", which is for Bytes with "@length 32".`,
    "Remove the tag.",
  );
}

/** Refuses a type that holds something with no form in JSON, at the author's field that leads to it. */
export function requireJsonForm(
  faults: Faults,
  shape: Shape,
  place: Place = shape.ref.place,
  seen = new Set<Shape>(),
): void {
  if (seen.has(shape)) return;
  seen.add(shape);
  const { form, ref } = shape;
  if (["aggregate", "result", "era", "extensions"].includes(form.kind)) {
    const cause = `${describe(ref)} has no form in JSON, so it cannot be in a genesis config.`;
    faults.add(
      new BuildError(
        "not-encodable",
        place,
        cause,
        "Take plain data, and make this value in build().",
      ),
    );
    return;
  }
  if (shape.json)
    faults.attempt(() => (shape.json === "ss58" ? requireAddress : quotedField)(shape));
  const fields =
    form.kind === "struct"
      ? form.layout.fields
      : form.kind === "union"
        ? form.variants.flatMap((variant) => variant.fields)
        : [];
  for (const part of partsOfShape(shape)) {
    const own = fields.find((field) => field.shape === part)?.place;
    requireJsonForm(
      faults,
      part,
      own && !own.file.startsWith("@subsembly/core-") ? own : place,
      seen,
    );
  }
}
