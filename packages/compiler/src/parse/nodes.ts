// The forms that TypeScript has and asc's trees lack. Each extends the nearest of asc's own nodes,
// and holds its parts where a walk of the tree finds them.
import { as, NodeKind } from "../syntax.js";

/** Why a form cannot be used, and what to write in its place. */
export interface Refusal {
  readonly cause: string;
  readonly fix: string;
}

/** No author can write a name with this in it. */
export const HIDDEN = "~";

abstract class TypeForm extends as.NamedTypeNode {
  constructor(parts: as.TypeNode[], range: as.Range) {
    super(as.Node.createSimpleTypeName(HIDDEN, range), parts, false, range);
  }

  get parts(): readonly as.TypeNode[] {
    return this.typeArguments ?? [];
  }
}

/** `A | B`. `undefined` and `null` are named types in it. A plain `T | null` is asc's nullable `T`. */
export class UnionType extends TypeForm {}

/** `[A, B]` */
export class TupleType extends TypeForm {}

/** `"Open"`, `true` or `16` */
export class LiteralType extends TypeForm {
  constructor(
    readonly value: string | boolean | bigint,
    range: as.Range,
  ) {
    super([], range);
  }
}

/** `{ a: A }`, with the fields of its `parts` first: what an interface extends, or `A & B`. */
export class ObjectType extends TypeForm {
  constructor(
    bases: as.TypeNode[],
    readonly fields: readonly Field[],
    range: as.Range,
  ) {
    super(bases, range);
  }
}

/** `value is T`, `asserts value` or `asserts value is T`, as a return type. */
export class PredicateType extends TypeForm {
  constructor(
    readonly subject: string,
    readonly isAssertion: boolean,
    type: as.TypeNode | undefined,
    range: as.Range,
  ) {
    super(type ? [type] : [], range);
  }
}

/** Stands where a field or a parameter has a value and no type. Its text is empty. */
export class InferredType extends TypeForm {
  constructor(
    /** A function, so that a walk of the tree does not meet these nodes a second time. */
    readonly source: () => {
      value: as.Expression;
      earlier?: readonly as.ParameterNode[];
      isFixed?: boolean;
    },
    range: as.Range,
  ) {
    super([], range);
  }
}

export class RefusedType extends TypeForm {
  constructor(
    readonly refusal: Refusal,
    range: as.Range,
  ) {
    super([], range);
  }
}

/** `typeof NAME`, `keyof T`, `T["field"]` or `T[number]`. The compiler knows it, and it has no encoding. */
export class ComputedType extends RefusedType {
  constructor(
    readonly operator: "typeof" | "keyof" | "index",
    parts: as.TypeNode[],
    refusal: Refusal,
    range: as.Range,
  ) {
    super(refusal, range);
    this.typeArguments = parts;
  }
}

/** A field of any class, interface or object type. The type of `x?: T` is `T | undefined`. */
export class Field extends as.FieldDeclaration {
  isOptional = false;
}

/** An interface with no methods. It is the type `shape`, unless a class implements it. */
export class DataInterface extends as.InterfaceDeclaration {
  declare shape: ObjectType;
}

export abstract class ExpressionForm extends as.Expression {
  constructor(range: as.Range) {
    super(NodeKind.Omitted + 1000, range);
  }
}

export class Undefined extends ExpressionForm {
  override get compilesToConst(): boolean {
    return true;
  }
}

export class BigIntLiteral extends ExpressionForm {
  constructor(
    readonly value: bigint,
    range: as.Range,
  ) {
    super(range);
  }
}

/** `...items`, in an array, an object or a call. */
export class Spread extends ExpressionForm {
  constructor(
    readonly expression: as.Expression,
    range: as.Range,
  ) {
    super(range);
  }
}

/** An object literal. A `Spread` among its values has an empty name. */
export class ObjectLiteral extends as.ObjectLiteralExpression {}

/** An array literal that is taken apart at once, so that its items need no common type. */
export class TupleLiteral extends as.ArrayLiteralExpression {}

/** `left ?? right`. A default in a pattern is one that lets null through. */
export class Coalesce extends ExpressionForm {
  constructor(
    readonly left: as.Expression,
    readonly right: as.Expression,
    readonly keepsNull: boolean,
    range: as.Range,
  ) {
    super(range);
  }
}

/** `left ??= right`, `left ||= right` or `left &&= right` */
export class LogicalAssignment extends ExpressionForm {
  constructor(
    readonly operator: "??" | "||" | "&&",
    readonly left: as.Expression,
    readonly right: as.Expression,
    range: as.Range,
  ) {
    super(range);
  }
}

/** All of `a?.b.c()`. It is undefined as soon as a `ChainLink` inside it has no value. */
export class Chain extends ExpressionForm {
  constructor(
    readonly expression: as.Expression,
    range: as.Range,
  ) {
    super(range);
  }
}

/** What stands before a `?.`. */
export class ChainLink extends ExpressionForm {
  constructor(readonly expression: as.Expression) {
    super(expression.range);
  }
}

/** What `...rest` takes in a pattern: the items from an index on, or the fields that are not named. */
export class Rest extends ExpressionForm {
  constructor(
    readonly expression: as.Expression,
    readonly taken: number | readonly string[],
    range: as.Range,
  ) {
    super(range);
  }
}

/** `value satisfies T` */
export class Satisfies extends ExpressionForm {
  constructor(
    readonly expression: as.Expression,
    readonly type: as.TypeNode,
    range: as.Range,
  ) {
    super(range);
  }
}

/** Statements and then a value, which is what an assignment to a pattern comes to. */
export class Steps extends ExpressionForm {
  constructor(
    readonly statements: readonly as.Statement[],
    readonly expression: as.Expression,
    range: as.Range,
  ) {
    super(range);
  }
}

export class Refused extends ExpressionForm {
  constructor(
    readonly refusal: Refusal,
    range: as.Range,
  ) {
    super(range);
  }
}

/** `name: statement` */
export class Labelled extends as.Statement {
  constructor(
    readonly label: string,
    readonly statement: as.Statement,
    range: as.Range,
  ) {
    super(NodeKind.Empty, range);
  }
}

/** A function that is declared inside another. It can be called anywhere in its block. */
export class LocalFunction extends as.Statement {
  constructor(
    readonly declaration: as.FunctionDeclaration,
    range: as.Range,
  ) {
    super(NodeKind.Empty, range);
  }
}

/** What an array's pattern takes at an index, which may be of any list that can be gone through. */
export class PatternItem extends as.ElementAccessExpression {}
