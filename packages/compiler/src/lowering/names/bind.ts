// Walks a module once, before any type is known, and fills in the tables of `model.ts`.
import { ExpressionForm, Labelled, LocalFunction, Undefined } from "../../parse/nodes.js";
import { ArrowKind, as, descendants, Flags, unparenthesized } from "../../syntax.js";
import { bindCondition, bindExpression } from "./bind-expressions.js";
import {
  faults,
  functions,
  NOWHERE,
  points,
  variables,
  type FunctionInfo,
  type Point,
  type Step,
  type Variable,
} from "./model.js";
import { newFunction, Scopes, type Scope } from "./scopes.js";

/** Where `break` and `continue` lead. */
interface Target {
  readonly label?: string;
  readonly breaks: Point[];
  continues?: Point[];
}

export function bindModule(statements: readonly as.Statement[]): void {
  const binder = new Binder();
  statements.forEach((statement) => binder.topLevel(statement));
}

export class Binder {
  readonly scopes = new Scopes();
  point: Point = { kind: "start" };
  /** Where the optional chain that is being walked may end early. */
  chainExits: Point[] = [];
  /** The variables of the `for` whose step is being walked. */
  stepped: readonly Variable[] = [];
  /** Where the outermost loop around this place ends. */
  loopEnd = -1;
  private targets: Target[] = [];

  topLevel(node: as.Statement): void {
    if (node instanceof as.ExportDefaultStatement) this.topLevel(node.declaration);
    else if (node instanceof as.NamespaceDeclaration)
      node.members.forEach((it) => this.topLevel(it));
    else if (node instanceof as.FunctionDeclaration) this.declared(node);
    else if (node instanceof as.ClassDeclaration)
      node.members.forEach((it) => this.member(node, it));
    else if (node instanceof as.VariableStatement)
      node.declarations.forEach(({ initializer }) => this.detached(initializer));
    else if (node instanceof as.EnumDeclaration)
      node.values.forEach(({ initializer }) =>
        this.detached(hasNewForm(initializer) ? initializer : null),
      );
    else if (!(node instanceof as.DeclarationStatement) && !("path" in node)) this.statement(node);
  }

  step(step: Step): void {
    this.point = { ...step, before: this.point };
  }

  join(before: Point[]): Point {
    return { kind: "join", before };
  }

  /** Walks each branch from its own point, and goes on from where they meet. */
  alternatives(...branches: (readonly [from: Point, walk?: () => void])[]): void {
    const ends = branches.map(([from, walk]) => {
      this.point = from;
      walk?.();
      return this.point;
    });
    this.point = this.join(ends);
  }

  noteOpenType(): void {
    for (let it: FunctionInfo | undefined = this.scopes.owner; it; it = it.parent)
      it.hasOpenTypes = true;
  }

  block(statements: readonly as.Statement[]): void {
    this.scopes.hoist(statements);
    statements.forEach((statement) => this.statement(statement));
  }

  /** A function inside another. What is known where an expression stands also holds inside it. */
  nested(node: as.FunctionDeclaration, isExpression: boolean): FunctionInfo {
    const info = newFunction(node, this.scopes.owner);
    const start: Point = isExpression
      ? { kind: "start", outer: this.point, at: node.range.start }
      : { kind: "start" };
    this.scopes.within(() => {
      if (isExpression && node.name.text !== "")
        this.scopes.declare(node, { isConst: true, function: info });
      this.function(node, info, start, node.arrowKind === ArrowKind.None ? null : undefined);
    });
    return info;
  }

  private member(owner: as.ClassDeclaration, node: as.DeclarationStatement): void {
    const self = node.is(Flags.Static) ? owner : "instance";
    if (node instanceof as.FunctionDeclaration) this.declared(node, self);
    else if (node instanceof as.FieldDeclaration) this.detached(node.initializer, self);
  }

  private declared(node: as.FunctionDeclaration, owner?: as.ClassDeclaration | "instance"): void {
    const self = owner ?? (node.signature.explicitThisType ? "instance" : null);
    const { parameters } = node.signature;
    parameters.forEach((it, at) => this.detached(it.initializer, self, parameters.slice(0, at)));
    this.function(node, newFunction(node), { kind: "start" }, self);
  }

