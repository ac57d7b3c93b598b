// What one test says of a variable or a field: which of its atoms can give that outcome.
import { Undefined } from "../../parse/nodes.js";
import { as, operatorOf, unparenthesized } from "../../syntax.js";
import type { Lowering } from "../context.js";
import { variables, type Step } from "../names/model.js";
import type { Atom } from "./data.js";
import { accessOf, bare, referenceOf, type Reference } from "./narrowing.js";
import { fieldsOf } from "./structures.js";

/** What an expression can give. `any` is some value that is not undefined for want of an object. */
type Outcome = Atom | boolean | bigint | "any";

export class Tests {
  constructor(
    private readonly cx: Lowering,
    private readonly reference: Reference,
    private readonly withSubclasses: boolean,
  ) {}

  passing(atom: Atom, step: Exclude<Step, { kind: "assign" }>): Atom[] {
    if (step.kind === "truth") return this.given(atom, step.node, step.holds);
    if (step.kind === "presence")
      return this.keepIf(atom, step.node, (it) => it === "any" || isNullish(it) !== step.holds);
    if (step.kind === "call") {
      const claim = this.cx.factOf(step.node)?.claim;
      if (!claim?.isAssertion) return [atom];
      return claim.type
        ? this.typed(atom, claim.subject, claim.type, true)
        : this.given(atom, claim.subject, true);
    }
    const { condition, cases } = step.node;
    if (step.label) return this.compared(atom, condition, step.label, true, false);
    const labels = cases.flatMap(({ label }) => (label ? [this.outcomesOf(label)] : []));
    return this.keepIf(
      atom,
      condition,
      (it) => !labels.some((label) => this.isSurely(it, label, false)),
    );
  }

  /** The atom, or those of its subclasses, that a value of one of the `others` can be. */
  among(atom: Atom, others: readonly Atom[]): Atom[] {
    if (others.includes(atom)) return [atom];
    if (typeof atom === "string" || this.cx.types.formOf(atom)) return [];
    const related = others.filter((it) => typeof it !== "string");
    if (atom.isValue || atom === this.cx.types.string) return related.length > 0 ? [atom] : [];
    if (related.some((it) => atom.isAssignableTo(it))) return [atom];
    const below = related.filter((it) => it.isAssignableTo(atom));
    if (below.length > 0) return this.withSubclasses ? below : [atom];
    return atom.getClass()?.isInterface || atom.isFunction
      ? related.slice(0, 1).map(() => atom)
      : [];
  }

  /** The atom, if it lets `node` be true or false as `holds` says. */
  given(atom: Atom, written: as.Expression, holds: boolean): Atom[] {
    const node = unparenthesized(written);
    const operator = operatorOf(node) ?? "";
    if (node instanceof as.UnaryExpression && operator === "!")
      return this.given(atom, node.operand, !holds);
    if (node instanceof as.BinaryExpression && (operator === "&&" || operator === "||")) {
      const goesOn = operator === "&&";
      const both = this.given(atom, node.left, goesOn).flatMap((it) =>
        this.given(it, node.right, holds),
      );
      return holds === goesOn ? both : [...this.given(atom, node.left, holds), ...both];
    }
    if (node instanceof as.BinaryExpression && /^[=!]==?$/.test(operator)) {
      const [isEqual, isLoose] = [holds === operator.startsWith("="), operator.length === 2];
      return this.compared(atom, node.left, node.right, isEqual, isLoose).flatMap((it) =>
        this.compared(it, node.right, node.left, isEqual, isLoose),
      );
    }
    if (node instanceof as.BinaryExpression && operator === "in" && this.isIt(node.right)) {
      const name = node.left instanceof as.StringLiteralExpression ? node.left.value : undefined;
      const record = typeof atom === "string" ? undefined : this.cx.types.recordOf(atom);
      const field = record?.fields.find((it) => it.name === name);
      return !record || field?.isOptional || (field !== undefined) === holds ? [atom] : [];
    }
    const claim = this.cx.factOf(node)?.claim;
    if (claim?.type && !claim.isAssertion)
      return this.typed(atom, claim.subject, claim.type, holds);
    const alias = this.aliasOf(node);
    if (alias && !referenceOf(alias)) return this.given(atom, alias, holds);
    return this.keepIf(atom, node, (it) => (this.truthOf(it) ?? holds) === holds);
  }

  private typed(atom: Atom, subject: as.Expression, type: as.Type, holds: boolean): Atom[] {
    if (!this.isIt(subject)) return [atom];
    const atoms = this.cx.types.atomsOf(type);
    if (holds)
      return atom === this.cx.types.string && this.withSubclasses ? atoms : this.among(atom, atoms);
    const isCovered = (it: Atom): boolean =>
      it === atom ||
      (typeof it !== "string" &&
        typeof atom !== "string" &&
        atom.isReference &&
        atom.isAssignableTo(it));
    return atoms.some(isCovered) ? [] : [atom];
  }

