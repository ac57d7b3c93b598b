import { RuntimeCall } from "@subsembly/core-support";

export class SystemConfig {
  static allowsCall(call: RuntimeCall): bool {
    return call.callName != "remark_with_event";
  }
}