  /** An expression that asc compiles inside some other function. */
  private detached(
    node: as.Expression | null,
    self: as.ClassDeclaration | "instance" | null = null,
    parameters: readonly as.ParameterNode[] = [],
  ): void {
    if (!node) return;
    this.point = { kind: "start" };
    this.scopes.within(() => {
      this.setSelf(self);
      parameters.forEach((it) => this.scopes.declare(it, { isByName: true }));
      bindExpression(this, node);
    }, newFunction());
  }

  private setSelf(self: Scope["self"] | "instance"): void {
    this.scopes.current.self =
      self === "instance"
        ? this.scopes.declare(undefined, { isByName: true, isConst: true })
        : self;
  }

  private function(
    { signature, body }: as.FunctionDeclaration,
    info: FunctionInfo,
    start: Point,
    self: Scope["self"] | "instance",
  ): void {
    const { point, targets, stepped, loopEnd } = this;
    Object.assign(this, { point: start, targets: [], stepped: [], loopEnd: -1 });
    functions.set(signature, info);
    this.scopes.referToTypes(signature);
    this.scopes.within(() => {
      this.setSelf(self);
      info.parameters.push(...signature.parameters.map((it) => this.scopes.declare(it)));
      if (body instanceof as.BlockStatement) {
        this.scopes.hoistVars(body);
        this.block(body.statements);
        this.scopes.giveIdentities(body.statements);
        info.end = this.point;
      } else if (body instanceof as.ExpressionStatement) {
        bindExpression(this, body.expression);
        noteResult(info, body.expression);
      }
    }, info);
    // A closure in the step of a `for` shares the variable of the next round.
    for (const variable of stepped) if (info.free.has(variable)) variable.isChanged = true;
    Object.assign(this, { point, targets, stepped, loopEnd });
  }

  private statement(node: as.Statement, label?: Target): void {
    const { scopes } = this;
    const bind = (it: as.Expression | null): void => void (it && bindExpression(this, it));
    points.set(node, this.point);
    if (node instanceof as.ExpressionStatement || node instanceof as.VoidStatement) {
      bind(node.expression);
      if (node.expression instanceof as.CallExpression)
        this.step({ kind: "call", node: node.expression });
    } else if (node instanceof as.VariableStatement)
      node.declarations.forEach((it) => this.variable(it));
    else if (node instanceof as.BlockStatement)
      scopes.within(() => {
        this.block(node.statements);
        scopes.giveIdentities(node.statements);
      });
    else if (node instanceof as.IfStatement) {
      const [yes, no] = bindCondition(this, node.condition);
      const walk = (it: as.Statement | null) => (): void => void (it && this.statement(it));
      this.alternatives([yes, walk(node.ifTrue)], [no, walk(node.ifFalse)]);
    } else if (node instanceof as.ReturnStatement || node instanceof as.ThrowStatement) {
      bind(node.value);
      if (node instanceof as.ReturnStatement && node.value) noteResult(scopes.owner, node.value);
      this.point = NOWHERE;
    } else if (node instanceof as.BreakStatement || node instanceof as.ContinueStatement)
      this.jump(node);
    else if (node instanceof as.SwitchStatement) this.switch(node);
    else if (node instanceof Labelled) {
      const target: Target = { label: node.label, breaks: [] };
      this.toward(target, () => this.statement(node.statement, target));
    } else if (node instanceof LocalFunction) {
      const variable = variables.get(node.declaration);
      const info = this.nested(node.declaration, false);
      if (variable) variable.function = info;
    } else if (node instanceof as.TypeDeclaration) scopes.referToTypes(node.type);
    else if (isLoop(node)) scopes.within(() => this.loop(node, label));
  }

  private variable(node: as.VariableDeclaration): void {
    // A second `var` of one name, or one outside a function, has not been declared.
    const variable = variables.get(node) ?? this.scopes.declare(node);
    this.scopes.referToTypes(node.type);
    const value = node.initializer ? unparenthesized(node.initializer) : undefined;
    if (node.initializer) bindExpression(this, node.initializer);
    if (value instanceof as.FunctionExpression && variable.isConst && !node.type)
      variable.function = functions.get(value.declaration.signature) as FunctionInfo;
    const isOpen =
      value instanceof as.ArrayLiteralExpression || value instanceof as.ObjectLiteralExpression;
    if (!node.type && (!value || isOpen || value instanceof Undefined)) this.noteOpenType();
    this.step({ kind: "assign", target: node, value: node.initializer ?? undefined });
  }

