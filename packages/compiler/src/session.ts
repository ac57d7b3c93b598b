// One run of the stock compiler, and the means by which the passes take part in it. Only that
// compiler knows each expression's type, and it has no hook for it, so a pass wraps its methods.
import { positionOf, type Diagnostic, type Finding } from "./diagnostics.js";
import { as, descendants, idOf, ReportMode } from "./syntax.js";

/** How a module is compiled. */
export interface Rules {
  /** Its integer arithmetic fails where it would wrap. */
  readonly isChecked: boolean;
  /** It may use raw memory and module-level state, and is not searched for mistakes. */
  readonly isTrusted: boolean;
  /** A failure in what it calls is reported at its own line. */
  readonly isTraced: boolean;
  /** It is everyday TypeScript, and not asc's part of it alone. So is any that is not trusted. */
  readonly isLowered?: boolean;
  /** It belongs to a pallet or a runtime, which could never keep an array at module level. */
  readonly isPallet?: boolean;
  /** The build's author wrote it, so its code that nothing calls is checked too. */
  readonly isOwn?: boolean;
}

/** An expression in Binaryen's form. */
export type Code = number;

/**
 * Only `real` leaves anything in the Wasm. `check` reports errors. `quiet` does not, and `shallow`
 * also skips what cannot change a type, such as the arguments of a plain call.
 */
export type Mode = "real" | "check" | "quiet" | "shallow";

type Operator = (left: Code, right: Code, type: as.Type, node?: as.Node) => Code;
type Compile<T> = (node: T, expected: as.Type, constraints?: number) => Code;

/** The compiler's methods that are wrapped or called, most of which it declares private. */
interface Methods {
  compileFile(file: as.File): void;
  compileModuleExports(file: as.File): void;
  compileGlobal(global: as.Global): boolean;
  compileIdentifierExpression: Compile<as.IdentifierExpression>;
  compilePropertyAccessExpression: Compile<as.PropertyAccessExpression>;
  compileElementAccessExpression: Compile<as.ElementAccessExpression>;
  compileInstanceOfExpression: Compile<as.InstanceOfExpression>;
  compileNewExpression: Compile<as.NewExpression>;
  compileAssignment(target: as.Expression, value: as.Expression, expected: as.Type): Code;
  compileCommutativeCompareBinaryExpressionFromParts(
    operator: as.Token,
    left: as.Expression,
    leftCode: Code,
    leftType: as.Type,
    right: as.Expression,
    rightCode: Code,
    rightType: as.Type,
    expected: as.Type,
    node: as.Node,
  ): Code;
  adjustArgumentsForRestParams(
    args: as.Expression[],
    signature: as.Signature,
    node: as.Node,
  ): as.Expression[];
  ensureConstructor(own: as.Class, node: as.Node): as.Function;
  checkFieldInitialization(own: as.Class, node?: as.Node | null): void;
  makeConditionalAllocation(own: as.Class, thisIndex: number): Code;
  makeFieldInitializationInConstructor(own: as.Class, statements?: Code[]): Code[];
  prepareInstanceOf(own: as.Class): string;
  makeLocalAssignment(local: as.Local, value: Code, type: as.Type, isUsed: boolean): Code;
  makeIsTrueish(code: Code, type: as.Type, node: as.Node): Code;
  compileFunction(instance: as.Function, isForced?: boolean): boolean;
  compileFunctionBody(instance: as.Function, code: Code[]): boolean;
  compileStatements: as.Compiler["compileStatements"];
  compileStatement(node: as.Statement): Code;
  compileGlobalLazy(global: as.Global, node: as.Node): boolean;
  compileExpression: Compile<as.Expression>;
  compileBinaryExpression: Compile<as.BinaryExpression>;
  compileUnaryPrefixExpression: Compile<as.UnaryExpression>;
  compileUnaryPostfixExpression: Compile<as.UnaryExpression>;
  compileCallExpression: Compile<as.CallExpression>;
  compileLiteralExpression(
    node: as.Node,
    expected: as.Type,
    constraints: number,
    isNegated?: boolean,
  ): Code;
  compileCallExpressionBuiltin(
    callee: as.FunctionPrototype,
    node: as.CallExpression,
    expected: as.Type,
  ): Code;
  compileCallDirect(
    callee: as.Function,
    args: as.Expression[],
    node: as.Node,
    self?: Code,
    constraints?: number,
  ): Code;
  convertExpression(
    code: Code,
    from: as.Type,
    to: as.Type,
    isExplicit: boolean,
    node: as.Node,
  ): Code;
  makeCallDirect(
    callee: as.Function,
    operands: Code[] | null,
    node: as.Node,
    isDropped?: boolean,
  ): Code;
  makeCallIndirect(
    signature: as.Signature,
    callee: Code,
    node: as.Node,
    operands?: Code[] | null,
    isDropped?: boolean,
  ): Code;
  makeGlobalAssignment(global: as.Global, value: Code, type: as.Type, isUsed: boolean): Code;
  makeBuiltinFieldGetter(field: as.Property): Code;
  makeBuiltinFieldSetter(field: as.Property): Code;
  makeStaticAbort(message: Code, node: as.Node): Code;
  ensureRuntimeFunction: as.Compiler["ensureRuntimeFunction"];
  checkUnsafe(node: as.Node, related?: as.Node | null): void;
  makeAdd: Operator;
  makeSub: Operator;
  makeMul: Operator;
  makeDiv: Operator;
  makeRem: Operator;
  makePow: Operator;
}

