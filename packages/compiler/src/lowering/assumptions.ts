// Some conversions make a copy where JavaScript would pass the same object. That means the same only
// if nothing changes the object or compares it, which is known once its package has been compiled.
import type { Refusal } from "../parse/nodes.js";
import { idOf, type as } from "../syntax.js";
import type { Lowering } from "./context.js";

/** What code does with values of a type. A field's name stands for an assignment to it. */
export type Act = "compare" | "insert" | "change" | `.${string}`;

interface Assumption {
  readonly node: as.Node;
  readonly never: readonly (readonly [as.Type, Act])[];
  readonly refusal: (place: string) => Refusal;
}

export class Assumptions {
  private readonly acts = new Map<string, as.Node>();
  private readonly all: Assumption[] = [];

  constructor(private readonly cx: Lowering) {}

  note(node: as.Node, type: as.Type, ...acts: Act[]): void {
    if (this.cx.isSilent) return;
    for (const member of this.cx.types.membersOf(this.cx.types.present(type)))
      for (const act of acts) this.acts.set(keyOf(node, member, act), node);
  }

  /** Whether the package of `node` does this anywhere. */
  has(node: as.Node, type: as.Type, act: Act): boolean {
    return this.acts.has(keyOf(node, type, act));
  }

  assume(assumption: Assumption): void {
    if (!this.cx.isSilent) this.all.push(assumption);
  }

  check(): void {
    for (const { node, never, refusal } of this.all.splice(0)) {
      const [found] = never.flatMap(([type, act]) => this.acts.get(keyOf(node, type, act)) ?? []);
      if (!found) continue;
      const { source, start } = found.range;
      const file = source === node.range.source ? "" : ` of ${source.simplePath}.ts`;
      this.cx.report(node, refusal(`line ${source.lineAt(start)}${file}`));
    }
  }
}

/** Each package answers for itself, so that none is refused for what another does. */
function keyOf({ range }: as.Node, type: as.Type, act: Act): string {
  const id = idOf(range.source);
  return `${id.split("/", id.startsWith("@") ? 2 : 1).join("/")} ${type.toString()} ${act}`;
}
