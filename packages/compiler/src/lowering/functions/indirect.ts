// The call of a function that is held as a value. The callee may be a closure, so the call leaves its
// object where it can find its captures.
import binaryen from "assemblyscript/binaryen";
import type { Code } from "../../session.js";
import { as } from "../../syntax.js";
import type { Lowering } from "../context.js";

/** Binaryen's declarations leave this out. */
const { _BinaryenBlockSetChildAt: setChild } = binaryen as unknown as {
  _BinaryenBlockSetChildAt: (block: Code, index: number, child: Code) => void;
};

/** The kernel's variable that holds the object of the function which was last called as a value. */
const CALLED = "__closure";

/** A closure must read this before it makes any call. */
export function closureObject({ module, session }: Lowering): Code {
  return module.global_get(session.global(CALLED), as.Type.u32.toRef());
}

/**
 * Returns the step for when the module is finished. It makes a call direct where the table has just
 * one function of its type, so that the optimiser can inline it as it would a method.
 */
export function passClosures(cx: Lowering): () => void {
  const { module, session, compiler } = cx;
  const word = as.Type.u32.toRef();
  const sites: { block: Code; signature: as.Signature; direct: (name: string) => Code }[] = [];

  session.wrap("makeCallIndirect", (inner, signature, callee, node, operands, isDropped) => {
    const name = session.global(CALLED);
    const noted = (code: Code): Code =>
      module.block(null, [module.global_set(name, code), module.global_get(name, word)], word);
    const { parameterTypes, returnType, resultRefs, thisType } = signature;
    if (
      session.isOnTrial ||
      !session.isLowered(node) ||
      thisType ||
      operands?.length !== parameterTypes.length
    )
      return inner(signature, noted(callee), node, operands, isDropped);

    const object = cx.hold({ code: callee, type: signature.type });
    const held = operands.map((code, at) => cx.hold({ code, type: parameterTypes[at] as as.Type }));
    const args = (): Code[] => held.map(({ get }) => get().code);
    // With a name, asc keeps the block whole.
    const block = module.block(
      cx.uniqueName("call"),
      [inner(signature, noted(object.get().code), node, args())],
      resultRefs,
    );
    const direct = (target: string): Code =>
      module.block(
        null,
        [module.global_set(name, object.get().code), module.call(target, args(), resultRefs)],
        resultRefs,
      );
    sites.push({ block, signature, direct });
    return cx.give(
      cx.after([object.set, ...held.map(({ set }) => set)], { code: block, type: returnType }),
    );
  });

  return () => {
    for (const { block, signature, direct } of sites) {
      const [only, second] = compiler.functionTable.filter((it) => canBeCalledAs(it, signature));
      if (!only || second || only.original !== only) continue;
      if (only.signature.resultRefs !== signature.resultRefs) continue;
      setChild(block, 0, direct(only.internalName));
      session.directTargets.add(only.internalName);
    }
  };
}

/** A closure takes the array of a rest parameter as a plain one. */
export function canBeCalledAs({ signature: own }: as.Function, signature: as.Signature): boolean {
  const { program, parameterTypes, returnType, thisType } = signature;
  return (
    own.isAssignableTo(signature) ||
    own.isAssignableTo(as.Signature.create(program, parameterTypes, returnType, thisType))
  );
}
