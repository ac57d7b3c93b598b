// Logs what each call and hook has used, for the kit to read. The kernel calls these with the meter
// paused, and they leave no memory in use, so they change no result.
import { RuntimeCall, u128 } from "@subsembly/core-support";
import {
  closeScope,
  ext_logging_log,
  isMeasuring,
  LastUse,
  layerDepth,
  NO_CEILING,
  openScope,
  setCeiling,
  spanOfText,
} from "@subsembly/core-support/internal";

const TRACE_LEVEL: u32 = 4;

/** With no `pallet`, `unit` is a call. Otherwise it is the name of a hook. */
@global
export function __reportUse(pallet: string | null, unit: usize): void {
  const ceiling = setCeiling(NO_CEILING);
  const scope = openScope();
  const call = changetype<RuntimeCall>(unit);
  const name = pallet
    ? pallet + "." + changetype<string>(unit)
    : call.palletName + "." + call.callName;
  const figures: u64[] = [
    LastUse.time,
    LastUse.proof,
    LastUse.reads,
    LastUse.writes,
    LastUse.declaredTime,
    LastUse.declaredProof,
  ];
  log(digits(layerDepth() + 1) + " " + name, figures);
  closeScope(scope);
  setCeiling(ceiling);
}

@global
export function __reportStage(position: i32, time: i64, proof: u64, reads: u32, writes: u32): void {
  if (!isMeasuring()) return;
  const ceiling = setCeiling(NO_CEILING);
  const scope = openScope();
  log("stage " + (position < 0 ? "-1" : digits(position)), [time, proof, reads, writes]);
  closeScope(scope);
  setCeiling(ceiling);
}

function log(subject: string, figures: u64[]): void {
  let text = subject;
  for (let i = 0; i < figures.length; i++) text += " " + digits(figures[i]);
  ext_logging_log(TRACE_LEVEL, spanOfText("runtime::weight"), spanOfText(text));
}

function digits(value: u64): string {
  return u128.from(value).toString();
}
