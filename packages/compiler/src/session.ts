// One run of the stock compiler, and the means by which the passes take part in it. Only that
// compiler knows each expression's type, and it has no hook for it, so a pass wraps its methods.
import { positionOf, type Finding } from "./diagnostics.js";
import { as, constant, descendants, idOf } from "./syntax.js";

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

type Operator = (left: Code, right: Code, type: as.Type, node?: as.Node) => Code;
type Compile<T> = (node: T, expected: as.Type, constraints?: number) => Code;

/** The compiler's methods that are wrapped or called, most of which it declares private. */
interface Methods {
  compileModuleExports(file: as.File): void;
  compileFunction(instance: as.Function, isForced?: boolean): boolean;
  compileFunctionBody(instance: as.Function, code: Code[]): boolean;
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
  ensureRuntimeFunction(instance: as.Function): unknown;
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
  | "compileGlobal"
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
  private readonly rules = new Map<as.Source, Rules>();
  private authored: as.Node[] | undefined;

  constructor(
    readonly compiler: Compiler,
    /** Nothing for what is not one of the caller's modules. */
    private readonly rulesFor: (id: string) => Rules | undefined,
  ) {}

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
    if (!this.findings.has(key)) this.findings.set(key, { ...finding, ...position });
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
    const quietly = constant("ReportMode", "Swallow");
    return resolver.resolveExpression(node, currentFlow, as.Type.auto, quietly) ?? undefined;
  }

  /** What a name or a member refers to, without compiling it. Null if it is not known. */
  elementOf(node: as.Expression): as.Element | null {
    const { resolver, currentFlow } = this.compiler;
    const quietly = constant("ReportMode", "Swallow");
    return resolver.lookupExpression(node, currentFlow, as.Type.auto, quietly);
  }

  /** Runs `first`, and then gives the value of `last`. */
  sequence(first: readonly Code[], last: Code): Code {
    if (first.length === 0) return last;
    return this.compiler.module.block(null, [...first, last], as.getExpressionType(last));
  }
}
