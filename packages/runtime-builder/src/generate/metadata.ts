import { metadataPieces } from "../metadata/pieces.js";
import type { Context } from "./context.js";

/** "meta", read as a little-endian number. */
const MAGIC = "0x6174656d";

export function generateMetadata(context: Context): void {
  const { output } = context;
  const file = output.file(
    "metadata",
    "Joins the fixed parts of the metadata with the values of constants and storage defaults.",
  );
  const name = file.declare("encodedMetadata");
  const pieces = metadataPieces(context.runtime);
  const statements = pieces.map((piece) => {
    if ("bytes" in piece) {
      const write = `writer.raw(${output.bytes(file, "metadataPart", piece.bytes)});`;
      return piece.only ? `if (version == ${piece.only}) ${write}` : write;
    }
    const value = `${file.method(piece.source, piece.method)}()${piece.kind === "default" ? ".makeDefault()" : ""}`;
    return `writer.bytes(${file.internal("encodeForMetadata")}<${file.type(piece.shape.ref)}>(${context.codec(file, piece.shape)}, ${value}));`;
  });
  const [option, bytes] = [file.support("Option"), file.support("Bytes")];
  file.add(`export function ${name}(version: u32): ${option}<${bytes}> {
    if (version != 14 && version != 15) return ${option}.none<${bytes}>();
    const writer = new ${file.support("Writer")}();
    writer.int<u32>(${MAGIC});
    writer.int<u8>(<u8>version);
    ${statements.join("\n")}
    return ${option}.some(writer.finish());
  }`);
}
