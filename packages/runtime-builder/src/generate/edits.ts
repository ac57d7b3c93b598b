// The builder completes a pallet by editing its text on the way to the compiler. No edit adds or
// removes a line, so a trap names the author's own line, and `origin` maps an error back exactly.
import type { Module } from "../source/module.js";
import type { TypeResolver } from "../types/reference.js";
import { CodeFile } from "./code-file.js";

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export class EditedModule {
  /** Collects the imports that the edits need. They go after the author's last line. */
  readonly imports: CodeFile;
  private readonly edits: Edit[] = [];

  constructor(
    resolver: TypeResolver,
    readonly module: Module,
  ) {
    this.imports = new CodeFile(resolver, module.id, "__");
  }

  replace(start: number, end: number, text: string): void {
    const lineBreaks = this.module.text.slice(start, end).replace(/[^\n]/g, "");
    this.edits.push({ start, end, text: text + lineBreaks });
  }

  insert(at: number, text: string): void {
    this.replace(at, at, text);
  }

  render(): string {
    let text = "";
    let done = 0;
    for (const edit of this.inOrder()) {
      text += this.module.text.slice(done, edit.start) + edit.text;
      done = edit.end;
    }
    return [text + this.module.text.slice(done), ...this.imports.renderImports()].join("\n");
  }

  /** The offset in the author's text that an offset in the rendered text comes from. */
  origin(offset: number): number {
    let shift = 0;
    for (const { start, end, text } of this.inOrder()) {
      if (offset < start + shift) break;
      if (offset < start + shift + text.length) return start;
      shift += text.length - (end - start);
    }
    return Math.min(offset - shift, this.module.text.length);
  }

  /** An edit inside a range that another replaces is dropped. */
  private inOrder(): Edit[] {
    let done = 0;
    return this.edits
      .toSorted((left, right) => left.start - right.start || left.end - right.end)
      .filter(({ start, end }) => {
        if (start < done) return false;
        done = end;
        return true;
      });
  }
}

export class Edits {
  readonly modules = new Map<string, EditedModule>();

  constructor(private readonly resolver: TypeResolver) {}

  of(module: Module): EditedModule {
    const edited = this.modules.get(module.id) ?? new EditedModule(this.resolver, module);
    this.modules.set(module.id, edited);
    return edited;
  }
}
