import { BuildError, type Place } from "../errors.js";
import { Faults } from "../faults.js";
import { Docs } from "./docs.js";
import { isTrusted, type Package } from "./packages.js";
import { parseFile, type ParsedFile } from "./parse.js";
import { as, descendants } from "./syntax.js";

/** One source file. Each instance of a pallet has modules of its own, over the same files. */
export class Module {
  private parsed: ParsedFile | undefined;

  constructor(
    /** The name by which the compiler knows it: its package, then its path without `.ts`. */
    readonly id: string,
    readonly owner: Package,
    /** Its path as it is shown to the author. */
    readonly file: string,
    readonly text: string,
    readonly faults = new Faults(),
    /** It is asked late, since a local pallet is known to be one only once it is mounted. */
    readonly isStrict: () => boolean = () => false,
  ) {}

  get statements(): readonly as.Statement[] {
    return this.tree().statements;
  }

  /** Whether it parses. */
  get isSound(): boolean {
    try {
      return Boolean(this.tree());
    } catch (error) {
      if (error instanceof BuildError) return false;
      throw error;
    }
  }

  get plainComments(): ParsedFile["plainComments"] {
    return this.tree().plainComments;
  }

  at(where: as.Node | number): Place {
    return {
      file: this.file,
      text: this.text,
      offset: typeof where === "number" ? where : where.range.start,
    };
  }

  docsOf(node: as.DeclarationStatement | as.ParameterNode): Docs {
    return this.docsAt(node, node.name);
  }

  /** The comment above any node. A mistake in it is shown at `name`. */
  docsAt(node: as.Node, name: as.Node): Docs {
    const docs = new Docs(this.docCommentOf(node), this.at(name), this.isStrict());
    docs.misspellings.forEach((error) => this.faults.add(error));
    return docs;
  }

  docCommentOf(node: as.Node): string {
    return this.tree().docComments.get(node.range.start) ?? "";
  }

  /** The outermost type that is written from this offset on. */
  typeAt(offset: number): as.TypeNode | undefined {
    const around = this.statements.filter(
      ({ range }) => range.start <= offset && offset < range.end,
    );
    return descendants(around)
      .filter((node) => node instanceof as.TypeNode)
      .find(({ range }) => range.start === offset);
  }

  /** The paths that it imports or exports from. */
  specifiers(): as.StringLiteralExpression[] {
    return this.statements.flatMap((statement) =>
      (statement instanceof as.ImportStatement || statement instanceof as.ExportStatement) &&
      statement.path
        ? [statement.path]
        : [],
    );
  }

  private tree(): ParsedFile {
    const damaged = this.parsed ? -1 : this.text.indexOf("\uFFFD");
    if (damaged >= 0) {
      throw new BuildError(
        "syntax",
        this.at(damaged),
        "This character is not valid UTF-8.",
        "Save the file as UTF-8.",
      );
    }
    return (this.parsed ??= treeOf(this));
  }
}

/** The last tree of each module, for the next build in this process. No build changes a tree. */
const trees = new Map<string, { text: string; tree: ParsedFile }>();

function treeOf({ id, owner, file, text }: Module): ParsedFile {
  const known = trees.get(id);
  if (known?.text === text) return known.tree;
  const tree = parseFile(file, text, isTrusted(owner.name));
  trees.set(id, { text, tree });
  return tree;
}
