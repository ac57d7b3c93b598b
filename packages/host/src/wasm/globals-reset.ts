// Adds a function that gives each mutable global its first value, since the WebAssembly API reaches
// only those that are exported. It goes last, so no index moves, and the module cannot call it.
import { concat, toUtf8 } from "../bytes.js";
import type { Layout } from "./layout.js";
import {
  encodeLeb,
  KIND,
  moduleOf,
  SECTION,
  sectionsOf,
  WasmReader,
  withLength,
} from "./sections.js";

const OPCODE = { end: 0x0b, globalSet: 0x24, f32Const: 0x43, f64Const: 0x44 };
const NO_PARAMETERS_NO_RESULT = Uint8Array.of(0x60, 0, 0);
const NO_LOCALS = Uint8Array.of(0);

/**
 * The module with the function, and the name of its export. One that lacks a section for it has no
 * code that can be called, and is left as it is.
 */
export function withGlobalsReset({ unbounded, imports }: Layout): {
  wasm: Uint8Array<ArrayBuffer>;
  name: string;
} {
  const sections = sectionsOf(unbounded);
  const read = (id: number): WasmReader =>
    new WasmReader(sections.find((section) => section.id === id)?.body ?? Uint8Array.of(0));
  const name = unusedName(read(SECTION.export));
  const index = imports.length + read(SECTION.function).leb();
  const additions = new Map<number, Uint8Array>([
    [SECTION.type, NO_PARAMETERS_NO_RESULT],
    [SECTION.function, encodeLeb(read(SECTION.type).leb())],
    [
      SECTION.export,
      concat([withLength(toUtf8(name)), Uint8Array.of(KIND.function), encodeLeb(index)]),
    ],
    [SECTION.code, withLength(resetCode(read(SECTION.global)))],
  ]);
  if (sections.filter(({ id }) => additions.has(id)).length < additions.size) {
    return { wasm: unbounded, name };
  }
  const extended = sections.map(({ id, body }) => {
    const item = additions.get(id);
    if (!item) return { id, body };
    const list = new WasmReader(body);
    return { id, body: concat([encodeLeb(list.leb() + 1), list.take(list.remaining), item]) };
  });
  return { wasm: moduleOf(extended), name };
}

function unusedName(exports: WasmReader): string {
  const taken = new Set(exports.list(() => [exports.name(), exports.u8(), exports.leb()][0]));
  let name = "reset globals";
  while (taken.has(name)) name += "'";
  return name;
}

/** No global is imported, so they count from 0 and each starts as a constant. */
function resetCode(section: WasmReader): Uint8Array {
  const globals = section.list(() => {
    const [, isMutable] = section.take(2);
    return { isMutable, constant: readConstant(section) };
  });
  const steps = globals.flatMap(({ isMutable, constant }, index) =>
    isMutable ? [constant, Uint8Array.of(OPCODE.globalSet), encodeLeb(index)] : [],
  );
  return concat([NO_LOCALS, ...steps, Uint8Array.of(OPCODE.end)]);
}

/** The instruction as it is encoded, which keeps every bit of an `i64` or of a NaN. */
function readConstant(reader: WasmReader): Uint8Array {
  const opcode = reader.u8();
  const operand: number[] = [];
  if (opcode === OPCODE.f32Const) operand.push(...reader.take(4));
  else if (opcode === OPCODE.f64Const) operand.push(...reader.take(8));
  else while ((operand.at(-1) ?? 0x80) >= 0x80) operand.push(reader.u8());
  if (reader.u8() !== OPCODE.end) throw new Error("a global does not start as a constant");
  return Uint8Array.of(opcode, ...operand);
}
