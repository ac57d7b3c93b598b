import { Bytes, Option, Result, Unit } from "@subsembly/core-support";
import { presetJson, presetNames, RuntimeGenesisConfig } from "@subsembly/core-support/internal";
import { buildGenesis } from "../genesis";

/** @runtime_api 1 */
export class GenesisBuilder {
  /** Writes the genesis state for a whole config. A config that a pallet refuses writes nothing. */
  static buildState(json: Bytes): Result<Unit, string> {
    const fault = buildGenesis(json);
    if (fault.length != 0) return Result.fail<Unit, string>("Invalid genesis config: " + fault);
    return Result.ok<Unit, string>(new Unit());
  }

  /** A named patch to the default config, or with no name the default config itself. */
  static getPreset(id: Option<string>): Option<Bytes> {
    if (id.isNone) return Option.some(Bytes.fromText(new RuntimeGenesisConfig().toJson()));
    const at = presetNames().indexOf(id.value);
    return at < 0 ? Option.none<Bytes>() : Option.some(Bytes.fromText(presetJson(at)));
  }

  /** The names that `get_preset` knows. */
  static presetNames(): string[] {
    return presetNames();
  }
}
