// What the parts of the lowering share. They run inside asc's own compile of each expression, since
// only there are the sized types known. To learn a type ahead, code is compiled on trial and dropped.
import type { Refusal } from "../parse/nodes.js";
import type { Code, Compiler, Mode, Session } from "../session.js";
import { as, constant, Constraints, NodeKind, unparenthesized } from "../syntax.js";
import { Assumptions } from "./assumptions.js";
import { Constants } from "./constants/table.js";
import type { FunctionInfo, Variable } from "./names/model.js";
import { DataTypes, type Atom } from "./types/data.js";

export interface Value {
  readonly code: Code;
  readonly type: as.Type;
  /** What it can be, where that is less than its type says. */
  readonly known?: readonly Atom[] | undefined;
}

/** What an expression's place asks of it, beside asc's own constraints. */
export const Want = {
  /** The expected type is sure, though the caller converts to it. */
  firm: 1 << 16,
  /** A `Map.get` may stay absent, and a choice among literals may stay that. */
  soft: 1 << 17,
  /** The declared type, not narrowed. */
  wide: 1 << 18,
  /** An index past the end gives undefined. */
  absent: 1 << 19,
  /** It stands in `as const`. */
  constant: 1 << 20,
  /** Only its truth matters. */
  truth: 1 << 21,
  /** The lowering asks, and not asc, to which `bool` means a condition. */
  ours: 1 << 22,
} as const;

export const CONVERTS = Constraints.ConvImplicit | Constraints.ConvExplicit;

export type Binding =
  /** With `cell`, the local holds an object that holds the value, at `offset`. */
  | {
      readonly kind: "local";
      readonly local: as.Local;
      readonly type: as.Type;
      readonly cell?: as.Type | undefined;
      readonly offset?: number;
    }
  | { readonly kind: "constant"; readonly local: as.Local }
  /** A name for a function, a class or a namespace. */
  | { readonly kind: "alias"; readonly element: as.Element }
  /** A tuple that is only taken apart, and so is never made. */
  | { readonly kind: "parts"; readonly locals: readonly as.Local[] }
  /** Its declaration has an error. */
  | { readonly kind: "broken" };

/** What compiling a node has shown, for the narrowing of the code after it. */
export interface Fact {
  readonly type?: as.Type;
  readonly atoms?: readonly Atom[];
  /** For a call: the argument that it vouches for, as true or as of a type. */
  readonly claim?: {
    readonly subject: as.Expression;
    readonly type?: as.Type;
    readonly isAssertion: boolean;
  };
  /** No path goes on from this call, or from the end of this switch's labels. */
  readonly isDeadEnd?: boolean;
  /** Nothing else refers to the array that it gives. */
  readonly isFresh?: boolean;
}

/** The variables of one function of the Wasm. */
export interface Locals {
  bindings: Map<Variable, Binding>;
  readonly facts: Map<as.Node, Fact>;
  readonly outer: Locals | undefined;
}

/** What a body's results are turned into: their truth, or their sign. */
export type Use = "truth" | "sign";

export interface Candidate extends Value {
  readonly node?: as.Expression | undefined;
}

/** One function body, while it is compiled. */
export interface Frame {
  readonly info?: FunctionInfo | undefined;
  /** Present while its return type is being found. */
  readonly results?: Candidate[] | undefined;
  readonly use?: Use | undefined;
  /** Serves the literals that it returns, while its return type is being found. */
  readonly hint?: as.Type | undefined;
  /** The types that later lines give to variables whose first value leaves theirs open. */
  readonly hints: Map<Variable, as.Type>;
  readonly labels: Map<string, { readonly name: string; isUsed: boolean }>;
}

/** Ends the statement that has an error, so that nothing which follows from it is reported. */
export class Abandoned extends Error {}

export class Lowering {
  readonly compiler: Compiler;
  readonly program: as.Program;
  readonly module: as.Module;
  readonly assumptions: Assumptions = new Assumptions(this);
  readonly constants: Constants;
  frame: Frame = { hints: new Map(), labels: new Map() };
  /** How many errors the function that is being compiled has had. */
  errorCount = 0;
  /** How many of those came before the step that asc is at. */
  settledCount = Infinity;
  /** The innermost lowered expression or statement, for an error in a library's code. */
  place: as.Node | undefined;
  /** How many lowered expressions are under way in the statement that is being compiled. */
  depth = 0;
  /** Where the optional chain that is being compiled goes when a link has no value. */
  chain: { readonly label: string; isUsed: boolean } | undefined;
  /** The text and the value of the literals in static memory, by their address. */
  readonly literals = new Map<number, string | bigint>();
  private data: DataTypes | undefined;
  private readonly allLocals = new WeakMap<as.Function, Locals>();
  private count = 0;
  private given: Value | undefined;

  constructor(readonly session: Session) {
    this.compiler = session.compiler;
    this.program = session.compiler.program;
    this.module = session.compiler.module;
    this.constants = new Constants(this.program);
  }

