// Leads from a trap's Wasm stack to the author's own file and line.
import { decode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { TrapError, type Failure } from "./errors.js";

export interface SourceFile {
  /** As it is shown to the author. */
  readonly file: string;
  readonly path: string;
  /** 0 for the project's own files, 1 for other pallets, 2 for Subsembly's core. */
  readonly distance: number;
}

interface Frame extends SourceFile {
  readonly line: number;
  readonly column: number;
}

const STACK_DEPTH = 200;
const PLACED = /^([^]*) \(([^()]+)\.ts:(\d+)(?::(\d+))?\)$/;
const KERNEL = "@subsembly/core-kernel/";

/** Runs `action` so that an error keeps enough of its stack, and keeps it as V8 writes it. */
export function withWholeStack<T>(action: () => T): T {
  const { stackTraceLimit, prepareStackTrace } = Error;
  Object.assign(Error, { stackTraceLimit: STACK_DEPTH, prepareStackTrace: undefined });
  try {
    return action();
  } finally {
    Object.assign(Error, { stackTraceLimit, prepareStackTrace });
  }
}

export class Traps {
  private map: { files: string[]; segments: SourceMapSegment[] } | undefined;

  constructor(
    /** By module id. */
    private readonly files: ReadonlyMap<string, SourceFile>,
    private readonly sourceMap: string,
    /** How far the code that runs lies past where the source map has it. */
    private readonly shift = 0,
  ) {}

  /** `stack` is that of the error which left the Wasm. */
  explain(subject: string, reason: string, stack: string): TrapError {
    const frames = [...stack.matchAll(/wasm-function\[\d+\]:(0x[\da-f]+)/g)].flatMap(
      ([, offset]) => this.frameAt(Number(offset) - this.shift) ?? [],
    );
    // The source map has no place for an `assert` or a `throw`, but its message ends with one.
    const [, cause = reason, id = "", line, column = 1] = PLACED.exec(reason) ?? [];
    const raised = this.frameIn(id, Number(line), Number(column));
    const shown = [raised ?? [], frames].flat().filter(({ file }) => !file.startsWith(KERNEL));
    const [nearest] = shown.toSorted((left, right) => left.distance - right.distance);
    const place = nearest ? ` (${nearest.file}:${nearest.line})` : "";
    const error = new TrapError(`${subject}: ${cause}${place}`);
    const own = error.stack?.split("\n").filter((line) => /^\s+at /.test(line)) ?? [];
    const lines = shown
      .slice(nearest && shown.indexOf(nearest))
      .map(({ path, line, column }) => `    at ${path}:${line}:${column}`);
    error.stack = [`TrapError: ${error.message}`, ...lines, ...own].join("\n");
    return error;
  }

  placeOf(moduleId: string, line: number): Failure["place"] {
    const frame = this.frameIn(moduleId, line, 1);
    return frame ? { file: frame.file, path: frame.path, line } : null;
  }

  private frameAt(offset: number): Frame | undefined {
    // An optimised build has no map.
    if (this.sourceMap === "") return undefined;
    if (!this.map) {
      const { sources, mappings } = JSON.parse(this.sourceMap);
      this.map = { files: sources, segments: decode(mappings)[0] ?? [] };
    }
    const [, file, line = 0, column = 0] = this.map.segments.findLast(([at]) => at <= offset) ?? [];
    const id = this.map.files[file ?? -1]?.replace(/^~lib\/|\.ts$/g, "");
    return this.frameIn(id ?? "", line + 1, column + 1);
  }

  /** Nothing for generated code and the standard library. */
  private frameIn(id: string, line: number, column: number): Frame | undefined {
    const file = id.startsWith("project/build/") ? undefined : this.files.get(id);
    return file && { ...file, line, column };
  }
}
