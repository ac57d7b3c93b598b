import { isTerminal } from "../io/terminal.js";
import { LOOPBACK } from "./flags.js";
import type { NodeSetup } from "./layout.js";
import type { Status } from "./status.js";

const HEADINGS = ["Node", "Role", "RPC", "Peers", "Best", "Finalized"];
const WIDTHS = [7, 9, 20, 5, 7];

/** The nodes' state. A terminal has it redrawn in place, and a pipe gets each row that changed. */
export class StatusTable {
  private shown: string[] = [];

  constructor(private readonly nodes: readonly NodeSetup[]) {}

  show(statuses: readonly (Status | undefined)[]): void {
    const rows = [HEADINGS, ...this.nodes.map((node, at) => cellsOf(node, statuses[at]))].map(
      (cells) => cells.map((cell, at) => cell.padEnd(WIDTHS[at] ?? 0)).join("  "),
    );
    const changed = rows.filter((row, at) => row !== this.shown[at]);
    if (changed.length === 0) return;
    process.stdout.write(
      isTerminal(process.stdout) ? this.redrawn(rows) : `${changed.join("\n")}\n`,
    );
    this.shown = rows;
  }

  /** A row is cut to the terminal's width, since one that wrapped would upset the count of lines. */
  private redrawn(rows: readonly string[]): string {
    const erased = this.shown.length > 0 ? `\x1b[${this.shown.length}F\x1b[J` : "";
    const width = process.stdout.columns || undefined;
    return erased + rows.map((row) => `${row.slice(0, width)}\n`).join("");
  }
}

function cellsOf({ name, isValidator, rpcPort }: NodeSetup, status?: Status): string[] {
  return [
    name,
    isValidator ? "validator" : "full",
    `ws://${LOOPBACK}:${rpcPort}`,
    ...(status ? [`${status.peers}`, `#${status.best}`, `#${status.finalized}`] : ["-", "-", "-"]),
  ];
}
