import type createWabt from "wabt";
import { copy } from "../bytes.js";
import { InvalidRuntimeError, messageOf } from "../errors.js";
import { requirePackage } from "../require.js";

const wabt = await (requirePackage("wabt") as typeof createWabt)();

/** Every feature that wabt knows, turned off. */
const MVP = Object.fromEntries(
  Object.keys(Reflect.get(wabt, "FEATURES") as object).map((name) => [name, false]),
);

const vouched = new WeakSet<Uint8Array>();

/** Spares the next check of this very array. It is for bytes that passed one in an earlier process. */
export function vouchForMvp(wasm: Uint8Array): void {
  vouched.add(wasm);
}

/** Refuses anything but valid Wasm 1.0. V8 alone would run later features that nodes refuse. */
export function checkIsMvp(wasm: Uint8Array): void {
  if (vouched.delete(wasm)) return;
  if (Buffer.from(wasm.subarray(0, 4)).toString("latin1") !== "\0asm") {
    throw new InvalidRuntimeError("The code is neither Wasm nor a compressed runtime.");
  }
  let module: ReturnType<typeof wabt.readWasm> | undefined;
  try {
    // wabt takes the length of the whole buffer behind a view, so it gets a copy.
    module = wabt.readWasm(copy(wasm), { ...MVP, check: true });
    // The typings leave out the features, without which `validate` allows the defaults.
    (module.validate as (features: typeof MVP) => void).call(module, MVP);
  } catch (cause) {
    const detail = messageOf(cause).split("\n")[1] ?? messageOf(cause);
    throw new InvalidRuntimeError(`The runtime is not valid Wasm 1.0 (MVP): ${detail}`, { cause });
  } finally {
    module?.destroy();
  }
}