  /** False while asc still gathers the program's declarations. */
  get isReady(): boolean {
    return this.data !== undefined;
  }

  get types(): DataTypes {
    return (this.data ??= new DataTypes(this.program));
  }

  get flow(): as.Flow {
    return this.compiler.currentFlow;
  }

  get locals(): Locals {
    return this.localsOf(this.flow.targetFunction);
  }

  get mode(): Mode {
    return this.session.mode;
  }

  get isSilent(): boolean {
    return this.session.isSilent;
  }

  localsOf(target: as.Function, outer?: Locals): Locals {
    let locals = this.allLocals.get(target);
    if (!locals)
      this.allLocals.set(target, (locals = { bindings: new Map(), facts: new Map(), outer }));
    return locals;
  }

  note(node: as.Node, fact: Fact): void {
    const { facts } = this.locals;
    facts.set(node, { ...facts.get(node), ...fact });
  }

  factOf(node: as.Node): Fact | undefined {
    for (let locals: Locals | undefined = this.locals; locals; locals = locals.outer)
      if (locals.facts.has(node)) return locals.facts.get(node);
    return undefined;
  }

  uniqueName(stem: string): string {
    return `${stem}|${this.count++}`;
  }

  /** Compiles an expression in its own type. `hint` serves the literals in it. */
  value(node: as.Expression, hint: as.Type = as.Type.auto, wants: number = 0): Value {
    const value = this.result(this.compiler.compileExpression(node, hint, wants | Want.ours));
    return { ...value, known: this.factOf(unparenthesized(node))?.atoms };
  }

  /** Compiles an expression as a value of `type`. */
  as(node: as.Expression, type: as.Type): Code {
    return this.compiler.compileExpression(node, type, Constraints.ConvImplicit);
  }

  /** What one of asc's methods has just given. */
  result(code: Code): Value {
    const type = this.compiler.currentType;
    const form = this.types.formOf(type);
    if (type === as.Type.auto) return { code, type: as.Type.i32 };
    const known = this.given?.code === code ? this.given.known : undefined;
    return { code, type: form?.kind === "optional" ? type.asNullable() : type, known };
  }

  /** Hands a value back to asc. */
  give(value: Value): Code {
    this.given = value;
    this.compiler.currentType = value.type;
    return value.code;
  }

  /** Runs one of asc's methods, and gives up if that reports an error. */
  stock(compile: () => Code): Value {
    return this.result(this.guarded(compile));
  }

  /** No exception may pass through asc, so each expression that it compiles catches its own. */
  guarded<T>(action: () => T): T {
    const { errorCount } = this;
    const result = this.afresh(action);
    if (this.errorCount > errorCount) throw new Abandoned();
    return result;
  }

  /** Runs a step in which asc's first error counts, and any later one follows from that. */
  afresh<T>(action: () => T): T {
    const { depth, settledCount } = this;
    Object.assign(this, { depth: 0, settledCount: this.errorCount });
    try {
      return action();
    } finally {
      Object.assign(this, { depth, settledCount });
    }
  }

  report(node: Pick<as.Node, "range">, refusal: Refusal): void {
    this.errorCount++;
    if (!this.isSilent)
      this.session.refuse(node, {
        ...refusal,
        cause: withArticles(refusal.cause),
        fix: withArticles(refusal.fix),
      });
  }

  fail(node: Pick<as.Node, "range">, cause: string, fix: string): never {
    this.report(node, { cause, fix });
    throw new Abandoned();
  }