  private toward(target: Target, walk: () => void): void {
    this.targets.push(target);
    walk();
    this.targets.pop();
    this.point = this.join([this.point, ...target.breaks]);
  }

  private jump(node: as.BreakStatement | as.ContinueStatement): void {
    const isBreak = node instanceof as.BreakStatement;
    const target = this.targets.findLast(
      ({ label, continues }) => label === node.label?.text && (isBreak || continues),
    );
    if (!target && node.label) {
      const cause = `No ${isBreak ? "statement" : "loop"} around this has the label ${node.label.text}.`;
      faults.set(node, { cause, fix: "Correct its spelling." });
    }
    (isBreak ? target?.breaks : target?.continues)?.push(this.point);
    this.point = NOWHERE;
  }

  private switch(node: as.SwitchStatement): void {
    bindExpression(this, node.condition);
    const isLadder = node.condition instanceof as.TrueExpression;
    const entries = node.cases.map(({ label }): Point | undefined => {
      if (!label) return undefined;
      if (!isLadder) bindExpression(this, label);
      if (!isLadder) return { kind: "case", node, label, before: this.point };
      const [yes, no] = bindCondition(this, label);
      this.point = no;
      return yes;
    });
    const otherwise: Point = isLadder ? this.point : { kind: "case", node, before: this.point };
    const breaks = entries.includes(undefined) ? [] : [otherwise];
    this.point = NOWHERE;
    this.scopes.within(() => {
      node.cases.forEach(({ statements }) => this.scopes.hoist(statements, true));
      this.toward({ breaks }, () =>
        node.cases.forEach(({ statements }, at) => {
          this.point = this.join([this.point, entries[at] ?? otherwise]);
          statements.forEach((statement) => this.statement(statement));
        }),
      );
      this.scopes.giveIdentities(node.cases);
    });
  }

  private loop(node: Loop, label: Target | undefined): void {
    const first = "variable" in node ? node.variable : "initializer" in node && node.initializer;
    const own = first instanceof as.VariableStatement ? first.declarations : [];
    if (node instanceof as.ForOfStatement) {
      bindExpression(this, node.iterable);
      own.forEach((it) => this.scopes.declare(it, { isConst: it.is(Flags.Const) }));
    } else if (first) this.block([first]);

    const { loopEnd } = this;
    this.loopEnd = Math.max(loopEnd, node.range.end);
    const back: Point[] = [this.point];
    const target = { breaks: [] as Point[], continues: [] as Point[] };
    if (label) label.continues = target.continues;
    const test = (): void => {
      if (node instanceof as.ForOfStatement) {
        target.breaks.push(this.point);
        own.forEach((it) => this.step({ kind: "assign", target: it, value: it }));
      } else if (node.condition) {
        const [yes, no] = bindCondition(this, node.condition);
        target.breaks.push(no);
        this.point = yes;
      }
    };
    this.point = this.join(back);
    this.toward(target, () => {
      if (!(node instanceof as.DoStatement)) test();
      this.statement(node.body);
      this.point = this.join([this.point, ...target.continues]);
      if (node instanceof as.DoStatement) test();
      if (node instanceof as.ForStatement && node.incrementor) {
        this.stepped = own.flatMap((it) => (it.is(Flags.Let) && variables.get(it)) || []);
        bindExpression(this, node.incrementor);
        this.stepped = [];
      }
      back.push(this.point);
      this.point = NOWHERE;
    });
    this.loopEnd = loopEnd;
  }
}

export type Loop = as.ForStatement | as.ForOfStatement | as.WhileStatement | as.DoStatement;

export function isLoop(node: as.Node): node is Loop {
  return [as.ForStatement, as.ForOfStatement, as.WhileStatement, as.DoStatement].some(
    (kind) => node instanceof kind,
  );
}

/** asc works out the members of an enum by itself, unless it would not know what it is looking at. */
function hasNewForm(node: as.Node | null): boolean {
  return node !== null && descendants([node]).some((it) => it instanceof ExpressionForm);
}

function noteResult(owner: FunctionInfo, value: as.Expression): void {
  owner.returnsValue = true;
  const node = unparenthesized(value);
  const info = node instanceof as.FunctionExpression && functions.get(node.declaration.signature);
  if (info) info.isReturned = true;
}
