// A fragment holds offsets, and the builder edits text by them. So where asc's own parser reads a
// file, ours must give the same tree, with the same places.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as as from "assemblyscript";
import { libraryFiles } from "assemblyscript/asc";
import { expect, test } from "vitest";
import { forms, parseSource } from "../src/internal.js";

const ours = ["core-support", "core-system"].flatMap((name) => {
  const folder = join(import.meta.dirname, "node_modules/@subsembly", name, "assembly");
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => [`${name}/${file}`, readFileSync(join(folder, file), "utf8")] as const);
});
const standard = ["map", "date", "util/sort"].map(
  (name) => [name, libraryFiles[name] ?? ""] as const,
);

/** The nodes whose places the builder uses. */
const PLACED = [as.DeclarationStatement, as.ParameterNode, as.CallExpression, as.NewExpression];

function outline(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(outline);
  if (value instanceof forms.ObjectType) return undefined;
  if (value instanceof as.DecoratorNode) return value.range.toString().replace("@", "");
  if (!(value instanceof as.Node)) return value;
  const { range, ...rest } = value as as.Node & Record<string, unknown>;
  for (const key of ["isOptional", "shape", "arrowKind", "overriddenModuleName"]) delete rest[key];
  const isType = value instanceof as.TypeNode;
  if (isType) rest.typeArguments ??= [];
  const isPlaced = PLACED.some((kind) => value instanceof kind);
  const isName = value instanceof as.IdentifierExpression && range.toString() === value.text;
  return {
    ...Object.fromEntries(Object.entries(rest).map(([key, part]) => [key, outline(part)])),
    place: isPlaced || (isName && value.text !== "") ? [range.start, range.end] : undefined,
    text: value instanceof as.NamedTypeNode ? range.toString() : rest.text,
  };
}

test.each([...ours, ...standard])(
  "%s gives the tree and the comments that asc gives",
  (_, text) => {
    const parser = new as.Parser();
    const comments: { text: string; offset: number }[] = [];
    parser.onComment = (_kind, comment, { start }) => {
      if (!comments.some(({ offset }) => offset === start))
        comments.push({ text: comment.trimEnd(), offset: start });
    };
    parser.parseFile(text, "module.ts", false);
    const parsed = parseSource(new as.Source(0, "module.ts", text));
    expect(parsed.fault).toBeUndefined();
    expect(outline(parsed.statements)).toEqual(outline(parser.sources[0]?.statements));
    expect(parsed.comments()).toEqual(comments);
  },
);
