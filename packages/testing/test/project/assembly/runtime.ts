import { RuntimeCall } from "@subsembly/core-support";

export class NotesConfig {
  static maxLength(): u32 {
    return 5;
  }
}

export class SystemConfig {
  static allowsCall(call: RuntimeCall): bool {
    return call.callName != "mark";
  }
}
