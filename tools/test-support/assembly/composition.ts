import {
  dbWeight,
  RuntimeCall,
  StorageValue,
  StorageVersion,
  Weight,
} from "@subsembly/core-support";
import { Named } from "./named";
import { trace } from "./trace";

export class SystemConfig {
  static allowsCall(call: RuntimeCall): bool {
    return call.palletName != "Second" || call.callName != "set";
  }
}

export class RuntimeMigrations {
  static raiseFirst(): Weight {
    trace("Runtime.raiseFirst");
    const value = new StorageValue<u32>("First", "Value");
    value.put(value.get().value + 10);
    return dbWeight(1, 1);
  }

  static noteVersion(): Weight {
    trace(`Runtime.noteVersion ${StorageVersion.get("First")}`);
    return dbWeight(1, 0);
  }
}

class RuntimeName implements Named {
  name(): string {
    return "Runtime";
  }
}

export class RollConfig {
  static replaced(): Named {
    return new RuntimeName();
  }
}
