import { UniqueNames } from "../names.js";
import type { TypeResolver } from "../types/reference.js";
import { CodeFile, GENERATED_ROOT } from "./code-file.js";

const BYTES_IN_LINE = 20;

/** The one file that is laid out as it is made. It is too large to format quickly. */
export const DATA_FILE = "data";

/** The set of generated files. */
export class Output {
  private readonly files = new Map<string, { file: CodeFile; purpose: string }>();
  private readonly data: CodeFile;
  private readonly dataNames = new UniqueNames();

  constructor(private readonly resolver: TypeResolver) {
    this.data = this.file(
      DATA_FILE,
      "Bytes that are fixed at build time: storage prefixes, metadata and presets.",
    );
  }

  /** The file at `path`, which is made on first use. */
  file(path: string, purpose: string): CodeFile {
    const entry = this.files.get(path) ?? {
      file: new CodeFile(this.resolver, `${GENERATED_ROOT}/${path}`),
      purpose,
    };
    this.files.set(path, entry);
    return entry.file;
  }

  /** An expression for `user` that gives these bytes, from the Wasm's static memory. */
  bytes(user: CodeFile, wantedName: string, bytes: Uint8Array): string {
    const type = this.data.support("Bytes");
    const name = this.dataNames.take(wantedName);
    const lines = [];
    for (let at = 0; at < bytes.length; at += BYTES_IN_LINE)
      lines.push(`    ${bytes.subarray(at, at + BYTES_IN_LINE).join(", ")},\n`);
    const pointer = `  // prettier-ignore\n  const pointer = memory.data<u8>([\n${lines.join("")}  ]);`;
    this.data.add(
      `export function ${name}(): ${type} {\n${pointer}\n  return changetype<${type}>(memory.data<usize>([pointer, ${bytes.length}]));\n}`,
    );
    return `${user.use(this.data.id, name)}()`;
  }

  /** The ids of the files that have forms which asc lacks. */
  lowered(): Set<string> {
    return new Set([...this.files.values()].flatMap(({ file }) => (file.isLowered ? file.id : [])));
  }

  /** Each file's text by module id. */
  render(): Map<string, string> {
    return new Map(
      [...this.files.values()].map(({ file, purpose }) => [file.id, file.render(purpose)]),
    );
  }
}