export type Compiler = Pick<
  as.Compiler,
  | "module"
  | "program"
  | "resolver"
  | "currentFlow"
  | "currentType"
  | "currentParent"
  | "functionTable"
  | "inlineStack"
  | "memorySegments"
  | "compileInlineConstant"
  | "compileCallIndirect"
  | "compileInstantiate"
  | "checkCallSignature"
  | "evaluateCondition"
  | "emitDiagnostic"
  | "ensureStaticString"
  | "addRuntimeMemorySegment"
  | "makeCallInline"
  | "makeRuntimeNonNullCheck"
  | "makeToString"
  | "ensureSmallIntegerWrap"
  | "ensureStaticStringPtr"
  | "addAlignedMemorySegment"
  | "makeZero"
  | "makeOne"
> &
  Methods;

export const STANDARD_LIBRARY: Rules = { isChecked: false, isTrusted: true, isTraced: false };

export class Session {
  readonly findings = new Map<string, Finding>();
  readonly errors = new Map<string, Diagnostic>();
  /** Constants that are objects to asc, and that nothing can change. */
  readonly immutable = new Set<as.Global>();
  /** The bodies that asc takes as inlined, though each is the whole of a function in the Wasm. */
  readonly wholeBodies = new WeakSet<as.Function>();
  /** The names of the functions in the table that are called directly too. */
  readonly directTargets = new Set<string>();
  mode: Mode = "real";
  /** Whether asc has made the whole module, so that nothing may be added to it. */
  isFinished = false;
  /** While this is set, an error is only a finding. */
  isLenient = false;
  /** The type that a lowered expression had when it was last compiled, before any conversion. */
  compiledTypeOf: (node: as.Expression) => as.Type | undefined = () => undefined;
  /** Whether a type is an object to asc and not to TypeScript, as a `Balance` is. */
  isValueType: (type: as.Type) => boolean = () => false;
  /** A type without `undefined` and `null`. */
  presentOf: (type: as.Type) => as.Type = (type) => type;
  private readonly rules = new Map<as.Source, Rules>();
  private authored: as.Node[] | undefined;

  constructor(
    readonly compiler: Compiler,
    /** Nothing for what is not one of the caller's modules. */
    private readonly rulesFor: (id: string) => Rules | undefined,
    private readonly lowered: ReadonlySet<as.Source>,
  ) {}

  get isOnTrial(): boolean {
    return this.mode !== "real" || this.isFinished;
  }

  get isSilent(): boolean {
    return this.mode === "quiet" || this.mode === "shallow";
  }

  /** Whether it stands in a module that is lowered. */
  isLowered({ range }: Pick<as.Node, "range">): boolean {
    return this.lowered.has(range.source);
  }

  rulesOf({ range: { source } }: Pick<as.Node, "range">): Rules {
    let rules = this.rules.get(source);
    if (!rules) this.rules.set(source, (rules = this.rulesFor(idOf(source)) ?? STANDARD_LIBRARY));
    return rules;
  }

