import { DispatchResult } from "./result";
import { Weight } from "./weight";

/**
 * Work that anyone may ask for through `System.do_task`, whenever it is due. A pallet adds a task
 * by extending this class; the constructor's parameters are the task's data.
 * @builtin task
 */
export abstract class RuntimeTask {
  /** Whether the task is due. An unsigned request is free, so it must stop being due once run. */
  abstract isValid(): bool;

  abstract weight(): Weight;

  abstract run(): DispatchResult;
}
