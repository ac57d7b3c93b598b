// Each line that counts says whether the tests beside it run it.
import {
  DispatchResult,
  ensure,
  Origin,
  StorageValue,
  transactional,
  Weight,
} from "@subsembly/core-support";
import { descend } from "./depth";

export class GaugeConfig {
  static limit(): u32 {
    return 9; // ran
  }

  static replaced(): u32 {
    return 1;
  }
}

export namespace GaugeStorageEntries {
  export function Level(): StorageValue<u32> {
    return new StorageValue<u32>("Gauge", "Level"); // ran
  }
}

export namespace GaugeEvents {
  export declare function Raised(level: u32): void;
}

export namespace GaugeErrors {
  export declare function TooHigh(): DispatchResult;
}

export class Gauge {
  /** @call_index 0 */
  static raise(_origin: Origin, level: u32): void {
    GaugeStorageEntries.Level().put(level); // ran
    ensure(level <= GaugeConfig.limit(), GaugeErrors.TooHigh()); // ran
    GaugeEvents.Raised(level); // missed
    GaugeEvents.Raised(level + 1); // missed
  }

  /** @call_index 1 */
  static choose(_origin: Origin, way: u32): void {
    switch (way /* ran */) {
      case 0:
        GaugeEvents.Raised(twice<u32>(way)); // ran
        break; // ran
      case 1:
        GaugeEvents.Raised(twice<u8>(1)); // ran
        return; // ran
      default:
        for (let step: u32 = 2; step < way /* ran */; step++) {
          GaugeEvents.Raised(step); // missed
        }
    }
    const add = (/* ran */): void =>
      /* ran */ GaugeStorageEntries.Level().put(GaugeConfig.replaced() + GaugeConfig.limit());
    const take = (/* ran */): void =>
      /* missed */ GaugeStorageEntries.Level().put(GaugeConfig.limit() - GaugeConfig.replaced());
    transactional(way > 5 ? take : add).orFail(); // ran
  }

  /** @call_index 2 */
  static recurse(_origin: Origin, depth: u32): void {
    descend(depth); // ran
  }

  /** @call_index 3 */
  static allocate(_origin: Origin, bytes: i32): void {
    GaugeEvents.Raised(new Uint8Array(bytes).length); // ran
  }
}

export class GaugeWeights {
  static raise(): Weight {
    return new Weight(10_000_000_000); // ran
  }

  static choose(): Weight {
    return new Weight(10_000_000_000); // ran
  }

  static recurse(): Weight {
    return new Weight(10_000_000_000); // ran
  }

  static allocate(): Weight {
    return new Weight(10_000_000_000); // ran
  }
}

function twice<T>(value: T): u32 {
  return 2 * u32(value); // ran
}

export function onlyInTheSpec(): u32 {
  return 4; // ran
}

export function neverCalled(): u32 {
  return 5; // missed
}
