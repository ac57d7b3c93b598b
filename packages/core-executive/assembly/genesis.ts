// Builds the first state from the JSON of a genesis config.
import { Bytes } from "@subsembly/core-support";
import { JsonReader, RuntimeGenesisConfig } from "@subsembly/core-support/internal";
import { failedSettings } from "./checks";
import { versionAllPallets } from "./storage-versions";

/** Reads and checks every pallet's part, and only then builds them. Returns the fault, or "". */
export function buildGenesis(text: Bytes): string {
  const config = new RuntimeGenesisConfig();
  const keys = config.keys();
  const json = new JsonReader(text);
  json.beginObject();
  while (json.hasField(keys, keys)) config.parse(json.field, json);
  json.finish();
  if (json.failed) return json.error;

  for (let i = 0; i < keys.length; i++) {
    const error = config.check(i);
    if (error) return keys[i] + "." + error.field + ": " + error.cause;
  }
  config.build();
  versionAllPallets();
  // A setting that is read from storage had no value when the runtime was compiled.
  const failures = failedSettings();
  return failures.length == 0 ? "" : failures[0];
}