  /** Every node of the modules that are not trusted. */
  authoredNodes(): readonly as.Node[] {
    return (this.authored ??= descendants(
      this.compiler.program.sources.flatMap((it) =>
        this.rulesOf(it).isTrusted ? [] : it.statements,
      ),
    ));
  }

  /** Puts `wrapper` around a method. A later wrapper goes around an earlier one. */
  wrap<Name extends keyof Methods>(
    name: Name,
    wrapper: (
      inner: Methods[Name],
      ...args: Parameters<Methods[Name]>
    ) => ReturnType<Methods[Name]>,
  ): void {
    const methods = this.compiler as unknown as Record<Name, (...args: unknown[]) => unknown>;
    const inner = methods[name].bind(this.compiler) as Methods[Name];
    methods[name] = (wrapper as (...args: unknown[]) => unknown).bind(undefined, inner);
  }

  /** A loop's body may be compiled twice, and a generic function often, so a place counts once. */
  report(node: as.Node, finding: Omit<Finding, "id" | "offset">): void {
    const position = positionOf(node.range);
    const key = `${position.id} ${position.offset} ${finding.code}`;
    const own = this.isLenient ? { ...finding, isPlainSlip: false } : finding;
    if (!this.isSilent && !this.findings.has(key)) this.findings.set(key, { ...own, ...position });
  }

  refuse(
    { range }: Pick<as.Node, "range">,
    error: Pick<Diagnostic, "cause" | "fix" | "code">,
  ): void {
    this.addError({ ...error, missingName: undefined, positions: [positionOf(range)] });
  }

  /** A place counts once, and so does a name that a file lacks. */
  addError(error: Diagnostic): void {
    const { cause, fix, missingName, positions } = error;
    const [first = { id: "", offset: 0 }] = positions;
    const key = `${first.id} ${missingName ?? first.offset}`;
    // A float that does not fit its place is wrong for being a float.
    const float =
      /'f(32|64)'/.test(cause) &&
      [...this.findings].findLast(([, it]) => it.code === "float" && it.id === first.id);
    if (float && !this.isLenient) {
      const [own, { id, offset, cause: reason, fix: advice }] = float;
      this.findings.delete(own);
      return this.addError({
        code: "float",
        cause: reason,
        fix: advice,
        missingName,
        positions: [{ id, offset }],
      });
    }
    if (this.errors.has(key)) return;
    if (this.isLenient) this.findings.set(key, { code: "compile", cause, fix, ...first });
    else this.errors.set(key, error);
  }

  /** The name in the Wasm of one of the kernel's variables. */
  global(name: string): string {
    const global = this.compiler.program.requireGlobal(name);
    this.compiler.compileGlobal(global);
    return global.internalName;
  }

  /** A function of core-kernel's `language` folder, compiled. */
  kernel(name: string, ...types: as.Type[]): as.Function {
    const instance = this.compiler.program.requireFunction(name, types.length > 0 ? types : null);
    this.compiler.compileFunction(instance);
    return instance;
  }

  /** A call of one. It leaves the current type as it was. */
  callKernel(name: string, operands: Code[], ...types: as.Type[]): Code {
    const { currentType } = this.compiler;
    const { internalName, signature } = this.kernel(name, ...types);
    this.compiler.currentType = currentType;
    return this.compiler.module.call(internalName, operands, signature.returnType.toRef());
  }

  /** The type of an expression, without compiling it. Nothing if it is not well typed. */
  typeOf(node: as.Expression): as.Type | undefined {
    const { resolver, currentFlow } = this.compiler;
    const quietly = ReportMode.Swallow;
    return resolver.resolveExpression(node, currentFlow, as.Type.auto, quietly) ?? undefined;
  }

  /** What a name or a member refers to, without compiling it. Null if it is not known. */
  elementOf(node: as.Expression): as.Element | null {
    const { resolver, currentFlow } = this.compiler;
    const quietly = ReportMode.Swallow;
    return resolver.lookupExpression(node, currentFlow, as.Type.auto, quietly);
  }

  /** Runs `first`, and then gives the value of `last`. */
  sequence(first: readonly Code[], last: Code): Code {
    if (first.length === 0) return last;
    return this.compiler.module.block(null, [...first, last], as.getExpressionType(last));
  }
}
