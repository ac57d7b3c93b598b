// asc checks only the code that an exported function reaches, which in a library of classes is next
// to none. This transform exports every function, method and accessor that is not generic.
import { CommonFlags, DecoratorFlags, ElementKind, SourceKind } from "assemblyscript";

function* functionsOf(element, resolver) {
  if (element.is(CommonFlags.Generic) || element.is(CommonFlags.Ambient)) return;
  const members = [...(element.members?.values() ?? [])];
  if (element.kind === ElementKind.FunctionPrototype && element.bodyNode) yield element;
  if (element.kind === ElementKind.ClassPrototype) {
    const instance = resolver.resolveClass(element, null);
    members.push(...(instance?.members?.values() ?? []));
  }
  if (element.kind === ElementKind.PropertyPrototype) {
    members.push(...[element.getterPrototype, element.setterPrototype].filter(Boolean));
  }
  for (const member of members) yield* functionsOf(member, resolver);
}

/** They have no global in the Wasm, and asc crashes as it exports one. */
function hideInlineConstants(file) {
  file.exportsStar?.forEach(hideInlineConstants);
  for (const [name, element] of file.exports ?? []) {
    if (element.kind === ElementKind.Global && element.hasDecorator(DecoratorFlags.Inline)) {
      file.exports.delete(name);
    }
  }
}

export default class ReachEverything {
  afterInitialize(program) {
    const files = [...program.filesByName.values()].filter((file) => !file.source.isLibrary);
    const declared = files.flatMap((file) =>
      [...(file.members?.values() ?? [])].filter((element) => element.parent === file),
    );
    const entries = files.filter((file) => file.source.sourceKind === SourceKind.UserEntry);
    entries.forEach(hideInlineConstants);
    // The last, so that each file's variables are compiled before the functions that assign them.
    const entry = entries.at(-1);
    const functions = declared.flatMap((element) => [...functionsOf(element, program.resolver)]);
    functions.forEach((found, index) => entry.ensureExport(`checked${index}`, found));
  }
}
