import { Log } from "@subsembly/core-log";
import { Bytes } from "@subsembly/core-support";
import { answer, argumentsOf } from "@subsembly/test-support/assembly/harness/io";

export { __heap_base };

export function logAtEachLevel(input: usize, length: u32): u64 {
  const message = argumentsOf(input, length)[0].toText().value;
  Log.error("harness", message);
  Log.warn("harness", message);
  Log.info("harness", message);
  Log.debug("harness", message);
  Log.trace("harness", message);
  return answer(Bytes.empty());
}
