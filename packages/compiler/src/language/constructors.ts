// Takes out of constructors what can never run. A transfer makes hundreds of small objects.
import type { Code, Session } from "../session.js";
import { as, Flags } from "../syntax.js";

export function trimConstructors(session: Session): void {
  const { module } = session.compiler;

  // Only a subclass calls the constructor of an abstract class, and it has made the object by then.
  session.wrap("makeConditionalAllocation", (inner, own, index) =>
    own.is(Flags.Abstract) ? module.nop() : inner(own, index),
  );

  // With no subclass, a constructor stores its parameters straight after it has made the object.
  // No scope can have opened since, so the kernel need not hear of these references.
  let unset = new Map<as.Function | null, as.Property>();
  session.wrap("makeFieldInitializationInConstructor", (inner, own, statements) => {
    const fields = own.prototype.extenders.size === 0 ? parameterFieldsOf(own) : [];
    unset = new Map(fields.map((field) => [field.setterInstance, field]));
    return inner(own, statements);
  });
  session.wrap("makeCallDirect", (inner, callee, operands, ...rest): Code => {
    const field = unset.get(callee);
    const [self, value] = operands ?? [];
    if (!field || !self || !value) return inner(callee, operands, ...rest);
    unset.delete(callee);
    session.compiler.currentType = as.Type.void;
    return module.store(4, self, value, as.Type.usize32.toRef(), field.memoryOffset);
  });
}

/** Those that hold a reference. asc sets them before it compiles any other code of the class. */
function parameterFieldsOf(own: as.Class): as.Property[] {
  return [...(own.members?.values() ?? [])].flatMap((member) => {
    const isParameter = member instanceof as.PropertyPrototype && member.parameterIndex >= 0;
    const field = isParameter ? member.instance : null;
    return field?.type.isManaged && field.getBoundClassOrInterface() === own ? field : [];
  });
}
