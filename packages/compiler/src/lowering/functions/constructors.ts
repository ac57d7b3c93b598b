// A subclass's fields get their first values once `super()` has returned, as in JavaScript. asc gives
// them before, and still does in a package that is not strict.
import type { Code } from "../../session.js";
import { as, Constraints, Flags } from "../../syntax.js";
import type { Lowering, Value } from "../context.js";

/** The fields with a first value, if the class has a base and a constructor of its own. */
function lateFieldsOf(cx: Lowering, own: as.Class): as.Property[] {
  const { declaration, prototype } = own;
  const isLate =
    prototype.constructorPrototype &&
    prototype.basePrototype &&
    cx.session.isLowered(declaration) &&
    cx.session.rulesOf(declaration).isChecked;
  return [...((isLate && own.members?.values()) || [])].flatMap((member) => {
    const field =
      member instanceof as.PropertyPrototype && member.isField && member.parent === own
        ? member.instance
        : null;
    return field?.initializerNode ? field : [];
  });
}

/** Hides those first values from asc, which then only sets the fields to zero. */
export function deferFields(cx: Lowering): void {
  cx.session.wrap("makeFieldInitializationInConstructor", (inner, own, statements) => {
    const nodes = lateFieldsOf(cx, own).map(
      ({ prototype }) => prototype.fieldDeclaration as as.FieldDeclaration,
    );
    const values = nodes.map(({ initializer }) => initializer);
    nodes.forEach((node) => (node.initializer = null));
    const result = cx.afresh(() => inner(own, statements));
    nodes.forEach((node, at) => (node.initializer = values[at] ?? null));
    return result;
  });
}

/** `call` is the code of `super(…)`. */
export function afterSuper(cx: Lowering, call: Value): Value {
  const { flow, module, compiler } = cx;
  const own = flow.sourceFunction.parent;
  const self = flow.lookupLocal("this");
  if (!(own instanceof as.Class) || !self || !flow.sourceFunction.is(Flags.Constructor))
    return call;
  const steps = cx.each(lateFieldsOf(cx, own), (field): Code => {
    const value = cx.value(
      field.initializerNode as as.Expression,
      field.type,
      Constraints.ConvImplicit,
    );
    const operands = [module.local_get(self.index, self.type.toRef()), value.code];
    return compiler.makeCallDirect(
      field.setterInstance as as.Function,
      operands,
      field.identifierNode,
    );
  });
  return { code: module.block(null, [call.code, ...steps]), type: as.Type.void };
}
