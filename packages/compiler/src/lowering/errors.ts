// Takes asc's errors as they come. It drops those of a trial and those that follow from another, and
// gives one in a library's code the line of the author who led there.
import { diagnosticOf } from "../diagnostics.js";
import { DataInterface } from "../parse/nodes.js";
import { as, constant, descendants } from "../syntax.js";
import type { Lowering } from "./context.js";

const ONLY_EXTENDS_INTERFACE = 2312;

export function collectErrors(cx: Lowering): void {
  const { compiler, program, session } = cx;
  for (const emitter of [compiler, compiler.resolver, program] as as.DiagnosticEmitter[])
    emitter.emitDiagnostic = (code, category, range, relatedRange, ...args): void => {
      if (category !== constant("DiagnosticCategory", "Error")) return;
      if (Number(code) === ONLY_EXTENDS_INTERFACE && range && extendsData(range)) return;
      const follows = cx.errorCount++ > cx.settledCount;
      if (follows || cx.isSilent) return;
      const { message } = as.DiagnosticMessage.create(code, category, ...args);
      const spelt = cx.isReady ? cx.types.spell(message) : message;
      const places = [range, relatedRange, cx.place?.range];
      session.addError(diagnosticOf({ code, message: spelt }, places));
    };

  // An error in a declaration is one whatever comes upon it first, and asc resolves each just once.
  const { resolver } = compiler;
  const resolveClass = resolver.resolveClass.bind(resolver);
  resolver.resolveClass = (...args): as.Class | null => cx.aloud(() => resolveClass(...args));
}

/** An interface that is data may extend any object type. */
function extendsData({ source, start }: as.Range): boolean {
  return descendants(source.statements).some(
    (it) => it instanceof DataInterface && it.extendsType?.range.start === start,
  );
}
