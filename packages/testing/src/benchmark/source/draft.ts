// Edits to source files, which reach the disk together or not at all.
import * as fs from "node:fs";
import { dirname } from "node:path";

interface Original {
  /** With LF line ends and no byte order mark. */
  readonly text: string;
  readonly mark: string;
  readonly lineEnd: string;
}

export class Draft {
  private readonly originals = new Map<string, Original>();
  private readonly edited = new Map<string, string>();

  /** A file that does not exist is empty. */
  read(path: string): string {
    return this.edited.get(path) ?? this.originalOf(path).text;
  }

  write(path: string, text: string): void {
    this.edited.set(path, text);
  }

  /** Writes the files that have changed, and returns their paths. */
  save(): string[] {
    const files = [...this.edited]
      .filter(([path, text]) => text !== this.originalOf(path).text)
      .map(([path, text]) => {
        const { mark, lineEnd } = this.originalOf(path);
        const real = fs.existsSync(path) ? fs.realpathSync(path) : path;
        const content = mark + text.replaceAll("\n", lineEnd);
        return { path, real, content, partial: `${real}.${process.pid}.tmp` };
      });
    try {
      for (const { real, content, partial } of files) {
        const mode = fs.statSync(real, { throwIfNoEntry: false })?.mode;
        fs.mkdirSync(dirname(real), { recursive: true });
        fs.writeFileSync(partial, content, { mode, flush: true });
      }
      for (const { real, partial } of files) fs.renameSync(partial, real);
    } finally {
      for (const { partial } of files) if (fs.existsSync(partial)) fs.rmSync(partial);
    }
    return files.map(({ path }) => path);
  }

  private originalOf(path: string): Original {
    const known = this.originals.get(path);
    if (known) return known;
    const raw = fs.existsSync(path) ? fs.readFileSync(path, "utf8") : "";
    const mark = raw.startsWith("\uFEFF") ? "\uFEFF" : "";
    const text = raw.slice(mark.length).replaceAll("\r\n", "\n");
    const original = { text, mark, lineEnd: raw.includes("\r\n") ? "\r\n" : "\n" };
    this.originals.set(path, original);
    return original;
  }
}
