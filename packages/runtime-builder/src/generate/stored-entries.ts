// Generates the export through which a tool has a stored entry read by the runtime's own decoder.
import { partsOfShape, type Shape } from "../types/shape.js";
import { exportsFile } from "./apis.js";
import type { Context } from "./context.js";
import { executive } from "./hooks.js";

const READ_ENTRY = "Subsembly_read_entry";

export function generateEntryReader(context: Context): void {
  const { runtime, output } = context;
  const file = exportsFile(output);
  const items = runtime.byIndex.flatMap(({ name, fragment, source }) =>
    fragment.storage.flatMap((site) => {
      if (!site.entry) return [];
      const shapeOf = (type: typeof site.value): Shape =>
        runtime.types.shapeOf(source.typeOf(site, type));
      const keys = site.keys.map(({ type, hasher }) => ({ shape: shapeOf(type), hasher }));
      const value = shapeOf(site.value);
      // The decoders of the other items would only make the Wasm larger.
      if (![value, ...keys.map(({ shape }) => shape)].some(hasHiddenLimit)) return [];
      const readKeys = keys.map(
        ({ shape, hasher }) =>
          `entry.readKey(${file.support("Hasher")}.${hasher}, ${context.codec(file, shape)});`,
      );
      return `if (entry.isUnder(${context.prefix(file, site.pallet ?? name, site.name)})) {
        ${readKeys.join("\n")} entry.readValue(${context.codec(file, value)});
      }`;
    }),
  );
  file.add(`export function ${file.declare(READ_ENTRY)}(pointer: usize, length: u32): u64 {
    const entry = new ${executive(file, "StoredEntry")}(${executive(file, "openInput")}(pointer, length));
    ${items.join("\n")}
    return entry.verdict();
  }`);
}

/** Whether the decoder may refuse bytes that the metadata allows. */
function hasHiddenLimit(root: Shape): boolean {
  const found = new Set([root]);
  for (const shape of found) {
    const { form } = shape;
    if (form.kind === "adapted" || ("bound" in form && form.bound)) return true;
    // These may hold the arguments of any pallet.
    if (form.kind === "aggregate" && ["call", "task", "origin"].includes(form.role)) return true;
    if ("layout" in form && form.layout.fields.some(({ atMost }) => atMost !== undefined))
      return true;
    partsOfShape(shape).forEach((part) => found.add(part));
  }
  return false;
}
