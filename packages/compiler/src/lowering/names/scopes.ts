// The variables that are in sight at one place of a module, as the binder walks it.
import { HIDDEN, LocalFunction } from "../../parse/nodes.js";
import { as, childrenOf, Flags, unparenthesized } from "../../syntax.js";
import {
  faults,
  identities,
  isLifted,
  localTypes,
  NOWHERE,
  staticOwners,
  variables,
  type FunctionInfo,
  type Variable,
} from "./model.js";

export interface Scope {
  readonly outer: Scope | undefined;
  readonly owner: FunctionInfo;
  readonly values: Map<string, Variable>;
  readonly types: Map<string, as.TypeDeclaration>;
  /** What `this` is from here on. Null where it is nothing. */
  self?: Variable | as.ClassDeclaration | null;
}

export class Scopes {
  current: Scope;
  private count = 0;

  constructor() {
    this.current = { outer: undefined, owner: newFunction(), values: new Map(), types: new Map() };
  }

  get owner(): FunctionInfo {
    return this.current.owner;
  }

  within(action: () => void, owner: FunctionInfo = this.owner): void {
    const outer = this.current;
    this.current = { outer, owner, values: new Map(), types: new Map() };
    action();
    this.current = outer;
  }

  declare(node: Variable["node"], traits: Partial<Variable> = {}): Variable {
    const name = node?.name.text ?? "this";
    const variable: Variable = {
      id: this.count++,
      name,
      node,
      owner: this.owner,
      isConst: false,
      isByName: false,
      mayBeUnset: false,
      lastAssigned: -1,
      isChanged: false,
      captors: new Set(),
      isUsedEarly: false,
      isCalled: false,
      isUsedAsValue: false,
      ...traits,
    };
    if (!node) return variable;
    if (this.current.values.has(name))
      faults.set(node, { cause: `${name} is declared twice here.`, fix: "Rename one of them." });
    else this.current.values.set(name, variable);
    if (!variable.isByName) variables.set(node, variable);
    return variable;
  }

  /** A block's names hold from its start, though a variable cannot be read before its line. */
  hoist(statements: readonly as.Statement[], mayBeSkipped: boolean = false): void {
    for (const statement of statements) {
      if (statement instanceof as.TypeDeclaration)
        this.current.types.set(statement.name.text, statement);
      else if (statement instanceof LocalFunction)
        this.declare(statement.declaration, { isConst: true });
      else if (statement instanceof as.VariableStatement)
        for (const node of statement.declarations.filter((it) => !isVar(it)))
          this.declare(node, {
            isConst: node.is(Flags.Const),
            mayBeUnset: mayBeSkipped || !node.initializer,
          });
    }
  }

  /** For the end of a block, when every use of its functions is known. */
  giveIdentities(block: readonly as.Node[]): void {
    const held = [...this.current.values.values()].filter((it) => isLifted(it) && it.isUsedAsValue);
    const all = held.map((variable) => {
      const { name, captors } = variable;
      const traits = { name: HIDDEN + name, captors, isChanged: true, isUsedEarly: true };
      return (variable.identity = this.declare(undefined, traits));
    });
    identities.set(block, all);
  }

  /** A `var` belongs to the whole function. */
  hoistVars(node: as.Node): void {
    if (node instanceof as.Expression || node instanceof LocalFunction) return;
    if (node instanceof as.VariableDeclaration && isVar(node))
      this.declare(node, { mayBeUnset: true });
    childrenOf(node).forEach((child) => this.hoistVars(child));
  }

  /** Ties a name to its variable, if it is not the module's or the language's. */
  refer(node: as.IdentifierExpression): Variable | undefined {
    const isThis = node instanceof as.ThisExpression;
    const found = this.find((scope) => (isThis ? scope.self : scope.values.get(node.text)));
    if (found instanceof as.ClassDeclaration) staticOwners.set(node, found);
    if (isThis && !found) {
      const fix = "Use an arrow function inside a method, or name the object.";
      faults.set(node, { cause: "There is no this here.", fix });
    }
    if (!found || found instanceof as.ClassDeclaration) return undefined;
    variables.set(node, found);
    const declared = found.node instanceof as.VariableDeclaration ? found.node : undefined;
    const isEarly =
      declared !== undefined &&
      !found.name.startsWith(HIDDEN) &&
      node.range.start < (declared.initializer ?? declared).range.end &&
      node.range.start < declared.range.end;
    if (isEarly && found.owner !== this.owner) found.isUsedEarly = true;
    for (let it: FunctionInfo | undefined = this.owner; it && it !== found.owner; it = it.parent) {
      it.free.add(found);
      if (it.parent === found.owner || !it.parent) found.captors.add(it);
    }
    if (declared && isVar(declared) && found.owner !== this.owner) {
      const cause = `A function cannot use ${found.name}, since it is a var.`;
      faults.set(node, { cause, fix: "Declare it with let or const." });
    }
    return found;
  }

  /** Ties the names in a type to the types that the function declares. */
  referToTypes(node: as.Node | null): void {
    if (!node) return;
    if (node instanceof as.NamedTypeNode && !node.name.next) {
      // After `typeof`, it may be a variable's name, which hides a constant of the module.
      const variable = this.find((scope) => scope.values.get(node.name.identifier.text));
      if (variable) variables.set(node.name, variable);
      const found = this.find((scope) => scope.types.get(node.name.identifier.text));
      if (found) localTypes.set(node, found);
    }
    if (!(node instanceof as.Expression)) childrenOf(node).forEach((it) => this.referToTypes(it));
  }

  private find<T>(look: (scope: Scope) => T | undefined): T | undefined {
    for (let scope: Scope | undefined = this.current; scope; scope = scope.outer) {
      const found = look(scope);
      if (found !== undefined) return found;
    }
    return undefined;
  }
}

export function newFunction(
  declaration?: as.FunctionDeclaration,
  parent?: FunctionInfo,
): FunctionInfo {
  const state = { end: NOWHERE, returnsValue: false, hasOpenTypes: false };
  return { declaration, parent, parameters: [], free: new Set(), ...state };
}

function isVar(node: as.VariableDeclaration): boolean {
  return !node.isAny(Flags.Let | Flags.Const);
}

/** The variable that an expression names, if it is just a name. */
export function variableOf(node: as.Expression): Variable | undefined {
  return variables.get(unparenthesized(node));
}
