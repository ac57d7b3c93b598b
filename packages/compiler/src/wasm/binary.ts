// Reads and rewrites the code of a Wasm 1.0 module. Binaryen's JavaScript API cannot edit the
// inside of a function, and an edit that only adds instructions is simple on the bytes.

export const Op = {
  unreachable: 0x00,
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  br: 0x0c,
  brIf: 0x0d,
  brTable: 0x0e,
  return: 0x0f,
  call: 0x10,
  callIndirect: 0x11,
  drop: 0x1a,
  localGet: 0x20,
  globalGet: 0x23,
  globalSet: 0x24,
  i32Const: 0x41,
} as const;

export const NO_RESULT = 0x40;
export const I32 = 0x7f;

export interface Instruction {
  readonly op: number;
  /** A function, a type, a global, branch depths or an `i32`. Empty for what no edit looks into. */
  readonly args: readonly number[];
  /** How many blocks are open around it. */
  readonly depth: number;
  readonly start: number;
  readonly end: number;
}

export interface FunctionType {
  readonly params: readonly number[];
  readonly result: number | undefined;
}

export interface Body {
  /** In the index space of functions, which starts with the imports. */
  readonly index: number;
  readonly type: FunctionType;
  /** Its parameters among them. */
  readonly localCount: number;
  readonly start: number;
  readonly end: number;
  readonly instructions: readonly Instruction[];
}

/** How one function changes. */
export interface Edit {
  readonly before?: readonly number[];
  /** The bytes that take an instruction's place, or nothing to keep it. */
  readonly replace: (instruction: Instruction, position: number) => readonly number[] | undefined;
  readonly after?: readonly number[];
}

export interface Rewritten {
  readonly wasm: Uint8Array;
  readonly hasStart: boolean;
  /** Where the instruction at an offset of the old module now starts. */
  readonly moved: (offset: number) => number;
}

const Section = { type: 1, import: 2, function: 3, start: 8, element: 9, code: 10 } as const;
const HEADER_SIZE = 8;
const NO_ARGUMENTS: readonly number[] = [];

export class WasmFile {
  readonly types: FunctionType[] = [];
  readonly bodies: Body[] = [];
  /** The functions in the table. */
  inTable: number[] = [];
  /** Whether the module has code that runs as it is loaded. */
  hasStart = false;
  private code = { start: 0, end: 0 };
  private at = HEADER_SIZE;

  constructor(private readonly bytes: Uint8Array) {
    let imported = 0;
    let declared: number[] = [];
    while (this.at < bytes.length) {
      const start = this.at;
      const id = this.byte();
      const end = this.number() + this.at;
      if (id === Section.start) this.hasStart = true;
      if (id === Section.type) this.types = this.list(() => this.type());
      if (id === Section.import)
        imported = this.list(() => this.isFunctionImport()).filter(Boolean).length;
      if (id === Section.function) declared = this.list(() => this.number());
      if (id === Section.element) this.inTable = this.list(() => this.segment()).flat();
      if (id === Section.code) {
        this.code = { start, end };
        this.bodies = this.list((at) => this.body(imported + at, declared[at] ?? 0));
      }
      this.at = end;
    }
  }

  rewrite(editOf: (body: Body) => Edit | undefined): Rewritten {
    // A module has some 300,000 instructions and few of them change, so the rest go in whole runs.
    const content: Uint8Array[] = [Uint8Array.from(unsigned(this.bodies.length))];
    let size = content[0]?.length ?? 0;
    /** For each body, where its code now starts, and where each instruction starts in that. */
    const places = this.bodies.map((body) => {
      const { code, starts } = this.edited(body, editOf(body));
      const length = Uint8Array.from(unsigned(code.length));
      content.push(length, code);
      size += length.length + code.length;
      return { base: size - code.length, starts };
    });
    const head = Uint8Array.of(Section.code, ...unsigned(size));
    const { start, end } = this.code;
    return {
      wasm: Buffer.concat([
        this.bytes.subarray(0, start),
        head,
        ...content,
        this.bytes.subarray(end),
      ]),
      hasStart: this.hasStart,
      moved: (offset) => {
        // A source map may also point at a function's head, or just past its end.
        const index = firstWhere(this.bodies, (body) => body.end > offset);
        const [body, place] = [this.bodies[index], places[index]];
        if (!body || !place) return start + head.length + size;
        const position = firstWhere(body.instructions, (it) => it.start >= offset);
        return start + head.length + place.base + (place.starts[position] ?? 0);
      },
    };
  }

  bytesOf({ start, end }: Instruction): Uint8Array {
    return this.bytes.subarray(start, end);
  }

