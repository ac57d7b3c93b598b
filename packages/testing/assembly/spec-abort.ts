// Stands in for the kernel's `abort` in an as-pect spec, where as-pect reports what nothing contains.
import { abortIfContained } from "@subsembly/core-support/internal";

@external("env", "abort")
declare function tellAsPect(
  message: string | null,
  file: string | null,
  line: u32,
  column: u32,
): void;

export function abort(message: string | null, file: string | null, line: u32, column: u32): void {
  abortIfContained(message, file, line, column);
  tellAsPect(message, file, line, column);
}
