// Follows a page of docs/ as a reader would.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { WORKSPACE } from "./environment.js";
import type { Shell } from "./shell.js";

export interface Block {
  readonly language: string;
  readonly file: string | undefined;
  readonly text: string;
}

export class Guide {
  constructor(
    private readonly page: string,
    /** Quicker commands to run in place of the page's. */
    private readonly shortcuts: Readonly<Record<string, string>> = {},
  ) {}

  /** The code blocks between a heading and the next. */
  blocks(heading: string): Block[] {
    const sections = readFileSync(join(WORKSPACE, "docs", this.page), "utf8").split(/^##+ /m);
    const section = sections.find((text) => text.startsWith(`${heading}\n`)) ?? "";
    const found = [...section.matchAll(/^```(\w+)(?: file=(\S+))?\n(.*?)^```$/gms)];
    if (found.length === 0) throw new Error(`${this.page} has no code under "${heading}".`);
    return found.map(([, language = "", file, text = ""]) => ({ language, file, text }));
  }

  /** The first block of a language under a heading. */
  code(heading: string, language: string): string {
    const block = this.blocks(heading).find((other) => other.language === language);
    if (!block) throw new Error(`${this.page} has no ${language} under "${heading}".`);
    return block.text.trimEnd();
  }

  /**
   * Writes the section's files and runs its commands. A `text` block is what the commands before
   * it print. Returns the shell as they leave it.
   */
  async follow(heading: string, start: Shell): Promise<Shell> {
    let shell = start;
    let printed = "";
    for (const { language, file, text } of this.blocks(heading)) {
      if (file) {
        shell.write(file, language === "diff" ? patched(shell.read(file), text) : text);
      } else if (language === "sh") {
        printed = "";
        for (const line of text.trimEnd().split("\n")) {
          if (line.startsWith("cd ")) shell = shell.cd(line.slice(3));
          else printed += await shell.run(this.shortcuts[line] ?? line);
        }
      } else if (language !== "text" || !printed.includes(text)) {
        throw new Error(`Under "${heading}", expected:\n${text}\nbut got:\n${printed}`);
      }
    }
    return shell;
  }
}

function patched(source: string, diff: string): string {
  const without = (mark: string): string =>
    diff
      .split("\n")
      .filter((line) => !line.startsWith(mark))
      .map((line) => line.slice(1))
      .join("\n");
  if (!source.includes(without("+"))) throw new Error(`This does not apply:\n${diff}`);
  return source.replace(without("+"), () => without("-"));
}