  private edited(body: Body, edit: Edit | undefined): { code: Uint8Array; starts: Uint32Array } {
    const starts = new Uint32Array(body.instructions.length);
    const patches: { from: number; to: number; bytes: readonly number[] }[] = [];
    let growth = 0;
    const patch = (from: number, to: number, bytes: readonly number[] | undefined): void => {
      if (!bytes) return;
      patches.push({ from, to, bytes });
      growth += bytes.length - (to - from);
    };
    const first = body.instructions[0]?.start ?? body.end;
    patch(first, first, edit?.before);
    body.instructions.forEach((instruction, position) => {
      starts[position] = instruction.start - body.start + growth;
      patch(instruction.start, instruction.end, edit?.replace(instruction, position));
    });
    patch(body.end, body.end, edit?.after ?? []);

    const code = Buffer.allocUnsafe(body.end - body.start + growth);
    let [read, written] = [body.start, 0];
    for (const { from, to, bytes } of patches) {
      while (read < from) code[written++] = this.bytes[read++] ?? 0;
      for (const byte of bytes) code[written++] = byte;
      read = to;
    }
    return { code, starts };
  }

  private type(): FunctionType {
    this.byte();
    return { params: this.list(() => this.byte()), result: this.list(() => this.byte())[0] };
  }

  /** Its table and its place in that come before its functions. */
  private segment(): number[] {
    this.number();
    for (let op = this.byte(); op !== Op.end; op = this.byte()) this.arguments(op);
    return this.list(() => this.number());
  }

  private isFunctionImport(): boolean {
    for (let name = 0; name < 2; name++) this.at = this.number() + this.at;
    const kind = this.byte();
    if (kind === 1) this.byte();
    // A function has a type; a table or a memory has limits; a global has a type and a flag.
    const count = kind === 0 ? 1 : kind === 3 ? 2 : 1 + (this.byte() & 1);
    for (let i = 0; i < count; i++) this.number();
    return kind === 0;
  }

  private body(index: number, typeIndex: number): Body {
    const end = this.number() + this.at;
    const start = this.at;
    const type = this.types[typeIndex] ?? { params: [], result: undefined };
    const groups = this.list(() => [this.number(), this.byte()][0] ?? 0);
    const instructions: Instruction[] = [];
    for (let depth = 0; this.at < end;) {
      const from = this.at;
      const op = this.byte();
      instructions.push({ op, args: this.arguments(op), depth, start: from, end: this.at });
      if (op === Op.block || op === Op.loop || op === Op.if) depth++;
      else if (op === Op.end) depth--;
    }
    return {
      index,
      type,
      start,
      end,
      instructions,
      localCount: groups.reduce((sum, it) => sum + it, type.params.length),
    };
  }

  private arguments(op: number): readonly number[] {
    if (op === Op.brTable) return [...this.list(() => this.number()), this.number()];
    if (
      op === Op.br ||
      op === Op.brIf ||
      op === Op.call ||
      op === Op.globalGet ||
      op === Op.globalSet
    )
      return [this.number()];
    if (op === Op.callIndirect) return [this.number(), this.number()];
    if (op === Op.i32Const) return [this.signed()];
    // A load or a store has two numbers. A block, a local, the memory's size and a constant have one.
    if (op >= 0x28 && op <= 0x3e) this.number();
    if ((op >= Op.block && op <= Op.if) || (op >= 0x20 && op <= 0x22) || (op >= 0x28 && op <= 0x42))
      this.number();
    else if (op === 0x43 || op === 0x44) this.at += op === 0x43 ? 4 : 8;
    else if (op > 0xbf) throw new Error(`The instruction 0x${op.toString(16)} is not in Wasm 1.0.`);
    return NO_ARGUMENTS;
  }

  private list<T>(item: (position: number) => T): T[] {
    return Array.from({ length: this.number() }, (_, position) => item(position));
  }

  private byte(): number {
    return this.bytes[this.at++] ?? 0;
  }

  private signed(): number {
    const start = this.at;
    const value = this.number();
    const range = 128 ** (this.at - start);
    return value < range / 2 ? value : value - range;
  }

  private number(): number {
    let value = 0;
    for (let scale = 1, byte = 0x80; byte >= 0x80; scale *= 128)
      value += ((byte = this.byte()) & 0x7f) * scale;
    return value;
  }
}

/** Both edits, the first around the second. They must not replace the same instruction. */
export function nested(outer: Edit | undefined, inner: Edit | undefined): Edit | undefined {
  if (!outer || !inner) return outer ?? inner;
  return {
    before: [...(outer.before ?? []), ...(inner.before ?? [])],
    replace: (...place) => outer.replace(...place) ?? inner.replace(...place),
    after: [...(inner.after ?? []), ...(outer.after ?? [])],
  };
}

/** The position of the first item that passes, or the length. All after that one must pass too. */
function firstWhere<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [0x80 | (value % 0x80), ...unsigned(Math.floor(value / 0x80))];
}

/** An instruction with unsigned arguments. */
export function encode(op: number, ...args: number[]): number[] {
  return [op, ...args.flatMap(unsigned)];
}

/** `i32.const`, for a value that is not negative. Its argument is signed. */
export function constantOf(value: number): number[] {
  const bytes = unsigned(value);
  const last = bytes.at(-1) ?? 0;
  return [Op.i32Const, ...(last < 0x40 ? bytes : [...bytes.slice(0, -1), 0x80 | last, 0])];
}