  /** Nothing if the action had an error. */
  attempt<T>(action: () => T): T | undefined {
    const { compiler, frame, depth, chain } = this;
    const { currentFlow } = compiler;
    const labelCount = currentFlow.targetFunction.breakStack?.length ?? 0;
    const inlineCount = compiler.inlineStack.length;
    this.depth++;
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
      this.errorCount++;
      currentFlow.targetFunction.breakStack?.splice(labelCount);
      compiler.inlineStack.splice(inlineCount);
      compiler.currentFlow = currentFlow;
      return undefined;
    } finally {
      Object.assign(this, { frame, depth, chain });
    }
  }

  /** Compiles every item before it gives up, so that each one's error is reported. */
  each<T, R>(items: readonly T[], action: (item: T, index: number) => R): R[] {
    const results = items.map((item, index) => this.attempt(() => [action(item, index)] as const));
    if (results.includes(undefined)) throw new Abandoned();
    return results.map((it) => it?.[0] as R);
  }

  /** Compiles something for what can be learnt from it. Nothing if it has an error. */
  trial<T>(mode: Exclude<Mode, "real">, action: () => T): T | undefined {
    const { compiler, locals, errorCount } = this;
    const { currentFlow, currentType } = compiler;
    const { bindings } = locals;
    const all = currentFlow.targetFunction.localsByIndex;
    const localCount = all.length;
    locals.bindings = new Map(bindings);
    compiler.currentFlow = currentFlow.fork();
    const result = this.inMode(mode, () => this.attempt(action));
    locals.bindings = bindings;
    all.length = localCount;
    // A `var` is declared in the function's own flow, which outlives the trial.
    for (let flow: as.Flow | null = currentFlow; flow; flow = flow.parent)
      flow.localFlags.splice(localCount);
    Object.assign(compiler, { currentFlow, currentType });
    this.errorCount = errorCount;
    return result;
  }

  inMode<T>(mode: Mode, action: () => T): T {
    const outer = this.mode;
    this.session.mode = mode;
    try {
      return action();
    } finally {
      this.session.mode = outer;
    }
  }

  /** Reports every error of the action, even during a quiet trial. */
  aloud<T>(action: () => T): T {
    const { settledCount } = this;
    this.settledCount = Infinity;
    try {
      return this.isSilent ? this.inMode("check", action) : action();
    } finally {
      this.settledCount = settledCount;
    }
  }

  inFlow<T>(flow: as.Flow, action: () => T): T {
    const outer = this.flow;
    this.compiler.currentFlow = flow;
    try {
      return action();
    } finally {
      this.compiler.currentFlow = outer;
    }
  }

  typeOf(node: as.Expression, hint?: as.Type, wants: number = Want.soft): as.Type | undefined {
    return this.trial("shallow", () => this.value(node, hint, wants).type);
  }

  /** As `Value`, with code that must not be used. An error in it is reported. */
  preview(node: as.Expression, hint?: as.Type, wants: number = Want.soft): Candidate {
    const value = this.trial("shallow", () => this.value(node, hint, wants));
    return { ...(value ?? this.value(node, hint, wants)), node };
  }

  resolveType(
    node: as.TypeNode,
    bindings: ReadonlyMap<string, as.Type> | null = this.flow.contextualTypeArguments,
  ): as.Type {
    const { flow } = this;
    const type = this.afresh(() =>
      this.compiler.resolver.resolveType(node, flow, flow.sourceFunction, new Map(bindings)),
    );
    if (!type) throw new Abandoned();
    return type;
  }

  /** Keeps a value in a new local. `set` must run first, and `get` may then be used at will. */
  hold({ code, type }: Value): { set: Code; get: () => Value } {
    const { index } = this.flow.getTempLocal(type);
    return {
      set: this.module.local_set(index, code, false),
      get: () => ({ code: this.module.local_get(index, type.toRef()), type }),
    };
  }

  /** As `hold`, where nothing can assign a variable before the last `get`. */
  holdBriefly(value: Value): { set: Code[]; get: () => Value } {
    const { code, type } = value;
    if (as.getExpressionId(code) !== constant("ExpressionId", "LocalGet")) {
      const { set, get } = this.hold(value);
      return { set: [set], get };
    }
    const index = as.getLocalGetIndex(code);
    return { set: [], get: () => ({ code: this.module.local_get(index, type.toRef()), type }) };
  }

  /** Evaluates a value once, and builds on it. */
  using(value: Value, build: (get: () => Value) => Value): Value {
    const { set, get } = this.hold(value);
    return this.after([set], build(get));
  }

  after(first: readonly Code[], value: Value): Value {
    if (first.length === 0) return value;
    return { ...value, code: this.module.block(null, [...first, value.code], value.type.toRef()) };
  }

  dropped({ code, type }: Value): Code {
    return type === as.Type.void ? code : this.module.drop(code);
  }

  /** Fails the unit. */
  abort(message: string, node: as.Node): Code {
    return this.compiler.makeStaticAbort(this.compiler.ensureStaticString(message), node);
  }

  /** A call of one of the kernel's functions, with the author's line for its failures. */
  kernel(name: string, node: as.Node, operands: Code[], ...types: as.Type[]): Value {
    const instance = this.program.requireFunction(name, types.length > 0 ? types : null);
    return this.result(this.compiler.makeCallDirect(instance, operands, node));
  }

  /** A value of `type` that nothing is known of, for a trial. */
  unknown(type: as.Type): Value {
    return { code: this.module.call("~trial", [], type.toRef()), type };
  }

  quote(type: as.Type): string {
    return `'${this.types.describe(type)}'`;
  }
}

export function compiled({ code, type }: Value, { range }: Pick<as.Node, "range">): as.Expression {
  return as.Node.createCompiledExpression(code, type, range);
}

/** An expression whose code is made each time that asc compiles it, as it may a loop's parts. */
export function emitted(type: as.Type, { range }: as.Node, emit: () => Code): as.Expression {
  const node = as.Node.createCompiledExpression(0, type, range);
  return Object.defineProperty(node, "expr", { get: emit });
}

/** Stands for a declaration that has been looked up already. */
export class Known extends as.Expression {
  constructor(
    readonly element: as.Element,
    range: as.Range,
  ) {
    super(NodeKind.Identifier, range);
  }
}

/** A message says "a" before the name of a type, whatever that turns out to be. */
function withArticles(text: string): string {
  return text.replace(/\b([Aa]) '(?=[AEIO]|i\d)/g, "$1n '");
}
