import createWabt from "wabt";
import { InvalidRuntimeError, messageOf } from "../errors.js";

const wabt = await createWabt();

/** What wabt turns on by default and nodes do not. */
const MVP = {
  bulk_memory: false,
  extended_const: false,
  multi_value: false,
  mutable_globals: false,
  reference_types: false,
  sat_float_to_int: false,
  sign_extension: false,
  simd: false,
  tail_call: false,
};

/** Refuses anything but valid Wasm 1.0. V8 alone would run later features that nodes refuse. */
export function checkIsMvp(wasm: Uint8Array): void {
  if (Buffer.from(wasm.subarray(0, 4)).toString("latin1") !== "\0asm") {
    throw new InvalidRuntimeError("The code is neither Wasm nor a compressed runtime.");
  }
  let module: ReturnType<typeof wabt.readWasm> | undefined;
  try {
    module = wabt.readWasm(wasm, { ...MVP, check: false });
    // The typings leave out the features, without which `validate` allows the defaults.
    (module.validate as (features: typeof MVP) => void).call(module, MVP);
  } catch (cause) {
    const detail = messageOf(cause).split("\n")[1] ?? messageOf(cause);
    throw new InvalidRuntimeError(`The runtime is not valid Wasm 1.0 (MVP): ${detail}`, { cause });
  } finally {
    module?.destroy();
  }
}
