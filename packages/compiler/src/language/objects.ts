// Keeps addresses out of results, and code out of memory that is not its own.
import type { Code, Session } from "../session.js";
import { as, constant, Flags, idOf, isCore, OperatorKind } from "../syntax.js";

const HASH = "~lib/util/hash/HASH";
const ARRAY_MODULES = ["array", "staticarray", "util/sort"];
/** These look at the item themselves, or serve code that knows there is one. */
const CAREFUL_METHODS = ["__get", "__uget", "at"];

export function guardObjects(session: Session): void {
  hashByContent(session);
  reportStores(session);
  refuseGaps(session);
}

/** A `Set` or a `Map` compares keys with `==`, so it must hash no more than that compares. */
function hashByContent(session: Session): void {
  const { module } = session.compiler;
  session.wrap("makeCallDirect", (inner, callee, operands, ...rest) => {
    const type =
      callee.prototype.internalName === HASH ? callee.signature.parameterTypes[0] : undefined;
    const keyClass = type?.getClass();
    const equals = keyClass?.lookupOverload(OperatorKind.Eq);
    const [key] = operands ?? [];
    if (!equals || !key || keyClass === session.compiler.program.stringInstance)
      return inner(callee, operands, ...rest);
    session.compiler.currentType = as.Type.u32;
    const owner = equals.prototype.parent;
    if (isCore(owner, "Bytes")) return session.callKernel("__hashOfBytes", [key]);
    if (isCore(owner, "u128")) return session.callKernel("__hashOfWide", [key]);
    // Nothing is known of what an author's own `==` looks at, so all such keys share a bucket.
    return session.sequence([module.drop(key)], module.i32(0));
  });
}

function isConstant(code: Code | undefined): boolean {
  return code !== undefined && as.getExpressionId(code) === constant("ExpressionId", "Const");
}

/** The kernel hears of each reference that is stored, so that it frees nothing which is in use. */
function reportStores(session: Session): void {
  const { compiler } = session;
  session.wrap("makeGlobalAssignment", (inner, global, value, ...rest) => {
    const isKept = global.type.isManaged && !session.rulesOf(global.declaration).isTrusted;
    return inner(global, isKept ? session.callKernel("__retain", [value]) : value, ...rest);
  });

  // A template string keeps its parts in a static array, but only until they are joined. Reporting
  // that would make it look as if they outlived every scope.
  session.wrap("makeCallDirect", (inner, callee, operands, ...rest) => {
    const [list, index, part] = operands ?? [];
    const isStatic = callee.prototype.name === "__uset" && isConstant(list) && isConstant(index);
    if (!isStatic || !list || !index || !part) return inner(callee, operands, ...rest);
    const offset = 4 * as.getConstValueI32(index);
    compiler.currentType = as.Type.void;
    return compiler.module.store(4, list, part, as.Type.usize32.toRef(), offset);
  });

  // Only its constructor sets a readonly field, and an object that is being made is the newest.
  session.wrap("makeBuiltinFieldSetter", (inner, field) => {
    const setter = field.setterInstance;
    if (!setter || !field.type.isManaged || !field.is(Flags.Readonly)) return inner(field);
    const { module } = compiler;
    const address = as.Type.usize32.toRef();
    const [self, value] = [module.local_get(0, address), module.local_get(1, address)];
    setter.set(Flags.Compiled);
    const body = module.store(4, self, value, address, field.memoryOffset);
    return module.addFunction(
      setter.internalName,
      as.createType([address, address]),
      as.Type.void.toRef(),
      null,
      body,
    );
  });
}

/** Null where the types promise an object would be read as one, at address 0. */
function refuseGaps(session: Session): void {
  const { compiler } = session;
  session.wrap("compileCallExpressionBuiltin", (inner, callee, node, expected) => {
    const code = inner(callee, node, expected);
    const type = compiler.currentType;
    const isItem =
      callee.name === "load" &&
      type.isManaged &&
      !type.isNullableReference &&
      ARRAY_MODULES.includes(idOf(node.range.source)) &&
      !CAREFUL_METHODS.includes(compiler.currentFlow.sourceFunction.prototype.name);
    return isItem ? session.callKernel("__present", [code]) : code;
  });

  // A base's constructor can call a subclass's method before that class has set its fields.
  session.wrap("makeBuiltinFieldGetter", (inner, field) => {
    const base = field.getBoundClassOrInterface()?.base;
    const isEarly =
      base &&
      !session.rulesOf(base.declaration).isTrusted &&
      session.rulesOf(field.declaration).isChecked;
    const flag = Flags.DefinitelyAssigned;
    if (!isEarly || field.is(flag)) return inner(field);
    field.set(flag);
    const getter = inner(field);
    field.unset(flag);
    return getter;
  });
}
