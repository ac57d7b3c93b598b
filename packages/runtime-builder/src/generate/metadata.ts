import { metadataPieces } from "../metadata/pieces.js";
import { isGap, templateOf } from "../metadata/template.js";
import type { Context } from "./context.js";

export function generateMetadata(context: Context): void {
  const { output } = context;
  const file = output.file(
    "metadata",
    "The fixed parts of the metadata, and the values of constants and storage defaults.",
  );
  const [template, values] = ["metadataTemplate", "metadataValues"].map((it) => file.declare(it));
  const pieces = metadataPieces(context.runtime);
  const encoded = pieces.filter(isGap).map(({ source, method, kind, shape }) => {
    const value = `${file.method(source, method)}()${kind === "default" ? ".makeDefault()" : ""}`;
    return `${file.internal("encodeForMetadata")}<${file.type(shape.ref)}>(${context.codec(file, shape)}, ${value})`;
  });
  const bytes = file.support("Bytes");
  const fixed = output.bytes(file, "metadataParts", templateOf(pieces));
  file.add(`export function ${template}(): ${bytes} { return ${fixed}; }`);
  file.add(`export function ${values}(): ${bytes}[] { return [${encoded.join(", ")}]; }`);
}
