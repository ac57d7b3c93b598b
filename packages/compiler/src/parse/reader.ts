// What every part of the translation from TypeScript's tree to asc's needs: places and names.
import { as } from "../syntax.js";
import { HIDDEN, Refused, type Refusal } from "./nodes.js";
import { ts, type TS } from "./typescript.js";

export class Reader {
  private temporaries = 0;

  constructor(
    readonly source: as.Source,
    private readonly file: TS.SourceFile,
    /** Whether `1e6` is an integer. To asc it is a float, which a library may rely on. */
    readonly hasNoFloats: boolean = false,
  ) {}

  start(node: TS.Node): number {
    return node.getStart(this.file);
  }

  span(start: number, end: number = start): as.Range {
    return Object.assign(new as.Range(start, end), { source: this.source });
  }

  range(node: TS.Node): as.Range {
    return this.span(this.start(node), node.end);
  }

  text(node: TS.Node): string {
    return this.source.text.slice(this.start(node), node.end);
  }

  /** Where `token` next stands from `offset` on, outside comments. */
  find(token: string, offset: number): number {
    const { text } = this.source;
    for (let at = afterTrivia(text, offset); at < text.length; at = afterTrivia(text, at + 1))
      if (text.startsWith(token, at)) return at;
    return offset;
  }

  name(node: TS.Identifier | TS.PrivateIdentifier | TS.StringLiteral): as.IdentifierExpression {
    return as.Node.createIdentifierExpression(
      node.text,
      this.range(node),
      ts.isStringLiteral(node),
    );
  }

  /** A name for a variable that the author did not write. */
  temporary(): string {
    return `${HIDDEN}${this.temporaries++}`;
  }

  refuse(node: TS.Node, refusal: Refusal): Refused {
    return new Refused(refusal, this.range(node));
  }

  refuseStatement(node: TS.Node, refusal: Refusal): as.Statement {
    return as.Node.createExpressionStatement(this.refuse(node, refusal));
  }
}

export interface Comment {
  readonly text: string;
  readonly offset: number;
}

const TRIVIUM = /\s+|(\/\/.*|\/\*[^]*?\*\/)/y;

/** Skips space and comments, and gives each comment to `found`. */
export function afterTrivia(text: string, offset: number, found?: (it: Comment) => void): number {
  let at = (TRIVIUM.lastIndex = offset);
  for (let match = TRIVIUM.exec(text); match; match = TRIVIUM.exec(text)) {
    if (match[1] !== undefined) found?.({ text: match[1], offset: at });
    at = TRIVIUM.lastIndex;
  }
  return at;
}

export function isPlainName(node: TS.Node): node is TS.Identifier | TS.StringLiteral {
  return ts.isIdentifier(node) || ts.isStringLiteral(node);
}
