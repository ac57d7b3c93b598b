// Gives Wasm 1.0 a way to leave many functions at once. The kernel calls two imports, `unwind` and
// `attempt`, of which the optimiser can assume nothing. Afterwards `unwind` becomes a flag that is
// set, and each call that may set it is followed by a test that returns. `attempt` clears it.
import binaryen from "assemblyscript/binaryen";
import {
  constantOf,
  encode,
  I32,
  NO_RESULT,
  Op,
  unsigned,
  WasmFile,
  type Body,
  type Edit,
  type Instruction,
  type Rewritten,
} from "./binary.js";

const IMPORT_MODULE = "failure";
const FLAG = "~unwinding";
/** The instruction that gives a zero, for each type of value. */
const ZEROS: Readonly<Record<number, readonly number[]>> = {
  0x7f: [0x41, 0],
  0x7e: [0x42, 0],
  0x7d: [0x43, 0, 0, 0, 0],
  0x7c: [0x44, 0, 0, 0, 0, 0, 0, 0, 0],
};

/** Turns the two imports into the module's last two functions, where `addUnwinding` finds them. */
export function defineImports(module: binaryen.Module): void {
  const names = new Map<string, string>();
  for (let index = 0; index < module.getNumFunctions(); index++) {
    const info = binaryen.getFunctionInfo(module.getFunctionByIndex(index));
    if (info.module === IMPORT_MODULE) names.set(info.base ?? "", info.name);
  }
  names.forEach((name) => module.removeFunction(name));
  const { i32, none } = binaryen;
  module.addGlobal(FLAG, i32, true, module.i32.const(0));
  module.addFunction(
    names.get("attempt") ?? "~attempt",
    binaryen.createType([i32, i32]),
    i32,
    [],
    module.unreachable(),
  );
  module.addFunction(
    names.get("unwind") ?? "~unwind",
    none,
    none,
    [],
    module.global.set(FLAG, module.i32.const(1)),
  );
}

export function addUnwinding(wasm: Uint8Array): Rewritten {
  const file = new WasmFile(wasm);
  const [attempt, unwind] = file.bodies.slice(-2);
  const flag = unwind?.instructions.find(({ op }) => op === Op.globalSet)?.args[0];
  if (!attempt || !unwind || flag === undefined)
    throw new Error("The module has no unwind function.");
  const actionType = file.types.findIndex(
    ({ params, result }) => params.join() === `${I32}` && result === I32,
  );
  const unwinding = callersOf(unwind.index, file.bodies);
  /** Such a function comes back only by unwinding, so its caller need not test the flag. */
  const neverReturning = new Set(
    file.bodies.filter((it) => unwinding.has(it.index) && neverReturns(it)).map((it) => it.index),
  );
  const leavesForSure = (it: Instruction | undefined): boolean =>
    it?.op === Op.call && neverReturning.has(it.args[0] ?? -1);
  const setFlag = (value: number): number[] => [
    ...constantOf(value),
    ...encode(Op.globalSet, flag),
  ];

  return file.rewrite((body): Edit | undefined => {
    const { instructions, type } = body;
    const mayUnwind = unwinding.has(body.index) && body !== unwind;
    // With a result, the body goes in a block, after which a zero stands in for it.
    const zero = mayUnwind && type.result !== undefined ? ZEROS[type.result] : undefined;
    return {
      before: zero ? [Op.block, NO_RESULT] : [],
      after: zero ? [...zero, Op.end] : [],
      replace: (instruction, position) => {
        const { op, args, depth } = instruction;
        const isLast = position === instructions.length - 1;
        if (zero && isLast) return [Op.return, Op.end];
        if (zero && (op === Op.br || op === Op.brIf || op === Op.brTable)) {
          const targets = args.map((target) => (target === depth ? target + 1 : target));
          return op === Op.brTable
            ? [op, ...unsigned(args.length - 1), ...targets.flatMap(unsigned)]
            : encode(op, ...targets);
        }
        if (op === Op.unreachable && leavesForSure(instructions[position - 1])) return [];
        const callee = op === Op.call ? args[0] : undefined;
        if (callee === attempt.index)
          return [...encode(Op.callIndirect, actionType, 0), ...setFlag(0)];
        if (callee === unwind.index) return [...setFlag(1), ...encode(Op.br, depth)];
        if (op !== Op.callIndirect && !unwinding.has(callee ?? -1)) return undefined;
        const next = instructions[position + 1];
        if (leavesForSure(instruction))
          return [...file.bytesOf(instruction), ...encode(Op.br, depth)];
        if (next?.op === Op.return || position === instructions.length - 2) return undefined;
        return [
          ...file.bytesOf(instruction),
          ...encode(Op.globalGet, flag),
          ...encode(Op.brIf, depth),
        ];
      },
    };
  });
}

/** `target`, and all that can reach it. Any indirect call is taken to. */
function callersOf(target: number, bodies: readonly Body[]): Set<number> {
  const callers = new Map<number, number[]>();
  for (const { index, instructions } of bodies) {
    for (const { op, args } of instructions) {
      const callee = op === Op.call ? args[0] : op === Op.callIndirect ? target : undefined;
      if (callee === undefined) continue;
      if (!callers.has(callee)) callers.set(callee, []);
      callers.get(callee)?.push(index);
    }
  }
  const found = new Set([target]);
  for (const callee of found) callers.get(callee)?.forEach((caller) => found.add(caller));
  return found;
}

function neverReturns({ instructions }: Body): boolean {
  const returns = ({ op, args, depth }: Instruction): boolean =>
    op === Op.return || (op >= Op.br && op <= Op.brTable && args.includes(depth));
  return instructions.at(-2)?.op === Op.unreachable && !instructions.some(returns);
}
