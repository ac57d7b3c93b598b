import { Bytes, Option, Result, Unit } from "@subsembly/core-support";
import {
  buildGenesis,
  defaultGenesisJson,
  JsonReader,
  presetJson,
  presetNames,
} from "@subsembly/core-support/internal";
import { versionAllPallets } from "../storage-versions";

/** @runtime_api 1 */
export class GenesisBuilder {
  /** Writes the genesis state for a whole config. A refused config writes nothing. */
  static buildState(json: Bytes): Result<Unit, string> {
    const fault = buildGenesis(new JsonReader(json));
    if (fault.length != 0) return Result.fail<Unit, string>("Invalid genesis config: " + fault);
    versionAllPallets();
    return Result.ok<Unit, string>(new Unit());
  }

  /** A named patch to the default config, or with no name the default config itself. */
  static getPreset(id: Option<string>): Option<Bytes> {
    return id.isSome ? presetJson(id.value) : Option.some(Bytes.fromText(defaultGenesisJson()));
  }

  /** The names that `get_preset` knows. */
  static presetNames(): string[] {
    return presetNames();
  }
}
