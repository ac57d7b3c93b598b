// What is known of a module from its text alone: which variable each name means, what each function
// takes from around it, and the paths that lead to each expression.
import { as } from "../../syntax.js";

export interface Variable {
  readonly id: number;
  readonly name: string;
  /** Absent for `this`. */
  readonly node: as.VariableDeclaration | as.ParameterNode | as.FunctionDeclaration | undefined;
  readonly owner: FunctionInfo;
  readonly isConst: boolean;
  /** asc has a local of this name wherever it can be read, as for `this` or in a default. */
  readonly isByName: boolean;
  /** A path may reach a read of it before it has a value. */
  readonly mayBeUnset: boolean;
  /** The function that it always holds. */
  function?: FunctionInfo;
  /** Keeps the object that a lifted function becomes when it is first used as a value. */
  identity?: Variable;
  /** Where the last statement that assigns it ends, or -1. */
  lastAssigned: number;
  /** It is assigned elsewhere than in the step of its own `for`, which acts on a new copy. */
  isChanged: boolean;
  /** The functions directly inside its owner that refer to it, or that hold one which does. */
  readonly captors: Set<FunctionInfo>;
  /** A function refers to it before its declaration ends. */
  isUsedEarly: boolean;
  isCalled: boolean;
  isUsedAsValue: boolean;
  /** How the code asks whether it has a value, if it does. */
  test?: "truth" | "presence";
}

export interface FunctionInfo {
  /** Absent for the code of a module, a default or a field's first value. */
  readonly declaration: as.FunctionDeclaration | undefined;
  readonly parent: FunctionInfo | undefined;
  readonly parameters: Variable[];
  /** The variables of the functions around it that it, or a function inside it, refers to. */
  readonly free: Set<Variable>;
  /** Where its last statement has run. */
  end: Point;
  returnsValue: boolean;
  /** It is written as an argument, so nothing is likely to ask whether it is the same as another. */
  isArgument?: boolean;
  /** It is all that a `return` gives, so the function around it does nothing once it is made. */
  isReturned?: boolean;
  /** It has a variable whose first value leaves its type open, as `[]` and `0` do. */
  hasOpenTypes: boolean;
}

/** A point in a function, and the steps that lead to it. */
export type Point =
  | { readonly kind: "start"; readonly outer?: Point; readonly at?: number }
  | { readonly kind: "join"; readonly before: Point[] }
  | (Step & { readonly before: Point });

export type Step =
  | {
      readonly kind: "assign";
      readonly target: as.Node;
      /** Absent for a declaration with no value. */
      readonly value: as.Node | undefined;
    }
  | { readonly kind: "truth"; readonly node: as.Expression; readonly holds: boolean }
  | { readonly kind: "presence"; readonly node: as.Expression; readonly holds: boolean }
  /** With no `label`, none of the labels has matched. */
  | { readonly kind: "case"; readonly node: as.SwitchStatement; readonly label?: as.Expression }
  | { readonly kind: "call"; readonly node: as.CallExpression };

export const NOWHERE: Point = { kind: "join", before: [] };

/** Has every statement and expression that is lowered. */
export const points = new WeakMap<as.Node, Point>();
/** By a name, a `this`, or a declaration. */
export const variables = new WeakMap<as.Node, Variable>();
/** By the signature, which asc shares among the copies of a declaration. */
export const functions = new WeakMap<as.Node, FunctionInfo>();
/** By a block's statements, or a switch's cases: the identities of the functions that it declares. */
export const identities = new WeakMap<readonly as.Node[], Variable[]>();
/** A type that is declared inside a function, by each name of it. */
export const localTypes = new WeakMap<as.Node, as.TypeDeclaration>();
/** The class that `this` stands for in a static member. */
export const staticOwners = new WeakMap<as.Node, as.ClassDeclaration>();
/** What is wrong with a node, to be reported if it is compiled. */
export const faults = new WeakMap<as.Node, { cause: string; fix: string }>();

export function isLowered(node: as.Node): boolean {
  return points.has(node);
}

/** Whether closures must see its changes, and so it lives in an object. */
export function isShared({ captors, isChanged, isUsedEarly, node }: Variable): boolean {
  const isDeclaredEarly = isUsedEarly && node instanceof as.VariableDeclaration && !!node.type;
  return captors.size > 0 && (isChanged || isDeclaredEarly);
}

/** Whether one closure takes it over for good. That closure's own object is then its cell. */
export function isHandedOver(variable: Variable): boolean {
  const [only, second] = variable.captors;
  return isShared(variable) && !variable.isUsedEarly && !second && only?.isReturned === true;
}

/** Whether it names a function that is called directly, and is handed its captures as arguments. */
export function isLifted(variable: Variable): boolean {
  if (!variable.function) return false;
  const isGeneric = variable.function.declaration?.typeParameters != null;
  const isDeclared = variable.node instanceof as.FunctionDeclaration;
  return isDeclared || isGeneric || variable.isUsedEarly || !variable.isUsedAsValue;
}

/** What a function needs from around it, with all that the lifted functions which it names need. */
export function capturesOf(info: FunctionInfo): Variable[] {
  const all = new Set(info.free);
  for (const variable of all) {
    if (!isLifted(variable)) continue;
    variable.function?.free.forEach((it) => all.add(it));
    if (variable.identity) all.add(variable.identity);
  }
  return [...all].filter((it) => !isLifted(it) && it.owner !== info);
}
