// Takes a module apart into its sections, and puts it together again.
import { concat, fromUtf8 } from "../bytes.js";
import { Reader } from "../scale.js";

const HEADER = Uint8Array.of(0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

export const SECTION = {
  custom: 0,
  type: 1,
  import: 2,
  function: 3,
  memory: 5,
  global: 6,
  export: 7,
  start: 8,
  code: 10,
} as const;
/** Of an import or an export. */
export const KIND = { function: 0, memory: 2 } as const;

export interface Section {
  readonly id: number;
  readonly body: Uint8Array;
}

export class WasmReader extends Reader {
  leb(): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.u8();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
  }

  name(): string {
    return fromUtf8(this.take(this.leb()));
  }

  list<T>(read: () => T): T[] {
    return this.remaining === 0 ? [] : Array.from({ length: this.leb() }, read);
  }
}

export function encodeLeb(value: number): Uint8Array {
  return value < 0x80
    ? Uint8Array.of(value)
    : Uint8Array.of((value & 0x7f) | 0x80, ...encodeLeb(value >>> 7));
}

export function sectionsOf(wasm: Uint8Array): Section[] {
  const reader = new WasmReader(wasm.subarray(HEADER.length));
  const sections: Section[] = [];
  while (reader.remaining > 0) sections.push({ id: reader.u8(), body: reader.take(reader.leb()) });
  return sections;
}

export function withLength(bytes: Uint8Array): Uint8Array {
  return concat([encodeLeb(bytes.length), bytes]);
}

export function moduleOf(sections: readonly Section[]): Uint8Array<ArrayBuffer> {
  const parts = sections.flatMap(({ id, body }) => [
    Uint8Array.of(id),
    encodeLeb(body.length),
    body,
  ]);
  return concat([HEADER, ...parts]);
}
