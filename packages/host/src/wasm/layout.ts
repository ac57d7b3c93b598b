// What the WebAssembly API does not tell: signatures, memory limits and the start section. The
// input has already been validated as Wasm 1.0.
import { concat } from "../bytes.js";
import { InvalidRuntimeError } from "../errors.js";
import {
  encodeLeb,
  KIND,
  moduleOf,
  SECTION,
  sectionsOf,
  WasmReader,
  type Section,
} from "./sections.js";

const VALUE_TYPES: Record<number, string> = { 0x7f: "i32", 0x7e: "i64", 0x7d: "f32", 0x7c: "f64" };

export interface Layout {
  /** The signature of each imported function, such as `(i64, i32) -> i64`. */
  readonly imports: readonly (readonly [name: string, signature: string])[];
  readonly exportedFunctions: ReadonlyMap<string, string>;
  readonly importsMemory: boolean;
  readonly initialPages: number;
  /** The module without its memory's declared maximum, which a node overrides. */
  readonly unbounded: Uint8Array<ArrayBuffer>;
}

/** The first custom section of that name. */
export function customSection(wasm: Uint8Array, name: string): Uint8Array | undefined {
  for (const { id, body } of sectionsOf(wasm)) {
    const reader = new WasmReader(body);
    if (id === SECTION.custom && reader.name() === name) return reader.take(reader.remaining);
  }
  return undefined;
}

export function readLayout(wasm: Uint8Array): Layout {
  const sections = sectionsOf(wasm);
  if (sections.some(({ id }) => id === SECTION.start)) {
    throw new InvalidRuntimeError("The runtime has a start section, which nodes do not run.");
  }
  const each = <T>(id: number, read: (reader: WasmReader) => T): T[] => {
    const reader = new WasmReader(sections.find((s) => s.id === id)?.body ?? new Uint8Array());
    return reader.list(() => read(reader));
  };
  const types = each(SECTION.type, readSignature);
  const imports: [string, string][] = [];
  let memory = undefined as Limits | undefined;
  each(SECTION.import, (reader) => {
    const [module, name, kind] = [reader.name(), reader.name(), reader.u8()];
    if (module === "env" && kind === KIND.function) imports.push([name, types[reader.leb()] ?? ""]);
    else if (module === "env" && kind === KIND.memory && name === "memory") {
      memory = readLimits(reader, SECTION.import);
    } else {
      throw new InvalidRuntimeError(
        `The runtime imports ${module}.${name}, but a host has only env.memory and env functions.`,
      );
    }
  });
  memory ??= each(SECTION.memory, (reader) => readLimits(reader, SECTION.memory))[0];
  const signatures = [
    ...imports.map(([, signature]) => signature),
    ...each(SECTION.function, (reader) => types[reader.leb()]),
  ];
  const exportedFunctions = new Map<string, string>();
  let exportsMemory = false as boolean;
  each(SECTION.export, (reader) => {
    const [name, kind, index] = [reader.name(), reader.u8(), reader.leb()];
    if (kind === KIND.function) exportedFunctions.set(name, signatures[index] ?? "");
    exportsMemory ||= kind === KIND.memory && name === "memory";
  });
  const importsMemory = memory?.section === SECTION.import;
  if (!memory || importsMemory === exportsMemory) {
    throw new InvalidRuntimeError("The runtime must import env.memory or export memory, not both.");
  }
  const unbounded = withoutMaximum(sections, memory);
  return { imports, exportedFunctions, importsMemory, initialPages: memory.initial, unbounded };
}

function readSignature(reader: WasmReader): string {
  const valueTypes = (): string => reader.list(() => VALUE_TYPES[reader.u8()]).join(", ");
  reader.u8();
  const [parameters, result] = [valueTypes(), valueTypes()];
  return result ? `(${parameters}) -> ${result}` : `(${parameters})`;
}

interface Limits {
  readonly initial: number;
  /** Where they are encoded. */
  readonly section: number;
  readonly start: number;
  readonly end: number;
}

function readLimits(reader: WasmReader, section: number): Limits {
  const start = reader.offset;
  const [hasMaximum, initial] = [reader.u8(), reader.leb()];
  if (hasMaximum) reader.leb();
  return { initial, section, start, end: reader.offset };
}

function withoutMaximum(
  sections: readonly Section[],
  { initial, section, start, end }: Limits,
): Uint8Array<ArrayBuffer> {
  const limits = Uint8Array.of(0, ...encodeLeb(initial));
  return moduleOf(
    sections.map(({ id, body }) => ({
      id,
      body: id === section ? concat([body.subarray(0, start), limits, body.subarray(end)]) : body,
    })),
  );
}