  private compared(
    atom: Atom,
    side: as.Expression,
    other: as.Expression,
    isEqual: boolean,
    isLoose: boolean,
  ): Atom[] {
    const left = unparenthesized(side);
    if (
      left instanceof as.UnaryExpression &&
      operatorOf(left) === "typeof" &&
      other instanceof as.StringLiteralExpression
    ) {
      const asksUndefined = other.value === "undefined";
      return this.keepIf(atom, left.operand, (it) =>
        it === "undefined" ? asksUndefined === isEqual : it === "any" || !asksUndefined || !isEqual,
      );
    }
    const others = this.outcomesOf(other);
    const [only] = others;
    if (
      isEqual &&
      this.withSubclasses &&
      atom === this.cx.types.string &&
      this.isIt(side) &&
      this.isSingle(only)
    )
      return [only as Atom];
    return this.keepIf(atom, side, (it) =>
      isEqual
        ? others.some((one) => this.mayEqual(it, one, isLoose))
        : !this.isSurely(it, others, isLoose),
    );
  }

  /** The atom, unless `node` depends on it and then cannot pass the test. */
  private keepIf(atom: Atom, node: as.Expression, passes: (outcome: Outcome) => boolean): Atom[] {
    return (this.outcomesWith(atom, node)?.some(passes) ?? true) ? [atom] : [];
  }

  /** The value of a constant, if that can still tell of the reference. */
  private aliasOf(node: as.Expression): as.Expression | undefined {
    const variable = variables.get(node);
    const { root, isPath } = this.reference;
    const declaration =
      variable?.isConst && variable !== root && !root?.isChanged ? variable.node : undefined;
    if (
      !(declaration instanceof as.VariableDeclaration) ||
      declaration.type ||
      declaration.range.end > node.range.start
    )
      return undefined;
    const value = declaration.initializer ?? undefined;
    // A copy of a field says nothing of what the field holds now.
    return value && isPath && referenceOf(value)?.key === this.reference.key ? undefined : value;
  }

  private isIt(node: as.Expression): boolean {
    return referenceOf(node)?.key === this.reference.key;
  }

  /** What `node` can give while the reference is `atom`. Nothing if it does not start from that. */
  private outcomesWith(atom: Atom, written: as.Expression): Outcome[] | undefined {
    if (this.isIt(written)) return [atom];
    const { types } = this.cx;
    const node = bare(written);
    const alias = this.aliasOf(node);
    // As in `const { kind } = pricing`, only a field that cannot change stands for its object's.
    if (alias)
      return this.outcomesWith(atom, alias)?.map((it) =>
        it instanceof as.Type && !types.stringsOf(it) ? "any" : it,
      );
    const isStep = node instanceof as.CallExpression || node instanceof as.ElementAccessExpression;
    const [object, name] = accessOf(node) ?? (isStep ? [node.expression] : []);
    return (object && this.outcomesWith(atom, object))?.flatMap((it): Outcome[] => {
      if (isNullish(it)) return ["undefined"];
      const field =
        it instanceof as.Type && fieldsOf(this.cx, it)?.find((one) => one.name === name);
      return field
        ? field.constant === undefined
          ? types.atomsOf(field.type)
          : [field.constant]
        : ["any"];
    });
  }

  private outcomesOf(written: as.Expression): Outcome[] {
    const node = unparenthesized(written);
    if (node instanceof Undefined) return ["undefined"];
    if (node instanceof as.NullExpression) return ["null"];
    if (node instanceof as.TrueExpression || node instanceof as.FalseExpression)
      return [node instanceof as.TrueExpression];
    if (node instanceof as.IntegerLiteralExpression)
      return [BigInt(i64_to_string(node.value, true))];
    if (node instanceof as.StringLiteralExpression) return [this.cx.types.strings([node.value])];
    const { atoms, type } = this.cx.factOf(node) ?? {};
    return [...(atoms ?? (type ? this.cx.types.atomsOf(type) : ["any" as const]))];
  }

  private isSingle(outcome: Outcome | undefined): boolean {
    if (outcome === undefined || outcome === "any") return false;
    return !(outcome instanceof as.Type) || this.cx.types.stringsOf(outcome) !== undefined;
  }

  private mayEqual(left: Outcome, right: Outcome, isLoose: boolean): boolean {
    if (left === "any" || right === "any") return true;
    if (isNullish(left) || isNullish(right))
      return left === right || (isLoose && isNullish(left) && isNullish(right));
    return left === right || !this.isSingle(left) || !this.isSingle(right);
  }

  private isSurely(
    outcome: Outcome,
    [only, second]: readonly Outcome[],
    isLoose: boolean,
  ): boolean {
    if (only === undefined || second !== undefined || !this.isSingle(only)) return false;
    return outcome === only || (isLoose && isNullish(outcome) && isNullish(only));
  }

  private truthOf(outcome: Outcome): boolean | undefined {
    const { types } = this.cx;
    if (!(outcome instanceof as.Type))
      return outcome === "any" ? undefined : !isNullish(outcome) && Boolean(outcome);
    const [text] = types.stringsOf(outcome) ?? [];
    if (text !== undefined) return text !== "";
    return outcome.isValue || outcome === types.string || outcome === types.u128 ? undefined : true;
  }
}

function isNullish(outcome: Outcome): boolean {
  return outcome === "undefined" || outcome === "null";
}
